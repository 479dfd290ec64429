// Questions in the info bar.
import * as micro from "micro";
import { cutLeft, visible, widthOf } from "../../text/display";
import { perform, type Outcome } from "../outcome";
import { screenWidth } from "./panes";

const KIND = "Stash";

export function askForText(prompt: string, text: string, then: (answer: string) => Outcome): void {
  const bar = micro.InfoBar();
  // Micro 2.0.11 adds the running command to the new prompt's history, and can crash if it is there already.
  bar.History[KIND] = undefined;
  bar.Prompt(prompt, text, KIND, undefined, (answer, cancelled) => {
    if (!cancelled) perform(() => then(answer));
  });
}

/**
 * Asks `QUESTION SUBJECT?`. A long subject is cut at its start, since the end of a path says most. Esc skips `then`.
 */
export function askYesOrNo(question: string, subject: string, then: (yes: boolean) => Outcome): void {
  const start = `(y,n) ${question} `;
  const shown = cutLeft(visible(subject), Math.max(screenWidth() - widthOf(start) - 2, 8));
  micro.InfoBar().YNPrompt(`${start}${shown}?`, (yes, cancelled) => {
    perform(() => (cancelled ? "Cancelled" : then(yes)));
  });
}
