// Refuses Lua that Micro compiles wrongly, or that uses a name which nothing defines.
import luaparse from "luaparse";

const GLOBALS = new Set(
  (
    "_G _M coroutine debug error getmetatable io ipairs math next os pairs rawget require select setmetatable string " +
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
 * In `a .. (b or c .. d)`, Micro drops `d`.
 * @param {string} code
 * @param {string} module
 */
export function check(code, module) {
  const { globals } = /** @type {luaparse.Chunk & { globals: luaparse.Identifier[] }} */ (
    luaparse.parse(code, {
      scope: true,
      ranges: true,
      onCreateNode: (node) => {
        if (node.type !== "BinaryExpression" || !isConcatenation(node) || !endsInConcatenation(node.right)) return;
        const source = code.slice(.../** @type {{ range: number[] }} */ (/** @type {unknown} */ (node.right)).range);
        throw new Error(`${module}: Micro miscompiles this inside a longer text. Put it in a variable: ${source}`);
      },
    })
  );
  const unknown = globals.find(({ name }) => !GLOBALS.has(name));
  if (unknown !== undefined) throw new Error(`${module}: "${unknown.name}" would be a global in Micro.`);
}
