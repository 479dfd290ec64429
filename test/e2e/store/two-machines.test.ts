// Two clones of one stash, each with its own Micro.
import { describe, expect } from "vitest";
import { KEY, type Editor } from "../../support/editor";
import { test } from "../../support/fixtures";
import { git } from "../../support/git";

async function edit(micro: Editor, text: string): Promise<void> {
  await micro.run("e> x");
  micro.type(KEY.selectAll, text, KEY.save, KEY.quit);
  await micro.expectPanes(1);
}

async function pasted(micro: Editor): Promise<string> {
  micro.type(KEY.selectAll);
  await micro.run("p> x");
  return (await micro.buffer()).replace("‸", "");
}

describe.for(["both folders", "snippets/ alone"])("with %s in git", (shared) => {
  const isBoth = shared === "both folders";

  test("a save, an edit, a conflicting edit and a removal travel", async ({ micro: a, secondMicro: b, home }) => {
    home.write({ "a/.gitignore": isBoth ? "" : "/editing/\n" });
    git(home, "a", "init", "add -A", "commit -m start");
    git(home, ".", "clone a b");
    const commit = (machine: string) => git(home, machine, "add -A", "commit --allow-empty -m change");
    const send = (from: string, to: string, options = "") => {
      commit(from);
      commit(to);
      git(home, to, `pull --no-edit ${options}../${from} main`);
    };
    await a.open({ text: "saved", file: "a.txt", settings: { "stash.dir": "~/a" } });
    await b.open({ file: "b.txt", settings: { "stash.dir": "~/b" } });

    await a.run("s> x");
    send("a", "b");
    expect(await pasted(b)).toBe("saved");

    await edit(b, "edited");
    send("b", "a");
    expect(await pasted(a)).toBe("edited");
    expect(await pasted(b)).toBe("edited");

    await edit(a, "theirs");
    await pasted(a);
    // Half an edit, as another editor leaves it.
    home.write({ "b/editing/x.txt": "ours" });
    send("a", "b", "-X ours ");
    expect(await pasted(b)).toBe("theirs");
    expect(await b.message()).toBe('Pasted "x"; its two copies differ: e> x asks which to keep');
    home.write({ "b/editing/x.txt": "ours" });
    expect(await b.run("p> x")).toBe('Pasted "x"; u> x has the other text');
    expect(await pasted(b)).toBe("ours");
    await b.run("u> x");
    await b.expectScreen(/^▌.* theirs$/m);
    b.type(KEY.quit);
    await b.settle();
    send("b", "a");
    expect(await pasted(a)).toBe("ours");

    await a.run("r> x");
    send("a", "b");
    expect(await b.run("p> x")).toMatch(/^Error: No snippet "x"/);
    await b.run("u> x");
    expect(await pasted(b)).toBe("ours");
    expect(git(home, "b", "log --all --name-only")).not.toContain(".private");
  });
});
