import ts from "typescript";
import { transpileProject } from "typescript-to-lua";
import { inProject } from "./project";

/** The text of stash.lua. If the source has errors, this throws, whereas `tstl` would write the file anyway. */
export function compile(): string {
  let lua = "";
  const { diagnostics } = transpileProject(inProject("tlconfig.json"), {}, (_file, text) => (lua = text));
  if (diagnostics.length === 0) return lua;
  throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
}
