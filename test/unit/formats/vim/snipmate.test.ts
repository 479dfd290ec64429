import { expect, test } from "vitest";
import { source } from "../../../support/lua";

const { convertBody } = source("formats/vim/body");
const { readSnipMate } = source("formats/vim/snipmate");

const read = (text: string) => readSnipMate(text, () => undefined);

test.each([
  ["${1:a} $1 ${0}", "${1:a} $1 ${0}"],
  ["$VISUAL ${VISUAL} ${1:${VISUAL}}", "$TM_SELECTED_TEXT $TM_SELECTED_TEXT ${1:$TM_SELECTED_TEXT}"],
  ["${VISUAL}x $VISUALLY", "${TM_SELECTED_TEXT}x \\$VISUALLY"],
  ["$this->a ${1:${HOME}}", "\\$this->a ${1:\\${HOME\\}}"],
  ["\\`ls\\` \\$1 `", "`ls` \\$1 `"],
  ["`Filename()` `Filename('$1.h', 'x')`", "${TM_FILENAME_BASE} ${TM_FILENAME_BASE}.h"],
  ['`strftime("%Y-%m")`', "${CURRENT_YEAR}-${CURRENT_MONTH}"],
  ["`@+`", "${CLIPBOARD}"],
  ["`system('rm $x')` $1", "${2:system('rm \\$x')} $1"],
  ["${1:`g:author`}", "${1:g:author}"],
  ["`g:snips_author` <`g:snips_email`>", "${1:author} <${2:email}>"],
  ['`&enc[:2] == "utf" ? "©" : "(c)"`', "©"],
  ["`toupper(Filename('$1_H', 'X'))`", "${TM_FILENAME_BASE/(.*)/${1:/upcase}/}_H"],
  ["`substitute(Filename(), '\\(_\\|^\\)\\(.\\)', '\\u\\2', 'g')`", "${TM_FILENAME_BASE/(.*)/${1:/pascalcase}/}"],
  ["`substitute(Filename('', 'Title'), '^.', '\\u&', '')`", "${TM_FILENAME_BASE/(.*)/${1:/capitalize}${1:?:Title}/}"],
  ["${1/(a){2}\\/$/\\u$1(?1:x:y)\\n/ga}", "${1/(a){2}\\/$/${1:/capitalize}${1:?x:y}\n/g}"],
  ["<${1/(a)(b)/(?1:$2)/}>", "<>"],
  ["<${1/(a)/(?1)/}${1/(a)/(?1:(?)/}${1/(a)/(?1:x:(?)/}>", "<>"],
  ["${1/\\(a\\+\\)(\\l\\{-1,})/\\u\\1&$/g}", "${1/(a+)[(][a-z]{1,}?[)]/${1:/capitalize}${0}\\$/g}"],
  ["${1/\\v^(a|b)=<\\(/\\U\\1x\\E-}", "${1/^(a|b)?\\b[(]/${1:/upcase}X-/}"],
  ["<${1/a\\zsb/&/}${1/\\(a\\)/\\=f()/}>", "<>"],
  ["<${1/.*/\\\\=f(submatch(0))/}>", "<>"],
  ["${1/./\\l$0/}<${1/.*/\\l$0/}>", "${1/./${0:/downcase}/}<>"],
  ["${1/\\(a\\)/\\U\\1\\n\\1\\e\\1/}", "${1/(a)/${1:/upcase}\n${1:/upcase}${1}/}"],
  ["`` ${1:a`f()`} ${2:`f()`b}", "`` ${1:a${3:f()}} ${2:${4:f()}b}"],
  ["\\q \\} \\\\ ${1|a", "\\q \\} \\\\ \\${1|a"],
  ["${1|a} ${2:${3|TODO|a,b|c\\|d}}", "${1|a|} ${2:${3|TODO,a\\,b,c\\|d|}}"],
  [
    "<{VISUAL}>${1:{VISUAL}} \\{VISUAL} {VISUALS}",
    "<${TM_SELECTED_TEXT}>${1:${TM_SELECTED_TEXT}} \\{VISUAL} {VISUALS}",
  ],
  [
    "`toupper(Filename('$1_h'))` `Filename('$1', 'x')`",
    "${TM_FILENAME_BASE/(.*)/${1:/upcase}/}_H ${TM_FILENAME_BASE:x}",
  ],
  ["`Filename('x')`", "${1:Filename('x')}"],
  ["${1/a ${VISUAL/a/b/x", "\\${1/a \\${VISUAL/a/b/x"],
  ["${VISUAL/a\\zs/&/}", "${TM_SELECTED_TEXT}"],
  ["`expand('%:t:r')` `Filename('', 'x')`", "${TM_FILENAME_BASE} ${TM_FILENAME_BASE:x}"],
  [
    "`strftime('%F $%T')`",
    "${CURRENT_YEAR}-${CURRENT_MONTH}-${CURRENT_DATE} \\$${CURRENT_HOUR}:${CURRENT_MINUTE}:${CURRENT_SECOND}",
  ],
  ["`strftime('%j')` `&enc`", "${1:strftime('%j')} ${2:&enc}"],
  ["${1/(a)/\\LAB$1\\E\\lCD\\uef/}", "${1/(a)/ab${1:/downcase}cDEf/}"],
  ["${1/(a)/(?1:x)(?1:(y:z):w)/}", "${1/(a)/${1:+x}${1:+(y}${1:+:z}${1:+)}${1:?:w}/}"],
  ["${1/(a)/(?1:<$1>:w)/}", "${1/(a)/${1:+<}${1}${1:+>}${1:?:w}/}"],
  ["<${1/(a)/(?1:(?1:x))/}${1/(a)/(?1:x:(?1:y))/}${1/(a)/(?1:x:$1)/}${1/(a)/(?1:x/}${1/(a)/(?1:\\l$1$1)/}>", "<>"],
  ["{`f()`}", "{${1:f()}}"],
  ["${1|$a,b|}", "${1|$a,b|}"],
])("%s becomes %s", (body, converted) => expect(convertBody(body).body).toBe(converted));

test("a loss is named once, however often an entry has it", () => {
  expect(convertBody("${1/.*/\\l$0/}".repeat(3)).losses).toHaveLength(1);
});

test.each([
  ["tabs", "# a comment\nsnippet if a test\n\tif x\n\n\t\ty\n\tend\n"],
  ["blank lines", "\n\nsnippet if a test\n\tif x\n\t\n\t\ty\n\tend\n\n\n# a comment\n"],
  ["spaces", "snippet  if  a test \n    if x\n\n        y\n    end"],
  ["directives", "version 1\npriority 5\nsnippet if a test\n\tif x\n \n\t\ty\n\tend\n"],
  ["a quoted description", 'snippet if "a test" b\n\tif x\n\n\t\ty\n\tend\n'],
])("a file with %s gives the clean result", (_, text) => {
  const entry = { prefixes: ["if"], title: "a test", description: "a test", body: "if x\n\n\ty\nend" };
  expect(read(text)).toMatchObject({ entries: [entry], skipped: [] });
});

test.each([
  ["snippet a\n\tb\n  c", "some lines start with a tab and some with spaces: use tabs"],
  ["snipet a\n\tb", "a line that starts no snippet"],
  ["# a\n\tb", "the indented lines below belong to no snippet"],
])("%j is reported", (text, reason) =>
  expect(read(text)).toMatchObject({ entries: [], skipped: [{ location: ":1:1", reason }] }),
);

test.each([
  ["a\\{2}b\\{,3\\}c\\{}d\\{,}e\\{-}f\\{-2,}", "a{2}b{0,3}c*d*e*?f{2,}?"],
  ["\\%(a\\|b\\)\\=", "(?:a|b)?"],
  ["\\v%(a|b)\\(\\+", "(?:a|b)[(][+]"],
  ["%(@&", "%[(]@&"],
  ["[(|+]\\.\\w\\s\\d\\t\\u", "[(|+]\\.\\w\\s\\d\\t[A-Z]"],
  ["a\\@=", undefined],
  ["a\\%d1", undefined],
  ["\\va&b", undefined],
  ["\\(a\\)\\1", undefined],
  ["\\_s", undefined],
])("Vim's regex %s is Go's %s", (regex, converted) => {
  expect(source("formats/vim/regex").fromVimRegex(regex)).toBe(converted);
});

test("code is taken for a known call up to 200 bytes", () => {
  const padded = (code: string, bytes: number) => convertBody(`\`${code.padEnd(bytes)}\``).body;
  expect([200, 201].map((bytes) => [padded("@+", bytes), padded("g:snips_a", bytes)])).toEqual([
    ["${CLIPBOARD}", "${1:a}"],
    ["${1:@+}", "${1:g:snips_a}"],
  ]);
});

test("snippet! replaces earlier entries with one note, and entries may lack a prefix or a body", () => {
  const { entries, notes } = read('snippet a\n\t1\nsnippet a\n\t2\nsnippet\n\t3\nsnippet! a "x\nclearsnippets\n');
  expect(entries.map(({ prefixes, description, body }) => [prefixes, description, body])).toEqual([
    [[], "", "3"],
    [["a"], '"x', ""],
  ]);
  expect(notes).toEqual([
    { location: ":8:1", reason: "clearsnippets is not followed" },
    { location: ":7:1", reason: '"a" replaces the earlier entry, as snippet! says' },
  ]);
});

test.each([
  ["", "\\n\\{\\\nb", ["it keeps a backslash that SnipMate's version 1 would drop"]],
  ["version 0\n", "\\n\\{\\\nb", []],
  ["version 1\n", "n{b", []],
])("after %j, backslashes before plain characters give %j", (version, body, losses) => {
  expect(read(`${version}snippet a\n\t\\n\\{\\\n\tb`).entries).toMatchObject([{ body, losses }]);
});

test.each([
  ["`Filename('$1.h', 'x.h')`", "its text for a buffer without a file is left out: x.h"],
  ["`substitute(Filename('a$1'), '^.', '\\u&', '')`", "only the file's name gets capitals"],
  ["`system('date')`", "its date is not in your system's own form"],
  ["`strftime('%c')`", "its date is not in your system's own form"],
])("%s is converted with a note", (body, loss) => expect(convertBody(body).losses).toEqual([loss]));

test("snippet!! removes a prefix, and extends needs no commas", () => {
  const { entries, skipped, extended } = read("extends a b,c, d\nsnippet p\n\t1\nsnippet!! p\n\t2\n");
  expect([entries, skipped[0].reason]).toEqual([[], 'snippet!! removes "p"']);
  expect(extended.map(({ language }) => language)).toEqual(["a", "b", "c", "d"]);
});
