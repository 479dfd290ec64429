// Rebuilds stash.lua whenever a file of src/ or types/ changes. Only the files that the change affects are compiled.
import { writeFileSync } from "node:fs";
import ts from "typescript";
import { compile, CONFIG_FILE, options } from "./compile";
import { inProject } from "./project";

const modules = new Map<string, string>();
/** The files that have changed since the last build that succeeded. */
const pending = new Set<string>();

function rebuild(builder: ts.SemanticDiagnosticsBuilderProgram): void {
  const started = performance.now();
  const program = builder.getProgram();
  for (let next; (next = builder.getSemanticDiagnosticsOfNextAffectedFile());) {
    const files = "fileName" in next.affected ? [next.affected] : next.affected.getSourceFiles();
    for (const { fileName } of files) pending.add(fileName);
  }
  const changed = program.getSourceFiles().filter((file) => pending.has(file.fileName) && !file.isDeclarationFile);
  try {
    writeFileSync(inProject("stash.lua"), compile(program, modules, changed));
    pending.clear();
    console.log(`Built stash.lua in ${((performance.now() - started) / 1000).toFixed(1)} s`);
  } catch (error) {
    console.error(`${(error as Error).message}\nstash.lua is unchanged`);
  }
}

const silent = () => undefined;
const builder = ts.createSemanticDiagnosticsBuilderProgram;
const host = ts.createWatchCompilerHost(CONFIG_FILE, options as ts.CompilerOptions, ts.sys, builder, undefined, silent);
host.afterProgramCreate = rebuild;
ts.createWatchProgram(host);
