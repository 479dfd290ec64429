// One snippet file of another editor: its format and languages, as its path tells them, and reading it.
import type { FileSystem } from "../disk/host";
import { readText } from "../disk/read";
import type { Pause } from "../pause";
import { failed, type Failure, type Result } from "../result";
import { lastIndexOf } from "../text/native";
import { afterLast, isBlank, split } from "../text/strings";
import { newReading, type Entry, type Reading } from "./entry";
import { isKnownLanguage, type Filetypes } from "./languages/languages";
import { BY_SCOPE, CODE_SNIPPETS, formatOf, type Format, type Placement } from "./table";

export interface SnippetFile extends Placement {
  /** The file's name in a report. */
  label: string;
  real: string;
  format: Format;
  /** For a project's file, the folder that holds its `.vscode/`. */
  project?: string;
  /** For a project's file, its share of the project's limit on JSON tokens. */
  maxTokens?: number;
}

/**
 * Describes a file that no `package.json` lists, by its path. `path` is where it was found, and may be a link to
 * `real`.
 */
export function fileAt(path: string, label: string, real: string, filetypes: Filetypes): SnippetFile | undefined {
  const [name, folder = "", outerFolder = ""] = split(path, "/").reverse();
  const format = formatOf(name);
  if (format === undefined) return undefined;
  const stem = name.slice(0, lastIndexOf(name, "."));
  const isKnown = (language: string): boolean => isKnownLanguage(language, filetypes);
  return { label, real, format, ...format.place({ stem, folder, outerFolder, isKnown }) };
}

/** A file that a `package.json` lists. Without a language there, it is placed as a `.code-snippets` file is. */
export function contributedFile(label: string, real: string, languages: string[]): SnippetFile {
  const byName = formatOf(afterLast(label, "/"));
  const format = byName?.mayBeListed === true ? byName : CODE_SNIPPETS;
  return { label, real, format, ...(languages.length === 0 ? BY_SCOPE : { languages, usesScope: false }) };
}

export function languagesOfEntry({ languages, usesScope }: SnippetFile, { scope }: Entry): string[] {
  return usesScope ? (scope ?? languages) : languages;
}

/** Adds the file's path to a failure of a reader, which sees only the text. */
export function inFile(failure: Failure, path: string): Failure {
  switch (failure.failure) {
    case "syntax":
    case "too many values":
    case "too many entries":
    case "too many entries in source":
      return { ...failure, path };
    default:
      return failure;
  }
}

/** A file without any entry is reported as skipped. */
export function readSnippetFile(fs: FileSystem, file: SnippetFile, pause: Pause): Result<Reading> {
  const text = readText(fs, file.real);
  if (failed(text)) return text;
  const reading = isBlank(text) ? newReading() : file.format.read(text, file, pause);
  if (failed(reading)) return inFile(reading, file.real);
  if (reading.syntaxError !== undefined) {
    reading.syntaxError = inFile(reading.syntaxError, file.real);
    if (reading.entries.length === 0) return reading.syntaxError;
  }
  if (reading.entries.length + reading.skipped.length + reading.extended.length === 0) {
    reading.skipped.push({ location: "", reason: isBlank(text) ? "it is empty" : "it holds no snippets" });
  }
  return reading;
}
