// Plays a random-key test for a range of seeds, and prints the keys of each that fails. An option picks one of the tests
// that have an oracle; docs/architecture.md lists them.
//   npm run random-keys -- [--oracle | --stops | --never-wrong | --only-draws] FIRST LAST
import { Editor, safeSettingsFor } from "../test/support/editor";
import { Home } from "../test/support/home";
import { compareWithMicro } from "../test/support/key-oracle";
import { playRandomKeys } from "../test/support/random-keys";
import { compareWithModel } from "../test/support/stop-oracle";
import { checkNeverWrong, checkOnlyDraws } from "../test/support/suggestions";
import { allMicros } from "./get-micro";

const ORACLES: Record<string, (micro: Editor, seed: number) => Promise<unknown>> = {
  "--oracle": compareWithMicro,
  "--stops": compareWithModel,
  "--never-wrong": checkNeverWrong,
  "--only-draws": checkOnlyDraws,
};

const words = process.argv.slice(2);
const play = ORACLES[words.find((word) => word in ORACLES) ?? ""] ?? playRandomKeys;
const [first = 1, last = first] = words.filter((word) => !(word in ORACLES)).map(Number);
if (!Number.isInteger(first) || !(first <= last))
  throw new Error(`Usage: npm run random-keys -- [${Object.keys(ORACLES).join(" | ")}] FIRST LAST`);

await Promise.all(
  allMicros().map(async ({ path, version }) => {
    let failures = 0;
    for (let seed = first; seed <= last; seed++) {
      const micro = new Editor(path, new Home(), [], safeSettingsFor(version));
      try {
        await play(micro, seed);
      } catch (error) {
        console.log(`Micro ${version}: ${String(error)}\n`);
        failures++;
      } finally {
        await micro.stop();
        micro.home.remove();
      }
    }
    console.log(`Micro ${version}: ${failures} of ${last - first + 1} seeds failed`);
    if (failures > 0) process.exitCode = 1;
  }),
);
