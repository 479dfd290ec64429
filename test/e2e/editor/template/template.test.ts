// The text that a template gives.
import { expect } from "vitest";
import { KEY } from "../../../support/editor";
import { test } from "../../../support/fixtures";

const template = (body: string) => ({ t: `#!template a description\n${body}\n` });

test.for([
  ["a default, selected", "‸", "a ${1:é} $1", "a [é] é"],
  ["malformed syntax", "‸", "${1:a ${2:b}", "${1:a [b]"],
  ["no stop", "‸ z", "a\n", "a\n‸ z"],
  ["$0 alone", "‸", "a ${0:b} c", "a [b] c"],
  ["the selection", "x [é]", "<$TM_SELECTED_TEXT>", "x <é>‸"],
  ["a selection that looks like syntax", "[${1:a}]", "$TM_SELECTED_TEXT", "${1:a}‸"],
  ["the file", "‸", "$TM_FILENAME $TM_FILENAME_BASE $RELATIVE_FILEPATH", "main.go main src/main.go‸"],
  ["the line", "a\nsome wo‸rd", "|$TM_CURRENT_WORD $TM_LINE_NUMBER|", "a\nsome wo|word 2|‸rd"],
  ["comment tokens", "‸", "$LINE_COMMENT $BLOCK_COMMENT_START", "// /*‸"],
  ["no environment", "‸", "$HOME ${PATH:none}", "[HOME] none"],
  ["a transform", "‸", "${TM_FILENAME/(.*)\\.(\\w+)/${1:/upcase}-${2:+yes}/}", "MAIN-yes‸"],
  ["a transform that looks back", "[ab é ab]", "${SELECTION/^a|\\bb|(é)|\\Bb/<$1>/g}", "<><> <é> a<>‸"],
  ["a transform that matches nothing, often", "[aé]", "${SELECTION/x*/-/g}", "-a-é-‸"],
  ["the line's indentation", "\t[a\nb]", "{\n\n\t$TM_SELECTED_TEXT\n}", "\t{\n\n\t\ta\n\tb\n\t}‸"],
  ["a selection, shifted", "[a\nb]", "{\n\t$TM_SELECTED_TEXT\n}", "{\n\ta\n\tb\n}‸"],
  ["an indented selection", "  [a\n  b]", "<$TM_SELECTED_TEXT>", "  <a\n  b>‸"],
  ["an indented selection, shifted", "\t\t[a\n\t\tb]", "{\n\t$SELECTION\n}", "\t\t{\n\t\t\ta\n\t\t\tb\n\t\t}‸"],
  ["a mirrored selection", "  [a\n  b]", "${1:$SELECTION}|$1", "  [a\n  b]|a\n  b"],
  ["the cursor's end of a selection", "[a\nb]", "$TM_LINE_NUMBER $TM_CURRENT_LINE", "2 b‸"],
  ["a final line break", "  ‸x", "a\n", "  a\n  ‸x"],
  ["spaces, on a line of tabs", "\t‸", "if a:\n    b\n          c    d", "\tif a:\n\t\tb\n\t\t\t  c    d‸"],
  ["spaces, on a line of spaces", " ‸", "if a:\n    b", " if a:\n     b‸"],
  ["an instance for each cursor", "[a] [é]", "$CURSOR_NUMBER${1:$TM_SELECTED_TEXT}", "1[a] 2[é]"],
])("a template with %s is pasted, and one Undo takes it back", async ([, text, body, expected], { micro }) => {
  await micro.open({ text, file: "src/main.go", snippets: template(body), settings: { smartpaste: false } });
  expect(await micro.run("p> t")).toMatch(/^Pasted "t"/);
  await micro.expectBuffer(expected);
  micro.type(KEY.undo);
  await micro.expectBuffer(text);
});

test("leading tabs become the buffer's indent unit", async ({ micro }) => {
  await micro.open({ text: " ‸", snippets: template("a\n\t\tb\tc"), settings: { tabstospaces: true, tabsize: 2 } });
  await micro.run("p> t");
  await micro.expectBuffer(" a\n     b\tc‸");
});

test("the clipboard is read as Ctrl-V reads it, and left as it is", async ({ micro }) => {
  await micro.open({ text: "[é$1] ", snippets: template("<${CLIPBOARD:empty}>") });
  await micro.run("p> t");
  await micro.expectBuffer("<empty>‸ ");
  micro.type(KEY.undo, KEY.copy, KEY.end);
  await micro.run("p> t");
  micro.type(KEY.paste);
  await micro.expectBuffer("é$1 <é$1>é$1‸");
});

test("the clock and chance are real", async ({ micro }) => {
  const body = "$CURRENT_SECONDS_UNIX $CURRENT_YEAR-$CURRENT_MONTH-${CURRENT_DATE}T$CURRENT_HOUR:$CURRENT_MINUTE:";
  const snippets = template(`${body}$CURRENT_SECOND$CURRENT_TIMEZONE_OFFSET $UUID`);
  const pasteAfresh = async () => {
    await micro.open({ snippets });
    await micro.run("p> t");
    return (await micro.buffer()).split(" ");
  };
  const [seconds, date, uuid] = await pasteAfresh();
  expect(Date.parse(date)).toBe(Number(seconds) * 1000);
  expect(uuid).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}‸$/);
  expect((await pasteAfresh())[2]).not.toBe(uuid);
});

test("a transform that Go cannot compile leaves the text, and says so", async ({ micro }) => {
  await micro.open({ snippets: template("${TM_FILENAME/f(?=i)/x/}") });
  expect(await micro.run("p> t")).toContain("Go's regexp cannot compile it");
  await micro.expectBuffer("file‸");
});

const doubling = Array.from({ length: 30 }, (_, n) => `\${${n + 2}:${`$${n + 1}`.repeat(4)}}`).join("");

test.for([
  ["a template over 1 MiB", "x".repeat(2 ** 20 + 1)],
  ["stops nested over 32 deep", "${1:".repeat(5000) + "}".repeat(5000)],
  ["over 500 stops and mirrors", "$1".repeat(501)],
  ["stops nested over 32 deep", "${1:".repeat(250_000)],
  ["it would paste over 16 MiB", `\${1:x}${doubling}`],
])("refused: %s", async ([limit, body], { micro }) => {
  await micro.open({ text: "[a]", snippets: template(body) });
  expect(await micro.run("p> t")).toBe(`Error: Cannot paste "t": ${limit}; change it with e> t`);
  await micro.expectBuffer("[a]");
});

test("a template at the limits is filled in", async ({ micro }) => {
  const nested = Array.from({ length: 32 }, (_, n) => `\${${n + 2}:`).join("") + "$1" + "}".repeat(32);
  await micro.open({ snippets: template(nested + "$1".repeat(467)) });
  await micro.run("p> t");
  micro.type("x");
  await micro.expectBuffer(`x‸${"x".repeat(467)}`);
});

test("one's own variables are text, replace no built-in one, and are unknown to a project", async ({ micro, home }) => {
  const body = "$AUTHOR ${AUTHOR/a/A/} $TM_FILENAME_BASE";
  home.write({ "p/.vscode/a.code-snippets": JSON.stringify({ p: { prefix: "theirs", body } }) });
  const snippets = { ...template(body), "go/$AUTHOR": "a$1\n", $TM_FILENAME_BASE: "mine" };
  await micro.open({ file: "p/f.go", snippets });
  await micro.run("p> t");
  await micro.expectBuffer("a$1 A$1 f‸");
  micro.type(KEY.selectAll, KEY.backspace);
  await micro.run("l> theirs");
  await micro.expectScreen("\nAUTHOR AUTHOR f");
  micro.type(KEY.enter);
  await micro.expectBuffer("[AUTHOR] AUTHOR f");
});

test.for([
  ["me", "me"],
  ["me\n", "me"],
  ["me\n\n", "me\n"],
])("the variable %j gives %j, at each paste", async ([text, value], { micro }) => {
  await micro.open({ snippets: { ...template("<$AUTHOR>"), $AUTHOR: text } });
  for (const command of ["p> t", "p> t"]) await micro.run(command);
  await micro.expectBuffer(`<${value}><${value}>‸`);
});

test.for([
  ["<<<<<<< a\nx\n=======\ny\n>>>>>>> b\n", "git's conflict markers"],
  ["#!template\n$1", "it is a template, not plain text"],
  [" \n", "it is blank"],
  ["a\0b", "it holds a NUL byte"],
])("a variable that holds %j refuses the paste", async ([text, cause], { micro }) => {
  const snippets = { ...template("by ${AUTHOR:nobody}"), $AUTHOR: text };
  await micro.open({ text: "[a]", snippets, stash: { ".private/snippets/$AUTHOR.txt/record": "me" } });
  expect(await micro.run("p> t")).toMatch(
    `Error: Cannot paste "t": the variable $AUTHOR: ${cause}; change it with e> `,
  );
  await micro.expectBuffer("[a]");
});

test("the time is that of the zone that TZ names", async ({ micro }) => {
  const snippets = template(
    "$CURRENT_TIMEZONE_NAME $CURRENT_TIMEZONE_OFFSET $CURRENT_SECONDS_UNIX $CURRENT_MILLISECONDS_UNIX",
  );
  await micro.open({ snippets, wrapper: ["env", "TZ=UTC"] });
  const before = Date.now();
  await micro.run("p> t");
  const [zone, offset, seconds, milliseconds] = (await micro.buffer()).slice(0, -1).split(" ");
  expect([zone, offset, Number(seconds)]).toEqual(["UTC", "+00:00", Math.floor(Number(milliseconds) / 1000)]);
  expect(Number(milliseconds)).toBeGreaterThanOrEqual(before - 1);
  expect(Number(milliseconds)).toBeLessThanOrEqual(Date.now());
});

test.for([
  ['"/usr/share/zoneinfo/Europe/Berlin"', "Europe/Berlin"],
  ['"/etc/zone"', "Local"],
  ['go.Readlink("/")', "Local"],
])("if the link /etc/localtime reads as %s, the system's zone is %s", async ([link, name], { micro }) => {
  await micro.open({ snippets: template("$CURRENT_TIMEZONE_NAME") });
  // The stand-in zone has "Local" as its abbreviation too.
  await micro.evaluate(`
    local time = import("time")
    local function readLink(path)
      if path == "/etc/localtime" then return ${link} end
      return go.Readlink(path)
    end
    local changes = {
      os = { Readlink = readLink },
      time = { Now = function() return time.Now():In(time.FixedZone("Local", 0)) end },
    }
    stash.import = function(name) return setmetatable(changes[name] or {}, { __index = import(name) }) end`);
  await micro.run("p> t");
  await micro.expectBuffer(`${name}‸`);
});

test("Go's regexes give a group that is missing as empty, and search on with what came before", async ({ micro }) => {
  const transforms = ["/(a)|(é)/<$1,$2,$3>/g", "/\\bb|^a/-/g", "/z/-/g"].map((rest) => `\${TM_SELECTED_TEXT${rest}}`);
  await micro.open({ text: "[aaébb b]", snippets: template(transforms.join("|")) });
  await micro.run("p> t");
  await micro.expectBuffer("<a,,><a,,><,é,>bb b|-aé-b -|aaébb b‸");
});
