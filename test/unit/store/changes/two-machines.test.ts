// The model of support/two-machines.ts, on disks in memory and with a stand-in for git.
import fc from "fast-check";
import { expect, test } from "vitest";
import { importFiles } from "../../../support/importing";
import { Disk } from "../../../support/memory-disk";
import { Clone, type Files } from "../../../support/memory-git";
import { FLAVOURS, MemoryStash, working } from "../../../support/memory-stash";
import { plays, World, type Machine, type Side } from "../../../support/two-machines";

/** Does for a pane what commands/editing/saving.ts does. */
class MemoryMachine implements Machine {
  private readonly stash: MemoryStash;
  private readonly clone: Clone;
  private pane?: {
    name: string;
    real: string;
    isCreated?: boolean;
    time: number;
    text: string;
    before: string;
    lastSynced?: string;
  };

  constructor(
    flavour: object,
    folders: string[],
    isOneFile: boolean,
    private readonly remote: { files: Files },
  ) {
    this.stash = Object.assign(new MemoryStash(new Disk(flavour)), { isMoved: true, historyLimit: 1000 });
    this.clone = new Clone(this.stash.disk, folders);
    this.stash.disk.folder("/stash/snippets");
    if (isOneFile) this.stash.disk.link("snippets", "/stash/editing");
  }

  moveIn(files: Files, byImport: boolean): void {
    for (const [file, text] of Object.entries(files))
      this.stash.disk.put(`/${byImport ? "from" : "stash"}/${file}`, text!);
    if (byImport) importFiles({}, this.stash);
  }

  files = () => this.stash.disk.contents("/stash");
  write = (side: Side, name: string, text: string) => void this.stash.disk.put(`/stash/${side}/${name}.txt`, text);
  save = (name: string, text: string) => this.stash.save(name, text);
  remove = (name: string) => this.stash.remove(name);
  rename = (name: string, other: string) => this.stash.rename(name, other) === true;
  pull = () => this.clone.pull(this.remote.files);
  push = () => void (this.remote.files = this.clone.push());

  private timeOf = (file: string) => (this.stash.disk.has(file) ? this.stash.disk.node(file).time : 0);

  /** Before each command, Stash looks whether the pane's file has changed. */
  private checkPane(): void {
    const { pane } = this;
    if (pane === undefined || pane.time === this.timeOf(pane.real)) return;
    pane.time = this.timeOf(pane.real);
    if (this.stash.syncSave(pane.name, pane).value?.outcome === "written") pane.lastSynced = pane.text;
  }

  textOf(name: string) {
    this.checkPane();
    return this.stash.text(name);
  }

  paste(name: string) {
    const { text, notice } = this.stash.sync(name).value ?? {};
    const { pane } = this;
    if (pane !== undefined && pane.time !== this.timeOf(pane.real))
      Object.assign(pane, { text, time: this.timeOf(pane.real) });
    return { text, about: notice?.about };
  }

  edit(name: string, keep: Side): boolean {
    const first = this.stash.edit(name);
    const asks = first.failure === "copies differ";
    const { real, isCreated, text } = asks ? this.stash.edit(name, keep === "snippets" ? "base" : "working") : first;
    this.pane = { name, real, isCreated, text, before: text, time: this.timeOf(real) };
    return asks;
  }

  openByPath(name: string): void {
    const text = this.stash.copies(name)[1]!;
    this.pane = { name, real: working(name), text, before: text, time: this.timeOf(working(name)) };
  }

  saveInPane(text: string): void {
    this.stash.disk.put(this.pane!.real, (this.pane!.text = text));
    this.checkPane();
  }

  closePane(): void {
    const { name, isCreated, before } = this.pane!;
    this.checkPane();
    this.stash.sync(name);
    if (isCreated) this.stash.discard(name, before);
    this.pane = undefined;
  }
}

test.each([
  ["Linux", "both folders"],
  ["macOS and Termux", "both folders"],
  ["Linux", "snippets/ alone"],
  ["Linux", "snippets/, and editing/ a link to it"],
])(
  "on %s, with %s in git, both machines paste the last edit or say why not, and lose no text",
  async (flavour, shared) => {
    const setup = {
      sharesBoth: shared === "both folders",
      isOneFile: shared.includes("link"),
      isCaseBlind: flavour !== "Linux",
    };
    const folders = setup.sharesBoth ? ["snippets", "editing"] : ["snippets"];
    const seen = new Set<string>();
    const property = fc.asyncProperty(plays, async (play) => {
      const remote = { files: {} };
      const world = new World(
        [0, 1].map(() => new MemoryMachine(FLAVOURS[flavour], folders, setup.isOneFile, remote)),
        setup,
      );
      await world.play(play);
      for (const [key, count] of Object.entries(world.seen)) if (count > 0) seen.add(key);
    });
    await fc.assert(property, { seed: 1, numRuns: Number(process.env.MODEL_RUNS ?? 40) });
    // A working copy that stays on its machine always has its record, so nothing needs asking.
    const wanted = ["conflicts", "combined", "pullsUnderPane", ...(setup.sharesBoth ? ["differ", "asked"] : [])];
    expect([...seen]).toEqual(expect.arrayContaining(wanted));
  },
);
