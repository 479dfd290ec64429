// With `sudo -E micro`, root works in a user's home. What root creates there must belong to that user, or the user
// could no longer write to the stash.
import * as go from "os";
import { parentOf } from "../disk/path";

function isRootElsewhere(): boolean {
  if (go.Geteuid() !== 0) return false;
  const [home, error] = go.Stat(go.Getenv("HOME"));
  return error === undefined && home.Sys().Uid !== 0;
}

const isGuest = isRootElsewhere();

/**
 * Runs a call that may create a file or folder. If root does so in a user's home, the result gets the owner of its
 * parent.
 */
export function createAsOwner(path: string, create: () => GoError | undefined): GoError | undefined {
  if (!isGuest) return create();
  const [, missing] = go.Lstat(path);
  const error = create();
  const [folder, unreadable] = go.Stat(parentOf(path));
  // A failure is ignored. It means a file system without owners, on which nobody is locked out.
  if (missing !== undefined && unreadable === undefined) go.Lchown(path, folder.Sys().Uid, folder.Sys().Gid);
  return error;
}
