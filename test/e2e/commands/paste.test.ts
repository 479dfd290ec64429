import fs from "node:fs";
import { expect } from "vitest";
import { KEY, lua } from "../../support/editor";
import { test } from "../../support/fixtures";

const LITERAL = "$1 ${HOME} $_GET a\\\\b %s";

test.for([
  ["at the cursor", "echo ‸", "World", "echo World‸"],
  ["over a selection", "ä [b] c", "X", "ä X‸ c"],
  ["literally", "‸", LITERAL, `${LITERAL}‸`],
  ["with the line's indentation", "\t‸", "a\nb", "\ta\n\tb‸"],
  ["without doubling its own", "  ‸", "  a\n    b", "  a\n    b‸"],
  ["indented for the selection's start", "\t[x\ny]", "a\nb", "\ta\n\tb‸"],
  ["at every cursor", "a‸ [b] c‸\n\t‸", "é\ny", "aé\ny‸ é\ny‸ cé\ny‸\n\té\n\ty‸"],
  ["with combining marks", "e\u0301‸x", "o\u0308", "e\u0301o\u0308‸x"],
  ["a template's header that is not its first line", "‸", "\n#!template\n$1", "\n#!template\n$1‸"],
])("p> pastes %s, and one Undo takes it back", async ([, text, snippet, expected], { micro }) => {
  await micro.open({ text, snippets: { x: snippet } });
  expect(await micro.run("p> x")).toBe('Pasted "x"');
  await micro.expectBuffer(expected);
  micro.type(KEY.undo);
  await micro.expectBuffer(text);
});

test("Undo parts a paste from the typing before and after it", async ({ micro }) => {
  await micro.open({ snippets: { x: "X" } });
  micro.type("a", KEY.command, "p> x", KEY.enter, "b", KEY.undo);
  await micro.expectBuffer("aX‸");
  micro.type(KEY.undo);
  await micro.expectBuffer("a‸");
});

test("nothing is indented with smartpaste off", async ({ micro }) => {
  await micro.open({ text: "\t‸", snippets: { x: "a\nb" }, settings: { smartpaste: false } });
  await micro.run("p> x");
  await micro.expectBuffer("\ta\nb‸");
});

test("indentation is that of Micro's own Ctrl-V", async ({ micro, skip }) => {
  const texts = ["a\nb", "  a\n    b\n", "\ta\nb", " a\n b", "\n\ta", "\ta\n\n\tb", "  a", "\t\ta\n\tb\n\t\tc"];
  const places = [
    ["", 0],
    ["\t", 0],
    ["\t", 1],
    ["\t\t", 1],
    ["  x", 3],
    ["x y", 2],
    ["    ", 4],
  ];
  await micro.open({ snippets: Object.fromEntries(texts.entries()) });
  skip(!(await micro.has("pane.Duplicate")), "Ctrl-V has had this rule since the release that brought Duplicate");
  const [own, plugin] = await micro.evaluate<string[][]>(`
      local own, plugin = {}, {}
      local function pasted(place, paste)
        pane:OpenBuffer(buffer.NewBuffer(place[1], ""))
        pane.Cursor:GotoLoc(buffer.Loc(place[2], 0))
        paste()
        return textOf(pane.Buf)
      end
      for index, text in ipairs(${lua(texts)}) do
        pane:OpenBuffer(buffer.NewBuffer(text, ""))
        pane:SelectAll()
        pane:Copy()
        for _, place in ipairs(${lua(places)}) do
          table.insert(own, pasted(place, function() pane:Paste() end))
          table.insert(plugin, pasted(place, function() pane:HandleCommand("p> " .. index - 1) end))
        end
      end
      return { own, plugin }`);
  expect(own).toHaveLength(texts.length * places.length);
  // The one difference among these: after nothing but indentation, a single line drops its own.
  const wanted = own.map((pasted, index) => {
    const [text, [line, column]] = [
      texts[Math.floor(index / places.length)],
      places[index % places.length] as [string, number],
    ];
    return !text.includes("\n") && /^\s+$/.test(line.slice(0, column))
      ? pasted.replace(text, text.trimStart())
      : pasted;
  });
  expect(plugin).toEqual(wanted);
});

test("the cursor is in view after a long paste", async ({ micro }) => {
  await micro.open({ snippets: { x: `${"line\n".repeat(20_000)}the end` } });
  await micro.run("p> x");
  await micro.expectScreen("the end");
});

test("a name is also tried in the filetype's folder, by p> alone", async ({ micro }) => {
  await micro.open({ file: "a.go", snippets: { "go/for": "F", "go/if": "inner", if: "I", "c/do": "D" } });
  expect(await micro.run("p> for")).toBe('Pasted "go/for"');
  await micro.run("p> if");
  await micro.expectBuffer("FI‸");
  expect(await micro.run("p> do")).toMatch(/^Error: No snippet "do"/);
  expect(await micro.run("r> for")).toMatch(/^Error: No snippet "for"/);
});

test.for([
  ["p> gret", 'No snippet "gret": did you mean "greet"?'],
  ["p> nothing like it", 'No snippet "nothing like it": l> lists them all'],
  ["p> blank", '"blank" is blank: give it text with e> blank'],
])("%s is refused", async ([command, error], { micro }) => {
  await micro.open({ text: "[a]", snippets: { greet: "hi", blank: " \n" } });
  expect(await micro.run(command)).toBe(`Error: ${error}`);
  await micro.expectBuffer("[a]");
});

test("a read-only buffer is refused", async ({ micro }) => {
  await micro.open({ snippets: { x: "X" } });
  await micro.run("setlocal readonly on");
  expect(await micro.run("p> x")).toBe('Error: Cannot paste "x": read-only buffer; switch to another');
  await micro.expectBuffer("‸");
});

test("the next command sees what another program did", async ({ micro, home }) => {
  await micro.open({ snippets: { x: "1" } });
  await micro.run("p> x");
  home.write({ "x.txt": "2", "y.txt": "3" }, home.inStash("snippets"));
  await micro.run("p> x");
  await micro.run("p> y");
  await micro.expectBuffer("123‸");
  fs.rmSync(home.inStash("snippets/x.txt"));
  expect(await micro.run("p> x")).toMatch(/^Error: No snippet "x"/);
});

test.for([
  ["differ with no record", "b", "b", 'Pasted "x"; u> x has the other text'],
  ["have a blank working copy", "", "a", 'Pasted "x"; its working copy was blank, so the base copy won'],
])("the message says so when the copies %s", async ([, working, pasted, message], { micro, home }) => {
  await micro.open({ stash: { "snippets/x.txt": "a", "editing/x.txt": working } });
  expect(await micro.run("p> x")).toBe(message);
  await micro.expectBuffer(`${pasted}‸`);
  expect(home.copies("x")).toEqual([pasted, pasted]);
});

test("a stash that cannot be written still pastes the winning text", async ({ micro, home }) => {
  await micro.open({ stash: { "snippets/x.txt": "a", "editing/x.txt": "b", ".private": "a file" } });
  expect(await micro.run("p> x")).toMatch(/^Pasted "x" but did not sync: /);
  await micro.expectBuffer("b‸");
  expect(home.copies("x")).toEqual(["a", "b"]);
});
