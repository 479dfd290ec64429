import { codePoints, sizeAt } from "../text/utf8";

const { byte, sub } = string;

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
    (right.startsWith(swapped) && isWithin(rest(leftRest), rest(rightRest), typos - 1))
  );
}

/** The first name that is one typo away, or else two. Never so many that nothing of the name is left. */
export function closest(wanted: string, names: string[]): string | undefined {
  const length = codePoints(wanted).length;
  const widest = length === wanted.length ? 2 : 4;
  for (let typos = 1; typos <= 2 && typos < length; typos++) {
    const near = names.find(
      (name) => Math.abs(name.length - wanted.length) <= typos * widest && isWithin(wanted, name, typos),
    );
    if (near !== undefined) return near;
  }
  return undefined;
}
