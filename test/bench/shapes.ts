// Seeded projects of the worst shapes that the limits allow: long, wide, deep, repeated and multiplied.
import type { Files } from "../support/home";
import { chooser } from "../support/random";
import { wordPicker } from "./data";

const ENTRY_BYTES = 64 * 1024;
/** It holds nearly every letter that has another case. */
const WIDE_RANGE = "B-\u{1E942}";

const fill = (unit: string, bytes: number) => unit.repeat(Math.floor(bytes / Buffer.byteLength(unit)));
const times = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: Math.floor(count) }, (_, index) => make(index));
const withEntry = (more: object) => JSON.stringify({ first: { prefix: "loop", body: "${1:a} $1", ...more } });
const withBody = (body: string) => withEntry({ body });

/** As many entries as fit. */
function repeated(bytes: number, entry: (index: number) => object): string {
  const members = [withEntry({}).slice(1, -1)];
  for (let size = members[0].length + 2; ;) {
    const member = `"${members.length}":${JSON.stringify(entry(members.length))}`;
    if ((size += Buffer.byteLength(member) + 1) > bytes) return `{${members.join(",")}}`;
    members.push(member);
  }
}

/** Entries of about 280 bytes, as people write them. */
export function ordinaryProject(bytes: number): Files {
  const words = wordPicker();
  const entry = (index: number) => {
    const [a, b] = words(2);
    return {
      prefix: a + index,
      body: [`${a} \${1:${b}} {`, `\t${words(4).join(".")}($1)`, "\t$0", "}"],
      description: words(5).join(" "),
    };
  };
  const text = JSON.stringify(JSON.parse(repeated(bytes * 0.58, entry)), null, 4);
  return { "a.code-snippets": text.padEnd(bytes - 10) };
}

const BODY_UNITS = [
  "$",
  "}",
  "\\",
  "$ ",
  "${",
  "${1/",
  "${X/a/${1:+",
  "${1|a,",
  "$TM_CURRENT_WORD",
  "$UUID",
  "\n",
  "\n\t",
  "\u0301",
  "é",
];
const JSON_UNITS = ["1,", '"",', "[],", "/**/", "x ", ":", '"\\n",', '"\\$', "\n"];

/** Each shape by its name, for projects of this size. The seed picks the repeated parts. */
export function worstProjects(bytes: number, seed: number): Record<string, Files> {
  const { oneOf } = chooser(seed);
  const entryBytes = Math.min(ENTRY_BYTES, bytes / 3);
  const tenfold = (levels: number) =>
    "${1:aaaaaaaaaa}" + times(levels, (n) => `\${${n + 2}:${`$${n + 1}`.repeat(10)}}`).join("");
  const bodyUnits = times(8, () => oneOf(BODY_UNITS) + oneOf(["", ...BODY_UNITS]));
  const jsonUnits = times(4, () => oneOf(JSON_UNITS) + oneOf(["", ...JSON_UNITS]));
  const texts: Record<string, string> = {
    "long prefix": withEntry({ prefix: ["loop", fill("l", bytes - 99)] }),
    "long description": withEntry({ description: fill("lo", bytes - 99) }),
    "long title": JSON.stringify({ [fill("l", bytes - 99)]: { body: "a" } }),
    "long scope": withEntry({ scope: fill(",", bytes - 99) }),
    "long body": withBody(fill("a ", bytes - 99)),
    "long choice": withBody(`\${1|${fill("a,", entryBytes - 9)}b|}`),
    "wide names": repeated(bytes, (index) => ({ prefix: times(100, (n) => `l${index}_${n}`), body: "a" })),
    "wide scopes": repeated(bytes, () => ({
      prefix: times(100, (n) => `l${n}`),
      scope: times(100, (n) => `s${n}`).join(),
      body: "a",
    })),
    "wide globs": repeated(bytes / 12, (index) => ({
      prefix: "loop" + (index % 9),
      body: "a",
      exclude: times(20, (n) => `${fill("{*,?}a", 190)}${n}`),
    })),
    "globs of wide ranges": withEntry({ exclude: times(100, (n) => `[${WIDE_RANGE.repeat(32)}]${n}`) }),
    "transform of wide ranges": withBody(`\${1:a}\${1/[${WIDE_RANGE.repeat(700)}]/x/i}`),
    "transforms of wide ranges": withBody(
      "${1:a}" + times(200, (n) => `\${1/(?i)[${WIDE_RANGE.repeat(20)}]${n}/x/}`).join(""),
    ),
    "small entries": repeated(bytes, () => ({ body: "a" })),
    namesakes: repeated(bytes, () => ({ prefix: "loop", body: fill("${1:a}", 60) })),
    "long lines": withBody(fill(fill("(1)", 2000) + "\n", entryBytes / 2)),
    "many lines": withBody(`\${1:${fill(fill("(1)", 400) + "\n", entryBytes - 99)}}$1$1$1`),
    "deep JSON": fill("[".repeat(64) + "]".repeat(63), bytes),
    "deep template": withBody(fill("${1:", entryBytes)),
    "many mirrors": withBody("${1:a}" + "$1\n".repeat(499)),
    "multiplied text": withBody(tenfold(5) + "${6/./x/g}"),
    "multiplied matches": withBody(tenfold(3) + "${4/(.)/${1:/kebabcase}/g}".repeat(9)),
    "multiplied format": withBody(tenfold(2) + `\${3/a/${fill("$9", entryBytes - 200)}/g}`),
    "quadratic regex": withBody(tenfold(4) + "${5/a*b|a//g}"),
    "many regexes": withBody("${1:a}" + times(400, (n) => `\${1/\\pL{999}\\pN{999}${n}//}`).join("")),
    ...Object.fromEntries(
      bodyUnits.map((unit) => [`body of ${JSON.stringify(unit)}`, withBody(fill(unit, entryBytes))]),
    ),
    ...Object.fromEntries(jsonUnits.map((unit) => [`JSON of ${JSON.stringify(unit)}`, `[${fill(unit, bytes - 9)}]`])),
  };
  const many = times(200, (n) => [
    `${n}.code-snippets`,
    repeated(bytes / 201, () => ({ prefix: "loop", body: fill("a", 40) })),
  ]);
  return {
    ...Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, { "a.code-snippets": text }])),
    "many files": Object.fromEntries(many),
  };
}

/** Each shape's links in `.vscode/`, with their targets. They lead to the file `end`, and `d` is a folder. */
export function worstLinks(): Record<string, Record<string, string>> {
  const shape = (files: number, links: number, detours: number) =>
    Object.fromEntries([
      ...times(files, (n) => [`${n}.code-snippets`, "link0"]),
      ...times(links, (n) => [`link${n}`, "d/../".repeat(detours) + (n === links - 1 ? "end" : `link${n + 1}`)]),
    ]);
  return { "long links": shape(20, 38, 800), "many links": shape(200, 31, 0), "many detours": shape(200, 1, 15) };
}

/** Files with far more entries than a source may have. */
export function hugeSources(entries: number): Record<string, Files> {
  const json = (entry: string) => `{${times(entries, (n) => `"${n}":${entry}`).join(",")}}`;
  return {
    "source of tiny entries": { "go.json": json('{"body":"a"}') },
    "source of spaced entries": { "go.json": json('{"body" : "abcdefghijklmnop"}') },
    "source of Vim's entries": { "go.snippets": times(entries, (n) => `snippet a${n}\n\ta\n`).join("") },
  };
}
