// The letter cases of a transform, such as `${1:/kebabcase}`. Words are split as VS Code splits them.
import { join, lower, startsWithWordCharacter, upper } from "../../text/native";
import { isBlank } from "../../text/strings";
import { codePoints, isCombiningMark, sizeAt } from "../../text/utf8";

type Class = "capital" | "small" | "digit" | "other";

function classOf(point: string | undefined): Class {
  if (point === undefined || point === "_") return "other";
  if (isCombiningMark(point)) return "small";
  if (!startsWithWordCharacter(point)) return "other";
  if (point >= "0" && point <= "9") return "digit";
  return lower(point) === point ? "small" : "capital";
}

function changeFirst(text: string, change: (text: string) => string): string {
  const size = sizeAt(text, 0);
  return change(text.slice(0, size)) + text.slice(size);
}

/** The runs of letters and digits, each split further wherever `splits` says. */
function wordsIn(text: string, splits: (before: Class, at: Class, after: Class) => boolean): string[] {
  const points = codePoints(text);
  const classes = points.map((point) => classOf(point));
  const words: string[][] = [];
  classes.forEach((at, index) => {
    const before = classes[index - 1] ?? "other";
    if (at === "other") return;
    if (before === "other" || splits(before, at, classes[index + 1] ?? "other")) words.push([points[index]]);
    else words[words.length - 1].push(points[index]);
  });
  return words.map((word) => join(word, ""));
}

function pascalCase(text: string): string {
  const words = wordsIn(text, () => false).map((word) => changeFirst(word, upper));
  return words.length === 0 ? text : join(words, "");
}

/** `XMLHttp2Request` is `XML`, `Http2` and `Request`. */
function startsKebabWord(before: Class, at: Class, after: Class): boolean {
  if (at === "capital") return before !== "capital" || after === "small";
  return before === (at === "digit" ? "capital" : "digit");
}

function kebabCase(text: string): string {
  const words = wordsIn(text, startsKebabWord);
  return words.length === 0 ? text : lower(join(words, "-"));
}

/** Keeps punctuation, except that each run of spaces and hyphens becomes one `_`. */
function snakeCase(text: string): string {
  const points = codePoints(text);
  const isGap = (point: string | undefined): boolean => point !== undefined && (point === "-" || isBlank(point));
  const parts = points.map((point, index) => {
    const before = points[index - 1];
    if (isGap(point)) return isGap(before) ? "" : "_";
    return classOf(before) === "small" && classOf(point) === "capital" ? `_${point}` : point;
  });
  return lower(join(parts, ""));
}

const LETTER_CASES: Record<string, ((text: string) => string) | undefined> = {
  upcase: upper,
  downcase: lower,
  capitalize: (text) => changeFirst(text, upper),
  pascalcase: pascalCase,
  camelcase: (text) => changeFirst(pascalCase(text), lower),
  snakecase: snakeCase,
  kebabcase: kebabCase,
};

/** Whether a letter case has to split words. That examines each character in Lua, which is slow. */
export function splitsWords(name: string): boolean {
  return name !== "upcase" && name !== "downcase" && name !== "capitalize";
}

/** An unknown case leaves the text as it is. */
export function inLetterCase(name: string, text: string): string {
  return LETTER_CASES[name]?.(text) ?? text;
}
