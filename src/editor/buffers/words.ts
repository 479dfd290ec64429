// Whether Micro's Autocomplete would complete a word. It has no dry run, so this follows its rules.
import type { Buffer } from "micro/buffer";
import type { Pause } from "../../pause";
import { characterCount } from "../../text/native";
import type { Position } from "../../text/position";
import { endsInWordCharacter, hasWordCharacterAt } from "../../text/words";
import { textBefore, textIn } from "./cursors";

const LINES_AT_ONCE = 1000;

function hasLongerWord(text: string, word: string, pause: Pause): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length)) {
    if (hasWordCharacterAt(text, at + word.length) && !endsInWordCharacter(text, at)) return true;
    pause();
  }
  return false;
}

/** Whether the cursor is at the end of a word, and not inside one. */
export function isAtWordEnd(buffer: Buffer, caret: Position): boolean {
  const before = textBefore(buffer, caret);
  return endsInWordCharacter(before, before.length) && !hasWordCharacterAt(buffer.Line(caret.Y), before.length);
}

export function canCompleteAt(buffer: Buffer, caret: Position, pause: Pause): boolean {
  const before = textBefore(buffer, caret);
  // After a dot, Micro offers every word of the buffer.
  if (!isAtWordEnd(buffer, caret)) return before.endsWith(".");
  let start = before.length;
  while (endsInWordCharacter(before, start)) start--;
  const word = before.slice(start);
  const count = buffer.LinesNum();
  for (let first = 0; first < count; first += LINES_AT_ONCE) {
    const last = Math.min(first + LINES_AT_ONCE, count) - 1;
    const lines = textIn(buffer, { from: { X: 0, Y: first }, to: { X: characterCount(buffer.Line(last)), Y: last } });
    if (hasLongerWord(lines, word, pause)) return true;
    pause();
  }
  return false;
}
