import ts from "typescript";
import { transpileProject } from "typescript-to-lua";
import { inProject } from "./project";

/** The text of stash.lua. Unlike `tstl`, this gives nothing when the source has errors. */
export function compile(): string {
  let lua = "";
  const { diagnostics } = transpileProject(inProject("tlconfig.json"), {}, (_file, text) => (lua = text));
  if (diagnostics.length === 0) return lua;
  throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
}
