// Keeps the shape of a block of plain text, from saving it at one depth to pasting it at another.
import { count, replaceAll } from "./native";
import { indentationOf, isBlank, skip } from "./strings";

/** Where a text is saved from or pasted to: a line, and how much of it comes before the text. */
export interface Spot {
  line: string;
  column: number;
}

/** Whether only indentation, and at least some, comes before a spot. */
function isAfterIndentation({ line, column }: Spot): boolean {
  return column > 0 && column <= indentationOf(line).length;
}

/**
 * Moves pasted text to the indentation of its line, by the rule of Ctrl-V in Micro 2.0.15. Unlike there, empty lines stay
 * empty, and a single line drops its own indentation after the line's. With `endsAtLineStart`, the text that follows has
 * its own indentation, so a final line break gets none.
 */
export function indentLikePaste(pasted: string, spot: Spot, endsAtLineStart = false): string {
  const isOneLine = !pasted.slice(0, -1).includes("\n") && !isBlank(pasted);
  const text = isOneLine && isAfterIndentation(spot) ? skip(pasted, " \t") : pasted;
  const [first, wanted] = [indentationOf(text), indentationOf(spot.line)];
  if (spot.column === 0 || first === " " || !text.includes(`\n${first}`)) return text;
  const shifted = replaceAll(text.slice(first.length), `\n${first}`, `\n${wanted}`);
  if (first !== "") return shifted;
  // Each match uses up the line break that the next would start with, so this takes two passes.
  const emptyLine = `\n${wanted}\n`;
  const indented = replaceAll(replaceAll(shifted, emptyLine, "\n\n"), emptyLine, "\n\n");
  return endsAtLineStart && text.endsWith("\n") ? indented.slice(0, indented.length - wanted.length) : indented;
}

/**
 * A selection that starts after its line's indentation, without that indentation in its later lines. A paste adds it
 * again. If a line that is not empty lacks it, the text stays as it is.
 */
export function withoutLineIndentation(text: string, { line, column }: Spot): string {
  const indentation = indentationOf(line);
  // A paste would take white space at the text's start for its indentation.
  if (indentation === "" || column < indentation.length || indentationOf(text) !== "") return text;
  const filled = replaceAll(replaceAll(`${text}\n`, "\n\n", `\n${indentation}\n`), "\n\n", `\n${indentation}\n`);
  return count(filled, `\n${indentation}`) === count(text, "\n") ? replaceAll(text, `\n${indentation}`, "\n") : text;
}
