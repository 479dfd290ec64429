// Packs the compiled modules into the one file that Micro loads.
// Micro compiles that file at every start, so each module is held in a string and compiled on first use.
import { check } from "./check-lua.mjs";
import { withPlainNames } from "./plain-names.mjs";

const HEADER = `-- Stash, built from src/ by "npm run build". Do not edit.
-- Each entry of \`sources\` is one module: ["store.model.name"] is src/store/model/name.ts, where its comments are.
-- Capitalised locals are other modules, and Lib has the compiler's versions of JavaScript's built-in functions.
-- An error at store.model.name:12 is 12 lines below that entry's name. The loader is at the end of this file.`;

const LOADER = `
-- A module starts as an empty table. The first look into it compiles and runs its source, which fills the table.
local plugin, modules = getfenv(1), {}
local function require(name)
	modules[name] = modules[name] or setmetatable({}, {
		__index = function(module, key)
			local chunk = assert(loadstring("local require = ... " .. sources[name], name))
			for export, value in pairs(setfenv(chunk, plugin)(require)) do module[export] = value end
			return setmetatable(module, nil)[key]
		end,
	})
	return modules[name]
end
function compileNext()
	for name in pairs(sources) do
		if getmetatable(require(name)) then return require(name).anything == nil end
	end
	return false
end
require("main").start()
`;

/**
 * @param {string} code
 * @param {Set<string>} ownModules
 */
function pack(code, ownModules) {
  const linked = code.replace(/\brequire\("([^"]+)"\)/g, (call, name) =>
    ownModules.has(name) ? call : `import("${name.replaceAll(".", "/")}")`,
  );
  const indented = linked.replace(/^(?: {4})+/gm, (spaces) => "\t".repeat(spaces.length / 4));
  let level = "=";
  while (indented.includes(`]${level}]`)) level += "=";
  return `[${level}[\n${indented}]${level}]`;
}

/** Each module as it was last compiled and renamed, so that `npm run watch` handles only those that have changed. */
const cache = /** @type {Map<string, { compiled: string, plain: string }>} */ (new Map());

/**
 * @param {string} compiled
 * @param {string} name
 */
function checked(compiled, name) {
  const known = cache.get(name);
  if (known?.compiled === compiled) return known.plain;
  const plain = withPlainNames(compiled, name);
  check(plain, name);
  cache.set(name, { compiled, plain });
  return plain;
}

/**
 * The text of stash.lua.
 * @param {Map<string, string>} modules The compiler's output, by names such as `store.model.name`.
 * @param {string} version
 */
export function bundle(modules, version) {
  const names = new Set([...modules.keys()].sort());
  const entries = [...names].map((name) => `\n["${name}"] = ${pack(checked(modules.get(name) ?? "", name), names)},\n`);
  return `${HEADER}\nVERSION = "${version}"\nlocal sources = {\n${entries.join("")}}\n${LOADER}`;
}
