// Measures what the tests catch. It plants small faults in stash.lua, one at a time, and prints those that survive.
//   npm run mutants -- SEED COUNT
import { availableParallelism } from "node:os";
import fc from "fast-check";
import { describe, faultsIn, withFault, withProbes, type Fault } from "./mutants/faults";
import { listTestFiles, Sandbox, type TestFile } from "./mutants/sandbox";

interface Measured extends TestFile {
  seconds: number;
  /** The indices of the faults whose code these tests run. */
  reached: Set<number>;
}

const [seed, count] = process.argv.slice(2).map(Number);
if (!Number.isInteger(seed) || !Number.isInteger(count) || count < 1) {
  console.error("Usage: npm run mutants -- SEED COUNT");
  process.exit(2);
}

const sandboxes = Array.from({ length: availableParallelism() }, () => new Sandbox());
process.on("exit", () => sandboxes.forEach((sandbox) => sandbox.remove()));
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));

/** Gives each item to the next sandbox that is free. */
async function inParallel<T, R>(items: T[], work: (item: T, sandbox: Sandbox) => Promise<R>): Promise<R[]> {
  const results: R[] = [];
  const queue = items.entries();
  await Promise.all(
    sandboxes.map(async (sandbox) => {
      for (const [index, item] of queue) results[index] = await work(item, sandbox);
    }),
  );
  return results;
}

const original = sandboxes[0].plugin();
const all = faultsIn(original);
const size = Math.min(count, all.length);
const draw = fc.noBias(fc.shuffledSubarray(all, { minLength: size, maxLength: size }));
const [faults] = fc.sample(draw, { seed, numRuns: 1 });

/** Runs a file without any fault. That shows that it passes, how long it takes, and which faults it could catch. */
async function measure(file: TestFile, sandbox: Sandbox): Promise<Measured> {
  const started = performance.now();
  const { passed, output, reached } = await sandbox.run(file, withProbes(original, faults), { probes: faults.length });
  if (!passed) throw new Error(`${file.path} fails in ${file.project} without any fault:\n${output}`);
  return { ...file, reached, seconds: (performance.now() - started) / 1000 };
}

/** A file is likelier to catch a fault the more words its path shares with the module, and the less else it reaches. */
function likeliestFirst(files: Measured[], { module }: Fault): Measured[] {
  const words = module.split(/[.-]/);
  const shared = ({ path }: Measured) => words.filter((word) => path.split(/[/.-]/).includes(word)).length;
  const cost = (file: Measured) => (file.seconds * (1 + file.reached.size)) / 4 ** shared(file);
  return files.toSorted((a, b) => cost(a) - cost(b));
}

console.error(`Drew ${size} of ${all.length} possible faults. Running the tests without them first.`);
const files = await inParallel(listTestFiles(), measure);

const verdicts = await inParallel(faults, async (fault, sandbox) => {
  const index = faults.indexOf(fault);
  const reaching = files.filter(({ reached }) => reached.has(index));
  for (const file of likeliestFirst(reaching, fault)) {
    const wait = { usualSeconds: file.seconds };
    const { passed, hasTimedOut } = await sandbox.run(file, withFault(original, fault), wait);
    if (passed) continue;
    // A busy machine can run out of time too.
    if (hasTimedOut && !(await sandbox.run(file, original, wait)).passed) {
      console.error(`Not counted, since ${file.path} also fails under this wait without the fault`);
      continue;
    }
    console.error(`Caught by ${file.path}: ${fault.module}:${fault.line}`);
    return true;
  }
  console.log(`${reaching.length === 0 ? "Not reached" : "Survived"}: ${describe(original, fault)}`);
  return false;
});
console.log(`${verdicts.filter(Boolean).length} of ${size} caught`);
