// Questions in the info bar.
import * as micro from "micro";
import { cutLeft, visible, widthOf } from "../../text/display";
import { perform, type Outcome } from "../outcome";
import { screenWidth } from "./panes";

const KIND = "Stash";
const YES_OR_NO = "(y,n) ";

export function askForText(prompt: string, text: string, then: (answer: string) => Outcome): void {
  const bar = micro.InfoBar();
  // Micro 2.0.11 adds the running command to the new prompt's history, and can crash if it is there already.
  bar.History[KIND] = undefined;
  bar.Prompt(prompt, text, KIND, undefined, (answer, cancelled) => {
    if (!cancelled) perform(() => then(answer));
  });
}

/** Esc skips `then`. */
export function ask(question: string, then: (yes: boolean) => Outcome): void {
  micro.InfoBar().YNPrompt(`${YES_OR_NO}${question}`, (yes, cancelled) => {
    perform(() => (cancelled ? "Cancelled" : then(yes)));
  });
}

/** The columns that a question has, without the cursor's. */
export function roomForQuestion(): number {
  return screenWidth() - YES_OR_NO.length - 1;
}

/** Asks `QUESTION SUBJECT?`. A long subject is cut at its start, since the end of a path says most. */
export function askYesOrNo(question: string, subject: string, then: (yes: boolean) => Outcome): void {
  ask(`${question} ${cutLeft(visible(subject), Math.max(roomForQuestion() - widthOf(question) - 2, 8))}?`, then);
}
