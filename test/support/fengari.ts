// Loads fengari with one change. It frees a slot of Lua's stack with `delete`, which V8 cannot optimise. Assigning
// `undefined` has the same effect, and saves a fifth of the unit tests' time.
import { createRequire } from "node:module";
import { addHook } from "pirates";

const removeHook = addHook((code) => code.replace(/delete (L\.stack\[[^;]*\]);/g, "$1 = undefined;"), {
  ignoreNodeModules: false,
});
export const fengari = createRequire(import.meta.url)("fengari");
removeHook();
