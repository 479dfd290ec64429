// A stand-in for a git clone of some of a stash's folders, on a disk in memory. It merges whole files.
import { tick, type Disk } from "./memory-disk";

export type Files = Record<string, string | undefined>;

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
    const local = this.files();
    const time = tick();
    return Object.keys({ ...local, ...remote }).filter((file) => {
      const [ours, theirs, before] = [local[file], remote[file], this.merged[file]];
      if (theirs === ours || theirs === before) return false;
      const hasConflict = ours !== before;
      const markers = `<<<<<<< HEAD\n${ours}\n=======\n${theirs}\n>>>>>>> main\n`;
      const text = !hasConflict ? theirs : ours === undefined || theirs === undefined ? (ours ?? theirs) : markers;
      if (text === undefined) this.disk.delete(`/stash/${file}`);
      else if (text !== ours) this.disk.put(`/stash/${file}`, text).time = time;
      return hasConflict;
    });
  }

  push(): Files {
    return (this.merged = this.files());
  }
}
