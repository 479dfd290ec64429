// A TypeScriptToLua plugin that packs the compiled modules into the one file that Micro loads.
// Micro compiles that file at every start, so each module is held in a string and compiled on first use.
import { readFileSync } from "node:fs";
import path from "node:path";

const LOADER = `local plugin, loaded = getfenv(1), {}
local function require(name)
  if loaded[name] == nil then
    local chunk = assert(loadstring("local require = ... " .. sources[name], name))
    loaded[name] = setfenv(chunk, plugin)(require) or true
  end
  return loaded[name]
end
require("main")
`;

/** A string literal, or the code up to the next one. The compiler writes strings in double quotes, and no comments. */
const STRING_OR_CODE = /"(?:\\.|[^"\\])*"|[^"]+/g;

/**
 * Micro's start pays for each byte, so the spaces go and the compiler's own long names get short ones.
 * Line breaks stay, so that an error's line number is the one within the module's string.
 * @param {string} code
 * @param {Map<string, string>} shortNames
 */
function shrink(code, shortNames) {
  const shorten = (/** @type {string} */ name) => {
    if (!shortNames.has(name)) shortNames.set(name, `_${shortNames.size.toString(36)}`);
    return shortNames.get(name) ?? name;
  };
  return code.replace(STRING_OR_CODE, (part) =>
    part.startsWith('"')
      ? part
      : part.replace(/\b(?:____|__TS__|__continue)\w+/g, shorten).replace(/(?<![\w.-]) +| +(?![\w.-])/g, ""),
  );
}

/**
 * @param {string} code
 * @param {Set<string>} ownModules
 * @param {Map<string, string>} shortNames
 */
function pack(code, ownModules, shortNames) {
  const linked = code.replace(/\brequire\("([^"]+)"\)/g, (call, name) =>
    ownModules.has(name) ? call : `import("${name.replaceAll(".", "/")}")`,
  );
  const packed = shrink(linked, shortNames);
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
    const names = new Set([...modules.keys()].sort());
    const shortNames = new Map();
    const entries = [...names].map((name) => `["${name}"] = ${pack(modules.get(name) ?? "", names, shortNames)},\n`);
    const code = `
-- Built from src/ by "npm run build". Do not edit.
VERSION = "${version}"
local sources = {
${entries.join("")}}
${LOADER}`;
    files.splice(0, files.length, { outputPath: path.join(root, "stash.lua"), code });
  },
};
