import fs from "node:fs";
import { expect } from "vitest";
import { KEY } from "../../support/editor";
import { test } from "../../support/fixtures";
import { CONFIG } from "../../support/home";

test("stash.dir takes effect at once, and lasts through later starts", async ({ micro, home }) => {
  const settings = () => JSON.parse(home.files(CONFIG)["settings.json"]);
  await micro.open({ text: "x" });
  await micro.run("set stash.dir ~/dotfiles/stash");
  await micro.run("s> a");
  await micro.open({ text: "y", settings: settings() });
  await micro.run("set ruler off");
  await micro.run("s> b");
  expect(home.files("dotfiles/stash/snippets")).toEqual({ "a.txt": "x", "b.txt": "y" });
  expect(settings()["stash.dir"]).toBe("~/dotfiles/stash");
  expect(fs.existsSync(home.inStash())).toBe(false);
});

test.for([
  [{ "stash.dir": "relative" }, "stash.dir must start with / or ~/"],
  [{ "stash.history": -1 }, "stash.history must be a whole number"],
  [{ "stash.history": 1.5 }, "stash.history must be a whole number"],
] as const)("%j is refused", async ([settings, error], { micro }) => {
  await micro.open({ text: "x", settings });
  expect(await micro.run("s> a")).toContain(`Error: ${error}`);
});

test("XDG_CACHE_HOME does not move the stash", async ({ micro, home }) => {
  await micro.open({ text: "x", wrapper: ["env", `XDG_CACHE_HOME=${home.path("xdg")}`] });
  await micro.run("s> a");
  expect(home.copies("a")).toEqual(["x", "x"]);
});

test("commands leave Micro's configuration and the clipboard alone", async ({ micro, home }) => {
  await micro.open({ text: "[copied]" });
  micro.type(KEY.copy, KEY.end, " more");
  await micro.settle();
  const configuration = () => ["settings.json", "bindings.json"].map((file) => home.files(CONFIG)[file]);
  const before = configuration();
  for (const command of ["s> x", "p> x", "e> x", "l>", "r>", "u> x"])
    expect(await micro.run(command)).not.toMatch(/^Error/);
  micro.type(KEY.selectAll, KEY.paste);
  await micro.expectBuffer("copied‸");
  expect(configuration()).toEqual(before);
});

test("while the plugin is off, commands say so and bound functions pass the key on", async ({ micro }) => {
  await micro.open({ text: "x‸", snippets: { x: "X" }, bindings: { Tab: "lua:stash.expand|InsertTab" } });
  await micro.run("set stash off");
  expect(await micro.run("p> x")).toBe("Error: Stash is off: turn it on with set stash on");
  micro.type(KEY.tab);
  await micro.expectBuffer("x\t‸");
});

test.for(["stash.dir /other", "stash.history 3"])("after setlocal %s, commands are refused", async (set, { micro }) => {
  await micro.open({ snippets: { x: "X" } });
  await micro.run(`setlocal ${set}`);
  expect(await micro.run("p> x")).toMatch(`Error: ${set.split(" ")[0]} cannot differ by buffer`);
});

test("a stash.dir that does not exist shows in the empty list and for an unknown name", async ({ micro }) => {
  await micro.open({ settings: { "stash.dir": "~/typo" } });
  expect(await micro.run("p> x")).toBe('Error: No snippet "x": ~/typo does not exist');
  await micro.run("l>");
  await micro.expectScreen("No folder ~/typo");
});
