// Joins a letter and its combining mark into one code point, as Unicode's NFC does. macOS often stores names with the two
// apart, while keyboards type them joined. This covers Latin, modern Greek, Cyrillic, Arabic, Korean and Japanese.
import { characterCount, replaceAll, upper } from "./native";
import { codeOf, codePoints, encode, sizeAt, startOfPoint } from "./utf8";

/** For each mark: a small letter, that letter with the mark, the next letter, and so on. */
const PAIRS: [number, string][] = [
  [0x300, "aàeèiìoòuùüǜnǹēḕōṑwẁâầăằêềôồơờưừyỳеѐиѝ"],
  [0x301, "aáeéiíoóuúyýcćlĺnńrŕsśzźüǘgǵåǻæǽøǿçḉēḗïḯkḱmḿõṍōṓpṕũṹwẃâấăắêếôốơớưứϊΐαάεέηήιίϋΰοόυύωώгѓкќ"],
  [0x302, "aâeêiîoôuûcĉgĝhĥjĵsŝwŵyŷzẑạậẹệọộ"],
  [0x303, "aãnñoõiĩuũvṽâẫăẵeẽêễôỗơỡưữyỹ"],
  [0x304, "aāeēiīoōuūüǖäǟȧǡæǣǫǭöȫõȭȯȱyȳgḡḷḹṛṝиӣуӯ"],
  [0x306, "aăeĕgğiĭoŏuŭȩḝạặийуўжӂаӑеӗ"],
  [0x307, "cċeėgġIİzżaȧoȯbḃdḋfḟhḣmṁnṅpṗrṙsṡśṥšṧṣṩtṫwẇxẋyẏſẛ"],
  [0x308, "aäeëiïoöuüyÿhḧõṏūṻwẅxẍtẗιϊυϋеёіїаӓәӛжӝзӟиӥоӧөӫэӭуӱчӵыӹ"],
  [0x309, "aảâẩăẳeẻêểiỉoỏôổơởuủưửyỷ"],
  [0x30a, "aåuůwẘyẙ"],
  [0x30b, "oőuűуӳ"],
  [0x30c, "cčdďeělľnňrřsštťzžaǎiǐoǒuǔüǚgǧkǩʒǯjǰhȟ"],
  [0x30f, "aȁeȅiȉoȍrȑuȕѵѷ"],
  [0x311, "aȃeȇiȋoȏrȓuȗ"],
  [0x31b, "oơuư"],
  [0x323, "bḅdḍhḥkḳlḷmṃnṇrṛsṣtṭvṿwẉzẓaạeẹiịoọơợuụưựyỵ"],
  [0x324, "uṳ"],
  [0x325, "aḁ"],
  [0x326, "sștț"],
  [0x327, "cçgģkķlļnņrŗsştţeȩdḑhḩ"],
  [0x328, "aąeęiįuųoǫ"],
  [0x32d, "dḓeḙlḽnṋtṱuṷ"],
  [0x32e, "hḫ"],
  [0x330, "eḛiḭuṵ"],
  [0x331, "bḇdḏkḵlḻnṉrṟtṯzẕhẖ"],
  [0x653, "\u0627\u0622"],
  [0x654, "\u0627\u0623\u0648\u0624\u064a\u0626\u06d5\u06c0\u06c1\u06c2\u06d2\u06d3"],
  [0x655, "\u0627\u0625"],
  [0x3099, "うゔゝゞウヴワヷヰヸヱヹヲヺヽヾ"],
];

/** With a voicing mark, each of these becomes the next code point. With a circle, the last ten become the one after. */
const VOICED_KANA = "かきくけこさしすせそたちつてとカキクケコサシスセソタチツテトはひふへほハヒフヘホ";
const [VOICING_MARK, CIRCLE] = [0x3099, 0x309a];

/** A Korean syllable's code is computed from its first consonant, its vowel, and its last consonant, if any. */
const HANGUL = { syllable: 0xac00, first: 0x1100, vowel: 0x1161, last: 0x11a8, firsts: 19, vowels: 21, lasts: 27 };

/** The first bytes of Korean vowels and last consonants, in the order in which they join, and of all marks. */
const HANGUL_STARTS = [0x85, 0x86, 0x87].map((second) => string.char(0xe1, second));
const MARK_STARTS = HANGUL_STARTS.concat(
  string.char(0xcc),
  [0x653, 0x654, 0x655, VOICING_MARK, CIRCLE].map((code) => encode(code)),
);

let joinedByPair: LuaMap<string, string> | undefined;

/** Maps a letter followed by a mark to the joined letter. */
export function compositions(): LuaMap<string, string> {
  if (joinedByPair !== undefined) return joinedByPair;
  const all = new LuaMap<string, string>();
  for (const [mark, pairs] of PAIRS) {
    const letters = codePoints(pairs);
    for (let index = 0; index < letters.length; index += 2) {
      const [letter, joined] = [letters[index], letters[index + 1]];
      all.set(letter + encode(mark), joined);
      if (upper(joined) !== joined) all.set(upper(letter) + encode(mark), upper(joined));
    }
  }
  codePoints(VOICED_KANA).forEach((kana, index, list) => {
    all.set(kana + encode(VOICING_MARK), encode(codeOf(kana) + 1));
    if (index >= list.length - 10) all.set(kana + encode(CIRCLE), encode(codeOf(kana) + 2));
  });
  joinedByPair = all;
  return all;
}

function isWithin(code: number, start: number, count: number): boolean {
  return code >= start && code < start + count;
}

function joinHangul(letter: number, next: number): string | undefined {
  const { syllable, first, vowel, last, firsts, vowels, lasts } = HANGUL;
  const forms = lasts + 1;
  if (isWithin(letter, first, firsts) && isWithin(next, vowel, vowels)) {
    return encode(syllable + ((letter - first) * vowels + next - vowel) * forms);
  }
  const isOpen = isWithin(letter, syllable, firsts * vowels * forms) && (letter - syllable) % forms === 0;
  return isOpen && isWithin(next, last, lasts) ? encode(letter + next - last + 1) : undefined;
}

/** Undefined if the two code points stay apart. */
export function joinPoints(letter: string, mark: string): string | undefined {
  const areWide = letter.length === 3 && mark.length === 3;
  return (areWide ? joinHangul(codeOf(letter), codeOf(mark)) : undefined) ?? compositions().get(letter + mark);
}

export function isAscii(text: string): boolean {
  return characterCount(text) === text.length;
}

function joinAll(text: string, markStarts: string[]): string {
  if (isAscii(text)) return text;
  let result = text;
  for (const start of markStarts) {
    for (let at = result.indexOf(start, 1); at > 0; at = result.indexOf(start, at + 1)) {
      const letter = result.slice(startOfPoint(result, at - 1), at);
      const mark = result.slice(at, at + sizeAt(result, at));
      const joined = joinPoints(letter, mark);
      if (joined === undefined) continue;
      result = replaceAll(result, letter + mark, joined);
      at -= letter.length;
    }
  }
  return result;
}

export function composed(text: string): string {
  return joinAll(text, MARK_STARTS);
}

/** Composes only Korean. Micro and terminals disagree on the width of a syllable that is decomposed. */
export function withSyllables(text: string): string {
  return joinAll(text, HANGUL_STARTS);
}
