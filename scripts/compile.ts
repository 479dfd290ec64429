// Compiles src/ to the text of stash.lua.
import path from "node:path";
import ts from "typescript";
import { LuaTarget, parseConfigFileWithSystem, Transpiler } from "typescript-to-lua";
import { buildMinimalLualibBundle, findUsedLualibFeatures } from "typescript-to-lua/dist/LuaLib.js";
import { bundle } from "./micro-bundle.mjs";
import { LIBRARY } from "./plain-names.mjs";
import { inProject, manifest } from "./project";

export const CONFIG_FILE = inProject("tlconfig.json");
export const { options, fileNames } = parseConfigFileWithSystem(CONFIG_FILE);

/** `store/model/name.ts` and its `.lua` are both `store.model.name`. */
function moduleOf(file: string, root = ""): string {
  return path
    .relative(root, file)
    .replace(/\.\w+$/, "")
    .replaceAll(path.sep, ".");
}

/** The compiler's own choice of built-in functions would cover only the files that it has just compiled. */
function libraryFor(modules: Map<string, string>): string {
  const features = findUsedLualibFeatures(LuaTarget.Lua51, ts.sys, [...modules.values()]);
  return buildMinimalLualibBundle(new Set([...features].sort()), LuaTarget.Lua51, ts.sys);
}

/**
 * Throws if the source has errors. To compile only the files in `changed`, pass the `modules` that an earlier call has
 * filled.
 */
export function compile(
  program = ts.createProgram(fileNames, options),
  modules = new Map<string, string>(),
  changed?: ts.SourceFile[],
): string {
  const typeErrors = (changed ?? [undefined]).flatMap((file) => ts.getPreEmitDiagnostics(program, file));
  const writeFile = (file: string, text: string) => modules.set(moduleOf(file, options.outDir), text);
  const { diagnostics } = new Transpiler().emit({ program, sourceFiles: changed, writeFile });
  const errors = ts.sortAndDeduplicateDiagnostics([...typeErrors, ...diagnostics]);
  if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors, ts.createCompilerHost({})));
  const existing = program.getRootFileNames().map((file) => moduleOf(file, options.rootDir));
  const current = new Map([...modules].filter(([name]) => existing.includes(name)));
  return bundle(current.set(LIBRARY, libraryFor(current)), manifest.version);
}
