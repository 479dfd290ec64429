// Random work on two stashes that are exchanged as git would. The oracle knows each name's last edit, and which texts
// an edit was made from.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Disk } from "../../../support/memory-disk";
import { Clone, type Files } from "../../../support/memory-git";
import { base, FLAVOURS, MemoryStash, working } from "../../../support/memory-stash";

const NAMES = ["a", "go/b"];
const CHANGES = ["save", "import", "edit", "edit base", "edit working", "remove", "rename"] as const;
const KINDS = [...CHANGES, "look", "paste", "paste", "exchange", "exchange", "exchange"] as const;

const moves = fc.record({
  kind: fc.constantFrom(...KINDS),
  machine: fc.nat(1),
  name: fc.constantFrom(...NAMES),
  isShouted: fc.boolean(),
});
type Move = typeof moves extends fc.Arbitrary<infer Value> ? Value : never;

/** A text or a removal, with all that the machine had under that name before. */
interface Edit {
  text?: string;
  earlier: Set<Edit>;
}

class Machine {
  readonly stash: MemoryStash;
  readonly clone: Clone;
  /** For each name, the edits that this machine has and that no other here was made from. Two are a real conflict. */
  latest = new Map<string, Edit[]>(NAMES.map((name) => [name, []]));

  constructor(flavour: object, folders: string[]) {
    this.stash = Object.assign(new MemoryStash(new Disk(flavour)), { isMoved: true });
    this.clone = new Clone(this.stash.disk, folders);
  }
}

const withoutEarlier = (edits: Edit[]) =>
  [...new Set(edits)].filter((edit) => !edits.some(({ earlier }) => earlier.has(edit)));

class World {
  readonly machines: Machine[];
  remote: Files = {};
  remoteLatest = new Map<string, Edit[]>(NAMES.map((name) => [name, []]));
  /** The texts that were written outside Stash, and so are in one copy only. */
  outside = new Set<string>();
  edits = new Map<string, Edit>();
  seen = { differ: 0, conflicts: 0 };

  constructor(
    readonly flavour: { caseBlind?: boolean },
    readonly folders: string[],
  ) {
    this.machines = [0, 1].map(() => new Machine(flavour, folders));
  }

  note({ latest }: Machine, name: string, text?: string): void {
    const earlier = new Set(latest.get(name)!.flatMap((edit) => [edit, ...edit.earlier]));
    latest.set(name, [{ text, earlier }]);
    if (text !== undefined) this.edits.set(`${name} ${text}`, latest.get(name)![0]);
  }

  private written = 0;
  freshText = () => `text ${++this.written}`;

  /** `e>`, a save, and closing the pane. */
  edit(machine: Machine, name: string, typed: string, text?: string): void {
    const { stash } = machine;
    const { real, isCreated, text: opened } = stash.edit(typed);
    if (text !== undefined) {
      stash.disk.put(real, text);
      stash.syncSave(typed, { isOpen: true });
      this.note(machine, name, text);
    }
    stash.syncSave(typed, { isOpen: false });
    if (isCreated) stash.discard(typed, opened);
  }

  paste(machine: Machine, name: string, typed: string): void {
    const { stash, latest } = machine;
    const before = stash.copies(name);
    const { text, notice } = stash.sync(typed).value ?? {};
    const after = stash.copies(name);
    const wanted = latest.get(name)!.map((edit) => edit.text);
    if (notice?.about === "differ") this.seen.differ++;
    if (notice?.about === "differ" || notice?.about === "conflict") expect(after).toEqual(before);
    else expect(wanted.length === 0 ? [undefined] : wanted).toContain(text);

    for (const [side, old] of before.entries()) {
      if (old === after[side]) continue;
      const [replaced, written] = [old, after[side]].map((one) => this.edits.get(`${name} ${one}`));
      expect(written && replaced?.earlier.has(written), "A paste has written an older text").toBeFalsy();
      const isShared = this.folders.includes(["snippets", "editing"][side]);
      if (isShared && this.folders.length === 2) expect(this.outside).toContain(text);
    }
  }

  /** Commit, pull and push. A conflict is resolved as the README says, after a paste that must change nothing. */
  exchange(machine: Machine): void {
    const conflicts = machine.clone.pull(this.remote);
    for (const name of NAMES) {
      machine.latest.set(name, withoutEarlier([...machine.latest.get(name)!, ...this.remoteLatest.get(name)!]));
      const files = conflicts.filter((file) => file.endsWith(`/${name}.txt`));
      if (files.length === 0) continue;
      this.seen.conflicts++;
      const marked = () => machine.stash.copies(name).filter((text) => text?.startsWith("<<<"));
      const before = marked();
      machine.stash.sync(name);
      expect(marked().length).toBeGreaterThanOrEqual(before.length);
      this.edit(machine, name, name, this.freshText());
    }
    this.remote = machine.clone.push();
    this.remoteLatest = new Map(machine.latest);
  }

  play({ kind, machine: index, name, isShouted }: Move): void {
    const machine = this.machines[index];
    const { stash } = machine;
    const exists = stash.text(name) !== undefined;
    const typed = isShouted && exists && this.flavour.caseBlind ? name.toUpperCase() : name;
    const text = this.freshText();
    if (kind === "exchange") this.exchange(machine);
    else if (kind === "paste") this.paste(machine, name, typed);
    else if (kind === "edit") this.edit(machine, name, typed, text);
    else if (kind === "look") this.look(machine, name, typed);
    else if (kind === "save" && !exists) {
      stash.save(name, text);
      this.note(machine, name, text);
    } else if (kind === "import" && !stash.copies(name).some(Boolean)) {
      stash.disk.put(base(name), text);
      this.note(machine, name, text);
    } else if (kind === "remove" && exists) {
      stash.remove(typed);
      this.note(machine, name, undefined);
    } else if (kind === "rename" && exists) {
      this.rename(machine, name, typed);
    } else if (kind === "edit base" || kind === "edit working") {
      const file = (kind === "edit base" ? base : working)(name);
      if (!exists || !stash.disk.has(file)) return;
      stash.disk.put(file, text);
      this.outside.add(text);
      this.note(machine, name, text);
      // A working copy that is not shared travels only once a command has synced it.
      if (kind === "edit working" && this.folders.length === 1) this.paste(machine, name, typed);
    }
  }

  /** `e>` syncs copies that differ, which makes its text the last edit. */
  look(machine: Machine, name: string, typed: string): void {
    const [differs, text] = [new Set(machine.stash.copies(name)).size > 1, machine.stash.text(name)];
    const isChoice = differs && machine.stash.sync(name).value?.notice?.about === "differ";
    this.edit(machine, name, typed);
    if (isChoice) this.note(machine, name, text);
  }

  rename(machine: Machine, name: string, typed: string): void {
    const other = NAMES.find((one) => one !== name)!;
    const [copies, text] = [machine.stash.copies(name), machine.stash.text(name)];
    if (machine.stash.rename(typed, other) !== true) return;
    for (const older of copies.filter((one) => one !== undefined && one !== text)) this.note(machine, other, older);
    this.note(machine, other, text);
    this.note(machine, name, undefined);
  }
}

test.each([
  ["Linux", ["snippets", "editing"]],
  ["macOS and Termux", ["snippets", "editing"]],
  ["Linux", ["snippets"]],
])("on %s, with %j in git, both machines paste the last edit or say why not", (flavour, folders) => {
  const seen = { differ: 0, conflicts: 0 };
  const property = fc.property(fc.array(moves, { maxLength: 16, size: "max" }), (all) => {
    const world = new World(FLAVOURS[flavour], folders);
    const [first, second] = world.machines;
    world.play({ kind: "save", machine: 0, name: "a", isShouted: false });
    world.play({ kind: "import", machine: 0, name: "go/b", isShouted: false });
    for (const machine of [first, second]) world.exchange(machine);
    for (const move of all) world.play(move);
    for (const machine of [first, second, first]) world.exchange(machine);
    for (const machine of world.machines) for (const name of NAMES) world.paste(machine, name, name);
    expect(Object.keys(world.remote).filter((file) => file !== file.toLowerCase())).toEqual([]);
    for (const key of Object.keys(seen)) seen[key] += world.seen[key];
  });
  fc.assert(property, { seed: 1, numRuns: Number(process.env.MODEL_RUNS ?? 50) });
  // A working copy that stays on its machine always has its record.
  expect([seen.conflicts > 0, seen.differ > 0]).toEqual([true, folders.length === 2]);
});
