// What the info bar says while a template is filled in.
import * as micro from "micro";
import type { Choice, Progress } from "../../template/tracking/moves";
import { widthOf } from "../../text/display";
import { join } from "../../text/native";
import { report } from "../outcome";
import { screenWidth } from "../panes/panes";

/** The progress that was shown last, such as `Stop 1 of 3`. A message that has this text is known to be Stash's. */
let last: { number: number; count: number; text: string } | undefined;

/**
 * A choice's options, with the chosen one in brackets: `↑↓ red  [green]`. Earlier options are cut if it would not fit.
 */
function choiceLine({ options, index }: Choice, width: number): string {
  const shown = options.map((option, position) => (position === index ? `[${option}]` : option));
  const fits = widthOf(join(shown.slice(0, index + 1), "  ")) + 3 <= width;
  return `↑↓ ${join(fits ? shown : ["…"].concat(shown.slice(index)), "  ")}`;
}

/** `Stop 1 of 3`, with this word for "Stop". A choice's options follow, or else `otherwise`. */
export function progressText(word: string, progress: Progress, width: number, otherwise = ""): string {
  const { number, count, choice } = progress;
  const text = `${word} ${number} of ${count}`;
  last = { number, count, text };
  return choice === undefined ? text + otherwise : `${text}  ${choiceLine(choice, width - text.length - 2)}`;
}

/** Unless the cursor `hasMoved` to a stop, another message stays, until an edit changes the progress or a prompt leaves the info bar empty. */
export function showProgress(progress: Progress, hasMoved: boolean): void {
  const bar = micro.InfoBar();
  const isBlank = bar.Msg === "" || !(bar.HasMessage || bar.HasError);
  const isNew = progress.number !== last?.number || progress.count !== last.count;
  if (hasMoved || (!bar.HasPrompt && (isBlank || isNew))) report(progressText("Stop", progress, screenWidth()));
}

export function hideProgress(): void {
  if (last !== undefined && micro.InfoBar().Msg.includes(last.text)) report("");
}
