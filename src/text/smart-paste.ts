import { replaceAll } from "./native";
import { indentationOf } from "./strings";

/** Moves pasted text to the indentation of its line, by the rule of Ctrl-V in Micro 2.0.15. */
export function indentLikePaste(text: string, line: string, column: number): string {
  const first = indentationOf(text);
  const wanted = indentationOf(line);
  if (column === 0 || first === " " || !text.includes(`\n${first}`)) return text;
  return replaceAll(text.slice(first.length), `\n${first}`, `\n${wanted}`);
}
