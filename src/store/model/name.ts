// The rules for a snippet's name.
import { MAX_NAME_BYTES } from "../../limits";
import { isControl, isPlainAscii } from "../../text/display";
import { isValidUtf8, lower } from "../../text/native";
import { split } from "../../text/strings";
import { codeOf, codePoints } from "../../text/utf8";

export const EXTENSION = ".txt";

/** Why no snippet can have this name, such as one that would lead out of the stash. Undefined if the name is safe. */
export function whyUnsafe(name: string): string | undefined {
  const parts = split(name, "/");
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index];
    if (part === "") return "a part is empty";
    if (part === "." || part === "..") return `a part is "${part}"`;
    if (index === parts.length - 1) return part.startsWith("._") ? 'it starts with "._"' : undefined;
    // Compared in lower case, since the file system may ignore case.
    if (lower(part) === ".git") return 'a folder is named ".git"';
    if (lower(part).endsWith(EXTENSION)) return `a folder ends in "${EXTENSION}"`;
  }
  return undefined;
}

/**
 * Why a new snippet cannot have this name. These rules are stricter: a file that another program made only has to be
 * safe.
 */
export function whyInvalid(name: string): string | undefined {
  if (name.length > MAX_NAME_BYTES) return `more than ${MAX_NAME_BYTES} bytes`;
  if (!isPlainAscii(name)) {
    if (!isValidUtf8(name)) return "it is not valid UTF-8";
    if (codePoints(name).some((point) => isControl(codeOf(point)))) return "it has a control character";
  }
  return whyUnsafe(name);
}
