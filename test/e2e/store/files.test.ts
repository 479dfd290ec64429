// Files as people save them.
import fs from "node:fs";
import { expect } from "vitest";
import { KEY } from "../../support/editor";
import { test } from "../../support/fixtures";

const CLEAN = "ä 🙂\nb\n";
const FORMS = {
  "UTF-8 with a mark": Buffer.from(`\ufeff${CLEAN}`),
  "UTF-16": Buffer.from(`\ufeff${CLEAN}`.replaceAll("\n", "\r\n"), "utf16le"),
  "big-endian UTF-16": Buffer.from(`\ufeff${CLEAN}`, "utf16le").swap16(),
  CRLF: Buffer.from(CLEAN.replaceAll("\n", "\r\n")),
  CR: Buffer.from(CLEAN.replaceAll("\n", "\r")),
};

test.for(Object.entries(FORMS))(
  "%s pastes like the clean file, and e> cleans it",
  async ([, bytes], { micro, home }) => {
    await micro.open({ snippets: { x: bytes } });
    expect(await micro.run("p> x")).toBe('Pasted "x"');
    await micro.expectBuffer(`${CLEAN}‸`);
    await micro.run("e> x");
    expect(home.copies("x")[1]).toBe(CLEAN);
    expect(fs.readFileSync(home.inStash("snippets/x.txt"))).toEqual(bytes);
  },
);

test("a paste gets the buffer's own line ends, and a snippet from there has LF", async ({ micro, home }) => {
  await micro.open({ text: "‸one\r\ntwo\r\n", snippets: { x: "a\nb\n" } });
  await micro.run("p> x");
  micro.type(KEY.save, KEY.selectAll);
  await micro.run("s> y");
  expect(fs.readFileSync(home.path("file"), "utf8")).toBe("a\r\nb\r\none\r\ntwo\r\n");
  expect(home.copies("y")[0]).toBe("a\nb\none\ntwo\n");
});

test.for([
  ["not valid UTF-8", Buffer.from("caf\xe9", "latin1")],
  ["it holds a NUL byte", Buffer.from("a\0b")],
] as const)("a file is refused and untouched if %s", async ([cause, bytes], { micro, home }) => {
  await micro.open({ stash: { "snippets/x.txt": bytes } });
  const place = "~/.cache/micro/stash-plugin/snippets/x.txt";
  expect(await micro.run("p> x")).toBe(`Error: Cannot paste "x": ${cause}; check ${place}`);
  expect(await micro.run("e> x")).toContain(cause);
  await micro.run("r> x");
  await micro.run("u> x");
  expect(fs.readFileSync(home.inStash("snippets/x.txt"))).toEqual(bytes);
});

test("an 8 GiB file is refused, listed, renamed and removed within 1 GiB of memory", async ({ micro, home }) => {
  // Only Linux enforces this limit. macOS refuses to set it.
  const wrapper = process.platform === "linux" ? ["sh", "-c", 'ulimit -d 1048576 && exec "$@"', "sh"] : [];
  await micro.open({ wrapper, stash: { "snippets/big.txt": "", "snippets/small.txt": "text" } });
  fs.truncateSync(home.inStash("snippets/big.txt"), 8 * 2 ** 30);
  expect(await micro.run("p> big")).toMatch(/^Error: Cannot paste "big": larger than 16 MiB; check .*big\.txt$/);
  await micro.run("l>");
  await micro.expectScreen(/big +larger than 16 MiB/);
  micro.type("/text");
  await micro.expectScreen("1 of 2");
  micro.type(KEY.quit);
  expect(await micro.answer("m> big", "New name:", `ger${KEY.enter}`)).toBe('Renamed "big" to "bigger"');
  expect(await micro.run("r> bigger")).toMatch(/^Removed/);
  const history = home.inStash(".private/snippets/bigger.txt");
  expect(fs.readdirSync(history).map((file) => fs.statSync(`${history}/${file}`).size)).toEqual([8 * 2 ** 30]);
});

test("s> refuses more than 16 MiB", async ({ micro, home }) => {
  await micro.open();
  const message = await micro.evaluate(`
    pane:OpenBuffer(buffer.NewBuffer(string.rep(string.rep("x", 1023) .. "\\n", 16384) .. "x", ""))
    pane:SelectAll()
    pane:HandleCommand("s> x")
    pane:OpenBuffer(buffer.NewBuffer("", ""))
    return micro.InfoBar().Msg`);
  expect(message).toContain("larger than 16 MiB");
  expect(home.files()).toEqual({});
});
