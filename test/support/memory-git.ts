// A stand-in for a git clone of some of a stash's folders, on a disk in memory. two-machines.test.ts in e2e/ plays the same
// moves with real git.
import { tick, type Disk } from "./memory-disk";

export type Files = Record<string, string | undefined>;

/** Merges line by line, which is enough for texts whose edits are a line apart. Undefined for a conflict. */
function mergeLines(before: string | undefined, ours: string, theirs: string): string | undefined {
  const [old, mine, other] = [before ?? "", ours, theirs].map((text) => text.split("\n"));
  if (old.length !== mine.length || old.length !== other.length) return undefined;
  const lines = old.map((line, row) =>
    mine[row] === line ? other[row] : [line, mine[row]].includes(other[row]) ? mine[row] : undefined,
  );
  return lines.includes(undefined) ? undefined : lines.join("\n");
}

/** If one side has renamed a file without changing it and the other has edited it, the edit moves to the new name. */
function followRenames(before: Files, renaming: Files, editing: Files): void {
  for (const [from, text] of Object.entries(before)) {
    const isNew = (file: string) =>
      !(file in before) && !(file in editing) && file.split("/")[0] === from.split("/")[0];
    const to = Object.keys(renaming).find((file) => isNew(file) && renaming[file] === text);
    if (from in renaming || to === undefined || editing[from] === undefined) continue;
    [before[to], editing[to]] = [text, editing[from]];
    for (const files of [before, editing]) delete files[from];
  }
}

export class Clone {
  /** The files at the last exchange. */
  private merged: Files = {};

  constructor(
    private readonly disk: Disk,
    private readonly folders: string[],
  ) {}

  private files(): Files {
    const all = Object.entries(this.disk.contents("/stash"));
    return Object.fromEntries(
      all.filter(([file]) => file.endsWith(".txt") && this.folders.includes(file.split("/")[0])),
    );
  }

  /** Merges, and returns the files with a conflict. All written files get the same time, as in a fast checkout. */
  pull(remote: Files): string[] {
    const onDisk = this.files();
    const [local, pulled, common] = [{ ...onDisk }, { ...remote }, { ...this.merged }];
    followRenames(common, local, pulled);
    followRenames(common, pulled, local);
    const time = tick();
    return Object.keys({ ...onDisk, ...local, ...pulled }).filter((file) => {
      const [ours, theirs, before] = [local[file], pulled[file], common[file]];
      const isClean = theirs === ours || theirs === before || ours === before;
      const lines =
        isClean || ours === undefined || theirs === undefined ? undefined : mergeLines(before, ours, theirs);
      const markers = ours && theirs && `<<<<<<< HEAD\n${ours}\n=======\n${theirs}\n>>>>>>> main\n`;
      const text = isClean ? (ours === before ? theirs : ours) : (lines ?? markers ?? ours ?? theirs);
      if (text === undefined) this.disk.delete(`/stash/${file}`);
      else if (text !== onDisk[file]) this.disk.put(`/stash/${file}`, text).time = time;
      return !isClean && lines === undefined;
    });
  }

  push(): Files {
    return (this.merged = this.files());
  }
}
