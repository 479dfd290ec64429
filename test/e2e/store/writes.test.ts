// The store's guarantee, on a real disk with real processes.
import fs from "node:fs";
import { expect } from "vitest";
import { test } from "../../support/fixtures";

const [OLD, NEW] = ["old line\n".repeat(20_000), "new line\n".repeat(20_000)];

test("killed in the middle of a write, the next Micro finishes it", async ({ micro, home }) => {
  await micro.open({ stash: { "snippets/x.txt": OLD, "editing/x.txt": NEW } });
  // Go's write is swapped for one that stops half-way through the base copy, to be killed there.
  await micro.evaluate(`
    local function write(path, bytes, mode)
      if not strings.HasSuffix(path, "/snippets/x.txt") then return ioutil.WriteFile(path, bytes, mode) end
      ioutil.WriteFile(path, string.sub(bytes, 1, #bytes / 2), mode)
      import("time").Sleep(600e9)
    end
    stash.import = function(name)
      return name == "io/ioutil" and setmetatable({ WriteFile = write }, { __index = ioutil }) or import(name)
    end`);
  micro.command("p> x");
  await micro.terminal.until(() => expect(home.copies("x")[0]).toBe(NEW.slice(0, NEW.length / 2)));
  await micro.stop();

  fs.rmSync(home.inStash("editing/x.txt"));
  await micro.open();
  expect(await micro.run("p> x")).toBe('Pasted "x"; finished an interrupted write');
  expect(await micro.buffer()).toBe(`${NEW}‸`);
  expect(home.copies("x")[0]).toBe(NEW);
  expect(Object.values(home.files())).toContain(OLD);
  expect(fs.readdirSync(home.inStash(".private/lock"))).toEqual([]);
});

test("without room, a save leaves nothing and a sync leaves both copies", async ({ micro, home }) => {
  const wrapper = ["sh", "-c", 'ulimit -f 64 && exec "$@"', "sh"];
  await micro.open({ wrapper, settings: { backup: false }, stash: { "snippets/x.txt": "old", "editing/x.txt": NEW } });
  expect(await micro.run("p> x")).toMatch(/^Pasted "x" but did not sync: file too large; make room for/);
  expect(home.copies("x")).toEqual(["old", NEW]);
  await micro.evaluate("pane:SelectAll()");
  const before = home.files();
  expect(await micro.run("s> y")).toMatch(/^Error: Cannot save "y": file too large/);
  expect(home.files()).toEqual(before);
});

test("two Micros race s> on 150 names, and each name has one winner", async ({ micro, secondMicro, home }) => {
  await micro.open({ text: "first", file: "a" });
  await secondMicro.open({ text: "second", file: "b" });
  // They wait for each other before each name, so that every save is a race.
  const race = (own: string, other: string) => `
    local won = {}
    for index = 1, 150 do
      ioutil.WriteFile("${own}" .. index, "", 384)
      while readFile("${other}" .. index) == nil do import("time").Sleep(1e4) end
      pane:HandleCommand("s> n" .. index)
      won[index] = string.match(micro.InfoBar().Msg, "^Saved") or string.match(micro.InfoBar().Msg, "exists")
    end
    return won`;
  const [first, second] = await Promise.all([
    micro.evaluate<string[]>(race("a", "b")),
    secondMicro.evaluate<string[]>(race("b", "a")),
  ]);
  expect(first).toHaveLength(150);
  first.forEach((outcome, index) => {
    const winner = outcome === "Saved" ? "first" : "second";
    expect([outcome, second[index]].sort()).toEqual(["Saved", "exists"]);
    expect(home.copies(`n${index + 1}`)).toEqual([winner, winner]);
  });
});

test("one Micro pastes while another syncs, and never sees a mixed text", async ({ micro, secondMicro, home }) => {
  const size = 200_000;
  await micro.open({ file: "a", snippets: { x: "a".repeat(size) } });
  await secondMicro.open({ file: "b" });
  const paste =
    'pane:OpenBuffer(buffer.NewBuffer("", "")) pane:HandleCommand("p> x") assert(not micro.InfoBar().HasError)';
  const [, seen] = await Promise.all([
    micro.evaluate(`
      for round = 0, math.huge do
        if readFile("done") then break end
        ioutil.WriteFile("next", string.rep(string.char(97 + round % 26), ${size}), 384)
        go.Rename("next", "${home.inStash("editing/x.txt")}")
        ${paste}
      end
      pane:OpenBuffer(buffer.NewBuffer("", ""))`),
    secondMicro.evaluate<number[]>(`
      local seen, last = {}, ""
      while #seen < 30 do
        ${paste}
        local text = textOf(pane.Buf)
        if text ~= last then table.insert(seen, strings.Count(text, string.sub(text, 1, 1))) end
        last = text
      end
      pane:OpenBuffer(buffer.NewBuffer("", ""))
      ioutil.WriteFile("done", "", 384)
      return seen`),
  ]);
  expect(seen).toEqual(Array(30).fill(size));
});
