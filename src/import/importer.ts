// Copies the entries of snippet files into the stash, as templates.
import { readText } from "../disk/read";
import { failed, pathOf, type Status } from "../result";
import { causeOf, located } from "../wording";
import { addSnippets, type Add } from "../store/changes/add";
import { whyInvalid } from "../store/model/name";
import type { Stash } from "../store/model/stash";
import { writeTemplate } from "../template/header";
import { MAX_SOURCE_BYTES, TOO_LONG } from "../template/limits";
import { decode } from "../text/decode";
import { replaceAll, trim } from "../text/native";
import { isBlank } from "../text/strings";
import type { Entry } from "../formats/entry";
import { folderOf } from "../formats/languages";
import { addUnderName } from "./naming";
import type { Report } from "./report";
import { readSnipMate } from "../formats/snipmate";
import { type Source, type Sources } from "../formats/find-files";
import { readVsCode } from "../formats/vscode";

/** The lock is given up between batches, for other commands and other Micros. */
const BATCH = 64;

/** @noSelf */
export interface Importer {
  stash: Stash;
  /** Those that Micro knows. */
  filetypes: LuaSet<string>;
  report: Report;
  /** Lets the editor run, if it is due. Never called while the lock is held. */
  pause: () => void;
}

interface Run extends Importer {
  names: LuaSet<string>;
  folders: LuaSet<string>;
}

/** Each folder once. A language that cannot be one is reported. */
function foldersFor(run: Run, languages: string[], where: string): string[] {
  const folders: string[] = [];
  for (const language of languages) {
    const folder = folderOf(language, run.filetypes);
    const invalid = folder.includes("/") ? "it has a /" : folder === "" ? undefined : whyInvalid(`${folder}/x`);
    if (invalid !== undefined) run.report.skipped.push(`${where}: "${language}" cannot be a folder: ${invalid}`);
    else if (!folders.includes(folder)) folders.push(folder);
  }
  return folders;
}

function oneLine(text: string): string {
  const hasBreak = text.includes("\n") || text.includes("\r");
  return trim(hasBreak ? replaceAll(replaceAll(text, "\r", " "), "\n", " ") : text);
}

function templateOf({ body, description }: Entry): string | { reason: string } {
  if (isBlank(body)) return { reason: "its body is blank" };
  if (body.length > MAX_SOURCE_BYTES) return { reason: causeOf(TOO_LONG) };
  const text = decode(writeTemplate(oneLine(description), body));
  return typeof text === "string" ? text : { reason: causeOf(text) };
}

function count(run: Run, folder: string, name: string, isNew: boolean): void {
  const { names, folders, report, filetypes } = run;
  if (names.has(name)) return;
  names.add(name);
  report.imported++;
  if (!isNew) report.present++;
  if (folder !== "" && !filetypes.has(folder) && !folders.has(folder)) report.unknownFolders.push(folder);
  folders.add(folder);
}

function importEntry(run: Run, add: Add, where: string, entry: Entry, folders: string[]): Status {
  const { skipped, renamed } = run.report;
  const text = templateOf(entry);
  if (typeof text !== "string") {
    skipped.push(`${where}: ${text.reason}`);
    return undefined;
  }
  for (const folder of folders) {
    for (const prefix of entry.prefixes.length === 0 ? [""] : entry.prefixes) {
      const named = addUnderName(add, folder, prefix, entry.title, text);
      if (failed(named)) {
        if (pathOf(named) !== undefined) return named;
        skipped.push(`${where}: ${causeOf(named)}`);
        continue;
      }
      count(run, folder, named.name, named.isNew);
      if (named.reason !== undefined) renamed.push(`${where} → ${named.name}: ${named.reason}`);
    }
  }
  return undefined;
}

function importSource(run: Run, { label, real, isSnipMate, languages }: Source): Status {
  const text = readText(run.stash.fs, real);
  const reading = failed(text) ? text : (isSnipMate ? readSnipMate : readVsCode)(text, run.pause);
  if (failed(reading)) {
    run.report.skipped.push(located(label, reading));
    return undefined;
  }
  for (const { place, reason } of reading.skipped) run.report.skipped.push(`${label}${place}: ${reason}`);
  const folders = languages.length === 0 ? [""] : foldersFor(run, languages, label);
  // As in VS Code, a file's language overrules an entry's scope.
  const usesScope = folders.length === 1 && folders[0] === "";

  for (let start = 0; start < reading.entries.length; start += BATCH) {
    run.pause();
    const failure = addSnippets(run.stash, (add) => {
      for (const entry of reading.entries.slice(start, start + BATCH)) {
        const where = label + entry.place;
        const own = usesScope && entry.scope !== undefined ? foldersFor(run, entry.scope, where) : folders;
        const stopped = importEntry(run, add, where, entry, own);
        if (stopped !== undefined) return stopped;
      }
      return undefined;
    });
    if (failure !== undefined) return failure;
  }
  return undefined;
}

/** Fills in the report as it goes. Fails only if the stash cannot be written. */
export function importSources(importer: Importer, { sources, problems }: Sources): Status {
  const run: Run = { ...importer, names: new LuaSet(), folders: new LuaSet() };
  for (const problem of problems) run.report.skipped.push(problem);
  for (const source of sources) {
    const failure = importSource(run, source);
    if (failure !== undefined) return failure;
  }
  return undefined;
}
