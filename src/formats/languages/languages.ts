// What other editors call a language, and which languages serve a file.
import { lastIndexOf, lower } from "../../text/native";
import { afterLast, split } from "../../text/strings";
import { LANGUAGES, type Language } from "./table";

/** The filetypes that Micro knows. Reading them takes a while, so they are asked for only when the table is silent. */
export type Filetypes = () => LuaSet<string>;

/** What editors call the language of snippets that are for every file. These go to the top level of the stash. */
export const ALL_LANGUAGES = ["all", "global", "_"];

/** The filetype in which a framework's snippets are wanted, for advice on `stash.folders`. */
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
  /** For each of a row's names and files, the languages. */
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

/** Whether some file's scope has this folder, with no option set. */
export function isReached(folder: string, filetypes: Filetypes): boolean {
  return folders.has(folder) || filetypes().has(folder);
}

/** Whether the name of a file or folder tells its language. VS Code has a language `snippets`, but nobody means that. */
export function isKnownLanguage(name: string, filetypes: Filetypes): boolean {
  return name !== "" && lower(name) !== "snippets" && isReached(lower(name), filetypes);
}

/** The folder for another editor's name of a language. One that is not known keeps its name. */
export function folderOf(language: string, filetypes: Filetypes): string {
  const lowered = lower(language);
  return folders.get(lowered) ?? (lowered === language || isReached(lowered, filetypes) ? lowered : language);
}

export function filetypeOfFramework(folder: string): string | undefined {
  return FRAMEWORK_FILETYPES[folder];
}

/** The languages of a file, nearest first: its own under all their names, what they build on, and what they embed. */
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

/** The same languages, with none after one that it builds on: Micro calls a file of SCSS `css`. */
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
