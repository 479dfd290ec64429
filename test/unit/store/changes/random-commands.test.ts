// Random commands, outside edits and crashes, against a model that knows only each name's text.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Disk } from "../../../support/memory-disk";
import { base, FLAVOURS, kept, MemoryStash, working } from "../../../support/memory-stash";

const NAMES = ["a", "é", "한/c"];
const KINDS = ["save", "paste", "edit", "remove", "rename", "restore", "erase", "pull", "pull removal"] as const;

const move = fc.record({
  kind: fc.constantFrom(...KINDS, "save", "edit", "paste"),
  name: fc.constantFrom(...NAMES),
  other: fc.constantFrom(...NAMES),
  crash: fc.option(fc.record({ call: fc.integer({ min: 20, max: 90 }), isPowerCut: fc.boolean() }), { freq: 2 }),
});
type Move = typeof move extends fc.Arbitrary<infer Value> ? Value : never;

class World {
  texts = new Map<string, string | undefined>();
  /** Names whose working copy may hold something other than the record: it then wins over a pull. */
  unsynced = new Set<string>();
  /** Every text that has been a base copy. */
  owed = new Set<string>();
  written = 0;
  stash: MemoryStash;

  constructor(
    flavour: object,
    readonly historyLimit: number,
  ) {
    this.stash = Object.assign(new MemoryStash(new Disk(flavour)), { historyLimit });
  }

  /** The end marks keep one text from being the beginning of another. */
  freshText = () => `<text ${++this.written}>`;

  /** The lock's temporary file is no place to keep a text. */
  onDisk(): Set<string> {
    const files = Object.entries(this.stash.disk.contents()).filter(([file]) => !file.includes("/lock/"));
    return new Set(files.map(([, text]) => text));
  }

  /** Runs a command, after which each name has its text from `after`; or, after a crash, perhaps its old one. */
  command({ crash }: Move, after: Record<string, string | undefined>, action: (stash: MemoryStash) => unknown) {
    const { stash, historyLimit } = this;
    let calls = 0;
    let crashed: Disk | undefined;
    stash.intercept = () => {
      if (calls++ !== crash?.call) return;
      crashed = crash.isPowerCut ? stash.disk.afterPowerCut("data and entries") : stash.disk.clone();
    };
    action(stash);
    this.stash = Object.assign(new MemoryStash(crashed ?? stash.disk), { historyLimit });
    for (const [name, text] of Object.entries(after)) {
      this.settle(name, crashed ? [text, this.texts.get(name)] : [text]);
      if (crashed) this.unsynced.add(name);
    }
    return crashed === undefined;
  }

  settle(name: string, allowed: (string | undefined)[]) {
    const text = this.stash.text(name);
    expect(allowed).toContainEqual(text);
    this.texts.set(name, text);
  }

  /** What another program destroys, or the user erases, is no longer owed. */
  destroying(action: () => void) {
    action();
    const left = this.onDisk();
    for (const text of this.owed) if (!left.has(text)) this.owed.delete(text);
  }

  pull({ kind, name }: Move) {
    const text = kind === "pull" ? this.freshText() : undefined;
    const [, workingText] = this.stash.copies(name);
    const { disk } = this.stash;
    // Git replaces a file, and on a Mac may spell its name in the other form.
    const file = base(disk.flavour.caseBlind && this.written % 3 > 0 ? name.normalize("NFD") : name);
    this.destroying(() => {
      disk.delete(file);
      if (text) disk.put(file, text);
    });
    this.stash.disk.flushAll();
    this.settle(name, this.unsynced.has(name) ? [text, workingText] : [text]);
  }

  play(next: Move) {
    const { kind, name, other } = next;
    const text = this.texts.get(name);
    const fresh = this.freshText();
    const synced = (done: boolean) => done && this.unsynced.delete(name);
    if (kind === "pull" || kind === "pull removal") this.pull(next);
    else if (kind === "save")
      synced(this.command(next, { [name]: text ?? fresh }, (s) => s.save(name, fresh)) && !text);
    else if (kind === "paste") synced(this.command(next, { [name]: text }, (s) => s.sync(name)) && Boolean(text));
    else if (kind === "remove") this.command(next, { [name]: undefined }, (s) => s.remove(name));
    else if (kind === "erase") this.destroying(() => this.command(next, { [name]: text }, (s) => s.erase(name)));
    else if (kind === "restore") this.restore(next);
    else if (kind === "rename") {
      const isFree = text !== undefined && this.texts.get(other) === undefined;
      this.command(next, isFree ? { [name]: undefined, [other]: text } : {}, (s) => s.rename(name, other));
      if (isFree && this.unsynced.has(name)) this.unsynced.add(other);
    } else if (this.command(next, { [name]: text }, (s) => s.edit(name))) {
      this.stash.disk.put(working(name), fresh);
      this.stash.disk.flushAll();
      this.texts.set(name, fresh);
      this.unsynced.add(name);
    }
  }

  restore(next: Move) {
    const { name } = next;
    const [newest] = this.stash.versions(name);
    const { record } = this.stash.disk.contents(kept(name, ""));
    if (this.texts.get(name) === undefined) this.command(next, { [name]: record ?? newest }, (s) => s.revive(name));
    else if (newest !== undefined) this.command(next, { [name]: newest }, (s) => s.restore(name, 0));
  }

  check({ name, other }: Move) {
    for (const each of NAMES) expect(this.stash.text(each)).toBe(this.texts.get(each));
    const names = this.stash.names().map((each: string) => each.normalize());
    expect(names.sort()).toEqual(NAMES.filter((each) => this.texts.get(each) !== undefined));
    if ([name, other].some((each) => this.stash.versions(each).length >= this.historyLimit)) this.destroying(() => {});
    expect([...this.onDisk()]).toEqual(expect.arrayContaining([...this.owed]));
    for (const [text] of NAMES.map((each) => this.stash.copies(each))) if (text?.endsWith(">")) this.owed.add(text);
  }
}

test.each([
  ["Linux", 1000],
  ["macOS and Termux", 2],
])("no base copy's text is lost on %s with a history of %i", (flavour, historyLimit) => {
  const property = fc.property(fc.array(move, { minLength: 10, maxLength: 30 }), (moves) => {
    const world = new World(FLAVOURS[flavour], historyLimit);
    for (const next of moves) {
      world.play(next);
      world.check(next);
    }
  });
  fc.assert(property, { seed: 20261221, numRuns: Number(process.env.MODEL_RUNS ?? 30) });
});
