import { runLua, source } from "./lua";
import { MemoryStash } from "./memory-stash";

const { findSources } = source("formats/find-files");
const { importSources } = source("import/importer");

/** Imports `/from`, after putting these files there. An object is written as JSON. */
export function importFiles(files: Record<string, object | string>, stash = new MemoryStash()) {
  for (const [name, content] of Object.entries(files)) {
    const isText = typeof content === "string" || Buffer.isBuffer(content);
    stash.disk.put(`/from/${name}`, isText ? content : JSON.stringify(content));
  }
  const report = source("import/report").newReport();
  const pause = () => undefined;
  const failure = stash.call((opened) => {
    const found = findSources(opened.fs, "/from", pause);
    return found.failure
      ? found
      : importSources({ stash: opened, filetypes: new Set(["go", "c++"]), report, pause }, found);
  });
  return { ...runLua("return ...", report), failure, stash };
}
