// Finds the open files that a plan touches, so that their panes can be reloaded or closed.
import type { FileSystem } from "../../disk/host";
import { isInside, parentOf, resolve } from "../../disk/path";
import { failed } from "../../result";
import type { Snippet } from "../model/snippet";
import type { OpenFile, Stash } from "../model/stash";
import type { Plan } from "./plan";
import { pathsOf } from "./steps";

/** Whether two real paths name one file, also where the file system ignores letter case. */
export function isSamePath(fs: FileSystem, a: string, b: string): boolean {
  return a === b || (fs.isSameEntry(a, b) && fs.isSameEntry(parentOf(a), parentOf(b)));
}

function workingPaths({ fs, roots }: Stash, { working }: Snippet, plan: Plan<unknown>): string[] {
  const changed = plan.steps.flatMap((step) => pathsOf(step));
  if (plan.panes === "sync") return changed.includes(working.real) ? [working.real] : [];
  // A change to a base copy also touches its working copy: saving that pane would overwrite the change at the next
  // sync.
  const paths = changed.flatMap((path) => {
    const root = [roots.working, roots.base].find((folder) => isInside(path, folder));
    const real = root === undefined ? undefined : resolve(fs, roots.working + path.slice(root.length));
    return real === undefined || failed(real) ? [] : [real];
  });
  return paths.concat(working.real);
}

export function touchedFiles(stash: Stash, snippet: Snippet, plan: Plan<unknown>): OpenFile[] {
  if (plan.steps.length === 0 || stash.openFiles.length === 0) return [];
  const paths = workingPaths(stash, snippet, plan);
  return stash.openFiles.filter(({ real }) => paths.some((path) => isSamePath(stash.fs, real, path)));
}
