// The formats of other editors' snippet files: which names each has, what its path says, and how it is read.
import type { Pause } from "../pause";
import type { Result } from "../result";
import { count, lastIndexOf, lower } from "../text/native";
import { before, skip } from "../text/strings";
import { MAX_ENTRIES, newReading, TOO_MANY_ENTRIES, type Reading } from "./entry";
import { TOO_DENSE } from "./json/json";
import { ALL_LANGUAGES } from "./languages/languages";
import { addEntry } from "./vim/lines";
import { readSnipMate } from "./vim/snipmate";
import { isUltiSnips, readUltiSnips } from "./vim/ultisnips";
import { readVsCode } from "./vscode/vscode";

export const PACKAGE = "package.json";

const [TOP_LEVEL] = ALL_LANGUAGES;
/** The limit that matches JSON's million tokens. */
const MAX_VIM_LINES = 1000000;

/**
 * The path `OUTER_FOLDER/FOLDER/STEM.EXTENSION`, and a test for the name of a language.
 * @noSelf
 */
interface Path {
  stem: string;
  folder: string;
  outerFolder: string;
  isKnown: (language: string) => boolean;
}

/** Where a file's entries belong. */
export interface Placement {
  languages: string[];
  /** Whether an entry's `scope` overrules `languages`. */
  usesScope: boolean;
  /** For a `.snippet` file, which holds just one body: the prefix and description. */
  heading?: { prefix: string; description: string };
}

type ToRead = Placement & { maxTokens?: number };

/** @noSelf */
export interface Format {
  extension: string;
  place: (path: Path) => Placement;
  read: (text: string, file: ToRead, pause: Pause) => Result<Reading>;
  /** Whether a file keeps this format when a `package.json` lists it. Any other is then read as VS Code's. */
  mayBeListed?: true;
  /** Whether entries have priorities, which count across files. */
  hasPriorities?: true;
}

export const BY_SCOPE: Placement = { languages: [TOP_LEVEL], usesScope: true };

function placeJson({ stem, folder, isKnown }: Path): Placement {
  if (ALL_LANGUAGES.includes(lower(stem))) return BY_SCOPE;
  if (isKnown(stem)) return { languages: [stem], usesScope: false };
  // Zed keeps the snippets of all languages in `snippets.json`.
  const fallback = lower(stem) === "snippets" ? TOP_LEVEL : stem;
  return { languages: [isKnown(folder) ? folder : fallback], usesScope: true };
}

function placeVim({ stem, folder, outerFolder, isKnown }: Path): Placement {
  const isLanguage = (one: string): boolean => isKnown(one) || (one === folder && outerFolder === "UltiSnips");
  return { languages: [[stem, folder, before(stem, "_")].find((one) => isLanguage(one)) ?? stem], usesScope: false };
}

/** `LANGUAGE/PREFIX.snippet`, or `LANGUAGE/PREFIX/DESCRIPTION.snippet`. */
function placeBody({ stem, folder, outerFolder, isKnown }: Path): Placement {
  return !isKnown(folder) && isKnown(outerFolder)
    ? { languages: [outerFolder], usesScope: false, heading: { prefix: folder, description: stem } }
    : { languages: [folder], usesScope: false, heading: { prefix: stem, description: "" } };
}

// Here and in `readVim`, a fast count refuses most oversized files before parsing. The readers enforce the exact limit.
function readJson(text: string, { maxTokens }: ToRead, pause: Pause): Result<Reading> {
  return count(text, '"body":') > MAX_ENTRIES ? TOO_MANY_ENTRIES : readVsCode(text, pause, maxTokens);
}

function readVim(text: string, file: ToRead, pause: Pause): Result<Reading> {
  // An extension can name a JSON file `.snippets`. No Vim file starts with a brace or a slash.
  const start = skip(text, " \t\n").charAt(0);
  if (start === "{" || start === "/") return readJson(text, file, pause);
  if (count(`\n${text}`, "\nsnippet") > MAX_ENTRIES) return TOO_MANY_ENTRIES;
  if (count(text, "\n") > MAX_VIM_LINES) return TOO_DENSE;
  return isUltiSnips(text) ? readUltiSnips(text, pause) : readSnipMate(text, pause);
}

function readBody(text: string, { heading = { prefix: "", description: "" } }: ToRead): Reading {
  const reading = newReading();
  addEntry(reading, { ...heading, line: 1 }, text.endsWith("\n") ? text.slice(0, -1) : text);
  return reading;
}

export const CODE_SNIPPETS: Format = { extension: ".code-snippets", place: () => BY_SCOPE, read: readJson };

export const FORMATS: Format[] = [
  { extension: ".json", place: placeJson, read: readJson },
  CODE_SNIPPETS,
  { extension: ".snippets", place: placeVim, read: readVim, mayBeListed: true, hasPriorities: true },
  { extension: ".snippet", place: placeBody, read: readBody },
];

/** A file's format by its name. Undefined if the name is not that of a snippet file. */
export function formatOf(file: string): Format | undefined {
  if (file.startsWith("._") || file === PACKAGE) return undefined;
  const ending = lower(file.slice(Math.max(lastIndexOf(file, "."), 0)));
  return FORMATS.find(({ extension }) => extension === ending);
}
