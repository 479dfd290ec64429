// Two machines that share a stash by the README's own lines, with real git.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import fc from "fast-check";
import { expect } from "vitest";
import { inProject } from "../../../scripts/project";
import { Editor, KEY, lua } from "../../support/editor";
import { binary, test as base } from "../../support/fixtures";
import { git } from "../../support/git";
import { Home, STASH } from "../../support/home";
import type { Files } from "../../support/memory-git";
import { chooser } from "../../support/random";
import { plays, World, type Machine, type Side } from "../../support/two-machines";

const section = /## Keep your stash[^]*?\n## /.exec(fs.readFileSync(inProject("README.md"), "utf8"))![0];
const [MOVE, SHARE] = Array.from(section.matchAll(/(?:^ {4}.*\n)+/gm), ([lines]) => lines);
const [SET, IMPORT] = MOVE.trim().split(/\n */);
/** How releases up to 1.3.0 said to move a stash. */
const OLD_MOVE = `mkdir -p ~/.cache/micro/stash-plugin ~/dotfiles/stash && cd ~/.cache/micro/stash-plugin &&
  find . -type d -exec mkdir -p ~/dotfiles/stash/{} \\; -o -exec mv -n {} ~/dotfiles/stash/{} \\;`;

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
  await micro.run(SET);
  if (fs.existsSync(micro.home.inStash())) {
    expect(await micro.run(IMPORT)).toMatch(/^[1-9]\d* imported, \d+ renamed, 0 skipped/);
    micro.type(KEY.quit);
  }
  await micro.expectPanes(1);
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

test("a conflict is resolved by one's own text, and no markers are pushed", async ({ machines: [a, b] }) => {
  for (const micro of [a, b]) await moveIn(micro);
  await write(a, "x", "first");
  expect([share(a), share(b)]).toEqual([0, 0]);
  for (const round of [1, 2]) {
    await write(a, "x", `of a ${round}`);
    await write(b, "x", `of b ${round}`);
    expect([share(a), share(b)]).toEqual([0, 1]);
    await write(b, "x", `of b ${round}`);
    expect([share(b), share(a), await pasted(a, "x"), changes(b)]).toEqual([0, 0, `of b ${round}`, ""]);
  }
});

test("the recipe takes an unsynced edit along, and renames a second text of that name", async ({
  machines: [a, b],
}) => {
  for (const [micro, text] of [
    [a, "of a"],
    [b, "of b"],
  ] as const) {
    await write(micro, "x", "old");
    await micro.run("p> x");
    await write(micro, "x", text);
    const old = micro.home.files();
    shell(micro, "cd ~/dotfiles && git pull");
    await moveIn(micro);
    expect([share(micro), micro.home.files()]).toEqual([0, old]);
  }
  expect([share(a), await pasted(b, "x"), await pasted(a, "x-2"), changes(a)]).toEqual([0, "of a", "of b", ""]);
});

test.for([
  ["y", "old"],
  ["n", "edited"],
])(
  "in a stash that was moved with an unsynced edit, e> asks, and %s keeps %j",
  async ([key, text], { machines: [a, b] }) => {
    await write(a, "x", "old");
    await a.run("p> x");
    await write(a, "x", "edited");
    for (const micro of [a, b]) {
      shell(micro, OLD_MOVE);
      await micro.run(SET);
    }
    expect([share(a), share(b), await pasted(b, "x")]).toEqual([0, 0, "old"]);
    expect(await b.answer("e> x", /^\(y,n\) .*"old".*"edited"\?/m, KEY.quit)).toBe("Cancelled");
    expect(changes(b)).toBe("");
    expect(await b.answer("e> x", "(y,n)", key)).toBe('Editing "x"; u> x has the other text');
    await b.expectBuffer(`‸${text}`);
    expect([share(b), share(a), await pasted(a, "x")]).toEqual([0, 0, text]);
    expect(Object.values(b.home.files("dotfiles/stash/.private"))).toEqual(expect.arrayContaining(["old", "edited"]));
  },
);

test("the recipe keeps files private, and survives an emptied folder", async ({ machines: [a, b] }) => {
  await write(a, "go/old", "secret");
  await a.run("p> go/old");
  for (const micro of [a, b]) await moveIn(micro);
  expect([share(a), share(b), await pasted(b, "go/old")]).toEqual([0, 0, "secret"]);

  await a.answer("m> go/old", "New name", KEY.backspace.repeat(6) + "c/old" + KEY.enter);
  await write(b, "go/new", "new");
  expect([share(a), share(b), share(a), await pasted(a, "go/new")]).toEqual([0, 0, 0, "new"]);
  for (const { home } of [a, b]) {
    const files = ["", ...fs.readdirSync(home.path("dotfiles/stash"), { recursive: true, encoding: "utf8" })];
    expect(files.filter((file) => fs.statSync(home.path("dotfiles/stash", file)).mode & 0o077)).toEqual([]);
  }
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
    for (const micro of machines) {
      fs.mkdirSync(micro.home.path("dotfiles/stash"));
      await moveIn(micro);
    }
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

const SHARED = "dotfiles/stash";
const NOTICES = { "copies differ": "differ", "it has conflict markers": "markers", "git's conflict": "conflict" };

class RealMachine implements Machine {
  constructor(private readonly micro: Editor) {}

  async moveIn(files: Files, byImport: boolean): Promise<void> {
    const { micro } = this;
    fs.mkdirSync(micro.home.path(SHARED));
    // Files that are written at once may get one time, so each gets an older second than the next.
    for (const [index, [file, text]] of Object.entries(files).entries()) {
      micro.home.write({ [file]: text! }, STASH);
      fs.utimesSync(micro.home.inStash(file), 1000 + index, 1000 + index);
    }
    // A pull would otherwise make Micro ask about the open pane, at whichever key comes next.
    await micro.run("set reload disabled");
    if (byImport) return moveIn(micro);
    shell(micro, OLD_MOVE);
    await micro.run(SET);
  }

  files = () => this.micro.home.files(SHARED);
  write = (side: Side, name: string, text: string) => this.micro.home.write({ [`${side}/${name}.txt`]: text }, SHARED);

  /** Runs a command on this text, in the first pane. */
  private async runOn(text: string, command: string): Promise<string[]> {
    const result = await this.micro.evaluate<string[]>(`
      local first = micro.CurTab().Panes[1]
      first:OpenBuffer(buffer.NewBuffer(${lua(text)}, ""))
      first:SelectAll()
      first:HandleCommand(${lua(command)})
      return { textOf(first.Buf), micro.InfoBar().Msg }`);
    await this.micro.settle();
    return result;
  }

  async textOf(name: string): Promise<string | undefined> {
    const described = await this.micro.evaluate<{ text?: string }>(`
      loaded = loaded or modules()
      return { text = loaded("store.queries.describe").describe(loaded("editor.stash").currentStash(), ${lua(name)}).text }`);
    return described.text;
  }

  async paste(name: string) {
    const [text, message] = await this.runOn("", `p> ${name}`);
    return { text: text || undefined, about: Object.entries(NOTICES).find(([words]) => message.includes(words))?.[1] };
  }

  save = async (name: string, text: string) => void (await this.runOn(text, `s> ${name}`));
  remove = async (name: string) => void (await this.micro.run(`r> ${name}`));
  openByPath = async (name: string) => void (await this.micro.run(`hsplit ${SHARED}/editing/${name}.txt`));

  async rename(name: string, other: string): Promise<boolean> {
    const message = await this.micro.answer(
      `m> ${name}`,
      "New name",
      KEY.backspace.repeat(name.length) + other + KEY.enter,
    );
    return !message.startsWith("Error");
  }

  async edit(name: string, keep: Side): Promise<boolean> {
    const asks = await this.micro.evaluate<boolean>(`
      pane:HandleCommand("e> ${name}")
      local bar = micro.InfoBar()
      local asks = bar.HasPrompt
      bar.YNResp = ${keep === "snippets"}
      if asks then bar:DonePrompt(false) end
      return asks`);
    await this.micro.expectPanes(2);
    return asks;
  }

  async saveInPane(text: string): Promise<void> {
    this.micro.type(KEY.selectAll, text.replaceAll("\n", KEY.enter), KEY.save);
    await this.micro.settle();
  }

  async closePane(): Promise<void> {
    this.micro.type(KEY.quit);
    await this.micro.expectPanes(1);
  }

  pull(): string[] {
    share(this.micro);
    return git(this.micro.home, "dotfiles", "diff --name-only --diff-filter=U").split("\n");
  }

  push = () => expect(share(this.micro)).toBe(0);
}

const SEEDS = Array.from({ length: Number(process.env.MODEL_RUNS ?? 4) }, (_, index) => index + 1);

test.for(SEEDS)("seed %i of the model holds with real git", async (seed, { machines, skip }) => {
  skip(!(await machines[0].has("micro.After")), "An older Micro has no option reload");
  for (const micro of machines) await micro.run("set eofnewline off");
  const world = new World(
    machines.map((micro) => new RealMachine(micro)),
    { sharesBoth: true },
  );
  await world.play(fc.sample(plays, { seed, numRuns: 1 })[0]);
});
