// Strips the accents from Latin letters, so that `senor` can find `señor`.
import { characterCount, replaceAll, upper } from "./native";
import { codePoints, encode, sizeAt } from "./utf8";

const ACCENTED = {
  a: "àáâãäåāăąǎǟǡǻȁȃȧḁạảấầẩẫậắằẳẵặ",
  b: "ḃḅḇ",
  c: "çćĉċčḉ",
  d: "ďḋḍḏḑḓđ",
  e: "èéêëēĕėęěȅȇȩḕḗḙḛḝẹẻẽếềểễệ",
  f: "ḟ",
  g: "ĝğġģǧǵḡ",
  h: "ĥȟḣḥḧḩḫẖħ",
  i: "ìíîïĩīĭįǐȉȋḭḯỉịı",
  j: "ĵǰ",
  k: "ķǩḱḳḵ",
  l: "ĺļľḷḹḻḽłŀ",
  m: "ḿṁṃ",
  n: "ñńņňǹṅṇṉṋ",
  o: "òóôõöōŏőơǒǫǭȍȏȫȭȯȱṍṏṑṓọỏốồổỗộớờởỡợø",
  p: "ṕṗ",
  r: "ŕŗřȑȓṙṛṝṟ",
  s: "śŝşšșṡṣṥṧṩ",
  t: "ţťțṫṭṯṱẗŧ",
  u: "ùúûüũūŭůűųưǔǖǘǚǜȕȗṳṵṷṹṻụủứừửữự",
  v: "ṽṿ",
  w: "ŵẁẃẅẇẉẘ",
  x: "ẋẍ",
  y: "ýÿŷȳẏẙỳỵỷỹ",
  z: "źżžẑẓẕ",
};

/** The first bytes of all those letters, and of the combining accents. */
const LEAD_BYTES = [0xc3, 0xc4, 0xc5, 0xc6, 0xc7, 0xc8, 0xcc, 0xcd, 0xe1].map((code) => string.char(code));

let plainLetters: LuaMap<string, string> | undefined;

function readTable(): LuaMap<string, string> {
  const letters = new LuaMap<string, string>();
  for (const [plain, all] of pairs(ACCENTED)) {
    for (const letter of codePoints(all)) {
      letters.set(upper(letter), upper(plain));
      letters.set(letter, plain);
    }
  }
  for (const code of $range(0x300, 0x36f)) letters.set(encode(code), "");
  return letters;
}

export function isAscii(text: string): boolean {
  return characterCount(text) === text.length;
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
