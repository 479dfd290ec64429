// Finds the name to suggest for an unknown one: "did you mean…?"
import { codePoints, sizeAt } from "../text/utf8";

const { byte, find, sub } = string;

/** A string that sorts after every name. */
const LAST = string.char(0xff);

function rest(text: string): string {
  return sub(text, sizeAt(text, 0) + 1);
}

/** Whether at most `typos` characters are wrong, missing, extra or swapped with their neighbour. */
function isWithin(a: string, b: string, typos: number): boolean {
  if (a === b) return true;
  if (typos === 0) return false;
  let shared = 0;
  for (let index = 1; byte(a, index) === byte(b, index); index++) {
    const next = byte(a, index + 1) ?? 0;
    if (next < 0x80 || next >= 0xc0) shared = index;
  }
  const left = sub(a, shared + 1);
  const right = sub(b, shared + 1);
  const leftRest = rest(left);
  const rightRest = rest(right);
  const swapped = sub(leftRest, 1, sizeAt(leftRest, 0)) + sub(left, 1, sizeAt(left, 0));
  return (
    isWithin(leftRest, rightRest, typos - 1) ||
    isWithin(left, rightRest, typos - 1) ||
    isWithin(leftRest, right, typos - 1) ||
    (leftRest !== "" && right.startsWith(swapped) && isWithin(rest(leftRest), rest(rightRest), typos - 1))
  );
}

/** A fast test that rules out nearly all names: each of these letters that the name lacks is at least one typo. */
function lacksAtMost(name: string, letters: string[], typos: number): boolean {
  let lacking = 0;
  for (const position of $range(1, letters.length)) {
    const [found] = find(name, letters[position - 1], 1, true);
    if (found === undefined && ++lacking > typos) return false;
  }
  return true;
}

/**
 * The alphabetically first name that is one typo away, and the first that is two away. A name of two letters allows
 * only one typo, and a name of one letter none.
 */
function closest(wanted: string, names: string[]): { one?: string; two?: string } {
  const letters = codePoints(wanted);
  const typos = Math.min(letters.length - 1, 2);
  // A typo adds at most four bytes, and removes only one from an ASCII name.
  const shortest = wanted.length - typos * (letters.length === wanted.length ? 1 : 4);
  const longest = wanted.length + typos * 4;
  const found: { one?: string; two?: string } = {};
  for (const position of $range(1, typos > 0 ? names.length : 0)) {
    const name = names[position - 1];
    if (name.length >= shortest && name.length <= longest && name !== wanted && lacksAtMost(name, letters, typos)) {
      if (name < (found.one ?? LAST) && isWithin(wanted, name, 1)) found.one = name;
      if (found.one === undefined && name < (found.two ?? LAST) && isWithin(wanted, name, typos)) found.two = name;
    }
  }
  return found;
}

/**
 * Whether a folder is worth searching. If `wanted` lacks over two of the letters of `prefix`, no name in it is close.
 */
export function mayMeanFolder(wanted: string, prefix: string): boolean {
  return lacksAtMost(wanted, codePoints(prefix), 2);
}

/** The names to choose from. `short` has the folders of the scope, nearest first. */
export interface KnownNames {
  short: { prefix: string; names: string[] }[];
  full: string[];
}

function withShortName(wanted: string, names: string[]): string | undefined {
  const ending = `/${wanted}`;
  let first: string | undefined;
  for (const name of names) if (sub(name, -ending.length) === ending && name < (first ?? LAST)) first = name;
  return first;
}

/** The full name to suggest. One typo in scope beats the same name in another folder, which beats two typos. */
export function hintFor(wanted: string, { short, full }: KnownNames): string | undefined {
  let [oneTypo, twoTypos]: (string | undefined)[] = [];
  for (const { prefix, names } of short) {
    if (names.includes(wanted)) return prefix + wanted;
    const { one, two } = closest(wanted, names);
    if (one !== undefined) oneTypo ??= prefix + one;
    if (two !== undefined) twoTypos ??= prefix + two;
  }
  const { one, two } = closest(wanted, full);
  const atTop = one?.includes("/") === false ? one : undefined;
  return atTop ?? oneTypo ?? withShortName(wanted, full) ?? one ?? twoTypos ?? two;
}
