// Copies the entries of snippet files into the stash, as templates.
import type { Pause } from "../disk/host";
import { failed, pathOf, type Status } from "../result";
import { causeOf, located } from "../wording";
import { addSnippets, type Add } from "../store/changes/add";
import { whyInvalid } from "../store/model/name";
import type { Stash } from "../store/model/stash";
import { writeTemplate } from "../template/text/header";
import { MAX_SOURCE_BYTES, TOO_LONG } from "../template/text/limits";
import { decode } from "../text/decode";
import { replaceAll, trim } from "../text/native";
import { isBlank } from "../text/strings";
import type { Entry, Reading } from "../formats/entry";
import type { Found } from "../formats/find-files";
import { folderOf, isReached, languagesOf, type Filetypes } from "../formats/languages";
import { languagesOfEntry, readSnippetFile, type SnippetFile } from "../formats/snippet-file";
import { listNames } from "../store/queries/names";
import { addUnderName } from "./naming";
import type { Report } from "./report";

/** The lock is given up between batches, for other commands and other Micros. */
const BATCH = 64;

/** @noSelf */
export interface Importer {
  stash: Stash;
  filetypes: Filetypes;
  report: Report;
  /** Never called while the lock is held. */
  pause: Pause;
}

interface Run extends Importer {
  names: LuaSet<string>;
  folders: LuaSet<string>;
  /** The names outside the top level, by their short name. */
  byShortName: LuaMap<string, string[]>;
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

function templateOf({ body, description, expands }: Entry): string | { reason: string } {
  if (expands === "never") return { reason: "it has a context that runs Python" };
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
  if (folder === "") return;
  if (!folders.has(folder) && !isReached(folder, filetypes)) report.unreached.push(folder);
  folders.add(folder);
  const short = string.sub(name, folder.length + 2);
  const namesakes = run.byShortName.get(short);
  if (namesakes === undefined) run.byShortName.set(short, [name]);
  else namesakes.push(name);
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

function reportRemarks({ report, filetypes }: Run, label: string, folders: string[], reading: Reading): void {
  for (const { place, reason } of reading.skipped) report.skipped.push(`${label}${place}: ${reason}`);
  if (reading.slip !== undefined) report.notes.push(`${located(label, reading.slip)}; read on as VS Code does`);
  for (const { place, include, exclude } of reading.entries) {
    const key = include === undefined ? "exclude" : "include";
    if ((include ?? exclude) !== undefined)
      report.notes.push(`${label}${place}: its "${key}" is left out: it works in every file`);
  }
  for (const { place, reason } of reading.notes) report.notes.push(`${label}${place}: ${reason}`);
  for (const { place, language } of reading.extended) {
    const base = folderOf(language, filetypes);
    if (base === "" || folders.every((folder) => languagesOf(folder, "").includes(base))) continue;
    report.notes.push(`${label}${place}: extends ${language} is not followed: add ${base} to stash.folders`);
  }
}

function importFile(run: Run, file: SnippetFile): Status {
  const { label } = file;
  const reading = readSnippetFile(run.stash.fs, file, run.pause);
  if (failed(reading)) {
    run.report.skipped.push(located(label, reading));
    return undefined;
  }
  const folders = foldersFor(run, file.languages, label);
  reportRemarks(run, label, folders, reading);
  for (let start = 0; start < reading.entries.length; start += BATCH) {
    run.pause();
    const batch = reading.entries.slice(start, start + BATCH);
    const failure = addSnippets(run.stash, (add) => {
      for (const entry of batch) {
        const where = label + entry.place;
        const languages = languagesOfEntry(file, entry);
        const own = languages === file.languages ? folders : foldersFor(run, languages, where);
        const stopped = importEntry(run, add, where, entry, own);
        if (stopped !== undefined) return stopped;
      }
      return undefined;
    });
    if (failure !== undefined) return failure;
  }
  return undefined;
}

/** The top level comes first in every scope, so a snippet there hides those with its name in a folder. */
function reportHidden({ stash, report, byShortName }: Run): void {
  const names = listNames(stash);
  for (const name of failed(names) ? [] : names) {
    for (const hidden of byShortName.get(name) ?? []) {
      report.notes.push(`${hidden} is hidden by "${name}": paste it by its full name`);
    }
  }
}

/** Fills in the report as it goes. Fails only if the stash cannot be written. */
export function importFiles(importer: Importer, { files, problems }: Found): Status {
  const run: Run = { ...importer, names: new LuaSet(), folders: new LuaSet(), byShortName: new LuaMap() };
  for (const { label, reason } of problems) run.report.skipped.push(located(label, reason));
  for (const file of files) {
    const failure = importFile(run, file);
    if (failure !== undefined) return failure;
  }
  reportHidden(run);
  return undefined;
}
