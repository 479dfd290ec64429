import fc from "fast-check";
import { expect, test } from "vitest";
import { source } from "../../../support/lua";
import { allowance, expansionOf } from "../../../support/template";

const { makeStop } = source("template/text/make-stop");
const { readTemplate } = source("template/text/header");

/** `«x»` is a selection and `‸` a cursor, since code has brackets of its own. */
function stopAt(marked: string) {
  const bytesBefore = (index: number) => Buffer.byteLength(marked.slice(0, index).replace(/[«»‸]/g, ""));
  const selections = Array.from(marked.matchAll(/«[^»]*»|‸/g), ({ 0: match, index }) => ({
    start: bytesBefore(index),
    end: bytesBefore(index + match.length),
  }));
  return makeStop(marked.replace(/[«»‸]/g, ""), selections, allowance);
}

const T = "#!template\n";

test.each([
  ['gzip "$DIR"/«log» # log', 'gzip "\\$DIR"/${1:log} # $1', 1],
  [`${T}f(\${1:a}, ro‸ws)`, "f(${1:a}, ${2:rows})", 0],
  ['"«usage»: $0 ${APP:-web} $HOME"', '"${1:usage}: \\$0 \\${APP:-web} \\$HOME"', 0],
  ["awk '{print $1}' «f»", "awk '{print \\$1}' ${1:f}", 0],
  ["«a» ${#a[@]} $(b) $ \\n ${c%.*}", "${1:a} ${#$1[@]} $(b) $ \\n ${c%.*}", 1],
  ["«{a}» \\$b \\}", "${1:{a\\}} \\\\\\$b \\\\}", 0],
  ["c:\\«dir»\\", "c:\\\\${1:dir}\\", 0],
  ["é éa aé «é» é", "$1 éa aé ${1:é} $1", 2],
  ["f(‸) a\n", "f($1) a\n\n", 0],
  ["«a» a «a»1", "${1:a} a ${1}1", 1],
  ["a‸b ‸ab", "${1:ab} $1", 1],
  [`${T}«f(\${3:a})» $0\n`, "${4:f(${3:a})} $0\n", 0],
  [`${T}\${1:x} \${2:x y} «x»`, "${1:x} ${2:$3 y} ${3:x}", 1],
  [`${T}\${SELECTION:«b» c} b`, "${SELECTION:${1:b} c} b", 0],
])("%j becomes %j", (marked, body, mirrors) => {
  expect(stopAt(marked)).toMatchObject({ text: T + body, mirrors });
});

test("the cursor ends after the new stop, and a description stays", () => {
  const { text, cursor } = stopAt("#!template mine\né\\$b a «a» a");
  expect(Buffer.from(text).toString("utf8", 0, cursor)).toBe("#!template mine\né\\$b $1 ${1:a}");
});

test.each([
  [`${T}$«{1:a» b}`, "selection cuts syntax"],
  [`${T}\${1:a «b} c»`, "selection cuts syntax"],
  [`${T}\\«$a»`, "selection cuts syntax"],
  [`${T}$NA‸ME`, "selection cuts syntax"],
  ["#!tem‸plate\na", "selection cuts syntax"],
  ["«a» «b»", "selections differ"],
  [`${T}\${1:a‸b}`, "stop already"],
  [`«a»${" a".repeat(500)}`, "too many stops"],
])("%j is refused", (marked, failure) => expect(stopAt(marked).failure).toBe(failure));

const CODE = [
  "usage() { echo \"usage: $0 ${APP:-web} $HOME ${#args[@]} ${f%.*} ${1:?no}\" | awk '{print $1}'; }\n",
  'foreach ($this->items as $key => $item) { echo "{$item->name}\\n${key}\\$"; }',
  "my @a = map { s/(\\w+)\\$/$1\\\\/g; ${$_}{a} } @$list; print $|, ${1};",
  "\\begin{align} $x_1$ &= \\frac{a}{b} \\\\ $$2 \\{ y \\}$$ \\end{align}\n\n",
  "%.o: %.c\n\t$(CC) ${CFLAGS} -o $@ $< ${SRC:.c=.o} $$HOME \\\n\t${1|a,b|} ${x/a/b/}",
];
const texts = fc.oneof(
  fc.constantFrom(...CODE),
  fc.string({ unit: fc.constantFrom(..."$$${{}}\\\\|/:,12aé \n", "${1:", "${a/"), maxLength: 30, size: "max" }),
);

test("after any selections, the template pastes what the text did, and has no needless escape", () => {
  const seen = { made: 0, mirrors: 0, escapes: 0 };
  const picks = fc.array(fc.tuple(fc.nat(), fc.nat(8)), { minLength: 1, maxLength: 5 });
  const property = fc.property(texts, picks, (original, all) => {
    let text = original;
    for (const [at, length] of all) {
      const start = at % (text.length + 1);
      const [from, to] = [start, start + length].map((index) => Buffer.byteLength(text.slice(0, index)));
      const made = makeStop(text, [{ start: from, end: to }], allowance);
      // Nothing in a plain text is syntax.
      if (text === original) expect(made.failure).toBeUndefined();
      if (made.failure !== undefined) continue;
      [text, seen.made, seen.mirrors] = [made.text, seen.made + 1, seen.mirrors + made.mirrors];
      const { text: pasted, stops } = expansionOf(readTemplate(text).body);
      expect([pasted, stops.length]).toEqual([original, made.number + 1]);
    }
    const { body } = readTemplate(text);
    for (const { index } of body.matchAll(/\\[$}\\]/g)) {
      const without = expansionOf(body.slice(0, index) + body.slice(index + 1));
      const shapeOf = ({ text, stops }) => JSON.stringify([text, stops?.map(({ field }) => [field.from, field.to])]);
      expect(shapeOf(without), body).not.toBe(shapeOf(expansionOf(body)));
      seen.escapes++;
    }
  });
  fc.assert(property, { seed: 1, numRuns: Number(process.env.MODEL_RUNS ?? 200) });
  expect(Object.values(seen).every((count) => count > 20)).toBe(true);
});
