import { defineConfig } from "vitest/config";
import { parseCLI } from "vitest/node";
import { allMicros } from "./scripts/get-micro.ts";

/** Whether the command line asks for unit tests alone, which need no Micro. */
function wantsOnlyUnitTests(): boolean {
  const { filter, options } = parseCLI(["vitest", ...process.argv.slice(2)]);
  const areAll = (words: string[], wanted: RegExp) => words.length > 0 && words.every((word) => wanted.test(word));
  return areAll([options.project ?? []].flat(), /^unit$/) || areAll(filter, /(^|\/)unit(\/|$)/);
}

/** The tests in real Micro need a pseudo-terminal, whose package has no build for some systems, such as Android. */
async function hasPseudoTerminal(): Promise<boolean> {
  try {
    await import("@lydell/node-pty");
    return true;
  } catch (error) {
    const reason = `@lydell/node-pty does not load on ${process.platform}-${process.arch}`;
    if (process.env.STASH_ALL_MICROS) throw new Error(`This run needs real Micro, but ${reason}.`, { cause: error });
    console.log(`Running only the unit tests. Those in real Micro need a pseudo-terminal, and ${reason}.`);
    return false;
  }
}

const micros = wantsOnlyUnitTests() || !(await hasPseudoTerminal()) ? [] : allMicros();
if (micros.length > 0) console.log(`Testing in Micro ${micros.map((micro) => micro.version).join(", ")}`);

/**
 * What an older Micro repeats: the tests of what differs in it. The others try Stash's logic and Go's system calls,
 * which are the same in every release. The newest Micro runs all.
 */
const DIFFERS_IN_ANY = [
  "system/{android,host,install}",
  "commands/options",
  "editor/{bindings,events,suggestion}/*",
  "editor/clips/clips",
  "editor/working-copy/{saving,closing}",
  "editor/template/{key-oracle,neighbours}",
];
/** Micro 2.0.11 also has no hook for the end of an event, and other rules for pastes, chains, cursors and panes. */
const DIFFERS_IN_OLDEST = ["commands/{paste,tab,tab-in-stops,save}", "editor/{buffers,list,template,working-copy}/*"];

function filesFor(index: number): string[] {
  if (index === micros.length - 1) return ["**/*"];
  return index === 0 ? [...DIFFERS_IN_ANY, ...DIFFERS_IN_OLDEST] : DIFFERS_IN_ANY;
}

const shared = { isolate: false, testTimeout: 120_000 };

export default defineConfig({
  test: {
    globalSetup: "scripts/build-if-stale.ts",
    maxWorkers: "100%",
    projects: [
      { test: { ...shared, name: "unit", include: ["test/unit/**/*.test.ts"] } },
      ...micros.map((micro, index) => ({
        test: {
          ...shared,
          name: micro.version,
          include: filesFor(index).map((files) => `test/e2e/${files}.test.ts`),
          // The older Micros run their tests beside a plugin that catches errors.
          provide: { micro, neighbours: index === micros.length - 1 ? [] : ["catcher" as const] },
        },
      })),
    ],
  },
});
