// What users are told, and what is kept, when something else has changed a copy.
import fs from "node:fs";
import { expect } from "vitest";
import { KEY, type Editor } from "../../support/editor";
import { test } from "../../support/fixtures";
import { CONFIG, STASH } from "../../support/home";

const MARKERS = "<<<<<<< HEAD\nours\n=======\ntheirs\n>>>>>>> main\n";

async function afterChange(micro: Editor, files: Record<string, string>): Promise<void> {
  const synced = { snippets: { x: "good" }, stash: { ".private/snippets/x.txt/record": "good" } };
  await micro.open(synced);
  micro.home.write(files, STASH);
}

test.for([
  [{ "snippets/x.txt": "" }, "its base copy was blank, so the working copy won", "good", ["good", "good"]],
  [{ "snippets/x.txt": "pulled" }, "u> x has the other text", "pulled", ["pulled", "pulled"]],
  [{ "snippets/x.txt": MARKERS }, "snippets/x.txt", "good", [MARKERS, "good"]],
  [{ "editing/x.txt": MARKERS }, "editing/x.txt", "good", ["good", MARKERS]],
  [{ "snippets/x.txt": MARKERS, "editing/x.txt": "mine" }, "u> x has the other text", "mine", ["mine", "mine"]],
] as const)("after %j, p> says %j", async ([files, message, pasted, copies], { micro, home }) => {
  await afterChange(micro, files);
  expect(await micro.run("p> x")).toMatch(new RegExp(`^Pasted "x"; .*${message}$`));
  expect([await micro.buffer(), home.copies("x")]).toEqual([`${pasted}‸`, copies]);
});

test("with a conflict in both copies, p> is refused, the list marks it, and e> resolves it", async ({
  micro,
  home,
}) => {
  await afterChange(micro, { "snippets/x.txt": MARKERS, "editing/x.txt": MARKERS });
  expect(await micro.run("p> x")).toMatch(/^Error: Cannot paste "x": git's conflict markers; resolve them in .*x.txt$/);
  await micro.run("e>");
  await micro.expectScreen(/▌x .* conflict /);
  micro.type(KEY.enter, KEY.selectAll, "both", KEY.save, KEY.quit);
  await micro.run("p> x");
  expect([await micro.buffer(), home.copies("x")]).toEqual(["both‸", ["both", "both"]]);
});

test("a rename onto a name whose pane has unsaved text is refused", async ({ micro, home }) => {
  await micro.open({ snippets: { a: "text" } });
  await micro.run("e> b");
  micro.type("unsaved");
  const message = await micro.answer("m> a", "New name", `${KEY.backspace}b${KEY.enter}`);
  expect(message).toBe('Error: "b" has unsaved changes: save or close its pane first');
  expect(home.copies("a")).toEqual(["text", "text"]);
});

/** Leaves the backup that a Micro leaves when it is killed with the working copy open as a plain file. */
async function withBackup(micro: Editor, keepsWorkingCopy = true): Promise<void> {
  await micro.open({ snippets: { x: "saved" } });
  await micro.run(`hsplit ${micro.home.inStash("editing/x.txt")}`);
  micro.type("typed ");
  await micro.evaluate("pane.Buf:Backup()");
  const backups = micro.home.files(`${CONFIG}/backups`);
  await micro.open();
  if (!keepsWorkingCopy) micro.home.clear(micro.home.inStash("editing"));
  micro.home.write(backups, `${CONFIG}/backups`);
  micro.command("e> x");
  await micro.expectScreen("[r]ecover");
}

test("a recovered backup is in the pane as unsaved changes, and goes once saved", async ({ micro, home }) => {
  await withBackup(micro);
  micro.type("r\n");
  await micro.expectScreen('Editing "x"');
  expect(await micro.evaluate("return { textOf(pane.Buf), pane.Buf:Modified() }")).toEqual(["typed saved", true]);
  expect(home.copies("x")).toEqual(["saved", "saved"]);
  micro.type(KEY.save);
  await micro.settle();
  await micro.terminal.until(() => expect(home.files(`${CONFIG}/backups`)).toEqual({}));
  expect(home.copies("x")).toEqual(["saved", "typed saved"]);
});

test.for([
  ["stays", "saved"],
  ["goes if e> created it", undefined],
])("after aborting at a backup, nothing opens, and the working copy %s", async ([, working], { micro, home }) => {
  await withBackup(micro, working !== undefined);
  micro.type("a\n");
  await micro.expectScreen('Did not open "x"');
  await micro.expectPanes(1);
  expect(home.copies("x")).toEqual(["saved", working]);
});

test("settings for backups and for *.txt do not reach a working copy", async ({ micro, home }) => {
  await micro.open({ snippets: { x: "x" }, settings: { permbackup: true, "*.txt": { readonly: true } } });
  await micro.run("e> x");
  micro.type("secret");
  await micro.evaluate("pane.Buf:Backup()");
  micro.type(KEY.save, KEY.quit);
  await micro.expectPanes(1);
  expect([home.copies("x")[1], home.files(`${CONFIG}/backups`)]).toEqual(["secretx", {}]);
});

test("one long line opens, and is refreshed, without the diff that takes Micro minutes", async ({ micro, home }) => {
  const [first, second] = ["ab", "cd"].map((unit) => unit.repeat(100_000));
  await micro.open({ snippets: { x: first } });
  await micro.run("e> x");
  home.write({ "snippets/x.txt": second }, STASH);
  await micro.run("e> x");
  expect(await micro.evaluate("return { textOf(pane.Buf), pane.Buf:Modified() }")).toEqual([second, false]);
});

test("a cloned .gitignore is replaced before anything private is written", async ({ micro, home }) => {
  await micro.open({ snippets: { x: "secret" }, stash: { ".private/.gitignore": "!*" } });
  await micro.run("r> x");
  expect(fs.readFileSync(home.inStash(".private/.gitignore"), "utf8")).toBe("*");
});
