import js from "@eslint/js";
import importX, { createNodeResolver } from "eslint-plugin-import-x";
import { defineConfig } from "eslint/config";
import ts from "typescript-eslint";

/** The folders of src/ that each may import. */
const MODEL = ["store/model", "disk", "text"];
const STORE = ["store/queries", "store/engine", ...MODEL];
const IMPORTS = {
  commands: [
    "editor",
    "system",
    "library",
    "import",
    "clips",
    "search",
    "formats",
    "tab",
    "template",
    "store",
    "disk",
    "text",
  ],
  editor: ["system", "library", "clips", "search", "formats", "tab", "template", ...STORE],
  system: ["template/text", "disk", "text"],
  library: ["search", "formats", "template/text", ...STORE],
  import: ["formats", "template/text", "store", "disk", "text"],
  clips: ["store/engine", ...MODEL],
  search: ["text"],
  formats: ["disk", "text"],
  tab: ["template/tracking", "text"],
  "template/tracking": ["template/text", "text"],
  "template/text": ["text"],
  "store/changes": STORE,
  "store/queries": MODEL,
  "store/engine": MODEL,
  "store/model": ["disk", "text"],
  disk: ["text"],
  text: [],
};
const PURE = Object.keys(IMPORTS).filter((folder) => !["commands", "editor", "system"].includes(folder));

const zones = Object.entries(IMPORTS).map(([folder, allowed]) => ({
  target: `src/${folder}`,
  from: "src",
  except: [
    folder,
    ...allowed,
    "command-line.ts",
    "limits.ts",
    "options.ts",
    "pause.ts",
    "result.ts",
    "stack.ts",
    "wording.ts",
  ],
}));

/** The parts of src/editor/, lowest first. Each may import only those before it. */
const EDITOR_LAYERS = [
  ...["memory.ts", "outcome.ts", "micro-features.ts", "options.ts", "stash.ts"],
  ...["events", "buffers", "panes", "library.ts", "bindings"],
  ...["working-copy", "clips", "template", "suggestion", "list", "preload.ts"],
];

const editorZones = EDITOR_LAYERS.map((layer, index) => ({
  target: `src/editor/${layer}`,
  from: "src/editor",
  except: EDITOR_LAYERS.slice(0, index + 1),
}));

const method = (names) => `CallExpression > MemberExpression.callee[property.name=/^(${names})$/]`;

/** TypeScript that compiles, passes under fengari, and goes wrong in Micro's Lua. */
const TRAPS = {
  "TryStatement, Identifier[name='pcall']": "A caught error parts closures from their variables. Return a Failure.",
  [method("join|replaceAll|gsub|gmatch")]: "This fails or is quadratic on large input. Use text/native.",
  "MemberExpression[object.name='table'][property.name='concat'], Identifier[name='unpack']":
    "This overflows Micro's stack on long arrays. Use join from text/native.",
  [method("trim|trimStart|trimEnd|toLowerCase|toUpperCase")]: "This damages UTF-8. Use text/native.",
  [method("pop|shift")]: "This is a Go panic on an emptied array. Use pop from stack.",
  "Literal[raw=/(^|[^\\\\])\\\\(x|0|u0000)/]": "This escape compiles to other bytes. Use string.char.",
  "CallExpression[callee.name='$multi'][arguments.length<2], ReturnStatement > CallExpression[callee.name='$multi'] > Identifier[name='undefined']":
    "A value left out of a multiple return is a leftover local. Return one table.",
  "CallExpression[callee.property.name='MakeCommand'] > ArrowFunctionExpression:nth-child(2):matches([expression=true], :has(ReturnStatement[argument]))":
    "A command that returns anything crashes Micro. Use a block without a result.",
};
const SPREAD = {
  ":matches(ArrayExpression, CallExpression) > SpreadElement": "Spreading overflows Micro's stack. Use concat.",
};

function forbidding(traps) {
  const entries = Object.entries(traps).map(([selector, message]) => ({ selector, message }));
  return { "no-restricted-syntax": ["error", ...entries] };
}

export default defineConfig(
  { ignores: [".cache"] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    files: ["{scripts,test}/**/*.ts"],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { "@typescript-eslint/no-floating-promises": "error", "@typescript-eslint/await-thenable": "error" },
  },
  {
    files: ["src/**/*.ts"],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { "import-x": importX },
    settings: {
      "import-x/resolver-next": [createNodeResolver({ extensions: [".ts"] })],
      "import-x/extensions": [".ts"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts"] },
    },
    rules: {
      ...forbidding({ ...TRAPS, ...SPREAD }),
      "import-x/no-cycle": "error",
      "import-x/no-restricted-paths": ["error", { zones: [...zones, ...editorZones] }],
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      // In Lua, 0 and "" are true.
      "@typescript-eslint/strict-boolean-expressions": ["error", { allowString: false, allowNumber: false }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      // `this: void` tells the compiler that a function takes no `self`.
      "@typescript-eslint/no-invalid-void-type": ["error", { allowAsThisParameter: true }],
      // The types leave out that an index may find nothing.
      "@typescript-eslint/no-unnecessary-condition": "off",
    },
  },
  // A plan has a few steps, whatever the input.
  { files: ["src/store/changes/*.ts", "src/store/engine/steps.ts"], rules: forbidding(TRAPS) },
  {
    files: PURE.map((folder) => `src/${folder}/**/*.ts`),
    ignores: ["src/text/native.ts"],
    rules: {
      "no-restricted-imports": ["error", { patterns: [{ regex: "^[^.]", message: "This folder is pure." }] }],
      "no-restricted-globals": ["error", "io", "os", "_M", "require"],
    },
  },
);
