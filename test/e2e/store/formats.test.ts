// Stashes that earlier releases wrote. These files stay as they are: a later format gets a test of its own.
import { expect } from "vitest";
import { KEY } from "../../support/editor";
import { test } from "../../support/fixtures";

const OLDER_PLUGIN = {
  "snippets/my note.txt": "old",
  "editing/my note.txt": "edited",
  "snippets/base only.txt": "base",
};

const VERSION_1 = {
  "snippets/go/for.txt": "#!template a loop\nfor ${1:i} {}\n",
  "snippets/pulled.txt": "theirs",
  "editing/pulled.txt": "ours",
  "snippets/torn.txt": "who",
  "editing/torn.txt": "whole",
  ".private/.gitignore": "*",
  ".private/lock/4194304-1-1_1700000000": "",
  ".private/lock/4194304-1-1_1700000000_new": "half",
  ".private/snippets/pulled.txt/record": "ours",
  ".private/snippets/pulled.txt/1700000000-1": "first",
  ".private/snippets/torn.txt/record": "before",
  ".private/snippets/torn.txt/base-backup": "whole",
  ".private/snippets/removed.txt/1700000000-1": "earlier",
  ".private/snippets/removed.txt/1700000000-2": "last",
};

const VERSION_2 = {
  "snippets/half.txt": "before",
  "editing/half.txt": "edited",
  "snippets/z.txt": "pasted last",
  "editing/z.txt": "pasted last",
  ".private/.gitignore": "*",
  ".private/lock/4194304-1-1_1700000000/new": "half",
  ".private/lock/4194304-1-1_1700000000_draft": "half",
  ".private/recent": "z\n/an entry\n\n",
  ".private/clips/1700000000000_4194304-1-1": "7 a.go\none\ntwo",
  ".private/snippets/half.txt/record": "before",
};

/** As Stash 1.2.0 wrote it, after a copy at two cursors, a removal, an edit, an import and two pastes. */
const VERSION_3 = {
  "snippets/pair.txt": "new one\ntwo",
  "editing/pair.txt": "new one\ntwo",
  "snippets/go/for.txt": "#!template\nfor ${1:i} {}\n",
  ".private/.gitignore": "*",
  ".private/recent": "go/for\npair\n\n",
  ".private/clips/1798125629662_22425-387101-4026531836": "7 a.go\t0,3,4,7\none\ntwo",
  ".private/snippets/gone.txt/1798125629-1": "one\ntwo",
  ".private/snippets/pair.txt/1798125629-1": "one\ntwo",
  ".private/snippets/pair.txt/record": "new one\ntwo",
};

/** As Stash 1.3.0 wrote it. One edit is not synced, and today's import would convert both entries differently. */
const RELEASE_1_3 = {
  "snippets/pair.txt": "new one\ntwo",
  "editing/pair.txt": "new one\ntwo",
  "snippets/ça va/a:b.txt": "one\ntwo",
  "editing/ça va/a:b.txt": "unsynced one\ntwo",
  "snippets/go/div.txt": "#!template\n<{VISUAL}>\n",
  "snippets/go/dated.txt": "#!template dated\n${CURRENT_TIMEZONE_OFFSET}\n",
  ".private/.gitignore": "*",
  ".private/recent": "go/div\npair\n\n",
  ".private/clips/1798163485155_13970-1234979-4026531836": "7 a.go\t0,3,4,7\none\ntwo",
  ".private/snippets/gone.txt/1798163485-1": "one\ntwo",
  ".private/snippets/pair.txt/1798163485-1": "one\ntwo",
  ".private/snippets/pair.txt/record": "new one\ntwo",
  ".private/snippets/ça va/a:b.txt/record": "one\ntwo",
};

test("a stash of 1.3.0 opens whole, and its import still counts", async ({ micro, home }) => {
  home.write({ "from/go.snippets": "snippet div\n\t<{VISUAL}>\nsnippet div dated\n\t`strftime('%z')`\n" });
  await micro.open({ stash: RELEASE_1_3, file: "a.go", settings: { "stash.saveclips": true } });
  await micro.run("l>");
  await micro.expectScreen(/4 of 4\n▌go\/div .*\n pair .*\n ça va\/a:b .* edited /);
  micro.type(KEY.quit);
  await micro.run("i> from");
  await micro.expectScreen("2 of them were in the stash already");
  micro.type(KEY.quit);
  await micro.settle();
  expect(home.files()).toEqual(RELEASE_1_3);
  for (const command of ["p> ça va/a:b", "u> gone", "p> gone", "c>"]) await micro.run(command);
  micro.type(KEY.enter);
  await micro.expectBuffer("unsynced one\ntwoone\ntwoone\ntwo‸");
  expect(await micro.run("i> --undo from")).toBe("2 removed, 0 kept");
});

test("a stash of format 3 opens whole, with a clip's pieces, its history and its import", async ({ micro, home }) => {
  home.write({ "from/go.json": JSON.stringify({ "For Loop": { prefix: "for", body: "for ${1:i} {}" } }) });
  await micro.open({ stash: VERSION_3, file: "a.go", text: "<‸> <‸>", settings: { "stash.saveclips": true } });
  await micro.run("l>");
  await micro.expectScreen(/2 of 2\n▌go\/for .*\n pair /);
  expect(home.files()).toEqual(VERSION_3);
  await micro.run("c>");
  micro.type(KEY.enter);
  await micro.expectBuffer("<one‸> <two‸>");
  expect(await micro.run("i> --undo from")).toBe("1 removed, 0 kept");
  for (const command of ["u> gone", "u> pair"]) await micro.run(command);
  micro.type(KEY.enter);
  await micro.settle();
  expect(["gone", "pair"].flatMap((name) => home.copies(name))).toEqual(Array(4).fill("one\ntwo"));
});

test("a stash of format 2 opens whole, with half an edit, its recent names and its clips", async ({ micro, home }) => {
  await micro.open({ stash: { ...VERSION_2, ".git/HEAD": "" }, settings: { "stash.saveclips": true } });
  await micro.run("l>");
  await micro.expectScreen(/2 of 2\n▌z .*\n half .* edited /);
  expect(home.files()).toMatchObject(VERSION_2);
  for (const command of ["p> half", "c>"]) await micro.run(command);
  micro.type(KEY.enter);
  await micro.expectBuffer("editedone\ntwo‸");
  expect(home.copies("half")).toEqual(["edited", "edited"]);
});

test("a stash of the older plugin opens whole", async ({ micro, home }) => {
  await micro.open({ stash: OLDER_PLUGIN });
  await micro.run("l>");
  await micro.expectScreen("2 of 2");
  expect(home.files()).toEqual(OLDER_PLUGIN);
  for (const command of ["p> my note", "p> base only"]) await micro.run(command);
  await micro.expectBuffer("editedbase‸");
  expect(Object.values(home.files())).toContain("old");
});

test("a stash of format 1 opens whole, with its history and what a crash left", async ({ micro, home }) => {
  await micro.open({ stash: VERSION_1, file: "a.go" });
  await micro.run("l>");
  await micro.expectScreen("3 of 3");
  expect(home.files()).toEqual(VERSION_1);
  for (const command of ["p> pulled", "p> torn", "u> removed", "p> removed", "p> for"]) await micro.run(command);
  await micro.expectBuffer("theirswholelastfor [i] {}");
  await micro.run("u> pulled");
  await micro.expectScreen(/ours\n.*first/);
  micro.type(KEY.down, KEY.enter);
  await micro.settle();
  expect(["pulled", "torn"].flatMap((name) => home.copies(name))).toEqual(["first", "first", "whole", "whole"]);
});

test.for([
  ["the older plugin", OLDER_PLUGIN, { "base only": "base", "my note": "edited" }],
  ["format 1", VERSION_1, { "go/for": VERSION_1["snippets/go/for.txt"], pulled: "theirs", torn: "whole" }],
  ["format 2", VERSION_2, { half: "edited", z: "pasted last" }],
  ["format 3", VERSION_3, { "go/for": VERSION_3["snippets/go/for.txt"], pair: "new one\ntwo" }],
] as const)("a stash of %s is imported whole, and stays as it is", async ([, stash, texts], { micro, home }) => {
  await micro.open({ stash, settings: { "stash.dir": "~/new" } });
  expect(await micro.run("i> ~/.cache/micro/stash-plugin")).toBe(
    `${Object.keys(texts).length} imported, 0 renamed, 0 skipped`,
  );
  await micro.expectScreen("its history stays there");
  const files = Object.entries(texts).map(([name, text]) => [`${name}.txt`, text]);
  const own = files.filter(([file]) => `editing/${file}` in stash);
  expect(["snippets", "editing"].map((side) => home.files(`new/${side}`))).toEqual(
    [files, own].map(Object.fromEntries),
  );
  expect(home.files()).toEqual(stash);
});
