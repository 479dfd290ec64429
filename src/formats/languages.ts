import { lower } from "../text/native";

/** The folder of each language that Micro calls something else. The top level is no folder. */
const FOLDERS: Record<string, string | undefined> = {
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

/** `filetypes` are those that Micro knows. Any other language keeps its name. */
export function folderOf(language: string, filetypes: LuaSet<string>): string {
  const lowered = lower(language);
  return FOLDERS[lowered] ?? (filetypes.has(lowered) ? lowered : language);
}
