import { MAX_NAME_BYTES } from "../../limits";
import { isControl, isPlainAscii } from "../../text/display";
import { isValidUtf8, lower } from "../../text/native";
import { split } from "../../text/strings";
import { codeOf, codePoints } from "../../text/utf8";

export const EXTENSION = ".txt";

/** Why no file of the stash can have this name, if so. */
export function whyUnsafe(name: string): string | undefined {
  const parts = split(name, "/");
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index];
    if (part === "") return "a part is empty";
    if (part === "." || part === "..") return `a part is "${part}"`;
    if (index === parts.length - 1) return part.startsWith("._") ? 'it starts with "._"' : undefined;
    // In any case of letters, since the file system may ignore it.
    if (lower(part) === ".git") return 'a folder is named ".git"';
    if (lower(part).endsWith(EXTENSION)) return `a folder ends in "${EXTENSION}"`;
  }
  return undefined;
}

/** Why a new snippet cannot have this name, if so. One that another program made only has to be safe. */
export function whyInvalid(name: string): string | undefined {
  if (name.length > MAX_NAME_BYTES) return `more than ${MAX_NAME_BYTES} bytes`;
  if (!isPlainAscii(name)) {
    if (!isValidUtf8(name)) return "it is not valid UTF-8";
    if (codePoints(name).some((point) => isControl(codeOf(point)))) return "it has a control character";
  }
  return whyUnsafe(name);
}
