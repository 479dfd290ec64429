// What the info bar says while a template is filled in.
import * as micro from "micro";
import { progressOf, type Choice } from "../../template/tracking/moves";
import type { Tracker } from "../../template/tracking/tracker";
import { widthOf } from "../../text/display";
import { join } from "../../text/native";
import { report } from "../outcome";
import { screenWidth } from "../panes/panes";

/** The progress that was shown last, such as `Stop 1 of 3`. A message that has this text is known to be Stash's. */
let last: { count: string; text: string } | undefined;

/**
 * A choice's options, with the chosen one in brackets: `↑↓ red  [green]`. Earlier options are cut if it would not fit.
 */
function choiceLine({ options, index }: Choice, width: number): string {
  const shown = options.map((option, position) => (position === index ? `[${option}]` : option));
  const fits = widthOf(join(shown.slice(0, index + 1), "  ")) + 3 <= width;
  return `↑↓ ${join(fits ? shown : ["…"].concat(shown.slice(index)), "  ")}`;
}

function countOf(tracker: Tracker): string {
  const { number, count } = progressOf(tracker) ?? { number: 0, count: 0 };
  return `${number} of ${count}`;
}

/** `Stop 1 of 3`, with this word for "Stop". A choice's options follow, or else `otherwise`. */
export function progressText(word: string, tracker: Tracker, width: number, otherwise = ""): string {
  const choice = progressOf(tracker)?.choice;
  const count = countOf(tracker);
  const text = `${word} ${count}`;
  last = { count, text };
  return choice === undefined ? text + otherwise : `${text}  ${choiceLine(choice, width - text.length - 2)}`;
}

export function showProgress(tracker: Tracker): void {
  report(progressText("Stop", tracker, screenWidth()));
}

/** Shows the progress again if an edit has changed it, or a prompt has left the info bar empty. */
export function refreshProgress(tracker: Tracker): void {
  const bar = micro.InfoBar();
  const isBlank = bar.Msg === "" || !(bar.HasMessage || bar.HasError);
  if (!bar.HasPrompt && (isBlank || countOf(tracker) !== last?.count)) showProgress(tracker);
}

export function hideProgress(): void {
  if (last !== undefined && micro.InfoBar().Msg.includes(last.text)) report("");
}
