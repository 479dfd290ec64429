// A snippet's versions: files named `SECONDS-NUMBER` in its private folder.
import type { Snippet } from "./snippet";

export interface Version {
  path: string;
  seconds: number;
  /** Orders the versions of one second. */
  number: number;
}

/** The versions among a folder's files, newest first. */
export function versionsAmong(folder: string, files: string[]): Version[] {
  const versions: Version[] = [];
  for (const file of files) {
    const [seconds, number] = string.match(file, "^(%d+)%-(%d+)$");
    if (seconds !== undefined)
      versions.push({ path: `${folder}/${file}`, seconds: Number(seconds), number: Number(number) });
  }
  return versions.sort((a, b) => (a.seconds === b.seconds ? b.number - a.number : b.seconds - a.seconds));
}

export function versionsOf({ privateFiles }: Snippet): Version[] {
  return versionsAmong(privateFiles.folder, privateFiles.files);
}

/** Whether a name that has no snippet has anything to bring back or to erase. */
export function hasPast(snippet: Snippet): boolean {
  return snippet.record !== undefined || versionsOf(snippet).length > 0;
}
