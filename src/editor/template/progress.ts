// What the info bar says while a template is filled in.
import * as micro from "micro";
import { currentChoice, progressOf, type Choice } from "../../template/tracking/moves";
import type { Tracker } from "../../template/tracking/tracker";
import { widthOf } from "../../text/display";
import { join } from "../../text/native";
import { report } from "../outcome";
import { screenWidth } from "../panes/panes";

/** The count that was shown last, by which the message is known as Stash's own. */
let lastCount: string | undefined;

/** The options with the chosen one in brackets, from a point at which that one shows. */
function choiceLine({ options, index }: Choice, width: number): string {
  const shown = options.map((option, place) => (place === index ? `[${option}]` : option));
  const fits = widthOf(join(shown.slice(0, index + 1), "  ")) + 3 <= width;
  return `↑↓ ${join(fits ? shown : ["…"].concat(shown.slice(index)), "  ")}`;
}

function countOf(tracker: Tracker): string {
  const { place, count } = progressOf(tracker);
  return `${place} of ${count}`;
}

/** `1 of 3`, and then a choice's options or else `otherwise`. */
export function progressText(tracker: Tracker, width: number, otherwise = ""): string {
  const choice = currentChoice(tracker);
  lastCount = countOf(tracker);
  return choice === undefined
    ? lastCount + otherwise
    : `${lastCount}  ${choiceLine(choice, width - lastCount.length - 2)}`;
}

export function showProgress(tracker: Tracker): void {
  report(`Stop ${progressText(tracker, screenWidth() - "Stop ".length)}`);
}

/** Shows the progress again if an edit has changed it, or a prompt has left the info bar empty. */
export function refreshProgress(tracker: Tracker): void {
  const bar = micro.InfoBar();
  const isBlank = bar.Msg === "" || !(bar.HasMessage || bar.HasError);
  if (!bar.HasPrompt && (isBlank || countOf(tracker) !== lastCount)) showProgress(tracker);
}

export function hideProgress(): void {
  if (lastCount !== undefined && micro.InfoBar().Msg.includes(`top ${lastCount}`)) report("");
}
