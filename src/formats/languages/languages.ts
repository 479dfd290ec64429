// Maps other editors' names of languages to folders, and a file to the languages whose snippets it can use.
import { lastIndexOf, lower } from "../../text/native";
import { afterLast, split } from "../../text/strings";
import { LANGUAGES, type Language } from "./table";

/**
 * Returns the filetypes that Micro knows. That is slow at first, so it is called only for names that are not in the
 * table.
 */
export type Filetypes = () => LuaSet<string>;

/** What editors call the language of snippets that are for every file. These go to the top level of the stash. */
export const ALL_LANGUAGES = ["all", "global", "_"];

/**
 * The filetype in which each framework is used. The import's report uses this to suggest a line for `stash.folders`.
 */
const FRAMEWORK_FILETYPES: Record<string, string | undefined> = {
  django: "python",
  "django-rest": "python",
  pydoc: "python",
  htmldjango: "html",
  djangohtml: "html",
  rails: "ruby",
  rspec: "ruby",
  flutter: "dart",
  angular: "typescript",
  jsdoc: "javascript",
  unity: "csharp",
  unreal: "c++",
};

function namesIn(list: string | undefined): string[] {
  return list === undefined ? [] : split(list, ",");
}

interface Lookups {
  /** For each name in the table, the folder of its snippets. */
  folders: LuaMap<string, string>;
  /** These three map a name, a file name or ending, and a shared ending to the rows that list it. */
  byName: LuaMap<string, string>;
  byFile: LuaMap<string, string[]>;
  bySharedEnding: LuaMap<string, string>;
}

function makeLookups(): Lookups {
  const made: Lookups = {
    folders: new LuaMap(),
    byName: new LuaMap(),
    byFile: new LuaMap(),
    bySharedEnding: new LuaMap(),
  };
  for (const name of ALL_LANGUAGES) made.folders.set(name, "");
  const languages = Object.keys(LANGUAGES);
  table.sort(languages);
  for (const language of languages) {
    const { from, also, files, shares } = LANGUAGES[language] ?? {};
    for (const name of namesIn(from)) made.folders.set(name, language);
    for (const name of namesIn(also).concat(language)) {
      made.folders.set(name, name);
      made.byName.set(name, language);
    }
    for (const file of namesIn(files)) made.byFile.set(file, (made.byFile.get(file) ?? []).concat(language));
    if (shares !== undefined) made.bySharedEnding.set(shares, language);
  }
  return made;
}

const { folders, byName, byFile, bySharedEnding } = makeLookups();

function rowOf(name: string): Language {
  return LANGUAGES[byName.get(name) ?? name] ?? {};
}

/** Whether any file has this folder in its scope, without the user setting `stash.folders`. */
export function isReached(folder: string, filetypes: Filetypes): boolean {
  return folders.has(folder) || filetypes().has(folder);
}

/** Whether a folder has a language's main name. Other names are too often a topic as well, as `docker` is. */
export function isLanguage(folder: string, filetypes: Filetypes): boolean {
  return LANGUAGES[folder] !== undefined || filetypes().has(folder);
}

/**
 * Whether a file or folder is named after a language. `snippets` is a language in VS Code, but is never meant as one.
 */
export function isKnownLanguage(name: string, filetypes: Filetypes): boolean {
  return name !== "" && lower(name) !== "snippets" && isReached(lower(name), filetypes);
}

/**
 * The stash's folder for a language: `c++` for `cpp`, and the empty name for `all`. An unknown language keeps its name.
 */
export function folderOf(language: string, filetypes: Filetypes): string {
  const lowered = lower(language);
  return folders.get(lowered) ?? (lowered === language || isReached(lowered, filetypes) ? lowered : language);
}

export function filetypeOfFramework(folder: string): string | undefined {
  return FRAMEWORK_FILETYPES[folder];
}

/**
 * A file's languages, nearest first: the file's language under all its names, then what that builds on, then what it
 * embeds.
 */
export function languagesOf(filetype: string, file: string): string[] {
  const languages: string[] = [];
  const add = (names: string[]): void => {
    for (const name of names) if (name !== "" && !languages.includes(name)) languages.push(name);
  };
  const addNames = (name: string): void => {
    add([name, byName.get(name) ?? ""].concat(namesIn(rowOf(name).also)));
  };
  const name = lower(file);
  add([filetype]);
  for (const language of byFile.get(name) ?? []) addNames(language);
  for (let dot = name.indexOf("."); dot >= 0; dot = name.indexOf(".", dot + 1)) {
    for (const language of byFile.get(name.slice(dot)) ?? []) addNames(language);
  }
  addNames(filetype);
  if (name.includes(".")) addNames(afterLast(name, "."));
  const direct = languages.slice();
  // The list grows while it is read, which follows chains such as CUDA, C++, C.
  for (const language of languages) for (const base of namesIn(rowOf(language).buildsOn)) addNames(base);
  for (const language of direct) for (const embedded of namesIn(rowOf(language).embeds)) addNames(embedded);
  add([bySharedEnding.get(name.slice(Math.max(lastIndexOf(name, "."), 0))) ?? ""]);
  return languages;
}

/**
 * Puts first any language that builds on the first one. Micro calls an SCSS file `css`, but its comments are those of
 * `scss`.
 */
export function narrowestFirst(languages: string[]): string[] {
  const [first] = languages;
  const narrower = languages.filter((language) => namesIn(rowOf(language).buildsOn).includes(first));
  return narrower.concat(languages);
}

export function isJsx(language: string): boolean {
  return lower(language).endsWith("react");
}

export function isJsxFile(path: string): boolean {
  return path.endsWith(".jsx") || path.endsWith(".tsx");
}
