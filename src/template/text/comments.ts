// How each language writes a comment, for variables such as `$LINE_COMMENT`.
import { trim } from "../../text/native";
import { split } from "../../text/strings";

export interface CommentTokens {
  line?: string;
  start?: string;
  end?: string;
}

const FAMILIES: [CommentTokens, string][] = [
  [
    { line: "//", start: "/*", end: "*/" },
    "c c++ csharp cuda d dart glsl go groovy ino java javascript json jsonnet kotlin objective-c odin php pony proto " +
      "rust scala solidity swift typescript v vala verilog zscript " +
      "bicep hlsl json5 jsonc less objective-cpp prisma rescript sass scss shaderlab stylus systemverilog typst wgsl",
  ],
  [
    { line: "#" },
    "apacheconf awk cmake crystal dockerfile elixir fish gdscript git-commit graphql makefile nginx nu perl puppet r " +
      "raku sed shell tcl toml yaml zsh coffeescript dotenv gitattributes ignore just properties",
  ],
  [{ line: "#", start: '"""', end: '"""' }, "python python2 cython"],
  [{ line: "#", start: "=begin", end: "=end" }, "ruby"],
  [{ line: "#", start: "/*", end: "*/" }, "nix terraform"],
  [{ line: "#", start: "<#", end: "#>" }, "powershell"],
  [{ line: "#", start: "#=", end: "=#" }, "julia"],
  [{ line: "#", start: "#[", end: "]#" }, "nim"],
  [{ line: "--", start: "--[[", end: "]]" }, "lua"],
  [{ line: "--", start: "{-", end: "-}" }, "haskell elm"],
  [{ line: "--", start: "/*", end: "*/" }, "sql vhdl"],
  [{ line: "//", start: "(*", end: "*)" }, "fsharp pascal"],
  [{ line: "//" }, "zig hare asciidoc gleam gomod pug"],
  [{ line: "--" }, "ada"],
  [{ line: ";" }, "asm clojure ini lfe lisp"],
  [{ line: "%" }, "erlang octave tex"],
  [{ line: "!" }, "fortran"],
  [{ line: '"' }, "vi"],
  [{ line: "::" }, "batch"],
  [{ start: "/*", end: "*/" }, "css"],
  [{ start: "(*", end: "*)" }, "ocaml"],
  [{ start: "{#", end: "#}" }, "jinja2 twig"],
  [{ start: "<!--", end: "-->" }, "html html4 html5 markdown svelte vue xml"],
];

/**
 * The tokens of the first language that is known here. If none is, they come from `format`, the option of Micro's
 * comment plugin, such as `# %s`.
 */
export function commentTokens(languages: string[], format: string): CommentTokens {
  for (const language of languages) {
    const family = FAMILIES.find(([, names]) => ` ${names} `.includes(` ${language} `));
    if (family !== undefined) return family[0];
  }
  const [start, end = ""] = split(format, "%s").map((token) => trim(token));
  return end === "" ? { line: start } : { start, end };
}
