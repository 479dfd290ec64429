// What a suggestion says. It is made from Tab's own plan, so the two cannot disagree.
import { cutRight, visible, widthOf } from "../text/display";
import { join, replaceAll, trim } from "../text/native";
import { split } from "../text/strings";
import { sliceAtCharacters } from "../text/utf8";
import type { TabPlan } from "./plan";

const TAB = "Tab: ";
const BETWEEN_NAMES = " · ";
const MORE = " · …";
/** More than a wide terminal shows. */
const MAX_BYTES = 400;

function onOneLine(text: string): string {
  const start = sliceAtCharacters(trim(text), 0, MAX_BYTES);
  const lines = split(replaceAll(start, "\t", " "), "\n").map((line) => visible(trim(line)));
  return (
    join(
      lines.filter((line) => line !== ""),
      " ⏎ ",
    ) + (trim(text).length > MAX_BYTES ? "…" : "")
  );
}

/** `names` are those that the word before the cursor begins, if it is no name itself. */
export function suggestionOf(plan: TabPlan, names: string[]): string | undefined {
  if (plan.kind === "expand" || plan.kind === "complete first") {
    const text = plan.kind === "expand" || !plan.found.canComplete() ? plan.found.shown() : undefined;
    return text === undefined ? undefined : TAB + onOneLine(text);
  }
  if (names.length === 0) return undefined;
  const shown = names.map((name) => visible(name));
  return (plan.kind === "complete name" ? TAB : "") + join(shown, BETWEEN_NAMES);
}

/** Cuts a suggestion to a width. Half a name could be taken for a whole one, so a list loses whole names. */
export function cutSuggestion(line: string, width: number): string {
  if (widthOf(line) <= width) return line;
  const parts = split(line, BETWEEN_NAMES);
  const [first, others] = [parts[0], parts.slice(1)];
  let [kept, room] = [first, width - widthOf(first + MORE)];
  if (others.length === 0 || room < 0) return cutRight(line, width);
  for (const name of others) {
    room -= widthOf(BETWEEN_NAMES + name);
    if (room >= 0) kept += BETWEEN_NAMES + name;
  }
  return kept + MORE;
}
