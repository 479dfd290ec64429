// The question of `e>` when only the user can say which of two copies is right.
import { cutRight, visible, widthOf } from "../../text/display";
import { trim } from "../../text/native";
import { split } from "../../text/strings";
import { sliceAtCharacters } from "../../text/utf8";

const MIN_EXCERPT = 10;
/** How many bytes of a line show before the first that differs. */
const CONTEXT = 6;

const WORDINGS = [
  (base: string, working: string) =>
    `The copies differ. Keep y: what p> pastes, "${base}", or n: the working copy, "${working}"?`,
  (base: string, working: string) => `Keep y: the pasted "${base}" or n: the working copy "${working}"?`,
  (base: string, working: string) => `Keep y: "${base}" or n: "${working}"?`,
];

/** The first line in which two texts differ, from each of them. A long common start is cut. */
function firstDifference(texts: string[], width: number): string[] {
  const [first, second] = texts.map((text) => split(text, "\n"));
  let row = 0;
  while (row < first.length && first[row] === second[row]) row++;
  const lines = [first[row] ?? "", second[row] ?? ""];
  let same = 0;
  while (same < lines[0].length && lines[0].charAt(same) === lines[1].charAt(same)) same++;
  const start = same + CONTEXT > width ? Math.max(same - Math.min(CONTEXT, Math.floor(width / 4)), 0) : 0;
  return lines.map((line) => {
    const shown = visible(trim(sliceAtCharacters(line, start, start + 4 * width)));
    return cutRight(start > 0 ? `…${shown}` : shown, width);
  });
}

/** Yes keeps the base copy. The wording is the fullest that leaves room to show where the texts differ. */
export function whichCopyQuestion(base: string, working: string, room: number): string {
  const widthIn = (word: (typeof WORDINGS)[number]): number => Math.floor((room - widthOf(word("", ""))) / 2);
  const word = WORDINGS.find((one) => widthIn(one) >= MIN_EXCERPT) ?? WORDINGS[WORDINGS.length - 1];
  const [ofBase, ofWorking] = firstDifference([base, working], Math.max(widthIn(word), 4));
  return word(ofBase, ofWorking);
}
