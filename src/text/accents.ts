// Strips the accents from Latin letters, so that `senor` can find `señor`.
import { compositions, isAscii } from "./compose";
import { replaceAll, upper } from "./native";
import { encode, sizeAt } from "./utf8";

/** Letters whose accent is no combining mark. */
const STROKED = { đ: "d", ħ: "h", ł: "l", ŀ: "l", ø: "o", ŧ: "t" };

/** The first bytes of all accented Latin letters, and of the combining accents. */
const LEAD_BYTES = [0xc3, 0xc4, 0xc5, 0xc6, 0xc7, 0xc8, 0xcc, 0xcd, 0xe1].map((code) => string.char(code));

let plainLetters: LuaMap<string, string> | undefined;

function readTable(): LuaMap<string, string> {
  const letters = new LuaMap<string, string>();
  for (const [letter, plain] of pairs(STROKED)) {
    letters.set(letter, plain);
    letters.set(upper(letter), upper(plain));
  }
  letters.set("ı", "i");
  // A letter such as `ệ` has two accents. It gets its entry in the second round, once `ẹ` has one.
  for (let round = 0; round < 2; round++) {
    for (const [pair, joined] of compositions()) {
      const letter = pair.slice(0, sizeAt(pair, 0));
      const plain = letter.length === 1 ? letter : letters.get(letter);
      if (plain !== undefined) letters.set(joined, plain);
    }
  }
  for (const code of $range(0x300, 0x36f)) letters.set(encode(code), "");
  return letters;
}

export function withoutAccents(text: string): string {
  if (isAscii(text)) return text;
  let result = text;
  for (const lead of LEAD_BYTES) {
    for (let at = result.indexOf(lead); at >= 0; at = result.indexOf(lead, at)) {
      const point = result.slice(at, at + sizeAt(result, at));
      const plain = (plainLetters ??= readTable()).get(point);
      if (plain === undefined) at++;
      else result = replaceAll(result, point, plain);
    }
  }
  return result;
}
