// What commands do to the list's selected row.
import { expect } from "vitest";
import { KEY } from "../../../support/editor";
import { test } from "../../../support/fixtures";
import { MANY } from "./snippets";

test.for([
  ["p>", "paste", /^Pasted "n11"/],
  ["e>", "edit", /^Editing "n11"/],
  ["r>", "remove", /^Removed "n11"/],
] as const)(
  "%s opens the list for its action, and inside it acts on the row",
  async ([command, verb, message], { micro, home }) => {
    await micro.open({ snippets: MANY });
    await micro.run(command);
    await micro.expectScreen(`Enter ${verb}`);
    micro.type(KEY.down, KEY.enter);
    expect(await micro.message()).toMatch(message);
    // Not after e>: Micro would ask whether to reload the open working copy.
    if (command === "r>") home.addSnippets({ n11: "again" });
    await micro.run("l> n11");
    expect(await micro.run(command)).toMatch(message);
  },
);

test("m> and u> act on the selected row", async ({ micro, home }) => {
  await micro.open({ stash: { "snippets/a.txt": "old", "editing/a.txt": "new" } });
  await micro.run("m>");
  micro.type(KEY.enter);
  await micro.expectScreen("New name: a");
  micro.type("b", KEY.enter);
  await micro.run("l>");
  expect(await micro.answer("m>", "New name: ab", `c${KEY.enter}`)).toBe('Renamed "ab" to "abc"');
  await micro.run("l>");
  await micro.run("u>");
  await micro.expectScreen(/versions> .*\n▌.* old/);
  expect(await micro.run("r>")).toBe("Error: This row is a version: Enter restores it");
  await micro.run("u>");
  expect(home.copies("abc")).toEqual(["old", "old"]);
});

test("after r>, m> and s> the list stays open, with its query and its place", async ({ micro, home }) => {
  await micro.open({ snippets: { a1: "1", a2: "2", a3: "3", a4: "#!template four\n$1", b: "b" } });
  await micro.run("l> a");
  await micro.expectScreen("Ctrl-E e> r> m> s>");
  micro.type(KEY.down);
  expect(await micro.run("r>")).toMatch(/^Removed "a2"/);
  await micro.expectScreen(/stash> a +3 of 4\n a1 .*\n▌a3 /);
  expect(await micro.answer("m>", "New name: a3", `${KEY.backspace.repeat(2)}c${KEY.enter}`)).toMatch(/^Renamed/);
  await micro.expectScreen(/2 of 4\n a1 .*\n▌a4 /);
  expect(await micro.run("s> a5")).toMatch(/^Saved "a5"/);
  await micro.expectScreen(/3 of 5\n a1 .*\n▌a4 /);
  expect(home.copies("a5")).toEqual(home.copies("a4"));
});

test.for([
  ["s> z", "c"],
  ["s> a0", "c"],
  [`m>${KEY.enter}${KEY.backspace}z`, "z"],
  ["r>", "d"],
])("after %j on c, %s is selected", async ([command, selected], { micro }) => {
  await micro.open({ snippets: { a: "1", b: "2", c: "3", d: "4" } });
  await micro.run("l>");
  micro.type(KEY.down, KEY.down);
  await micro.run(command);
  await micro.expectScreen(`▌${selected} `);
});

test("keys that follow r> and m> at once move on from the selected row, while the rows are read anew", async ({
  micro,
  home,
}) => {
  await micro.open({ snippets: MANY });
  await micro.run("l> /text");
  // From here on a slice does next to nothing, and none runs by itself.
  await micro.evaluate("clock.tick = 1 holdWork()");
  const remove = `${KEY.command}r>${KEY.enter}`;
  micro.type(KEY.down.repeat(5), remove, KEY.down, remove, `${KEY.command}m>${KEY.enter}x${KEY.enter}`, remove);
  await micro.settle();
  const left = Object.keys(home.files(home.inStash("snippets")));
  expect(left.filter((file) => file < "n2")).toEqual([10, 11, 12, 13, 14, 16, 19].map((n) => `n${n}.txt`));
  await micro.expectScreen(/…\n[^]*▌n19/);
  await micro.terminal.until(async () => {
    await micro.evaluate("clock.tick = 0 runHeldWork()");
    expect(micro.terminal.screen()).toMatch(/47 of 47\n[^]*▌n19/);
  });
});

test("closing the list drops its work", async ({ micro }) => {
  await micro.open({ snippets: MANY });
  await micro.evaluate("clock.tick = 1 holdWork()");
  await micro.run("l> /text");
  micro.type(KEY.quit);
  await micro.expectPanes(1);
  // Each slice would read the clock, and so move it.
  const readings = "local before = clock.seconds runHeldWork() return clock.seconds - before";
  expect(await micro.evaluate(readings)).toBe(0);
});

test("a row is not acted on in another stash", async ({ micro, home }) => {
  home.write({ "other/snippets/a.txt": "other" });
  await micro.open({ snippets: { a: "1" } });
  await micro.run("l>");
  await micro.run("set stash.dir ~/other");
  for (const command of ["r>", "m>", "p>"]) {
    expect(await micro.run(command)).toBe("Error: stash.dir has changed: open the list again");
  }
  expect([home.files("other"), home.copies("a")]).toEqual([{ "snippets/a.txt": "other" }, ["1", "1"]]);
});

test("s> makes a source's entry one's own, and the refusals lead on", async ({ micro, home }) => {
  home.write({ "s/go.json": '{ "a": { "prefix": "loop", "body": "for $1", "description": "two\\nlines" } }' });
  await micro.open({ file: "a.go", settings: { "stash.sources": "~/s" } });
  for (const command of ["r> loop", "r> go/loop", "m> go/loop"]) {
    expect(await micro.run(command)).toMatch(/is not in the stash: change it in ~\/s\/go.json$/);
  }
  expect(await micro.run("p> go/loop")).toMatch(/^Pasted "go\/loop" from go.json/);
  await micro.run("l>");
  await micro.run("s> my loop");
  expect(home.copies("my loop")[1]).toBe("#!template two lines\nfor $1\n");
  expect(await micro.run("m> my loop new")).toBe("Error: m> asks for the new name: type m> my loop");
});

test("Ctrl-C copies the selected row's whole text, a template with its defaults", async ({ micro }) => {
  const long = `${"line\n".repeat(2000)}end`;
  await micro.open({ text: "\t‸", snippets: { a: "a $1", b: `#!template\n\${1:x} $1 <$CLIPBOARD>\n${long}` } });
  await micro.run("l>");
  micro.type(KEY.copy);
  expect(await micro.message()).toBe("Copied 1 line");
  micro.type(KEY.down, KEY.copy);
  expect(await micro.message()).toBe("Copied 2002 lines");
  micro.type("no such row", KEY.copy, KEY.quit, KEY.selectAll, KEY.backspace, KEY.paste);
  expect(await micro.buffer()).toBe(`x x <a $1>\n${long}‸`);
});
