import { expect, test } from "vitest";
import { source } from "../../../support/lua";
import { Disk } from "../../../support/memory-disk";
import { fileSystemOn } from "../../../support/memory-file-system";

const { openStash, isShared } = source("store/model/stash");
const USUAL = "/home/.cache/micro/stash-plugin";

test.each<[string, (disk: Disk) => unknown, boolean, string?]>([
  ["in its usual place", () => undefined, false],
  ["below a link at ~/.cache", (disk) => disk.link("/big", "/home/.cache"), false],
  ["with git in a folder of snippets", (disk) => disk.folder(`${USUAL}/snippets/go/.git`), false],
  ["moved", () => undefined, true, "/home/dotfiles"],
  ...["/home/.cache/micro", USUAL, `${USUAL}/snippets`, `${USUAL}/editing`].map(
    (path): [string, (disk: Disk) => void, boolean] => [
      `with a link at ${path}`,
      (disk) => disk.link("/big", path),
      true,
    ],
  ),
  ["with .git", (disk) => disk.folder(`${USUAL}/.git`), true],
  ["with snippets/.git", (disk) => disk.put(`${USUAL}/snippets/.git`, "gitdir: elsewhere"), true],
])("whether a stash %s is shared", (_, prepare, expected, folder = USUAL) => {
  const disk = new Disk();
  disk.folder("/big");
  prepare(disk);
  expect(isShared(openStash({ fs: fileSystemOn(disk) }, { folder, defaultFolder: USUAL }))).toBe(expected);
});
