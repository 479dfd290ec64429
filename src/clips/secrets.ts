// Recognises files that hold secrets. What is copied from them is never saved to the disk.
import { childOf, isInside, resolve } from "../disk/path";
import { failed } from "../result";
import type { Stash } from "../store/model/stash";
import { lower } from "../text/native";
import { afterLast } from "../text/strings";

const ENDINGS = [".pem", ".key", ".gpg"];
const HOME_FOLDERS = [".ssh", ".gnupg"];
/** The temporary folders in which `pass` and `gopass` have a secret edited, as Lua patterns. */
const TEMPORARY_FOLDERS = ["/pass%.%w%w%w%w%w%w+/", "/gopass%-[^/]*/"];

function hasSecretName(path: string): boolean {
  const name = afterLast(path, "/");
  return (
    name === ".env" ||
    name.startsWith(".env.") ||
    ENDINGS.some((ending) => name.endsWith(ending)) ||
    TEMPORARY_FOLDERS.some((pattern) => string.find(path, pattern)[0] !== undefined)
  );
}

/**
 * Checks both the path and where its links lead, ignoring case. If the links cannot be followed, the file counts as
 * secret.
 */
export function isSecretFile({ fs, folder, roots }: Stash, home: string, path: string): boolean {
  const real = resolve(fs, path);
  const realHome = resolve(fs, home);
  if (failed(real) || failed(realHome)) return true;
  const folders = [folder, roots.base, roots.working, "/dev/shm"];
  for (const name of HOME_FOLDERS) {
    const target = resolve(fs, name, realHome);
    folders.push(childOf(home, name));
    if (!failed(target)) folders.push(target);
  }
  return [lower(path), lower(real)].some(
    (one) => hasSecretName(one) || folders.some((secret) => isInside(one, lower(secret))),
  );
}
