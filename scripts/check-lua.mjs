// Refuses Lua that is correct, but that Micro compiles wrongly.
import luaparse from "luaparse";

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
  luaparse.parse(code, {
    ranges: true,
    onCreateNode: (node) => {
      if (node.type !== "BinaryExpression" || !isConcatenation(node) || !endsInConcatenation(node.right)) return;
      const source = code.slice(.../** @type {{ range: number[] }} */ (/** @type {unknown} */ (node.right)).range);
      throw new Error(`${module}: Micro miscompiles this inside a longer text. Put it in a variable: ${source}`);
    },
  });
}
