import * as micro from "micro";
import { cutLeft, visible, widthOf } from "../../text/display";
import { perform, type Outcome } from "../outcome";
import { screenWidth } from "./panes";

const KIND = "Stash";

export function askForText(prompt: string, text: string, then: (answer: string) => Outcome): void {
  const bar = micro.InfoBar();
  // Micro 2.0.11 files the running command under a new prompt's history, and can crash on a repeat.
  bar.History[KIND] = undefined;
  bar.Prompt(prompt, text, KIND, undefined, (answer, cancelled) => {
    if (!cancelled) perform(() => then(answer));
  });
}

/** The subject is cut from the left to fit, since the end of a path says the most. Esc does nothing. */
export function askYesOrNo(question: string, subject: string, then: (yes: boolean) => Outcome): void {
  const start = `(y,n) ${question} `;
  const shown = cutLeft(visible(subject), Math.max(screenWidth() - widthOf(start) - 2, 8));
  micro.InfoBar().YNPrompt(`${start}${shown}?`, (yes, cancelled) => {
    perform(() => (cancelled ? "Cancelled" : then(yes)));
  });
}
