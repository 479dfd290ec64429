// Stops every change at each of its file-system calls, in each way that a machine can fail there.
// The calls come from a recorded run, so a new one is covered without a new test.
import { afterAll, describe, expect, test } from "vitest";
import { Disk, type Loss } from "../../../support/memory-disk";
import { fileSystemOn } from "../../../support/memory-file-system";
import { base, FLAVOURS, MemoryStash, working } from "../../../support/memory-stash";
import { SCENARIOS, type Scenario } from "./crash-scenarios";

const LOSSES: Loss[] = ["data", "data and entries", "data to zeros"];
const FULL = "no space left on device";
const DENIED = "permission denied";
const NEEDS_ROOM = ["write", "makeFolder", "makeLink"];

/**
 * The errors to try at a call. Any call can meet an I/O error, and the store treats most others like that one. A full
 * disk differs, since it stays full. So does a denial of a write, which leaves the file whole, or in `.private/`.
 */
function errorsAt(call: string, file: string): string[] {
  const canFill = [...NEEDS_ROOM, "rename", "flush"].includes(call);
  const isDenialSpecial = call === "write" || file.includes("/.private");
  return ["input/output error", ...(canFill ? [FULL] : []), ...(isDenialSpecial ? [DENIED] : [])];
}

const counted = { points: 0, faults: 0, states: 0, evictions: 0 };
afterAll(() => {
  const { points, faults, states, evictions } = counted;
  console.log(`${points} calls, ${faults} faults, ${states} distinct states, ${evictions} evictions`);
});

function start(scenario: Scenario, flavour: object): MemoryStash {
  const stash = new MemoryStash(new Disk(flavour));
  scenario.given(stash);
  stash.disk.flushAll();
  return stash;
}

function writeHalf(disk: Disk, [file, bytes]: [string, string]): Disk {
  fileSystemOn(disk).write(file, Buffer.from(bytes).subarray(0, bytes.length / 2));
  return disk;
}

interface Point {
  call: string;
  file: string;
  /** What a kill, a short write or a power cut leaves at this call. */
  disks: Record<string, Disk>;
}

/** Each call of one run. */
function crashes(scenario: Scenario, flavour: object): Point[] {
  const stash = start(scenario, flavour);
  const losses = scenario.isUnflushed ? [] : LOSSES;
  const points: Point[] = [];
  stash.intercept = (call, args) => {
    const where = `${call} ${args[0]}`;
    const disks = { [`a kill at ${where}`]: stash.disk.clone() };
    if (call === "write") disks[`a short ${where}`] = writeHalf(stash.disk.clone(), args);
    for (const loss of losses) disks[`a power cut (${loss}) at ${where}`] = stash.disk.afterPowerCut(loss);
    points.push({ call, file: args[0], disks });
  };
  const result = scenario.action(stash);
  expect(result.error ?? result.problem).toBeUndefined();
  for (const loss of losses)
    expectFinished(scenario, stash.disk.afterPowerCut(loss), `a power cut (${loss}) afterwards`);
  return points;
}

/** The disk after one call has failed. A full disk stays full. */
function afterError(scenario: Scenario, flavour: object, point: number, error: string) {
  const stash = start(scenario, flavour);
  let calls = 0;
  stash.intercept = (call, args) => {
    const isHit = calls++ === point || (calls > point && error === FULL && NEEDS_ROOM.includes(call));
    if (isHit && call === "write" && error !== DENIED) writeHalf(stash.disk, args);
    return isHit ? error : undefined;
  };
  const result = scenario.action(stash);
  return { disk: stash.disk, succeeded: (result.error ?? result.problem) === undefined };
}

function expectFinished({ texts }: Scenario, disk: Disk, fault: string): void {
  for (const [name, [, after]] of Object.entries(texts)) expect(new MemoryStash(disk).text(name), fault).toBe(after);
}

function expectKept({ kept = [], texts }: Scenario, stash: MemoryStash, fault: string): void {
  const current = Object.keys(texts).map((name) => stash.text(name));
  expect([...current, ...Object.values(stash.disk.contents())], fault).toEqual(expect.arrayContaining(kept));
}

function expectWhole(scenario: Scenario, disk: Disk, fault: string): void {
  const next = new MemoryStash(disk);
  next.consents.set("/dotfiles/a", true);
  expectKept(scenario, next, fault);
  const found = Object.keys(scenario.texts).map((name) => next.text(name));
  // A snippet that is being renamed is under at least one of its names.
  if (found.length > 1 && !scenario.isUnflushed) expect(found.filter(Boolean), fault).not.toEqual([]);

  Object.entries(scenario.texts).forEach(([name, allowed], index) => {
    expect(allowed, fault).toContainEqual(found[index]);
    const text = found[index] ?? "saved afterwards";
    expect((found[index] === undefined ? next.save(name, text) : next.edit(name)).error, fault).toBeUndefined();
    expect(next.copies(name), fault).toEqual([text, text]);
  });
  expectKept(scenario, next, fault);
  const litter = Object.keys(disk.contents("/stash/.private")).filter((file) => /backup$|^lock\/./.test(file));
  expect(litter, fault).toEqual([]);
}

/**
 * Stalls the lock's holder at one call, for so long that another Micro takes the lock and gives each name a new text.
 * False if the holder had no claim at that call.
 */
function expectEvictionSafe(scenario: Scenario, flavour: object, point: number): boolean {
  const stalled = start(scenario, flavour);
  const other = Object.assign(new MemoryStash(stalled.disk), {
    consents: stalled.consents,
    isRunning: () => undefined,
  });
  const names = Object.keys(scenario.texts);
  const claim = `/stash/.private/lock/${stalled.processId}_${stalled.seconds}`;
  let calls = 0;
  let left: object | undefined;
  let where = "";
  stalled.intercept = (call, [file]) => {
    if (calls++ !== point || !stalled.disk.has(claim)) return;
    where = `a stall at ${call} ${file}`;
    for (const name of names) {
      expect(other.edit(name).error, where).toBeUndefined();
      other.disk.put(working(name), `theirs for ${name}`);
      expect(other.sync(name).problem, where).toBeUndefined();
    }
    left = other.disk.contents();
  };
  scenario.action(stalled);
  if (left === undefined) return false;
  expect(stalled.disk.contents(), where).toEqual(left);
  return true;
}

test("a holder that is evicted within an overwrite reports failure, and the other's text is kept", () => {
  const stalled = new MemoryStash().given("a", { base: "old", working: "mine", record: "old" });
  const other = new MemoryStash(stalled.disk);
  stalled.intercept = (call, [file]) => {
    if (call !== "flush" || file !== base("a")) return;
    other.given("a", { working: "theirs" }).sync("a");
    // The write that was under way lands only now.
    other.disk.put(base("a"), "mine");
  };
  expect(stalled.sync("a").problem.failure).toBe("lock lost");
  other.sync("a");
  expect([other.text("a"), ...other.versions("a")]).toContain("theirs");
});

describe.each(Object.entries(FLAVOURS))("on %s", (_, flavour) => {
  const scenarios = Object.entries(SCENARIOS).filter(
    ([, { ignoresCase = false }]) => ignoresCase === "caseBlind" in flavour,
  );

  test.each(scenarios)("%s survives every fault at every call", (_, scenario) => {
    // Most calls change nothing, so most faults leave a disk that has been checked already.
    const seen = new Set<string>();
    const check = (disk: Disk, fault: string, succeeded = false) => {
      counted.faults++;
      const state = `${succeeded} ${JSON.stringify(disk.contents()).replace(/lock\/\d+/g, "lock/")}`;
      if (seen.has(state)) return;
      seen.add(state);
      counted.states++;
      if (succeeded) expectFinished(scenario, disk, fault);
      expectWhole(scenario, disk, fault);
    };
    const points = crashes(scenario, flavour);
    counted.points += points.length;
    points.forEach(({ call, file, disks }, point) => {
      for (const [fault, disk] of Object.entries(disks)) check(disk, fault);
      // A stall at a call that only reads is the same as one at the next call that writes.
      const writes = !["lstat", "read", "readLink", "isSameEntry"].includes(call);
      if (writes && expectEvictionSafe(scenario, flavour, point)) counted.evictions++;
      for (const error of errorsAt(call, file)) {
        const { disk, succeeded } = afterError(scenario, flavour, point, error);
        check(disk, `"${error}" at ${call} ${file}`, succeeded);
      }
    });
  });
});
