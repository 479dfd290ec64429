// The one table of languages: what other editors call them, and which of them serve a file.
import { lastIndexOf, lower } from "../text/native";
import { split } from "../text/strings";

/** The filetypes that Micro knows. Reading them takes a while, so they are asked for only when the table is silent. */
export type Filetypes = () => LuaSet<string>;

type Table = Record<string, string | undefined>;

/** The folder of each language that Micro calls something else. The top level is no folder. */
const FOLDERS: Table = {
  all: "",
  global: "",
  _: "",
  cpp: "c++",
  shellscript: "shell",
  sh: "shell",
  bash: "shell",
  cs: "csharp",
  "c#": "csharp",
  make: "makefile",
  objc: "objective-c",
  ps1: "powershell",
  gitcommit: "git-commit",
  eruby: "erb",
  vim: "vi",
  perl6: "raku",
  latex: "tex",
  plaintex: "tex",
  plaintext: "unknown",
  javascriptreact: "javascript",
  typescriptreact: "typescript",
};

// In the tables below, commas part several names.

/** The other names of one of Micro's filetypes. */
const OTHER_NAMES: Table = {
  shell: "shell script",
  coffeescript: "coffee",
  ino: "arduino",
  patch: "diff",
  ini: "dosini",
  apacheconf: "apache",
  vue: "vue-html",
  batch: "bat,dosbatch",
  jinja2: "jinja",
  html4: "html",
  html5: "html",
  python2: "python",
  kvlang: "kivy",
  puppet: "pp",
  rpmspec: "spec",
  rst: "restructuredtext",
  OpenSCAD: "openscad",
  ATS: "ats",
};

/** The languages of a file by its name, or by an ending of that from a dot on. Both in small letters. */
const BY_FILE: Table = {
  ".jsx": "javascript",
  ".cjs": "javascript",
  ".tsx": "tsx",
  ".mts": "typescript",
  ".blade.php": "blade",
  ".sv": "systemverilog",
  ".svh": "systemverilog",
  ".bib": "bib,bibtex",
  ".coffee": "coffee",
  ".cu": "cuda",
  ".cuh": "cuda",
  ".ino": "arduino",
  ".diff": "diff",
  ".ini": "dosini",
  ".scm": "scheme",
  ".rkt": "racket",
  ".cob": "cobol",
  ".cbl": "cobol",
  ".htaccess": "apache",
  ".vue": "vue-html",
  ".j2": "jinja",
  ".hbs": "handlebars",
  ".eex": "eelixir",
  ".leex": "eelixir",
  ".pug": "jade",
  ".styl": "stylus",
  ".qmd": "quarto",
  ".fnl": "fennel",
  ".purs": "purescript",
  ".res": "rescript",
  ".re": "reason",
  ".mli": "ocamlinterface",
  ".mll": "ocaml.ocamllex",
  ".puml": "plantuml",
  ".kv": "kivy",
  "docker-compose.yml": "dockercompose",
  "docker-compose.yaml": "dockercompose",
  "compose.yml": "dockercompose",
  "compose.yaml": "dockercompose",
  jenkinsfile: "jenkins",
  dune: "dune",
  "dune-project": "dune-project",
};

const BUILDS_ON: Table = {
  "c++": "c",
  "objective-c": "c",
  cuda: "c++",
  arduino: "c++",
  tsx: "typescript",
  typescript: "javascript",
  zsh: "shell",
  scss: "css",
  sass: "css",
  less: "css",
  vue: "html,javascript,css",
  svelte: "html,javascript,css",
  erb: "html",
  jinja: "html",
  twig: "html",
  blade: "html",
  ejs: "html",
  liquid: "html",
  handlebars: "html",
  mustache: "html",
  eelixir: "html",
  heex: "html",
  astro: "html",
  rmd: "markdown",
  quarto: "markdown",
  octave: "matlab",
  racket: "scheme",
};

/** Languages that no table needs, since their name is their files' extension. */
const NAMED_AS_EXTENSION = "pug,gd,org,norg,gleam,mint,edge,fsh,beancount,editorconfig,slim,nu,prisma";

/** The filetype in which a framework's snippets are wanted, for advice on `stash.folders`. */
const HOSTS: Table = {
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

let tableWords: LuaSet<string> | undefined;

function isTableWord(name: string): boolean {
  if (tableWords === undefined) {
    const lists = [FOLDERS, OTHER_NAMES, BY_FILE, BUILDS_ON].flatMap((table) => Object.values(table));
    tableWords = new LuaSet();
    for (const list of lists.concat(Object.keys(FOLDERS), Object.keys(BUILDS_ON), NAMED_AS_EXTENSION)) {
      for (const word of namesIn(list)) tableWords.add(word);
    }
  }
  return tableWords.has(name);
}

/** Whether some file's scope has this folder, with no option set. */
export function isReached(folder: string, filetypes: Filetypes): boolean {
  return isTableWord(folder) || filetypes().has(folder);
}

export function isKnownLanguage(name: string, filetypes: Filetypes): boolean {
  return name !== "" && isReached(lower(name), filetypes);
}

/** The folder for another editor's name of a language. One that is not known keeps its name. */
export function folderOf(language: string, filetypes: Filetypes): string {
  const lowered = lower(language);
  return FOLDERS[lowered] ?? (lowered === language || isReached(lowered, filetypes) ? lowered : language);
}

export function hostOf(folder: string): string | undefined {
  return HOSTS[folder];
}

/** The languages of a file, nearest first: its filetype, that language's other names, and what these build on. */
export function languagesOf(filetype: string, file: string): string[] {
  const languages: string[] = [];
  const add = (names: string[]): void => {
    for (const name of names) if (name !== "" && !languages.includes(name)) languages.push(name);
  };
  const name = lower(file);
  add([filetype]);
  add(namesIn(BY_FILE[name]));
  for (let dot = name.indexOf("."); dot >= 0; dot = name.indexOf(".", dot + 1)) add(namesIn(BY_FILE[name.slice(dot)]));
  add(namesIn(OTHER_NAMES[filetype]));
  if (name.includes(".")) add([name.slice(lastIndexOf(name, ".") + 1)]);
  // The list grows while it is read, which follows chains such as CUDA, C++, C.
  for (const language of languages) {
    add(namesIn(OTHER_NAMES[language]));
    add(namesIn(BUILDS_ON[language]));
  }
  return languages;
}

/** Whether a language is JSX just if a file is. */
export function isOwnDialect(language: string, path: string): boolean {
  return lower(language).endsWith("react") === (path.endsWith(".jsx") || path.endsWith(".tsx"));
}
