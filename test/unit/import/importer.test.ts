import { expect, test } from "vitest";
import { importFiles } from "../../support/importing";
import { Disk } from "../../support/memory-disk";
import { FLAVOURS, MemoryStash } from "../../support/memory-stash";

function importing(...args: Parameters<typeof importFiles>) {
  const result = importFiles(...args);
  return { ...result, names: result.stash.names() };
}

const entry = (prefix: unknown, body: unknown = "text", more = {}) => ({ prefix, body, ...more });

test("each prefix becomes a template in its language's folder", () => {
  const { names, stash, unreached } = importing({
    "cpp.json": { Loop: entry(["for", "f"], ["a", "\tb"], { description: "two\nlines" }) },
    "all.json": { group: { Date: entry("date") } },
    "x.code-snippets": { A: entry("a", "text", { scope: "go, Elvish" }), B: entry("b") },
    "deep/_.snippets": "snippet top\n\ttext",
    "README.md": "",
  });
  expect(names).toEqual(["Elvish/a", "b", "c++/f", "c++/for", "date", "go/a", "top"]);
  expect(stash.text("c++/f")).toBe("#!template two lines\na\n\tb\n");
  expect(unreached).toEqual(["Elvish"]);
});

const VIM = "snippet a\n\ttext";
const scoped = { A: entry("a", "text", { scope: "rust,lua" }) };
const extension = {
  "ext/package.json": { contributes: { snippets: [{ language: "python", path: "./snippets/base.json" }] } },
  "ext/snippets/base.json": scoped,
};

test.each([
  [{ "ruby/rails.snippets": VIM }, "", ["ruby/a"]],
  [{ "ruby/rails.snippets": VIM }, "/ruby/rails.snippets", ["ruby/a"]],
  [{ "ruby_spec.snippets": VIM }, "", ["ruby/a"]],
  [{ "ruby/lua.snippets": VIM }, "", ["lua/a"]],
  [{ "mine/my_own.snippets": VIM }, "", ["my_own/a"]],
  [{ "ruby/c.snippet": "body\n" }, "", ["ruby/c"]],
  [{ "ruby/c.snippet": "body\n" }, "/ruby", ["ruby/c"]],
  [{ "ruby/each/over a hash.snippet": "body" }, "", ["ruby/each"]],
  [{ "mine.json": scoped }, "", ["lua/a", "rust/a"]],
  [{ "mine.json": { A: entry("a") } }, "", ["mine/a"]],
  [{ "go.json": scoped }, "", ["go/a"]],
  [{ "go.code-snippets": { A: entry(" a ") } }, "", ["a"]],
  [{ "snippets.json": { A: entry("a") } }, "", ["a"]],
  [{ "python/web.json": { A: entry("a") } }, "", ["python/a"]],
  [{ "python/web.json": scoped }, "", ["lua/a", "rust/a"]],
  [{ "python/go.json": { A: entry("a") } }, "", ["go/a"]],
  [{ "UltiSnips/mylang/basics.snippets": VIM }, "", ["mylang/a"]],
  [{ ...extension, "ext/go.json": { B: entry("b") } }, "", ["python/a"]],
  [{ "theme/package.json": { contributes: {} }, "theme/go.json": scoped, "c.snippets": VIM }, "", ["c/a"]],
  [{ "mine/package.json": { name: "mine" }, "mine/go.json": scoped }, "", ["go/a"]],
  ...["x.snippets", "x"].map((path) => [
    { "e/package.json": { contributes: { snippets: [{ language: "go", path }] } }, [`e/${path}`]: scoped },
    "",
    ["go/a"],
  ]),
  [extension, "", ["python/a"]],
  [extension, "/ext/snippets", ["python/a"]],
  [extension, "/ext/snippets/base.json", ["python/a"]],
])("%j, imported from %j, gives %j", (files, path, names) => {
  expect(importing(files, undefined, `/from${path}`)).toMatchObject({ names, skipped: [] });
});

test("a syntax error is read past and reported, and of two entries with one title the later counts", () => {
  const { stash, notes, skipped } = importing({
    "go.json": '{ "A": { "prefix": "a", "body": "old" }\n"A": { "prefix": "a", "body": ["\\$1" "2"] } }',
  });
  expect(stash.text("go/a")).toBe("#!template\n1\n2\n");
  expect([notes, skipped]).toEqual([
    ["go.json:2:1: expected a comma or }; read on as VS Code does"],
    ['go.json "A": a later entry has the same title'],
  ]);
});

test.each([
  [entry(Array.from({ length: 101 }, (_, n) => `p${n}`)), "it has over 100 prefixes or scopes"],
  [entry("a", "text", { scope: "go,".repeat(3000) }), "it has over 100 prefixes or scopes"],
  [entry("a".repeat(201)), "it has a prefix over 200 bytes"],
])("entry %# is past a limit", (A, reason) => {
  expect(importing({ "a.code-snippets": { A } })).toMatchObject({
    names: [],
    skipped: [`a.code-snippets "A": ${reason}`],
  });
});

test("a file without snippets gets one line", () => {
  const settings = Object.fromEntries(Array.from({ length: 50 }, (_, key) => [`key${key}`, { a: key }]));
  const files = { "settings.json": settings, "go.json": "", "c.json": "// none yet\n{}", "lua.snippets": "# none" };
  expect(importing(files).skipped).toEqual([
    "c.json: it holds no snippets",
    "go.json: it is empty",
    "lua.snippets: it holds no snippets",
    "settings.json: it holds no snippets",
  ]);
});

test("the report names what was not carried over", () => {
  const { notes, stash } = importing({
    "all.json": { A: entry("hidden"), B: entry("b", "text", { exclude: "*.md" }) },
    "c.snippets": "extends lua\nsnippet hidden\n\t`MyFunction(1)`\nsnippet a\n\told\nsnippet! a\n\tnew",
    "cpp.snippets": "extends c",
  });
  expect(notes).toEqual([
    'all.json "B": its "exclude" is left out: it works in every file',
    'c.snippets:2:1: "hidden": its code is not run, and became a stop: MyFunction(1)',
    'c.snippets:6:1: "a" replaces the earlier entry, as snippet! says',
    "c.snippets:1:1: extends lua is not followed: add lua to stash.folders",
    'c/hidden is hidden by "hidden": paste it by its full name',
  ]);
  expect(stash.text("c/a")).toBe("#!template\nnew\n");
});

test("an entry that cannot have its prefix is named after its title, and importing again changes nothing", () => {
  const files = {
    "go.json": `{
      "One": ${JSON.stringify(entry("p", "1"))},
      "The title": ${JSON.stringify(entry("p", "2"))},
      "The-title": ${JSON.stringify(entry("../p", "3"))},
      "No prefix": {"body": "4"},
      "..": ${JSON.stringify(entry("p", "5"))},
      "/": ${JSON.stringify(entry("/", "6"))}
    }`,
  };
  const first = importing(files);
  expect(first.renamed).toEqual([
    'go.json "The title" → go/The-title: "go/p" holds another text',
    'go.json "The-title" → go/The-title-2: "../p" cannot be a name: a part is ".."',
    'go.json "No prefix" → go/No-prefix: it has no prefix',
    'go.json ".." → go/p-2: "go/p" holds another text',
    'go.json "/" → go/snippet: "/" cannot be a name: a part is empty',
  ]);
  const before = first.stash.disk.contents();
  expect(importing(files, first.stash)).toMatchObject({ imported: 6, present: 6 });
  expect(first.stash.disk.contents()).toEqual(before);
});

test("nothing is overwritten, and the file system decides what clashes", () => {
  const stash = new MemoryStash(new Disk(FLAVOURS["macOS and Termux"]));
  stash
    .given("go/For", { base: "mine" })
    .given("go/new", { working: "mine" })
    .given("go/gone", { working: "last", record: "last" });
  const { names } = importing({ "go.json": { A: entry("for"), B: entry("new"), C: entry("gone") } }, stash);
  expect(names).toEqual(["go/A", "go/B", "go/For", "go/gone", "go/new"]);
  expect([stash.text("go/For"), stash.text("go/new"), stash.versions("go/gone")]).toEqual(["mine", "mine", ["last"]]);
});

test("what cannot be imported is reported, and the rest is imported", () => {
  const { names, skipped } = importing({
    "a.json": "{\n  nothing",
    "b.json": Buffer.from([0xe9]),
    "c.json": [],
    "go.json": {
      Good: entry("good"),
      None: { prefix: "a" },
      Blank: entry("b", " "),
      Number: entry("c", [1]),
      Nul: entry("d", "\0"),
    },
  });
  expect(names).toEqual(["go/good"]);
  expect(skipped).toEqual([
    "a.json:2:3: expected a name in double quotes, or }",
    "b.json: not valid UTF-8",
    "c.json: it holds no snippets",
    'go.json "None": it has no body',
    'go.json "Number": its body is not text',
    'go.json "Blank": its body is blank',
    'go.json "Nul": it holds a NUL byte',
  ]);
});

test("a package.json chooses the files, and no path in it leads out of its folder or of the stash", () => {
  const stash = new MemoryStash();
  stash.disk.put("/secret.json", JSON.stringify({ A: entry("secret") }));
  stash.disk.put("/store/a.json", JSON.stringify({ A: entry("linked") }));
  stash.disk.link("/store/a.json", "/from/link.json");
  stash.disk.folder("/home");
  stash.disk.link("/home", "/stash/snippets/linked");
  const snippets = [
    { language: ["go", "cpp"], path: "./a.json" },
    ...["../secret.json", "/secret.json", "link.json"].map((path) => ({ language: "go", path })),
    ...["..", "../../home", ".git", "linked"].map((language) => ({ language, path: "a.json" })),
  ];
  const files = {
    "package.json": { contributes: { snippets } },
    "a.json": { A: entry("a") },
    "b.json": { B: entry("b") },
  };
  const { names, skipped } = importing(files, stash);
  expect(names).toEqual(["c++/a", "go/a", "go/linked"]);
  expect(skipped).toHaveLength(6);
  expect(stash.disk.contents("/home")).toEqual({});
});

test("killed at any call, or out of room there, an import leaves whole files and is finished by the next", () => {
  const files = { "go.json": { A: entry("a", "first"), B: entry("a", "second") } };
  const done = importing(files).stash.disk.contents("/stash/snippets");
  const disks: Disk[] = [];
  const recorded = new MemoryStash();
  recorded.intercept = () => void disks.push(recorded.disk.clone());
  importing(files, recorded);
  for (let room = 0; room < 3; room++) {
    const full = new MemoryStash();
    let writes = 0;
    full.intercept = (call) => (call === "write" && writes++ >= room ? "no space left on device" : undefined);
    expect(importing(files, full).failure.error).toBe("no space left on device");
    disks.push(full.disk);
  }
  for (const disk of disks) {
    const written = Object.entries(disk.contents("/stash/snippets")).filter(([file]) => file.endsWith(".txt"));
    expect(done).toMatchObject(Object.fromEntries(written));
    expect(importing(files, new MemoryStash(disk)).stash.disk.contents("/stash/snippets")).toEqual(done);
  }
});

test("an entry without a description gets its title, unless that repeats its prefix or is no text", () => {
  const { stash } = importing({
    "go.json": { Log: entry(["cl", "log"]), Title: entry("d", "text", { description: "own" }), "a\0": entry("z") },
  });
  const firstLines = ["cl", "log", "d", "z"].map((name) => stash.text(`go/${name}`).split("\n")[0]);
  expect(firstLines).toEqual(["#!template Log", "#!template", "#!template own", "#!template"]);
});

test("what an import cannot keep is in its report", () => {
  const { names, skipped, notes } = importing({
    "go.json": {
      in: entry("a", "text", { include: "*.go" }),
      out: entry("b", "text", { exclude: "*.c" }),
      largest: entry("c", "x".repeat(2 ** 20)),
      long: entry("d", "x".repeat(2 ** 20 + 1)),
    },
    "lua.snippets": 'extends all\ncontext "c()"\nsnippet e "" e\ntext\nendsnippet',
  });
  expect(names).toEqual(["go/a", "go/b", "go/c"]);
  expect(skipped).toEqual([
    'go.json "long": a template over 1 MiB',
    "lua.snippets:3:1: it has a context that runs Python",
  ]);
  expect(notes).toEqual([
    'go.json "in": its "include" is left out: it works in every file',
    'go.json "out": its "exclude" is left out: it works in every file',
  ]);
});

test("an entry that two files have counts once, and a plain snippet with its text is not that import", () => {
  const stash = new MemoryStash().given("go/b", { base: "text" });
  const file = { A: entry("a"), B: entry("b") };
  const { names, imported, present } = importing({ "go.json": file, "go/more.json": file }, stash);
  expect([names, imported, present]).toEqual([["go/B", "go/a", "go/b"], 2, 0]);
});

test("a full disk stops an import within its batch, and a language that leaves no room for a name is skipped", () => {
  const stash = new MemoryStash();
  let writes = 0;
  stash.intercept = (call) => (call === "write" && ++writes === 11 ? "no space left on device" : undefined);
  const entries = Object.fromEntries(Array.from({ length: 70 }, (_, n) => [`t${n}`, entry(`p${n}`)]));
  const { failure, imported, names } = importing({ "go.json": entries }, stash);
  expect([failure.cause, imported, names.length]).toEqual(["no space", 9, 9]);
  expect(importing({ [`${"x".repeat(195)}.json`]: { a: entry("") } }).skipped).toEqual([
    expect.stringMatching(/"a": its language's name is too long for a folder$/),
  ]);
});
