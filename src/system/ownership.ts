// With `sudo -E micro`, root works in a user's home. What it creates there must be that user's, or they are locked out.
import * as go from "os";
import { parentOf } from "../disk/path";

function isRootElsewhere(): boolean {
  if (go.Geteuid() !== 0) return false;
  const [home, error] = go.Stat(go.Getenv("HOME"));
  return error === undefined && home.Sys().Uid !== 0;
}

const isGuest = isRootElsewhere();

/** Runs a call that may create an entry. If root creates it in a user's home, it gets the owner of its folder. */
export function createAsOwner(path: string, create: () => GoError | undefined): GoError | undefined {
  if (!isGuest) return create();
  const [, missing] = go.Lstat(path);
  const error = create();
  const [folder, unreadable] = go.Stat(parentOf(path));
  // A file system that has no owners refuses this, and locks nobody out.
  if (missing !== undefined && unreadable === undefined) go.Lchown(path, folder.Sys().Uid, folder.Sys().Gid);
  return error;
}
