// Gives plain names to what the compiler makes up, so that stash.lua can be read:
//   ____with_2Dstash.withStash   WithStash.withStash
//   __TS__ArrayMap(…)            Lib.arrayMap(…)
//   ____bindingPattern0          argument
//   ____failed_result_3          temp
import luaparse from "luaparse";

/** The module with the compiler's versions of JavaScript's built-in functions. */
export const LIBRARY = "lualib_bundle";

/** The first pattern that fits gives the name. */
const NAMES = /** @type {[RegExp, string][]} */ ([
  [/^____$/, "_"],
  [/^____exports$/, "exports"],
  [/^____bindingPattern\d+$/, "argument"],
  [/^__TS__/, ""],
  [/^____value$/, "item"],
  [/^____switch\d+$/, "subject"],
  [/^____cond\d+$/, "isCase"],
  [/^__continue\d+$/, "continues"],
  // A name of the source that Lua reserves, such as `end` or `type`.
  [/^____([a-z]+)$/, "$1_"],
  [/^__.*/, "temp"],
]);

/**
 * `with-stash` becomes `WithStash`. The capital keeps modules apart from variables.
 * @param {string} module
 */
function nameOfModule(module) {
  const file = module === LIBRARY ? "lib" : module.slice(module.lastIndexOf(".") + 1);
  return file.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());
}

/**
 * Renames the built-in functions that the library exports. Other modules call them through the library, as they call
 * any import.
 * @param {string} code
 * @param {string} module
 */
function withPlainBuiltIns(code, module) {
  if (module === LIBRARY) return code.replace(/\b__TS__(\w)(?=\w* = __TS__)/g, (_, letter) => letter.toLowerCase());
  return code
    .replace(/^local __TS__\w+ = ____lualib\.\w+\n/gm, "")
    .replace(/\b__TS__(\w)/g, (_, letter) => `____lualib.${letter.toLowerCase()}`);
}

/**
 * The compiler declares a destructured parameter on one line and assigns it on another. This joins the two.
 * @param {string} code
 */
function withJoinedDeclarations(code) {
  const pattern = /^((?: +local \w+\n)+)((?: +\w+ = ____bindingPattern\d+[.[]\w+]?\n)+)/gm;
  return code.replace(pattern, (_, declarations, assignments) => {
    const declared = new Set(declarations.match(/.*\n/g));
    const joined = assignments.replace(/^( +)(\w+)/gm, (/** @type {string[]} */ ...[start, indent, name]) =>
      declared.delete(`${indent}local ${name}\n`) ? `${indent}local ${name}` : start,
    );
    return [...declared, joined].join("");
  });
}

/**
 * Each new name differs from every variable of the module, so it cannot hide one or be hidden.
 * @param {string} compiled
 * @param {string} module
 */
export function withPlainNames(compiled, module) {
  const code = withJoinedDeclarations(withPlainBuiltIns(compiled, module));
  const identifiers = /** @type {(luaparse.Identifier & { range: number[] })[]} */ ([]);
  luaparse.parse(code, {
    scope: true,
    ranges: true,
    onCreateNode: (node) => node.type === "Identifier" && identifiers.push(/** @type {never} */ (node)),
  });
  // The names of fields are identifiers too, but only variables have a scope.
  const variables = identifiers.filter((node) => "isLocal" in node).sort((a, b) => a.range[0] - b.range[0]);
  const taken = new Set(variables.map(({ name }) => name));
  const required = new Map(Array.from(code.matchAll(/^local (\w+) = require\("(.*)"\)$/gm), ([, a, b]) => [a, b]));
  const renamed = new Map();
  for (const name of [...taken].filter((one) => one.startsWith("__"))) {
    const [pattern, plain] = NAMES.filter(([one]) => one.test(name))[0];
    const path = required.get(name);
    const stem = path === undefined ? name.replace(pattern, plain) : nameOfModule(path);
    let free = stem;
    for (let number = 2; taken.has(free); number++) free = stem + number;
    taken.add(free);
    renamed.set(name, free);
  }
  return variables.reduceRight(
    (text, { name, range: [start, end] }) =>
      renamed.has(name) ? text.slice(0, start) + renamed.get(name) + text.slice(end) : text,
    code,
  );
}
