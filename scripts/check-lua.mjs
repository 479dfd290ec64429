// Refuses Lua that Micro would compile wrongly, or that uses a global which does not exist.
import luaparse from "luaparse";
import { unsafeLocals } from "./check-closures.mjs";

const GLOBALS = new Set(
  (
    "_G _M compileNext coroutine debug error getmetatable io ipairs math next os pairs rawequal rawget require select setmetatable string " +
    "table tonumber tostring type unpack xpcall"
  ).split(" "),
);

/** @param {import("luaparse").Node} node */
function isConcatenation(node) {
  return node.type === "BinaryExpression" && node.operator === "..";
}

/**
 * @param {import("luaparse").Expression} node
 * @returns {boolean}
 */
function endsInConcatenation(node) {
  return node.type === "LogicalExpression" && (isConcatenation(node.right) || endsInConcatenation(node.right));
}

/**
 * @param {unknown} node
 * @param {string} name
 * @returns {boolean}
 */
function mentions(node, name) {
  if (typeof node !== "object" || node === null) return false;
  if ("isLocal" in node && "name" in node) return node.name === name;
  return Object.values(node).some((child) => mentions(child, name));
}

/**
 * Whether a variable is read in the `c` of `a and b or c`.
 * @param {import("luaparse").Expression} node
 * @param {string} name
 * @returns {boolean}
 */
function readsInElse(node, name) {
  if (node.type !== "LogicalExpression") return false;
  const isElse = node.operator === "or" && node.left.type === "LogicalExpression";
  return (isElse && mentions(node.right, name)) || readsInElse(node.left, name) || readsInElse(node.right, name);
}

/**
 * In `a .. (b or c .. d)`, Micro drops `d`. In `x = a and b or x`, it has put `a` into `x` before it reads `x`.
 * @param {import("luaparse").Node} node
 */
function isMiscompiled(node) {
  if (node.type === "BinaryExpression") return isConcatenation(node) && endsInConcatenation(node.right);
  return (
    node.type === "AssignmentStatement" &&
    node.variables.some(
      (variable) => variable.type === "Identifier" && node.init.some((value) => readsInElse(value, variable.name)),
    )
  );
}

/**
 * @param {string} code
 * @param {string} module
 */
export function check(code, module) {
  const chunk = /** @type {luaparse.Chunk & { globals: luaparse.Identifier[] }} */ (
    luaparse.parse(code, {
      scope: true,
      ranges: true,
      onCreateNode: (node) => {
        if (!isMiscompiled(node)) return;
        const source = code.slice(.../** @type {{ range: number[] }} */ (/** @type {unknown} */ (node)).range);
        throw new Error(`${module}: Micro miscompiles this. Put its last part in a variable: ${source}`);
      },
    })
  );
  const [unsafe] = unsafeLocals(chunk);
  if (unsafe !== undefined) {
    throw new Error(`${module}: "${unsafe}" changes while a closure holds it. Keep it in a table's field.`);
  }
  const unknown = chunk.globals.find(({ name }) => !GLOBALS.has(name));
  if (unknown !== undefined) throw new Error(`${module}: "${unknown.name}" would be a global in Micro.`);
}
