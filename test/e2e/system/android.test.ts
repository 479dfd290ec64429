// Termux, as far as this machine can stand in for it: Go says "android", and its local time is UTC.
import fs from "node:fs";
import { expect } from "vitest";
import { KEY, type Editor } from "../../support/editor";
import { test } from "../../support/fixtures";

const SNIPPETS = { t: "#!template\n$CURRENT_TIMEZONE_OFFSET ", plain: "#!template\n$CURRENT_SECONDS_UNIX" };
const IN_UTC = 'Pasted "t"; UTC time: set TZ, such as TZ=Asia/Tokyo';

/** `getprop` is the script of that program, if there is one. `slowness` stretches Stash's wait for it. */
async function openOnAndroid(micro: Editor, zone: string, getprop?: string, slowness = 1) {
  const { home } = micro;
  if (getprop !== undefined) {
    home.write({
      "bin/getprop": `#!/bin/sh\nPATH=${JSON.stringify(process.env.PATH)}\necho "$@" >>calls\n${getprop}\n`,
    });
    fs.chmodSync(home.path("bin/getprop"), 0o700);
  }
  const stash = { ".private/snippets/t.txt/record": SNIPPETS.t };
  await micro.open({ snippets: SNIPPETS, stash, wrapper: ["env", `TZ=${zone}`, `PATH=${home.path("bin")}`] });
  await micro.evaluate(`
    local time = import("time")
    local changes = {
      runtime = { GOOS = "android" },
      time = {
        Unix = function(seconds, nanoseconds) return time.Unix(seconds, nanoseconds):UTC() end,
        Sleep = function(nanoseconds) time.Sleep(nanoseconds * ${slowness}) end,
      },
    }
    stash.import = function(name) return setmetatable(changes[name] or {}, { __index = import(name) }) end`);
}

test.for(["Asia/Kolkata", ":Asia/Kolkata"])(
  "TZ=%s gives the zone, and starts nothing",
  async (zone, { micro, home }) => {
    await openOnAndroid(micro, zone, "echo Asia/Tokyo");
    expect(await micro.run("p> t")).toBe('Pasted "t"');
    await micro.expectBuffer("+05:30 ‸");
    expect(fs.existsSync(home.path("calls"))).toBe(false);
  },
);

test.for(["", "No/Such"])("with TZ=%s, getprop is asked once, at the first date", async (zone, { micro, home }) => {
  await openOnAndroid(micro, zone, "echo Asia/Tokyo", 50);
  await micro.run("p> plain");
  expect(fs.existsSync(home.path("calls"))).toBe(false);
  micro.type(KEY.undo);
  for (const command of ["p> t", "p> t"]) expect(await micro.run(command)).toBe('Pasted "t"');
  await micro.expectBuffer("+09:00 +09:00 ‸");
  expect(fs.readFileSync(home.path("calls"), "utf8")).toBe("persist.sys.timezone\n");
});

test.for([undefined, "exit 1", "echo", "echo nonsense"])(
  "if getprop is %j, dates say UTC",
  async (getprop, { micro, home }) => {
    await openOnAndroid(micro, "", getprop);
    for (const command of ["p> t", "p> t"]) expect(await micro.run(command)).toBe(IN_UTC);
    await micro.expectBuffer("+00:00 +00:00 ‸");
    expect(await micro.run("p> plain")).toBe('Pasted "plain"');
    home.write({ "editing/t.txt": "new" }, home.inStash());
    await micro.run("u> t");
    await micro.expectScreen(/\d\d:\d\d UTC/);
  },
);

test("a getprop that hangs does not hold Micro up, and its late answer counts", async ({ micro, home }) => {
  await openOnAndroid(micro, "", "while [ -e calls ]; do sleep 0.01; done; echo Asia/Tokyo");
  expect(await micro.run("p> t")).toBe(IN_UTC);
  await micro.terminal.until(() => fs.rmSync(home.path("calls")));
  await micro.terminal.until(async () => expect(await micro.run("p> t")).toBe('Pasted "t"'));
  expect(await micro.buffer()).toMatch(/^\+00:00 .*\+09:00 ‸$/);
});

test("on shared storage, a refusal says that the disk refuses the name", async ({ micro, home }) => {
  home.write({ "go.snippets": "snippet a:b pair\n\tA\nsnippet c\n\tC\n" });
  await micro.open({ text: "text" });
  await micro.evaluate(`
    local function refusing(call, position)
      return function(...)
        local path = select(position, ...)
        if not path:find("[:!]") then return call(...) end
        return import("errors").New("call " .. path .. ": operation not permitted")
      end
    end
    local changes = { Rename = refusing(go.Rename, 2), Mkdir = refusing(go.Mkdir, 1) }
    stash.import = function(name) return name == "os" and setmetatable(changes, { __index = go }) or import(name) end`);
  for (const name of ["a:b", "a:b/c"]) {
    expect(await micro.run(`s> ${name}`)).toBe(
      `Error: Cannot save "${name}": this disk refuses the name; choose one without "*:<>?\\|`,
    );
  }
  expect(await micro.run("s> a!")).toMatch("operation not permitted; check");
  expect(await micro.run("i> go.snippets")).toMatch("2 imported, 1 renamed, 0 skipped");
  expect(Object.keys(home.files(home.inStash("snippets"))).sort()).toEqual(["go/c.txt", "go/pair.txt"]);
});
