// Each language that other editors have is reached from a typical file of it, with the filetype that Micro gives that.
import { expect } from "vitest";
import { lua } from "../../support/editor";
import { test } from "../../support/fixtures";

/** `language=file`, where a file that starts with a dot and has no other is `a` with that ending. */
const TYPICAL = {
  "VS Code": `bat=.bat bibtex=.bib c=.c chatagent=a.agent.md clojure=.clj coffeescript=.coffee cpp=.cpp csharp=.cs css=.css
    cuda-cpp=.cu dart=.dart diff=.diff dockercompose=compose.yaml dockerfile=Dockerfile dotenv=/.env fsharp=.fs
    git-commit=COMMIT_EDITMSG git-rebase=git-rebase-todo go=.go groovy=.groovy handlebars=.hbs hlsl=.hlsl html=.html
    ignore=/.gitignore ini=.ini instructions=a.instructions.md jade=.pug java=.java javascript=.js javascriptreact=.jsx
    json=.json jsonc=tsconfig.json jsonl=.jsonl julia=.jl juliamarkdown=.jmd latex=.tex less=.less log=.log lua=.lua
    makefile=Makefile markdown=.md objective-c=.m objective-cpp=.mm perl=.pl php=.php plaintext=.txt powershell=.ps1
    prompt=a.prompt.md properties=.properties python=.py r=.r raku=.raku razor=.cshtml restructuredtext=.rst ruby=.rb
    rust=.rs scss=.scss search-result=.code-search shaderlab=.shader shellscript=.sh skill=SKILL.md
    snippets=.code-snippets sql=.sql swift=.swift tex=.sty typescript=.ts typescriptreact=.tsx vb=.vb wat=.wat xml=.xml
    xsl=.xsl yaml=.yml`,
  Zed: `c++=.cc git_commit=COMMIT_EDITMSG git_ignore=/.gitignore git_attributes=/.gitattributes git_config=/.gitconfig
    git_rebase=git-rebase-todo go_mod=go.mod go_work=go.work go_sum=go.sum markdown-inline=.md plain_text=.txt regex=.regex
    shell_script=.sh tsx=.tsx vue.js=.vue c#=.cs ansible=playbook.yml glsl=.frag idris2=.idr luau=.luau nickel=.ncl
    opentofu=.tofu rego=.rego roc=.roc smithy=.smithy sml=.sml starlark=.bzl starlark=BUILD starlark=BUILD.bazel uiua=.ua
    yara=.yar`,
  "Vim, and extensions": `actionscript=.as apache=/.htaccess arduino=.ino astro=.astro autoit=.au3 bicep=.bicep
    blade=a.blade.php cobol=.cob coffee=.coffee cuda=.cu django-html=.djhtml dosbatch=.bat dosini=.ini eelixir=.eex
    elixir=.ex eruby=.erb gdscript=.gd gitignore=/.gitignore gleam=.gleam graphql=.graphql haskell=.hs hcl=.hcl heex=.heex
    htmljinja=.j2 idris=.idr jenkins=Jenkinsfile json5=.json5 just=justfile kotlin=.kt lhaskell=.lhs mdx=.mdx
    nushell=.nu objcpp=.mm prisma=.prisma proto3=.proto racket=.rkt rmd=.Rmd rnoweb=.Rnw sass=.sass scheme=.scm
    solidity=.sol stylus=.styl svelte=.svelte systemverilog=.sv terraform=.tf text=.txt toml=.toml typst=.typ vim=.vim
    viml=.vim vue-html=.vue xhtml=.xhtml xslt=.xslt zig=.zig ant=build.xml antlr=.g4 automake=Makefile.am bzl=.bzl
    cf=.cfm eiffel=.e expect=.exp haml=.haml kconfig=Kconfig lex=.l matlab=.m mma=.wl nroff=.ms nsis=.nsi postscr=.ps
    pyrex=.pyx readline=inputrc rhelp=.Rd scilab=.sci sshconfig=ssh_config st=.st tcsh=.csh texinfo=.texi
    xdefaults=/.Xdefaults xquery=.xq yacc=.y`,
};

/** The folder of each language, and the scope of each file. */
const scopesOf = (pairs: string[][]) => `
  local require, results = modules(), {}
  local function filetypes() return require("editor.buffers.filetypes").knownFiletypes() end
  for index, pair in ipairs(${lua(pairs)}) do
    local scope = require("library.scope").scopeOf({}, buffer.NewBuffer("", pair[2]):FileType(), pair[2])
    results[index] = { folder = require("formats.languages.languages").folderOf(pair[1], filetypes), scope = scope.prefixes }
  end
  return results`;

test.for(Object.entries(TYPICAL))("the languages of %s are reached", async ([, list], { micro }) => {
  const pairs = list
    .split(/\s+/)
    .map((pair) => pair.split("="))
    .map(([language, file]) => [language.replace("_", " "), file.replace(/^\./, "a.").replace("/", "")]);
  await micro.open();
  const results = await micro.evaluate<{ folder: string; scope: string[] }[]>(scopesOf(pairs));
  expect(pairs.filter((_, index) => !results[index].scope.includes(`${results[index].folder}/`))).toEqual([]);
});

test("another editor's name of a language becomes the filetype that Micro gives its files", async ({ micro }) => {
  const pairs = `cpp=a.cpp shellscript=a.sh sh=a.sh bash=a.bash cs=a.cs c#=a.cs make=Makefile ps1=a.ps1
    gitcommit=COMMIT_EDITMSG eruby=a.erb vim=a.vim perl6=a.raku latex=a.tex plaintex=a.tex plaintext=a.none
    javascriptreact=a.js typescriptreact=a.ts`
    .split(/\s+/)
    .map((pair) => pair.split("="));
  await micro.open();
  const results = await micro.evaluate<{ folder: string }[]>(scopesOf(pairs));
  const filetypes = await micro.evaluate(
    `return { ${pairs.map(([, file]) => `buffer.NewBuffer("", "${file}"):FileType()`)} }`,
  );
  expect(results.map(({ folder }) => folder)).toEqual(filetypes);
});

test.for([
  ["a.vue", ["html/", "javascript/", "css/", "typescript/", "scss/"]],
  ["a.php", ["php/", "html/"]],
  ["a.m", ["c/", "matlab/"]],
] as const)("the languages that %s embeds, or shares its ending with, come last", async ([file, last], { micro }) => {
  await micro.open();
  const [{ scope }] = await micro.evaluate<{ scope: string[] }[]>(scopesOf([["", file]]));
  expect(scope.slice(-last.length)).toEqual(last);
});

test.for([
  ["App.jsx", "// /*"],
  ["a.scss", "// /*"],
  ["a.css", " /*"],
  ["a.vue", " <!--"],
])("in %s, the comment tokens are %j", async ([file, tokens], { micro }) => {
  await micro.open({ file, snippets: { t: "#!template\n$LINE_COMMENT $BLOCK_COMMENT_START" } });
  await micro.run("p> t");
  await micro.expectBuffer(`${tokens}‸`);
});
