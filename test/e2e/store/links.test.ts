import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { expect } from "vitest";
import { KEY } from "../../support/editor";
import { test } from "../../support/fixtures";

const QUESTION = /^\(y,n\) Use outside file .*\/\.bashrc\?/m;

test("the stash and its two folders may be links", async ({ micro, home }) => {
  home.write({ "elsewhere/texts/x.txt": "X", "dotfiles/stash/README": "" });
  home.link("../../dotfiles/stash", home.inStash());
  home.link("../../elsewhere/texts", home.path("dotfiles/stash/snippets"));
  await micro.open({ text: "y" });
  expect(await micro.run("s> y")).toMatch(/^Saved/);
  expect(await micro.run("e> x")).toMatch(/^Editing/);
  expect(home.files("elsewhere/texts")).toEqual({ "x.txt": "X", "y.txt": "y" });
});

test("on no, a file outside is not written, p> still pastes, and the question comes once", async ({ micro, home }) => {
  home.write({ ".bashrc": "mine" });
  home.link(home.path(".bashrc"), home.inStash("snippets/x.txt"));
  await micro.open({ stash: { "editing/x.txt": "theirs" } });
  expect(await micro.answer("p> x", QUESTION, "n")).toMatch(/^Pasted "x" but did not sync: you said no/);
  expect(await micro.run("p> x")).toMatch(/^Pasted "x" but/);
  await micro.expectBuffer("theirstheirs‸");
  expect(home.copies("x")).toEqual(["mine", "theirs"]);
});

test("on yes, writing keeps the link and changes its target", async ({ micro, home }) => {
  home.write({ ".bashrc": "old" });
  home.link("../../../../.bashrc", home.inStash("snippets/x.txt"));
  await micro.open();
  expect(await micro.run("p> x")).toBe('Pasted "x"');
  expect(await micro.answer("e> x", QUESTION, "y")).toMatch(/^Editing/);
  micro.type("new ", KEY.save, KEY.quit);
  expect(await micro.run("p> x")).toBe('Pasted "x"');
  expect(fs.readFileSync(home.path(".bashrc"), "utf8")).toBe("new old");
  expect(fs.readlinkSync(home.inStash("snippets/x.txt"))).toBe("../../../../.bashrc");
});

test("the question shows the end of the path in 45 columns", async ({ micro, home }) => {
  home.write({ "a very long folder name/and another one/.bashrc": "key" });
  home.link(home.path("a very long folder name/and another one/.bashrc"), home.inStash("editing/x.txt"));
  await micro.open({ columns: 45 });
  await micro.answer("e> x", /^\(y,n\) Use outside file ….* one\/\.bashrc\?/m, "n");
  await micro.expectPanes(1);
  expect(home.copies("x")[0]).toBeUndefined();
});

test("r> and m> act on the link", async ({ micro, home }) => {
  home.write({ ".bashrc": "mine" });
  home.link("../../../../.bashrc", home.inStash("snippets/x.txt"));
  await micro.open();
  await micro.answer("m> x", "New name:", `/deep/y${KEY.enter}`);
  expect(fs.realpathSync(home.inStash("snippets/x/deep/y.txt"))).toBe(home.path(".bashrc"));
  expect(await micro.run("r> x/deep/y")).toMatch(/^Removed/);
  expect(fs.readFileSync(home.path(".bashrc"), "utf8")).toBe("mine");
});

test("what is no file is refused by name, and listed with its reason", async ({ micro, home }) => {
  await micro.open({ snippets: { good: "fine" }, stash: { "snippets/folder.txt/a": "" } });
  home.link("nowhere", home.inStash("snippets/dangling.txt"));
  home.link("loop.txt", home.inStash("snippets/loop.txt"));
  home.link("/dev/zero", home.inStash("snippets/device.txt"));
  home.link(".", home.inStash("snippets/round"));
  execFileSync("mkfifo", [home.inStash("snippets/fifo.txt")]);
  const causes = Object.entries({
    dangling: "a link to nothing",
    device: "a FIFO or device, not a file",
    fifo: "a FIFO or device, not a file",
    folder: "a folder, not a file",
    loop: "a link that loops",
  });
  for (const [name, cause] of causes) {
    for (const command of ["p>", "e>", "s>"]) {
      expect(await micro.run(`${command} ${name}`)).toMatch(
        new RegExp(`^Error: Cannot \\w+ "${name}": ${cause}; check`),
      );
    }
  }
  await micro.run("l>");
  for (const [name, cause] of causes) await micro.expectScreen(new RegExp(`^.${name} +${cause}$`, "m"));
  await micro.expectScreen(/good .* fine/);
  micro.type("/fine");
  await micro.expectScreen("1 of 6");
});
