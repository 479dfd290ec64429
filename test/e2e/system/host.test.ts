// What the plugin assumes about Micro and Go.
import fs from "node:fs";
import ts from "typescript";
import { expect } from "vitest";
import { inProject } from "../../../scripts/project";
import { KEY, lua } from "../../support/editor";
import { FILE_SYSTEM_CONTRACT, replay } from "../../support/file-system-contract";
import { hasVersion, test, version } from "../../support/fixtures";
import { CONFIG } from "../../support/home";
import { NATIVE_CONTRACT } from "../../support/native-contract";

/** Each function and constant in types/, and whether this version of Micro should have it. A build without a version is not asked for those that come or go with one. */
function declaredExports(): { module: string; name: string; exists: boolean }[] {
  return fs.readdirSync(inProject("types")).flatMap((file) => {
    const text = fs.readFileSync(inProject("types", file), "utf8");
    const modules = ts
      .createSourceFile(file, text, ts.ScriptTarget.Latest, true)
      .statements.filter(ts.isModuleDeclaration);
    return modules.flatMap((module) =>
      (module.body as ts.ModuleBlock).statements.flatMap((statement) => {
        const [, name, type] = /^(?:function|const) (?!enum )(\w+)(: undefined;)?/.exec(statement.getText()) ?? [];
        const [, tag, release] = /@(since|removed) (\S+)/.exec(statement.getFullText()) ?? [];
        const isReached = version.localeCompare(release, "en", { numeric: true }) >= 0;
        const exists = !type && (!tag || isReached === (tag === "since"));
        return name && (!tag || hasVersion) ? { module: module.name.text, name, exists } : [];
      }),
    );
  });
}

test("each declared export exists, on the versions that it is declared for", async ({ micro }) => {
  await micro.open();
  const declared = declaredExports();
  const found = await micro.evaluate<boolean[]>(
    `return { ${declared.map(({ module, name }) => `import("${module}").${name} ~= nil`).join(", ")} }`,
  );
  expect(declared.length).toBeGreaterThan(70);
  expect(declared.map((one, index) => ({ ...one, exists: found[index] }))).toEqual(declared);
});

test("every module loads, and none makes a global", async ({ micro }) => {
  const sources = fs.readdirSync(inProject("src"), { recursive: true, encoding: "utf8" });
  const names = sources.filter((file) => file.endsWith(".ts")).map((file) => file.slice(0, -3).replaceAll("/", "."));
  await micro.open();
  const globals = await micro.evaluate(`
    local require, names = modules(), {}
    for _, name in ipairs(${lua(names)}) do local _ = require(name).anything end
    for name in pairs(getfenv(require)) do table.insert(names, name) end
    table.sort(names)
    return names`);
  expect(globals).toEqual(["VERSION", "_M", "compileNext"]);
});

test("Go's string functions do what their stand-in does", async ({ micro }) => {
  await micro.open();
  const calls = NATIVE_CONTRACT.map(([name, args]) => `native.${name}(${args.map(lua).join(", ")})`);
  const results = await micro.evaluate(`local native = modules()("text.native") return { ${calls.join(", ")} }`);
  expect(results).toEqual(NATIVE_CONTRACT.map(([, , result]) => result));
});

test.for(Object.entries(FILE_SYSTEM_CONTRACT))("on the real disk, %s", async ([, calls], { micro, home }) => {
  await micro.open();
  await micro.evaluate('fs = modules()("system.file-system").fs');
  const call = (name: string, args: unknown[]) => micro.evaluate(`return fs.${name}(${args.map(lua).join(", ")})`);
  expect(await replay(calls, fs.mkdtempSync(home.path("disk-")), call)).toEqual(calls);
});

test("an unexpected error names its module and line, and Micro goes on", async ({ micro, home }) => {
  home.installPlugin();
  const bundle = home.files(CONFIG)["plug/stash/stash.lua"];
  const broken = bundle.replace(/\["store\.model\.stash"\] = \[=\[\n/, "$&\n\nlocal _ = nil + 1\n");
  home.write({ "plug/stash/stash.lua": broken }, CONFIG);
  await micro.open({ install: false, bindings: { F5: "lua:stash.expand|InsertTab" } });
  expect(await micro.run("p> x")).toMatch(/^Error: Stash has a bug: store\.model\.stash:3: /);
  await micro.run(`p> ${KEY.tab}x`);
  micro.type(KEY.f5);
  await micro.expectBuffer("\t‸");
  expect(micro.takeBug()).toMatch(/^store\.model\.stash:3: /);
});

test.for(["system.process", "wording", "text.display"])(
  "an error in %s, which the error's own message needs, does not end Micro either",
  async (module, { micro, home }) => {
    home.installPlugin();
    const bundle = home.files(CONFIG)["plug/stash/stash.lua"];
    const start = new RegExp(`\\["${module}"\\] = \\[=+\\[\n`);
    home.write({ "plug/stash/stash.lua": bundle.replace(start, "$&local _ = nil + 1\n") }, CONFIG);
    await micro.open({ install: false });
    for (const command of ["p> x", "p> x"]) expect(await micro.run(command)).toMatch(`Error: Stash: ${module}:1: `);
    expect(micro.takeBug()).toMatch(`${module}:1: `);
  },
);

test("starting sets no hook and touches no stash", async ({ micro, home }) => {
  await micro.open({ text: "a" });
  await micro.terminal.until(async () => expect(await micro.hooks()).toEqual([]));
  expect(fs.existsSync(home.path(".cache"))).toBe(false);
});

test("a job without a program calls back, and starts no process", async ({ micro }) => {
  await micro.open();
  await micro.evaluate('job = shell.JobSpawn("", {}, nil, nil, function() done = true end)');
  await micro.terminal.until(async () => expect(await micro.evaluate("return done")).toBe(true));
  expect(await micro.evaluate("return job.Process == nil")).toBe(true);
});

test.for(["l>", "i> go.json"])("%s works from postinit, before Micro has timers", async (command, { micro, home }) => {
  const wait = 'import("time").Sleep(50e6)';
  const init = `function postinit() import("micro").CurPane():HandleCommand("${command}") ${wait} end`;
  home.write({ [`${CONFIG}/init.lua`]: init, "go.json": '{"a": {"prefix": "a", "body": "A"}}' });
  const snippets = Object.fromEntries(Array.from({ length: 1500 }, (_, index) => [`x${index}`, "X"]));
  await micro.open({ snippets });
  await micro.expectScreen(command === "l>" ? /1500 of 1500$/m : "1 imported");
});

test("a callback that Micro loses stops no later work", async ({ micro }) => {
  await micro.open({ snippets: { x: "X" } });
  await micro.evaluate(`
    local deferred = modules()("editor.events.deferred")
    local function run(name) deferred.inSlices({ work = function() ran[name] = true end, sliceSeconds = 1 }) end
    ran = {}
    holdWork()
    run("first")
    afterLoss = function() dropHeldWork() clock.seconds = clock.seconds + 2 run("second") end`);
  await micro.evaluate("afterLoss()");
  expect(await micro.evaluate("return ran")).toEqual({ first: true, second: true });
});

test("reload closes the list, and the plugin works afterwards", async ({ micro, skip }) => {
  await micro.open({ snippets: { x: "X" } });
  skip(!(await micro.has("micro.After")), "An older Micro drops every plugin's commands at reload");
  await micro.run("l>");
  await micro.run("reload");
  await micro.expectPanes(1);
  await micro.run("l>");
  await micro.expectScreen("▌x");
  micro.type(KEY.enter);
  await micro.expectBuffer("X‸");
});

test("a full quota is known in Linux's words and in those of macOS", async ({ micro }) => {
  await micro.open();
  const causes = ["disk", "disc"].map((word) => `failure("write /x: ${word} quota exceeded", "/x").cause`);
  const code = `local failure = modules()("system.file-system").failure return { ${causes.join(", ")} }`;
  expect(await micro.evaluate(code)).toEqual(["no space", "no space"]);
});

test("where Go says that it runs on Windows, commands say that it is not supported", async ({ micro, home }) => {
  await micro.open({ text: "text" });
  await micro.evaluate(`
    local real = import
    _G.import = function(name) return name == "runtime" and { GOOS = "windows" } or real(name) end`);
  for (const command of ["s> x", "l>", "h>", "c>"]) {
    expect(await micro.run(command)).toBe("Error: Stash is not supported on Windows: it works in WSL");
  }
  expect(home.files()).toEqual({});
});
