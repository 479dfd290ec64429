// Importing, and undoing an import, on a stash in memory.
import { runLua, source } from "./lua";
import { MemoryStash } from "./memory-stash";

const { findImportable } = source("import/find");
const importer = source("import/importer");

export const filetypes = () => new Set("c c++ go lua python ruby rust".split(" "));

/** Imports a path, after putting these files into `/from`. An object is written as JSON. */
export function importFiles(files: Record<string, object | string>, stash = new MemoryStash(), path = "/from") {
  for (const [name, content] of Object.entries(files)) {
    const isText = typeof content === "string" || Buffer.isBuffer(content);
    stash.disk.put(`/from/${name}`, isText ? content : JSON.stringify(content));
  }
  const report = source("import/report").newReport();
  const pause = () => undefined;
  const failure = stash.call((opened) => {
    const found = findImportable({ stash: opened, filetypes, pause }, path);
    return found.failure ? found : importer.importFiles({ stash: opened, filetypes, report, pause }, found);
  });
  return { ...runLua("return ...", report), failure, stash };
}

/** Takes back the import of `/from`. */
export function undoImport(stash: MemoryStash) {
  const undoing = runLua("return { removed = 0, kept = {} }");
  const pause = () => undefined;
  const report = source("import/report").newReport();
  const failure = stash.call((opened) => {
    const found = findImportable({ stash: opened, filetypes, pause }, "/from");
    const run = { stash: opened, filetypes, report, pause };
    return found.failure ? found : source("import/undo").undoImport(run, found, undoing);
  });
  return { ...runLua("return ...", undoing), failure: failure ?? runLua("return ...", report).unread[0] };
}
