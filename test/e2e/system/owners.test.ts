// A stash that root has used, and file systems that cannot flush.
import fs from "node:fs";
import { expect } from "vitest";
import { KEY, lua } from "../../support/editor";
import { test } from "../../support/fixtures";

const USER = 12345;

test("after root has used a user's home, nothing in the stash or above it is root's", async ({ micro, home, skip }) => {
  skip(process.getuid?.() !== 0, "Not run: it needs root");
  fs.chownSync(home.folder, USER, USER);
  await micro.open({ text: "text", settings: { "stash.saveclips": true } });
  micro.type(KEY.copy);
  for (const command of ["s> go/a", "p> go/a", "s> b", "r> b"]) expect(await micro.run(command)).not.toMatch(/^Error/);
  await micro.answer("m> go/a", "New name", `2${KEY.enter}`);
  await micro.run("e> c/new");
  const made = ["", ...fs.readdirSync(home.path(".cache"), { recursive: true, encoding: "utf8" })];
  expect(made).toEqual(
    expect.arrayContaining(["recent", "clips"].map((name) => `micro/stash-plugin/.private/${name}`)),
  );
  expect(made.filter((file) => fs.lstatSync(home.path(".cache", file)).uid !== USER)).toEqual([]);
});

test.for([
  ["inappropriate ioctl for device", /^Saved/],
  ["function not implemented", /^Saved/],
  ["operation not supported on socket", /^Saved/],
  ["input/output error", /^Error: Cannot save "x": input.output error/],
] as const)("where a flush answers %j, s> says %s", async ([words, message], { micro }) => {
  await micro.open({ text: "text" });
  await micro.evaluate(`
    local function open(path)
      local file, err = go.Open(path)
      if strings.HasSuffix(path, "/") or err then return file, err end
      local function sync() return import("errors").New("sync " .. path .. ": " .. ${lua(words)}) end
      return { Sync = sync, Close = function() file:Close() end }, nil
    end
    stash.import = function(name)
      return name == "os" and setmetatable({ Open = open }, { __index = go }) or import(name)
    end`);
  expect(await micro.run("s> x")).toMatch(message);
});
