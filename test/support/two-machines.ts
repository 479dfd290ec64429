// Random work on two stashes that are exchanged through git. The oracle knows each name's last edit, which texts an edit
// was made from, and every text that was saved. It plays on machines in memory, and on real ones.
//
// Left out: crashes, which crash-points.test.ts has; two panes on one machine; and a full history, since that may drop
// any text.
import assert from "node:assert/strict";
import fc from "fast-check";
import type { Files } from "./memory-git";

export type Side = "snippets" | "editing";
type Async<T = void> = T | Promise<T>;

/** One machine's Stash and git. At most one pane is open. */
export interface Machine {
  /** Makes the shared stash from an old one, by `i>` or by moving its files. They are written in their order. */
  moveIn(files: Files, byImport: boolean): Async;
  /** Every file of the stash, by its path within it. */
  files(): Files;
  /** Writes a copy as another program would. */
  write(side: Side, name: string, text: string): Async;
  /** What `p>` would paste, found without writing. */
  textOf(name: string): Async<string | undefined>;
  paste(name: string): Async<{ text?: string; about?: string }>;
  save(name: string, text: string): Async;
  remove(name: string): Async;
  rename(name: string, other: string): Async<boolean>;
  /** `e>`. Returns whether it asked which copy to keep. */
  edit(name: string, keep: Side): Async<boolean>;
  openByPath(name: string): Async;
  saveInPane(text: string): Async;
  closePane(): Async;
  /** Commits and pulls. Returns the files with a conflict. */
  pull(): Async<string[]>;
  push(): Async;
}

const NAMES = ["a", "go/b"];
const CHANGES = ["save", "import", "edit", "edit base", "edit base", "edit working", "remove", "rename"] as const;
const IN_PANE = ["open", "open by path", "save in pane", "save in pane", "torn save", "close"] as const;
const KINDS = [
  ...CHANGES,
  ...IN_PANE,
  "edit",
  "look",
  "paste",
  "exchange",
  "exchange",
  "exchange",
  "exchange",
] as const;

const moves = fc.record({
  kind: fc.constantFrom(...KINDS),
  machine: fc.nat(1),
  name: fc.constantFrom("a", "a", "go/b"),
  isShouted: fc.boolean(),
  /** Picks the line to edit, the copy to keep, and the side that resolves a conflict. */
  choice: fc.nat(5),
});
const starts = fc.record({
  kind: fc.constantFrom("none", "none", "synced", "unsynced", "older plugin"),
  byImport: fc.boolean(),
});
export const plays = fc.record({
  starts: fc.tuple(starts, starts),
  moves: fc.array(moves, { maxLength: 20, size: "max" }),
});

type ValueOf<Drawn> = Drawn extends fc.Arbitrary<infer Value> ? Value : never;
type Move = ValueOf<typeof moves>;

/** A text or a removal, with all that the machine had under that name before. */
interface Edit {
  text?: string;
  earlier: Set<Edit>;
}

const hasMarkers = (text?: string) => text?.includes("<<<<<<<") === true;
const withoutEarlier = (edits: Edit[]) =>
  [...new Set(edits)].filter((edit) => !edits.some(({ earlier }) => earlier.has(edit)));
const noEdits = () => new Map<string, Edit[]>(NAMES.map((name) => [name, []]));

interface Player {
  machine: Machine;
  /** For each name, the edits that this machine has and that no other here was made from. Two are a real conflict. */
  latest: Map<string, Edit[]>;
  pane?: { name: string; lastSave?: string };
}

export class World {
  readonly seen = { differ: 0, asked: 0, conflicts: 0, combined: 0, pullsUnderPane: 0 };
  private readonly players: Player[];
  private remoteLatest = noEdits();
  /** The texts that were written outside Stash, and so are in one copy only. */
  private readonly outside = new Set<string | undefined>();
  /** The texts that must never be lost. */
  private readonly saved = new Set<string>();
  private readonly edits = new Map<string, Edit>();
  private written = 0;

  constructor(
    machines: Machine[],
    private readonly setup: { sharesBoth: boolean; isCaseBlind?: boolean; isOneFile?: boolean },
  ) {
    this.players = machines.map((machine) => ({ machine, latest: noEdits() }));
  }

  private copies({ machine }: Player, name: string): (string | undefined)[] {
    const files = machine.files();
    return [files[`snippets/${name}.txt`], files[`${this.setup.isOneFile ? "snippets" : "editing"}/${name}.txt`]];
  }

  private note({ latest }: Player, name: string, text?: string): void {
    const earlier = new Set(latest.get(name)!.flatMap((edit) => [edit, ...edit.earlier]));
    latest.set(name, [{ text, earlier }]);
    if (text === undefined) return;
    // A text that the user chooses again is both older and newer than the other, until the machines have met.
    const key = `${name} ${text}`;
    this.edits.set(key, this.edits.has(key) ? { text, earlier: new Set() } : latest.get(name)![0]);
  }

  /** Edits the first or the last line, so that git can merge two edits. */
  private freshText(old?: string, choice = 0): string {
    const lines = old?.split("\n").length === 3 ? old.split("\n") : [`a${++this.written}`, "-", `z${this.written}`];
    return lines.with(2 * (choice % 2), `edit${++this.written}`).join("\n");
  }

  /** Runs something that is no edit. So it may not replace a copy's text by one that this text was made from. */
  private async withoutEditing<T>(player: Player, name: string, action: () => Async<T>, mayChoose = false): Promise<T> {
    const before = this.copies(player, name);
    const hasRecord = `.private/snippets/${name}.txt/record` in player.machine.files();
    const result = await action();
    for (const [side, text] of this.copies(player, name).entries()) {
      // Without a record, a working copy that was pulled last wins. The base copy's text must then be in the history.
      if (side === 0 && !hasRecord && before[0] !== undefined && text !== before[0] && !(mayChoose && result)) {
        assert.ok(Object.values(player.machine.files()).includes(before[0]), "The base copy's text is lost");
        this.note(player, name, text);
        continue;
      }
      const [replaced, written] = [before[side], text].map((one) => this.edits.get(`${name} ${one}`));
      assert.ok((mayChoose && result) || !written || !replaced?.earlier.has(written), "An older text was written");
    }
    return result;
  }

  private async open(player: Player, { name, choice }: Pick<Move, "name" | "choice">, typed = name): Promise<void> {
    const side = choice < 3 ? 0 : 1;
    const chosen = this.copies(player, name)[side];
    const edit = () => player.machine.edit(typed, side === 0 ? "snippets" : "editing");
    player.pane = { name };
    if (!(await this.withoutEditing(player, name, edit, true))) return;
    this.seen.asked++;
    assert.deepEqual(this.copies(player, name), [chosen, chosen]);
    this.note(player, name, chosen);
  }

  private async saveInPane(player: Player, text: string): Promise<void> {
    const pane = player.pane!;
    await player.machine.saveInPane(text);
    this.saved.delete(pane.lastSave!);
    this.saved.add((pane.lastSave = text));
    this.note(player, pane.name, text);
  }

  private async close(player: Player): Promise<void> {
    if (player.pane !== undefined)
      await this.withoutEditing(player, player.pane.name, () => player.machine.closePane());
    player.pane = undefined;
  }

  private async paste(player: Player, name: string, typed = name): Promise<void> {
    const before = this.copies(player, name);
    const { text, about } = await this.withoutEditing(player, name, () => player.machine.paste(typed));
    const after = this.copies(player, name);
    const wanted = player.latest.get(name)!.map((edit) => edit.text);
    if (about === "differ") this.seen.differ++;
    if (about === "differ" || about === "conflict") assert.deepEqual(after, before);
    else if (about !== "markers") {
      assert.ok(!hasMarkers(text), "Markers were pasted without a word");
      assert.ok((wanted.length === 0 ? [undefined] : wanted).includes(text), `Pasted ${text}, not one of ${wanted}`);
    }
    const hasWritten = this.setup.sharesBoth && String(before) !== String(after);
    assert.ok(!hasWritten || about === "markers" || this.outside.has(text), "A paste has left something to commit");
  }

  private async writeOutside(player: Player, side: number, name: string, text: string): Promise<void> {
    await player.machine.write(side === 0 ? "snippets" : "editing", name, text);
    this.outside.add(text);
    this.note(player, name, text);
  }

  /** A conflict is resolved as the README says: with `e>`, by a new text or by either side's. */
  private async resolve(player: Player, name: string, sides: (string | undefined)[], choice: number): Promise<void> {
    this.seen.conflicts++;
    await this.close(player);
    if (this.copies(player, name).some(hasMarkers)) await this.paste(player, name);
    await this.open(player, { name, choice });
    await this.saveInPane(player, sides[choice % 3] ?? this.freshText());
    await this.close(player);
    assert.ok(!this.copies(player, name).some(hasMarkers), "The conflict is not resolved");
  }

  private async exchange(player: Player, choice = 2): Promise<void> {
    const { machine, latest, pane } = player;
    const own = NAMES.map((name) => this.copies(player, name).findLast(Boolean));
    const conflicts = await machine.pull();
    const pulled = NAMES.map((name) => this.copies(player, name));
    if (pane !== undefined) {
      // A command gives Stash its chance to look at the pane.
      await this.withoutEditing(player, pane.name, () => machine.textOf(pane.name));
      assert.deepEqual(
        NAMES.map((name) => this.copies(player, name)),
        pulled,
        "A pull has counted as a save",
      );
      this.seen.pullsUnderPane++;
    }
    for (const [index, name] of NAMES.entries()) {
      const theirs = this.remoteLatest.get(name)!;
      latest.set(name, withoutEarlier([...latest.get(name)!, ...theirs]));
      // Git has merged lines, or taken an edit along with a rename.
      const combined = [...new Set(pulled[index])].filter(
        (text) => text && !hasMarkers(text) && !this.edits.has(`${name} ${text}`),
      );
      const earlier = latest.get(name)!;
      for (const text of combined) {
        this.seen.combined++;
        this.outside.add(text);
        this.edits.set(`${name} ${text}`, { text, earlier: new Set() });
      }
      latest.set(name, [...earlier, ...combined.map((text) => this.edits.get(`${name} ${text}`)!)]);
      if (!conflicts.some((file) => file.endsWith(`/${name}.txt`))) continue;
      await this.resolve(player, name, [own[index], theirs[0]?.text], choice);
    }
    await machine.push();
    this.remoteLatest = new Map(latest);
  }

  private async rename(player: Player, name: string, typed: string): Promise<void> {
    const other = NAMES.find((one) => one !== name)!;
    const [copies, text] = [this.copies(player, name), await player.machine.textOf(name)];
    if (!(await player.machine.rename(typed, other))) return;
    for (const older of copies.filter((one) => one !== undefined && one !== text)) this.note(player, other, older);
    this.note(player, other, text);
    this.note(player, name, undefined);
  }

  private async playInPane(player: Player, { kind, choice }: Move): Promise<void> {
    const { name, lastSave } = player.pane!;
    const [old] = this.copies(player, name);
    if (kind === "save in pane") {
      const texts = [0, 1].map(() => this.freshText(old, choice));
      for (const text of texts) await this.saveInPane(player, text);
      assert.ok(!Object.values(player.machine.files()).includes(texts[0]), "Each save has become a version");
      return;
    }
    if (kind === "torn save" && lastSave !== undefined)
      await this.writeOutside(player, 1, name, `torn${++this.written}`);
    await this.close(player);
  }

  private async move(move: Move): Promise<void> {
    const { kind, name, choice } = move;
    const player = this.players[move.machine];
    const { machine } = player;
    if (kind === "exchange") return this.exchange(player, choice);
    if (kind === "close" || kind === "torn save") return player.pane && this.playInPane(player, move);
    if (kind === "save in pane" && player.pane !== undefined) return this.playInPane(player, move);
    if (!["paste", "edit base"].includes(kind)) await this.close(player);
    const old = await machine.textOf(name);
    const typed = move.isShouted && old !== undefined && this.setup.isCaseBlind ? name.toUpperCase() : name;
    const [text, copies] = [this.freshText(old, choice), this.copies(player, name)];
    if (kind === "paste") {
      await this.paste(player, name, typed);
    } else if (kind === "open" || kind === "look" || kind === "edit" || kind === "save in pane") {
      await this.open(player, move, typed);
      if (kind === "edit" || kind === "save in pane") await this.saveInPane(player, text);
      if (kind === "edit" || kind === "look") await this.close(player);
    } else if (kind === "open by path" && old !== undefined && copies[1] !== undefined) {
      await machine.openByPath(name);
      player.pane = { name };
    } else if (kind === "save" && old === undefined) {
      await machine.save(name, text);
      this.saved.add(text);
      this.note(player, name, text);
    } else if (kind === "import" && !copies.some(Boolean)) {
      await this.writeOutside(player, 0, name, text);
    } else if (kind === "remove" && old !== undefined) {
      await machine.remove(typed);
      this.note(player, name, undefined);
    } else if (kind === "rename" && old !== undefined) {
      await this.rename(player, name, typed);
    } else if (kind === "edit base" || kind === "edit working") {
      const side = kind === "edit base" ? 0 : 1;
      if (old === undefined || copies[side] === undefined) return;
      await this.writeOutside(player, side, name, text);
      // A working copy that is not shared travels only once a command has synced it.
      if (side === 1 && !this.setup.sharesBoth) await this.paste(player, name, typed);
    }
  }

  private async start(player: Player, { kind, byImport }: ValueOf<typeof starts>): Promise<void> {
    const base = this.freshText();
    const working = kind === "synced" || this.setup.isOneFile ? base : this.freshText(base);
    const record =
      kind === "older plugin" ? {} : { ".private/.gitignore": "*", ".private/snippets/a.txt/record": base };
    await player.machine.moveIn(
      kind === "none" ? {} : { ...record, "snippets/a.txt": base, "editing/a.txt": working },
      byImport,
    );
    if (kind === "none") return;
    for (const text of new Set([base, working])) this.note(player, "a", text);
    if (byImport) this.saved.add(working);
    else this.outside.add(working);
    if (!byImport && !this.setup.sharesBoth) await this.paste(player, "a");
  }

  async play({ starts, moves }: ValueOf<typeof plays>): Promise<void> {
    const [first, second] = this.players;
    for (const [index, player] of this.players.entries()) await this.start(player, starts[index]);
    await this.move({ kind: "save", machine: 0, name: "a", isShouted: false, choice: 0 });
    await this.move({ kind: "import", machine: 0, name: "go/b", isShouted: false, choice: 0 });
    for (const player of [first, second]) await this.exchange(player, moves[0]?.choice);
    for (const move of moves) await this.move(move);
    for (const player of this.players) await this.close(player);
    for (const player of [first, second, first]) await this.exchange(player);
    for (const player of this.players) for (const name of NAMES) await this.paste(player, name);
    const files = this.players.flatMap(({ machine }) => Object.entries(machine.files()));
    assert.deepEqual(
      [...this.saved].filter((text) => !files.some(([, kept]) => kept === text)),
      [],
      "A text is lost",
    );
    assert.deepEqual(
      files.filter(([file]) => file !== file.toLowerCase()),
      [],
    );
  }
}
