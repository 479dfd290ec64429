// Finds the locals of a function that are assigned to while a closure holds them.
//
// When any plugin catches an error, Micro's Lua gives each closure a separate copy of such a local, and one side no
// longer sees what the other writes. Any edit or action can run another plugin's hook, so that can happen at any time.
// The top-level locals of a module are safe: once it has loaded, they stay shared.

/**
 * @typedef {{ type: string, range: number[], [key: string]: unknown }} Node
 * @typedef {{ owner?: Node, loop?: Node }} Place The innermost function and loop around a node.
 * @typedef {Place & { name: string, captures: Use[], writes: Use[] }} Local
 * @typedef {Place & { start: number }} Use `loop` is the outermost one that does not declare the local anew.
 */

const LOOPS = ["WhileStatement", "RepeatStatement", "ForNumericStatement", "ForGenericStatement"];

/** @param {unknown} value */
function nodesIn(value) {
  return /** @type {Node[]} */ ([value].flat().filter((one) => typeof one === "object" && one !== null));
}

/** @param {Local} local */
function isUnsafe({ owner, captures, writes }) {
  /** @param {Use} write */
  const followsCapture = (write) =>
    captures.some(({ start, loop }) => start < write.start || (loop !== undefined && loop === write.loop));
  return owner !== undefined && writes.some((write) => write.owner !== owner || followsCapture(write));
}

/**
 * The names of the unsafe locals in a chunk that was parsed with ranges.
 * @param {unknown} chunk
 */
export function unsafeLocals(chunk) {
  const locals = /** @type {Local[]} */ ([]);

  /**
   * @param {Node} node
   * @param {Map<unknown, Local>} scope
   * @param {Node[]} around The functions and loops that hold the node, outermost first.
   */
  const visit = (node, scope, around) => {
    const owner = around.findLast(({ type }) => type === "FunctionDeclaration");
    /** @type {(names: unknown, into: typeof scope, holders: Node[]) => void} */
    const declare = (names, into, holders) => {
      for (const { name } of nodesIn(names)) {
        const place = { owner: holders.findLast(({ type }) => type === "FunctionDeclaration"), loop: holders.at(-1) };
        into.set(name, locals[locals.push({ name: String(name), ...place, captures: [], writes: [] }) - 1]);
      }
    };
    /** @type {(local: Local, start: number) => Use} */
    const useOf = (local, start) => ({ owner, start, loop: around[local.loop ? around.indexOf(local.loop) + 1 : 0] });

    const local = node.type === "Identifier" ? scope.get(node.name) : undefined;
    if (local !== undefined && local.owner !== owner) local.captures.push(useOf(local, node.range[0]));
    if (node.type === "AssignmentStatement") {
      // `f = function() f() end` is safe, since nothing runs between making the closure and assigning it.
      const start = node.range[nodesIn(node.init)[0].type === "FunctionDeclaration" ? 0 : 1];
      for (const { name } of nodesIn(node.variables)) {
        const written = scope.get(name);
        written?.writes.push(useOf(written, start));
      }
    }
    const isFunction = node.type === "FunctionDeclaration";
    if (isFunction && node.isLocal) declare(node.identifier, scope, around);
    const holders = isFunction || LOOPS.includes(node.type) ? [...around, node] : around;
    const inner = "body" in node ? new Map(scope) : scope;
    if ("body" in node) declare([node.parameters, node.variables, node.variable].flat(), inner, holders);
    for (const [key, value] of Object.entries(node)) {
      const isField =
        node.type === "MemberExpression" ? key === "identifier" : node.type === "TableKeyString" && key === "key";
      const isName = isField || key === "globals" || (node.type === "LocalStatement" && key === "variables");
      if (!isName) for (const child of nodesIn(value)) visit(child, inner, holders);
    }
    if (node.type === "LocalStatement") declare(node.variables, scope, around);
  };

  visit(/** @type {Node} */ (chunk), new Map(), []);
  return locals.filter(isUnsafe).map(({ name }) => name);
}
