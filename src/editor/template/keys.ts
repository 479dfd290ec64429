// Turns Micro's keys and edits into a session's events, for as long as a template is filled in.
import * as micro from "micro";
import type { BufPane } from "micro";
import type { Direction, EventFacts } from "../../template/tracking/events";
import { progressOf } from "../../template/tracking/moves";
import type { Session } from "../../template/tracking/session";
import { takeTab } from "../bindings/chains";
import { maySave } from "../events/actions";
import { afterEvent, currentEvent } from "../events/deferred";
import { listen, type Action } from "../events/hooks";
import { isOpen } from "../panes/panes";
import { factsOfEdit } from "./facts";
import { addFilling, fillingOn, send, type Filling } from "./filling";
import { hideProgress, refreshProgress, showProgress } from "./progress";

/** Returns whether the session has used the key. */
function sendKey(filling: Filling, event: EventFacts): boolean {
  const { kind, select, takesKey = false } = send(filling, event);
  if (kind === "continue" && select !== undefined) showProgress(filling.session.tracker);
  return takesKey;
}

/** Keys move between stops only in the pane in which the template was pasted, and not in another split on the file. */
function sendKeyFrom(pane: BufPane, event: EventFacts): boolean {
  const filling = fillingOn(pane);
  return filling?.buffer === pane.Buf && sendKey(filling, event);
}

/** Whether Tab belongs to a template now. If no cursor is in the template, this call ends filling in, as Tab would. */
export function isTabForTemplate(pane: BufPane): boolean {
  return sendKeyFrom(pane, { kind: "before tab" });
}

/** Returns true if Tab has moved to another stop. Otherwise the key should go on to indent, expand or complete. */
export function pressTab(pane: BufPane, wouldPaste?: () => boolean): boolean {
  return sendKeyFrom(pane, { kind: "tab", wouldPaste });
}

/** Returns false if no template is being filled in at the cursors. */
export function moveToStop(pane: BufPane, direction: Direction): boolean {
  return sendKeyFrom(pane, { kind: "move", direction });
}

function eventBefore({ intent, pane }: Action, { buffer }: Filling): EventFacts | undefined {
  if (intent === "type") return undefined;
  // Another plugin's function might save, but few do. So the session checks afterwards, and does not prepare for a
  // save.
  if (intent === "undo or redo" || intent === "plugin") return { kind: "action" };
  if (maySave(intent)) return { kind: "save" };
  if (pane.Buf !== buffer) return undefined;
  if (intent === "escape") return { kind: "leave" };
  if ((intent !== "up" && intent !== "down") || pane.Cursor.Num > 0) return undefined;
  return { kind: "choose", direction: intent === "up" ? -1 : 1 };
}

function reportIdle(filling: Filling): void {
  const { pane, buffer, session } = filling;
  const hasFocus = session.buffer.hasFocus();
  const isClosed = !hasFocus && !(pane.Buf === buffer && isOpen(pane));
  if (send(filling, { kind: isClosed ? "leave" : "idle" }).kind === "end") return;
  // If every stop was deleted, the session only waits for an Undo, and there is no progress to show.
  if (progressOf(session.tracker) === undefined) hideProgress();
  else if (hasFocus) refreshProgress(session.tracker);
}

export function startFilling(pane: BufPane, session: Session): Filling {
  const filling: Filling = { pane, buffer: pane.Buf, session };
  const { SharedBuffer: shared } = pane.Buf;
  // Whether a prompt was open after the previous event. Micro closes a prompt before it acts on the answer, so when
  // "reload the file?" causes edits, it is too late to look.
  const prompt = { isOpen: false };
  const afterwards = (): void => {
    reportIdle(filling);
    prompt.isOpen = micro.InfoBar().HasPrompt;
  };
  const stopTaking = takeTab({
    wantsTab: (keyPane) => keyPane.Buf === filling.buffer && isTabForTemplate(keyPane),
    take: (keyPane, direction) => (direction === 1 ? pressTab(keyPane) : moveToStop(keyPane, -1)),
  });
  const stopListening = listen({
    beforeAction: (action) => {
      afterEvent(afterwards);
      currentEvent().intent = action.intent;
      const event = eventBefore(action, filling);
      return event === undefined || !sendKey(filling, event);
    },
    onBeforeTextEvent: (edited, event) => {
      afterEvent(afterwards);
      if (edited === shared) send(filling, factsOfEdit(event, prompt.isOpen));
    },
    deinit: () => {
      send(filling, { kind: "turned off" });
    },
  });
  filling.stopListening = () => {
    stopTaking();
    stopListening();
  };
  addFilling(filling);
  return filling;
}
