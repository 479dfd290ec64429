// When a working copy that e> has created is removed again.
import { expect } from "vitest";
import { KEY } from "../../../support/editor";
import { test } from "../../../support/fixtures";
import { STASH } from "../../../support/home";

const { save, quit, nextPane } = KEY;
const IMPORT = { stash: { "snippets/go/x.txt": "x", ".git/HEAD": "" }, bindings: { F5: "ForceQuit", F6: "QuitAll" } };
const alone = nextPane + quit;

test.for([
  ["its pane closes", quit],
  ["it is saved unchanged", save + quit],
  ["a change is dropped", `1${quit}n`],
  ["its last pane closes", `${KEY.command}vsplit ${STASH}/editing/go/x.txt${KEY.enter}${quit}${quit}`],
  ["Micro ends with its pane", alone + quit],
  ["Micro ends with its changed pane", `${alone}1${quit}n`],
  ["the command quit ends Micro", `${alone}${KEY.command}quit${KEY.enter}`],
  ["ForceQuit ends Micro", `${alone}1${KEY.f5}`],
  ["QuitAll ends Micro", KEY.f6],
  ["QuitAll asks first", `1${KEY.f6}y`],
])("looking at an import leaves no working copy when %s", async ([, keys], { micro, home }) => {
  await micro.open(IMPORT);
  await micro.run("e> go/x");
  expect(home.copies("go/x")).toEqual(["x", "x"]);
  micro.type(keys);
  await micro.terminal.until(() => expect(home.files()).toEqual({ ...IMPORT.stash, ".private/.gitignore": "*" }));
});

test("an import that was edited keeps its working copy, also after a second look", async ({ micro, home }) => {
  await micro.open(IMPORT);
  for (const keys of [`1${save}${quit}`, quit]) {
    await micro.run("e> go/x");
    micro.type(keys);
    await micro.settle();
    expect(home.copies("go/x")).toEqual(["1x", "1x"]);
  }
});

test.for([
  ["ForceQuit in another pane", `${KEY.command}vsplit${KEY.enter}${KEY.f5}`],
  ["a QuitAll that a plugin stops", KEY.f6],
])("a new working copy outlives %s", async ([, keys], { micro, home }) => {
  await micro.open(IMPORT);
  await micro.evaluate("function preQuitAll() return false end");
  await micro.run("e> c/new");
  micro.type(keys);
  await micro.expectPanes(2);
  expect(home.copies("c/new")).toEqual([undefined, ""]);
  micro.type("text", save);
  await micro.settle();
  expect(home.copies("c/new")).toEqual(["text", "text"]);
});
