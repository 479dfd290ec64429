// A TypeScriptToLua plugin that packs the compiled modules into the one file that Micro loads.
// Micro compiles that file at every start, so each module is held in a string and compiled on first use.
import { readFileSync } from "node:fs";
import path from "node:path";
import { check } from "./check-lua.mjs";
import { ABBREVIATIONS, shrink } from "./shrink-lua.mjs";

const WORDS = Object.entries(ABBREVIATIONS).map(([sign, word]) => `["${sign}"] = "${word}"`);

const LOADER = `local words, replace = { ${WORDS.join(", ")} }, import("strings").Replace
local plugin, loaded = getfenv(1), {}
local function require(name)
  if loaded[name] == nil then
    local source = sources[name]
    for sign, word in pairs(words) do source = replace(source, sign, word, -1) end
    local chunk = assert(loadstring("local require = ... " .. source, name))
    loaded[name] = setfenv(chunk, plugin)(require) or true
  end
  return loaded[name]
end
require("main")
`;

/**
 * @param {string} code
 * @param {Set<string>} ownModules
 */
function pack(code, ownModules) {
  const linked = code.replace(/\brequire\("([^"]+)"\)/g, (call, name) =>
    ownModules.has(name) ? call : `import("${name.replaceAll(".", "/")}")`,
  );
  const packed = shrink(linked);
  let level = "=";
  while (packed.includes(`]${level}]`)) level += "=";
  return `[${level}[\n${packed}]${level}]`;
}

/** @type {import("typescript-to-lua").Plugin} */
export default {
  beforeEmit(_program, options, _host, files) {
    const root = options.outDir ?? ".";
    const { version } = JSON.parse(readFileSync(path.join(root, "package.json"), "utf8"));
    const modules = new Map(
      files.map((file) => [path.relative(root, file.outputPath).slice(0, -4).replaceAll(path.sep, "."), file.code]),
    );
    modules.forEach(check);
    const names = new Set([...modules.keys()].sort());
    const entries = [...names].map((name) => `["${name}"] = ${pack(modules.get(name) ?? "", names)},\n`);
    const code = `
-- Built from src/ by "npm run build". Do not edit.
VERSION = "${version}"
local sources = {
${entries.join("")}}
${LOADER}`;
    files.splice(0, files.length, { outputPath: path.join(root, "stash.lua"), code });
  },
};
