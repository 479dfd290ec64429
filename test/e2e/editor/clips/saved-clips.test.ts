// Which clips reach the disk, and when they leave it.
import fs from "node:fs";
import { expect } from "vitest";
import { clipsIn, copy } from "../../../support/clips";
import { KEY } from "../../../support/editor";
import { test } from "../../../support/fixtures";
import type { Home } from "../../../support/home";

const settings = { "stash.saveclips": true, backup: false };

/** The files anywhere in the home that hold a text. */
function filesWith(home: Home, text: string): string[] {
  return Object.entries(home.files(".")).flatMap(([file, content]) => (content.includes(text) ? [file] : []));
}

test("by default no clip reaches the disk", async ({ micro, home }) => {
  await micro.open({ settings: { backup: false }, snippets: { x: "x" } });
  micro.type("hunter2", KEY.copy, KEY.cutLine);
  await micro.run("c>");
  micro.type(KEY.enter);
  await micro.run("p> x");
  await micro.expectBuffer("hunter2x‸");
  micro.type(KEY.quit, "n");
  await micro.expectExit();
  expect(filesWith(home, "hunter2")).toEqual([]);
});

test("a saved clip is private, and outlives a Micro that quits at once", async ({ micro, home }) => {
  await micro.open({ settings, text: "[one]", file: "a.go" });
  micro.type(KEY.copy, KEY.quit);
  await micro.expectExit();
  const [file] = Object.keys(home.files()).filter((name) => name.startsWith(".private/clips/"));
  expect(home.files()).toEqual({ ".private/.gitignore": "*", [file]: "3 a.go\none" });
  expect([file, ".private/clips"].map((path) => fs.statSync(home.inStash(path)).mode & 0o777)).toEqual([0o600, 0o700]);
  fs.renameSync(home.inStash(file), home.inStash(`.private/clips/${Date.now() - 2.5 * 3600_000}_1-1-1`));
  await micro.open({ settings });
  await micro.run("c>");
  await micro.expectScreen("▌ 2h a.go  1 line  3 B  one");
});

test("two Micros share their clips, and one that is forgotten or pushed out is gone", async ({
  micro,
  secondMicro,
  home,
}) => {
  await micro.open({ settings: { ...settings, "stash.clips": 3 } });
  await secondMicro.open({ settings: { ...settings, "stash.clips": 3 }, file: "other" });
  await copy(micro, "clip-a", "clip-b");
  await copy(secondMicro, "clip-c", "clip-b", "clip-d");
  expect(await clipsIn(micro)).toEqual(["clip-d", "clip-b", "clip-c"]);
  await micro.run("c> -b");
  await micro.run("r>");
  await copy(secondMicro, "clip-e");
  expect(await clipsIn(secondMicro)).toEqual(["clip-e", "clip-d", "clip-c"]);
  expect([..."abcde"].map((letter) => filesWith(home, `clip-${letter}`).length)).toEqual([0, 0, 1, 1, 1]);
});

test.for([
  ["a file of secrets", "open .env"],
  ["a link to one", "open notes"],
  ["a working copy", "e> x"],
  ["a buffer that has the option off", "setlocal stash.saveclips off"],
])("a clip from %s stays in memory, however it is repeated or moved", async ([, command], { micro, home }) => {
  home.write({ ".env": "", ".ssh/id": "" });
  home.link(".ssh/id", home.path("notes"));
  await micro.open({ settings });
  await micro.run(command);
  await copy(micro, "hunter2");
  await micro.run("tab other");
  await copy(micro, "hunter2", "plain");
  await micro.run("c> hunt");
  micro.type(KEY.enter);
  expect(await clipsIn(micro)).toEqual(["hunter2", "plain"]);
  expect([filesWith(home, "hunter2").length, filesWith(home, "other\nplain").length]).toEqual([0, 1]);
});

test("turning the option on saves no earlier clip", async ({ micro, home }) => {
  await micro.open({ settings: { backup: false } });
  await copy(micro, "hunter2");
  await micro.run("set stash.saveclips on");
  await copy(micro, "plain");
  await micro.run("c> hunt");
  micro.type(KEY.enter);
  expect(await clipsIn(micro)).toEqual(["hunter2", "plain"]);
  expect(filesWith(home, "hunter2")).toEqual([]);
});

test.for([
  ["y", "Erased the saved clips", 0],
  ["n", "Kept the saved clips", 1],
] as const)("with the option off, c> offers once to erase them: %s", async ([key, message, left], { micro, home }) => {
  await micro.open({ stash: { ".private/clips/1_1-1-1": "7 a\nhunter2" }, columns: 45 });
  expect(await micro.answer("c>", "(y,n) Erase the saved clips?", key)).toBe(message);
  micro.type(KEY.quit);
  expect([await clipsIn(micro), filesWith(home, "hunter2").length]).toEqual([[], left]);
});

test("a stash that cannot be written does not disturb the copy", async ({ micro }) => {
  await micro.open({ settings, text: "[one]", stash: { ".private": "a file" } });
  micro.type(KEY.copy, KEY.right, KEY.paste);
  await micro.expectBuffer("oneone‸");
  expect(await micro.message()).toBe("Pasted clipboard");
  expect(await micro.run("c>")).toMatch(/^Clips are not saved: a file is in a folder's place/);
  await micro.expectScreen("1 of 1");
});

test.for([
  ["[a\nb] [é]", "‸ ‸", "a\nb‸ é‸"],
  ["a‸\nb‸\n", "<‸\n<‸", "<a\n‸\n<b\n‸"],
  ["[a] [b]", "‸-‸-‸", "a\nb‸-a\nb‸-a\nb‸"],
])(
  "a clip of %j, saved and pasted at %j, goes back piece by piece if there are as many",
  async ([from, to, expected], { micro }) => {
    const settings = { "stash.saveclips": true };
    await micro.open({ text: from, settings });
    micro.type(KEY.copy);
    await micro.terminal.until(() => expect(Object.keys(micro.home.files()).join()).toContain("clips/"));
    await micro.open({ text: to, settings });
    await micro.run("c>");
    micro.type(KEY.enter);
    await micro.expectBuffer(expected);
  },
);

test("a clip's age is given in the largest unit that it has reached", async ({ micro }) => {
  const seconds = [30, 90, 3590 - 60, 3700, 86_000, 90_000, 40 * 86_400];
  const clips = seconds.map((age, n) => [`.private/clips/${Date.now() - age * 1000}_1-1-1`, `1 f\n${n}`]);
  await micro.open({ settings, stash: Object.fromEntries(clips), rows: 40 });
  await micro.run("c>");
  await micro.expectScreen(/▌now f .*\n +[12]m f .*\n 5\dm f .*\n {2}1h f .*\n 23h f .*\n {2}1d f .*\n 40d f /);
});

test("clips stay in memory while the stash cannot be opened, and c> says so", async ({ micro }) => {
  await micro.open({ settings: { ...settings, "stash.dir": "here" } });
  await copy(micro, "one", "two");
  expect(await micro.run("c>")).toMatch(/^Clips are not saved: stash.dir must start/);
  expect(await micro.run("r>")).toBe("Forgot the clip");
  expect(await micro.run("p>")).toBe("Pasted the clip");
  await micro.run("set stash.saveclips off");
  expect([await micro.run("c>"), await micro.run("p>")]).toEqual(["", "Pasted the clip"]);
  await micro.expectBuffer("oneone‸");
});

test("once saving is off, a clip that is pasted or pushed out leaves the disk, and an erased one does not return", async ({
  micro,
  home,
}) => {
  await micro.open({ settings: { ...settings, "stash.clips": 3 } });
  await copy(micro, "clip one", "clip two", "clip three");
  await micro.run("set stash.saveclips off");
  await copy(micro, "clip four");
  expect(filesWith(home, "clip one")).toEqual([]);
  await micro.answer("c> two", "Erase the saved clips", "n");
  micro.type(KEY.enter);
  await micro.run("set stash.saveclips on");
  await micro.run("c>");
  expect(["two", "three", "four"].map((word) => filesWith(home, `clip ${word}`).length)).toEqual([0, 1, 0]);
});
