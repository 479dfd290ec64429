// Plays the random-key test for a range of seeds, and prints the keys of each that fails.
//   npm run random-keys -- FIRST LAST
import { Editor } from "../test/support/editor";
import { Home } from "../test/support/home";
import { playRandomKeys } from "../test/support/random-keys";
import { allMicros } from "./get-micro";

const [first = 1, last = first] = process.argv.slice(2).map(Number);
if (!Number.isInteger(first) || !(first <= last)) throw new Error("Usage: npm run random-keys -- FIRST LAST");

await Promise.all(
  allMicros().map(async ({ path, version }) => {
    let failures = 0;
    for (let seed = first; seed <= last; seed++) {
      const micro = new Editor(path, new Home());
      try {
        await playRandomKeys(micro, seed);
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
