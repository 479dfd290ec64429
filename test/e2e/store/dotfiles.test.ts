// Two machines that share a stash by the README's own lines, with real git.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { expect } from "vitest";
import { inProject } from "../../../scripts/project";
import { Editor, KEY } from "../../support/editor";
import { binary, test as base } from "../../support/fixtures";
import { git } from "../../support/git";
import { Home } from "../../support/home";
import { chooser } from "../../support/random";

const section = /## Keep your stash[^]*?\n## /.exec(fs.readFileSync(inProject("README.md"), "utf8"))![0];
const [MOVE, SHARE] = Array.from(section.matchAll(/(?:^ {4}.*\n)+/gm), ([lines]) => lines);
const SET = /`(set stash.dir .*?)`/.exec(section)![1];

const shell = ({ home }: Editor, lines: string) =>
  spawnSync("sh", ["-c", lines], { cwd: home.folder, env: home.environment(), encoding: "utf8" });
const share = (micro: Editor) => shell(micro, SHARE).status;
const changes = ({ home }: Editor) => git(home, "dotfiles", "status --porcelain");

const test = base.extend<{ machines: Editor[] }>({
  machines: async ({ home }, use) => {
    git(home, ".", "init --bare remote", "clone remote first");
    git(home, "first", "commit --allow-empty -m start", "push origin main");
    const machines = [0, 1].map(() => new Editor(binary, new Home()));
    for (const micro of machines) {
      micro.home.write({ ".gitconfig": "[user]\nname = test\nemail = test@localhost\n" });
      git(micro.home, ".", `clone ${home.path("remote")} dotfiles`);
      await micro.open();
    }
    await use(machines);
    for (const micro of machines) {
      await micro.stop();
      micro.home.remove();
    }
  },
});

async function moveIn(micro: Editor): Promise<void> {
  expect(shell(micro, MOVE).stderr).toBe("");
  await micro.run(SET);
}

async function write(micro: Editor, name: string, text: string): Promise<void> {
  await micro.run(`e> ${name}`);
  micro.type(KEY.selectAll, text, KEY.save, KEY.quit);
  await micro.expectPanes(1);
}

async function pasted(micro: Editor, name: string): Promise<string | undefined> {
  micro.type(KEY.selectAll);
  return (await micro.run(`p> ${name}`)).startsWith("Error") ? undefined : (await micro.buffer()).replace("‸", "");
}

test("the recipe joins two stashes, and loses neither text when both edit one snippet", async ({
  machines: [a, b],
}) => {
  for (const [micro, name] of [
    [a, "x"],
    [b, "y"],
  ] as const) {
    await write(micro, name, "first");
    await micro.run(`p> ${name}`);
    expect(shell(micro, "cd ~/dotfiles && git pull").status).toBe(0);
    await moveIn(micro);
    expect(share(micro)).toBe(0);
  }
  expect([share(a), await pasted(a, "y"), await pasted(b, "x")]).toEqual([0, "first", "first"]);

  await write(a, "x", "of a");
  await write(b, "x", "of b");
  expect([share(a), share(b)]).toEqual([0, 1]);
  await b.run("e> x");
  expect(await b.buffer()).toMatch(/of b\n=======\nof a/);
  b.type(KEY.quit);
  await write(b, "x", "of both");
  expect([share(b), share(a), await pasted(a, "x"), changes(a), changes(b)]).toEqual([0, 0, "of both", "", ""]);
});

test("the recipe leaves no text in the cache, keeps files private, and survives an emptied folder", async ({
  machines: [a, b],
}) => {
  await write(a, "go/old", "secret");
  await a.run("p> go/old");
  for (const micro of [a, b]) await moveIn(micro);
  expect([share(a), share(b), a.home.files(), await pasted(b, "go/old")]).toEqual([0, 0, {}, "secret"]);

  await a.answer("m> go/old", "New name", KEY.backspace.repeat(6) + "c/old" + KEY.enter);
  await write(b, "go/new", "new");
  expect([share(a), share(b), share(a), await pasted(a, "go/new")]).toEqual([0, 0, 0, "new"]);
  expect([a, b].map((micro) => shell(micro, "find ~/dotfiles/stash -perm /077").stdout)).toEqual(["", ""]);
});

test("an edit by another editor is not undone by a paste on the other machine", async ({ machines: [a, b] }) => {
  for (const micro of [a, b]) await moveIn(micro);
  await write(a, "x", "old");
  expect([share(a), share(b)]).toEqual([0, 0]);
  a.home.write({ "dotfiles/stash/snippets/x.txt": "new" });
  expect([share(a), share(b), await pasted(b, "x"), changes(b)]).toEqual([0, 0, "new", ""]);
});

test.for([1, 2])(
  "seed %i: work on different snippets never conflicts, and pasting changes nothing",
  async (seed, { machines }) => {
    const { below, oneOf } = chooser(seed);
    // Each machine changes only the names that start with its number.
    const texts = new Map<string, string>();
    for (const micro of machines) await moveIn(micro);
    for (let step = 0; step < 40; step++) {
      const own = below(2);
      const micro = machines[own];
      const [name, other] = [0, 1].map(() => `${own}${oneOf(["a", "b", "/c"])}`);
      const text = texts.get(name);
      const action = oneOf(["save", "edit", "edit", "rename", "remove", "share", "share", "look", "look"]);
      if (action === "share") {
        expect(share(micro), `step ${step}`).toBe(0);
      } else if (action === "look") {
        const before = changes(micro);
        for (const one of texts.keys()) await pasted(micro, one);
        await micro.run("l>");
        micro.type(KEY.quit);
        await micro.settle();
        expect(changes(micro)).toBe(before);
      } else if (action === "edit" || (action === "save" && text === undefined)) {
        texts.set(name, `text ${step}`);
        if (action === "edit") await write(micro, name, `text ${step}`);
        else
          await micro.evaluate(
            `pane.Buf:Replace(pane.Buf:Start(), pane.Buf:End(), "text ${step}") pane:HandleCommand("s> ${name}")`,
          );
      } else if (text !== undefined && action === "remove") {
        texts.delete(name);
        await micro.run(`r> ${name}`);
      } else if (text !== undefined && action === "rename" && !texts.has(other)) {
        texts.set(other, text).delete(name);
        await micro.answer(`m> ${name}`, "New name", KEY.backspace.repeat(name.length) + other + KEY.enter);
      }
    }
    expect([...machines, machines[0]].map(share)).toEqual([0, 0, 0]);
    const names = ["0", "1"].flatMap((own) => [`${own}a`, `${own}b`, `${own}/c`]);
    for (const micro of machines) {
      for (const name of names) expect(await pasted(micro, name), name).toBe(texts.get(name));
      expect(changes(micro)).toBe("");
    }
  },
);
