// Folders that other programs keep among a user's files. They hold old versions, trash or bookkeeping, so Stash skips
// them. Other hidden folders, such as `.vim`, are read.

const NAMES = [
  ".git",
  // Syncthing, Dropbox, Resilio, Google Drive and MEGA.
  ".stversions",
  ".stfolder",
  ".dropbox.cache",
  ".sync",
  ".SyncArchive",
  ".tmp.drivedownload",
  ".tmp.driveupload",
  ".debris",
  // Synology's and QNAP's servers.
  "@eaDir",
  "#recycle",
  "#snapshot",
  ".SynologyWorkingDirectory",
  "@Recycle",
  // The trash of a disk.
  ".Trash",
  ".Trashes",
];

const isListed = new LuaSet<string>();
for (const name of NAMES) isListed.add(name);

export function isKeptByOthers(name: string): boolean {
  return isListed.has(name) || name.startsWith(".Trash-");
}
