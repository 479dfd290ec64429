// Turns snippet files into candidates: the snippets that an import would add, and that `i> --undo` looks for.
import { descriptionOf, MAX_ENTRIES, type Entry, type Reading } from "../formats/entry";
import { folderOf, languagesOf, type Filetypes } from "../formats/languages/languages";
import { languagesOfEntry, readSnippetFile, type SnippetFile } from "../formats/snippet-file";
import type { Pause } from "../pause";
import { failed, type Failure, type Status } from "../result";
import type { Imported } from "../store/changes/add";
import { whyInvalid } from "../store/model/name";
import type { Stash } from "../store/model/stash";
import { writeTemplate } from "../template/text/header";
import { MAX_SOURCE_BYTES, TOO_LONG } from "../template/text/limits";
import { decode } from "../text/decode";
import { isBlank } from "../text/strings";
import { causeOf, located } from "../wording";
import type { Importable } from "./find";
import { fingerprintOf } from "./fingerprint";
import { offerSnippets } from "./other-stash";
import type { Report } from "./report";

/** How many snippets are handled under one lock. Between batches, other commands and other Micros get their turn. */
const BATCH = 64;

/** @noSelf */
export interface Importer {
  stash: Stash;
  filetypes: Filetypes;
  report: Report;
  /** Never called while the lock is held. */
  pause: Pause;
}

/** @noSelf */
export interface Candidate extends Imported {
  /** A text that counts as this import has one of these. */
  fingerprints: () => string[];
  /** The file and location of the candidate's entry, for the report. */
  where: string;
  folder: string;
  prefix: string;
  title: string;
}

/** The folders for these languages, without repeats. A language whose name cannot be a folder's is reported. */
function foldersFor(run: Importer, languages: string[], where: string): string[] {
  const folders: string[] = [];
  for (const language of languages) {
    const folder = folderOf(language, run.filetypes);
    const invalid = folder.includes("/") ? "it has a /" : folder === "" ? undefined : whyInvalid(`${folder}/x`);
    if (invalid !== undefined) run.report.skipped.push(`${where}: "${language}" cannot be a folder: ${invalid}`);
    else if (!folders.includes(folder)) folders.push(folder);
  }
  return folders;
}

function templateOf({ body, description, expands }: Entry): string | { reason: string } {
  if (expands === "never") return { reason: "it has a context that runs Python" };
  if (isBlank(body)) return { reason: "its body is blank" };
  if (body.length > MAX_SOURCE_BYTES) return { reason: causeOf(TOO_LONG) };
  const text = decode(writeTemplate(description, body));
  return typeof text === "string" ? text : { reason: causeOf(text) };
}

/** `plain` is the entry as a template. If it has no description, the entry's title becomes one. */
function importedAs(prefix: string, entry: Entry, plain: string): Imported & Pick<Candidate, "fingerprints"> {
  const description = descriptionOf(prefix, entry);
  const titled = description === entry.description ? plain : decode(writeTemplate(description, entry.body));
  const text = typeof titled === "string" ? titled : plain;
  const texts = entry.earlierBody === undefined ? [text] : [text, writeTemplate("", entry.earlierBody)];
  const fingerprints = (): string[] => texts.map((one) => fingerprintOf(one));
  return { text, fingerprints, isSame: (other) => other === text || fingerprints().includes(fingerprintOf(other)) };
}

function reportRemarks({ report, filetypes }: Importer, label: string, folders: string[], reading: Reading): void {
  for (const { location, reason } of reading.skipped) report.skipped.push(`${label}${location}: ${reason}`);
  if (reading.syntaxError !== undefined)
    report.notes.push(`${located(label, reading.syntaxError)}; read on as VS Code does`);
  for (const { location, include, exclude } of reading.entries) {
    const key = include === undefined ? "exclude" : "include";
    if ((include ?? exclude) !== undefined)
      report.notes.push(`${label}${location}: its "${key}" is left out: it works in every file`);
  }
  for (const { location, reason } of reading.notes) report.notes.push(`${label}${location}: ${reason}`);
  for (const { location, language } of reading.extended) {
    const base = folderOf(language, filetypes);
    if (base === "" || folders.every((folder) => languagesOf(folder, "").includes(base))) continue;
    report.notes.push(`${label}${location}: extends ${language} is not followed: add ${base} to stash.folders`);
  }
}

interface ReadFile {
  file: SnippetFile;
  folders: string[];
  entries: Entry[];
}

export function reportUnread({ report }: Importer, label: string, reason: Failure): void {
  report.skipped.push(located(label, reason));
  report.unread.push(located(label, reason));
}

function readFile(run: Importer, file: SnippetFile): ReadFile {
  const reading = readSnippetFile(run.stash.fs, file, run.pause);
  if (failed(reading)) {
    reportUnread(run, file.label, reading);
    return { file, folders: [], entries: [] };
  }
  const folders = foldersFor(run, file.languages, file.label);
  reportRemarks(run, file.label, folders, reading);
  return { file, folders, entries: reading.entries };
}

/** @noSelf */
export type Take = (batch: Candidate[]) => Status;

function offerEntries(run: Importer, { file, folders, entries }: ReadFile, take: Take): Status {
  let batch: Candidate[] = [];
  for (const entry of entries) {
    const where = file.label + entry.location;
    const text = templateOf(entry);
    if (typeof text !== "string") {
      run.report.skipped.push(`${where}: ${text.reason}`);
      continue;
    }
    const languages = languagesOfEntry(file, entry);
    for (const folder of languages === file.languages ? folders : foldersFor(run, languages, where)) {
      for (const prefix of entry.prefixes.length === 0 ? [""] : entry.prefixes) {
        if (batch.push({ where, folder, prefix, title: entry.title, ...importedAs(prefix, entry, text) }) < BATCH)
          continue;
        const failure = take(batch);
        if (failure !== undefined) return failure;
        batch = [];
        run.pause();
      }
    }
  }
  return batch.length === 0 ? undefined : take(batch);
}

/**
 * Groups the files' entries by priority, highest first. Of two entries with one prefix, the higher then gets the name.
 */
function byPriority(files: ReadFile[]): ReadFile[] {
  const groups: { priority: number; order: number; group: ReadFile }[] = [];
  for (const read of files) {
    for (const entry of read.entries) {
      const { priority = 0 } = entry;
      const last = groups[groups.length - 1] as (typeof groups)[number] | undefined;
      if (last?.group.file === read.file && last.priority === priority) last.group.entries.push(entry);
      else groups.push({ priority, order: groups.length, group: { ...read, entries: [entry] } });
    }
  }
  table.sort(groups, (a, b) => (a.priority === b.priority ? a.order < b.order : a.priority > b.priority));
  return groups.map(({ group }) => group);
}

function offerAll(run: Importer, files: ReadFile[], take: Take): Status {
  for (const read of files) {
    run.pause();
    const failure = offerEntries(run, read, take);
    if (failure !== undefined) return failure;
  }
  return undefined;
}

/**
 * Calls `take` with each batch of candidates, until it fails. Files and entries that give no candidate go into the
 * report.
 */
export function offerCandidates(run: Importer, { files, problems, other }: Importable, take: Take): Status {
  for (const { label, reason } of problems) reportUnread(run, label, reason);
  if (other !== undefined) return offerSnippets(run, other, take);
  // Priorities count across files, so files that have them are held back and sorted together, up to a limit for memory's sake.
  let held: ReadFile[] = [];
  let heldEntries = 0;
  for (const file of files) {
    run.pause();
    const read = readFile(run, file);
    let due = [read];
    if (file.format.hasPriorities === true) {
      held.push(read);
      heldEntries += read.entries.length;
      if (heldEntries < MAX_ENTRIES) continue;
      [due, held, heldEntries] = [byPriority(held), [], 0];
    }
    const failure = offerAll(run, due, take);
    if (failure !== undefined) return failure;
  }
  return offerAll(run, byPriority(held), take);
}
