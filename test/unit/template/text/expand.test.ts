import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { source, workOf } from "../../../support/lua";
import { expansionOf } from "../../../support/template";

const { parse } = source("template/text/parse");
const { readTemplate, writeTemplate } = source("template/text/header");
const { valueOf } = source("template/text/variables");

const textOf = (body: string) => expansionOf(body, { FULL: "fooBar baz", EMPTY: "", SYNTAX: "${1:a}\\$" }).text;

test.each([
  ["#!template\na\n", { description: "", body: "a" }],
  ["#!template what for\na\n\n", { description: "what for", body: "a\n" }],
  ["#!template", { description: "", body: "" }],
  ["#!templates\na", undefined],
  [" #!template\na", undefined],
])("the header of %j", (text, template) => expect(readTemplate(text)).toEqual(template));

test.each([
  ["$1 ${2} ${3:a ${4:b}} $0", "  a b "],
  ["$1 ${1:a} ${1:b}", "a a a"],
  ["${1:<$2>} ${2:b} $1", "<b> b <b>"],
  ["${1:a$1}", "a"],
  ["${1|a\\,b,c|} $1", "a,b a,b"],
  ["\\$1 \\} \\\\ \\n", "$1 } \\ \\n"],
  ["$ ${ ${} $- }", "$ ${ ${} $- }"],
  ["${1:a ${2:b}", "${1:a b"],
  ["${1|a,b} ${1||} ${0|a|}", "${1|a,b} ${1||} ${0|a|}"],
  ["${1/a/b} $FULL", "${1/a/b} fooBar baz"],
  ["${EMPTY:a} ${FULL:a}", "a fooBar baz"],
  ["$X ${Y:} ${Z:z} <${X:$1}>", "X Y z <>"],
  ["$SYNTAX", "${1:a}\\$"],
  ["${FULL/a/\\/$0/} ${FULL/A/-/gi}", "fooB/ar baz fooB-r b-z"],
  ["${FULL/(x)?(foo).*/${1:+a}${2:+b}${1:-c}${1:d}${1:?e:f}${2:?g:h}$9/}", "bcdfg"],
  ["${FULL/x(.)/${1:-none}/}", "none"],
  ["${FULL/(/x/}", "fooBar baz"],
  ["${1:é} ${1/(.*)/${1:/upcase}/}", "é É"],
])("%s gives %j", (body, text) => expect(textOf(body)).toBe(text));

test.each([
  ["upcase", "FOOBAR BAZ"],
  ["downcase", "foobar baz"],
  ["capitalize", "FooBar baz"],
  ["pascalcase", "FooBarBaz"],
  ["camelcase", "fooBarBaz"],
  ["snakecase", "foo_bar_baz"],
  ["kebabcase", "foo-bar-baz"],
  ["nosuchcase", "fooBar baz"],
])("/%s gives %s", (letterCase, text) => expect(textOf(`\${FULL/(.*)/\${1:/${letterCase}}/}`)).toBe(text));

test.each([
  ["kebabcase", "ABarFoo", "a-bar-foo"],
  ["kebabcase", "XMLHttpRequest", "xml-http-request"],
  ["kebabcase", "_UPPER_CASE_", "upper-case"],
  ["kebabcase", "utf8Élan 2x", "utf8-élan-2-x"],
  ["kebabcase", "+", "+"],
  ["snakecase", "_myName", "_my_name"],
  ["snakecase", "XMLHttp - a.bC", "xmlhttp_a.b_c"],
  ["camelcase", "Bar-42-foo", "bar42Foo"],
])("/%s of %s is %s", (letterCase, V, text) =>
  expect(expansionOf(`\${V/(.*)/\${1:/${letterCase}}/}`, { V }).text).toBe(text),
);

test("an unknown variable is a stop after the numbered ones", () => {
  const { stops } = expansionOf("$X $2 $X");
  expect(stops.map((stop) => [stop.number, stop.field.from.X, stop.mirrors.length]).sort()).toEqual([
    [0, 4, 0],
    [2, 2, 0],
    [3, 0, 1],
  ]);
});

test("later lines are indented, a variable keeps its tabs, and empty lines stay empty but for the last", () => {
  const { text } = expansionOf("\ta\n\n\n\t\tb\t$V\n$1\n", { V: "c\n\td" }, { line: " ", unit: "--" });
  expect(text).toBe("--a\n\n\n ----b\tc\n \td\n \n ");
});

test.each([
  ["x".repeat(2 ** 20), "x", "a template over 1 MiB"],
  ["$1".repeat(500), "$X", "over 500 stops and mirrors"],
])("limit %# is reached, and then passed", (body, more, error) => {
  expect([expansionOf(body).error, expansionOf(body + more).error]).toEqual([undefined, error]);
});

test("nesting stops at 32", () => {
  const nested = (depth: number) => expansionOf("${X:".repeat(depth) + "}".repeat(depth)).error;
  expect([nested(32), nested(33)]).toEqual([undefined, "stops nested over 32 deep"]);
});

test("what is too deep is refused as soon as it shows, closed or not", () => {
  expect(workOf(() => expect(parse("${1:".repeat(50_000)).error).toBe("stops nested over 32 deep"))).toBeLessThan(
    50_000,
  );
});

test.each([
  ["matches", "${V/./x/g}", "abcde", "its regexes match over 250,000 times"],
  ["matches of all transforms", "${V/a/x/g}${V/a/x/g}", "aaa", "its regexes match over 250,000 times"],
  ["a long format", "${V/a/" + "$1".repeat(20) + "/}", "a", "its regexes match over 250,000 times"],
  ["a letter case", "${V/.*/${0:/kebabcase}/}", "a".repeat(12), "its regexes match over 250,000 times"],
  ["a regex of many steps", "${V/" + "a{1000}".repeat(6) + "/x/}", "", "one of its regexes takes too long"],
  ["nested repeats", "${V/(([)]abcdef){30}){30}/x/}", "", "one of its regexes takes too long"],
  ["mirrors", "${1:$V}$1$1$1", "a".repeat(30), "it would paste over 16 MiB"],
  ["nothing, just within", "${V/[a-f0-9]{8}-[a-f0-9]{4}|./x/g}", "abcd", undefined],
])("an allowance of 4 matches and 100 bytes is used up by %s", (_, body, V, error) => {
  expect(expansionOf(body, { V }, undefined, { matches: 4, bytes: 100 }).error).toBe(error);
});

describe("for any string", () => {
  const PIECES = [
    "$",
    "${",
    "}",
    "1",
    "2",
    "X",
    ":",
    "|",
    ",",
    "/",
    "\\",
    "é",
    "\n",
    "${1:",
    "${1/",
    "${1|",
    "${1:+",
    "${1:?",
  ];
  const bodies = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 30, size: "max" });

  test("there is a text, and no error", () => {
    fc.assert(
      fc.property(bodies, (body) => {
        expect(textOf(body)).toBeTypeOf("string");
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  test("escaped text comes back unchanged, in a default too", () => {
    fc.assert(
      fc.property(fc.oneof(bodies, fc.string({ unit: "grapheme" })), (text) => {
        const escaped = text.replace(/[$}\\]/g, "\\$&");
        expect([textOf(escaped), textOf(`\${1:${escaped}}`)]).toEqual([text, text]);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test("parsing takes work in proportion to its length", () => {
    const units = fc.string({ unit: fc.constantFrom(...PIECES), minLength: 1, maxLength: 4 });
    const examples: [string][] = [["${1:"], ["${1/"], ["${X/a/${1:+"], ["${X/a/${1:?"], ["${1|a,"], ["${X/\\/"]];
    fc.assert(
      fc.property(units, (unit) => {
        const work = (count: number) => workOf(() => parse(unit.repeat(count)).error);
        expect(work(400)).toBeLessThan(5 * work(100) + 1000);
      }),
      { seed: 1, numRuns: 50, examples },
    );
  });
});

test.each([
  ["TM_CURRENT_LINE", {}, "a wörd_1 b"],
  ["TM_CURRENT_WORD", {}, "wörd_1"],
  ["TM_LINE_INDEX", {}, "6"],
  ["TM_FILENAME_BASE", {}, "a.test"],
  ["TM_FILENAME_BASE", { path: "/home/.bashrc" }, ".bashrc"],
  ["TM_DIRECTORY", {}, "/project/src"],
  ["TM_DIRECTORY", { path: "" }, ""],
  ["TM_DIRECTORY_BASE", {}, "src"],
  ["RELATIVE_FILEPATH", {}, "src/a.test.ts"],
  ["RELATIVE_FILEPATH", { workspace: "/pro" }, "/project/src/a.test.ts"],
  ["WORKSPACE_NAME", {}, "project"],
  ["CURSOR_NUMBER", {}, "2"],
  ["SELECTION", { selection: "a" }, "a"],
  ["CURRENT_MILLISECOND", { milliseconds: 5007 }, "007"],
  ["RANDOM", {}, "555555"],
  ["RANDOM_HEX", {}, "ffffff"],
  ["LINE_COMMENT", { languages: () => ["unknown", "lua", "c"] }, "--"],
  ["BLOCK_COMMENT_END", { languages: () => ["other"], commentFormat: "<* %s *>" }, "*>"],
  ["HOME", {}, undefined],
])("$%s with %j is %j", (name, differences, value) => {
  const context = {
    line: "a wörd_1 b",
    position: { X: 4, Y: 6 },
    cursorIndex: 1,
    path: "/project/src/a.test.ts",
    workspace: "/project",
    randomBytes: (count: number) => Buffer.alloc(count, 255),
  };
  expect(valueOf(name, { ...context, ...differences })).toBe(value);
});

test("a selection shifts by its line's indentation, and not by spaces further on", () => {
  expect(expansionOf("a$1  $TM_SELECTED_TEXT", { TM_SELECTED_TEXT: "b\nc" }).text).toBe("a  b\nc");
});

test.each(["a\nb", "a\rb"])("the description %j stays on the first line", (description) => {
  expect(writeTemplate(description, "body")).toBe("#!template a b\nbody\n");
});

test.each<[string, (text: string) => string, number, object?]>([
  ["text", (text) => text, 100],
  ["a variable", () => "$V", 100],
  ["a variable twice", () => "$V$V", 50],
  ["a default and its mirror", () => "${1:$V}$1", 50],
  ["a transform", () => "${V/.*/$0$0/}", 50],
  ["indentation", (text) => `\n${text}`, 95, { line: "    ", unit: "\t" }],
  ["tabs that become spaces", (text) => `a\n\t${text}\n`, 93, { line: "", unit: "    " }],
])("%s may fill the allowance to its last byte", (_, bodyOf, size, indentation) => {
  const [within, past] = [size, size + 1].map((bytes) => {
    const V = "x".repeat(bytes);
    return expansionOf(bodyOf(V), { V }, indentation as never, { bytes: 100 });
  });
  expect([within.text?.length, past.failure]).toEqual([100, "grows too large"]);
});

test.each([
  ["${0:<$1>} ${1:a} ${2:(${0:$3})} ${3:b}", "<a> a (b) b"],
  ["${FULL/x(.)/$1/} ${FULL/x/${1:+a}/}", "fooBar baz fooBar baz"],
  ["${1:+} ${1/.+/${0:/pascalcase}/}", "+ +"],
  ["${1:e\u0301X a0b9C} ${1/.+/${0:/kebabcase}/}", "e\u0301X a0b9C e\u0301-x-a0-b9-c"],
  ["${1:-a} ${1/.+/${0:/snakecase}/}", "-a _a"],
])("%s gives %j", (body, text) => expect(textOf(body)).toBe(text));

test.each([
  ["", { line: "" }],
  ["; %s", { line: ";" }],
  ["(* %s *)", { start: "(*", end: "*)" }],
])("in an unknown language, the comment format %j gives %j", (commentFormat, { line = "", start = "", end = "" }) => {
  const names = ["LINE_COMMENT", "BLOCK_COMMENT_START", "BLOCK_COMMENT_END"];
  expect(names.map((name) => valueOf(name, { languages: () => [], commentFormat }))).toEqual([line, start, end]);
});

test("a UUID has the form of version 4, and only random variables differ at each use", () => {
  let calls = 0;
  const context = { randomBytes: (count: number) => Buffer.alloc(count, calls++), clipboard: () => `${calls++}` };
  const variable = source("template/text/variables").variablesIn(context, () => undefined);
  expect(variable("UUID")).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
  expect(["UUID", "RANDOM", "CLIPBOARD"].map((name) => variable(name) === variable(name))).toEqual([
    false,
    false,
    true,
  ]);
});
