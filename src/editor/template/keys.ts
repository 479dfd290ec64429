// Turns Micro's keys and edits into a session's events, for as long as a template is filled in.
import type { BufPane } from "micro";
import { planTab, type TabPlan } from "../../tab/plan";
import type { Direction, EventFacts } from "../../template/tracking/events";
import type { Session } from "../../template/tracking/follow";
import { stopViewOf, type StopView } from "../../template/tracking/stop-view";
import { takeTab } from "../bindings/chains";
import { maySave } from "../events/actions";
import { afterEvent, currentEvent } from "../events/deferred";
import { listen, type Action } from "../events/hooks";
import { isOpen } from "../panes/panes";
import { authorOfEdit, spliceOf } from "./facts";
import { addFilling, fillingOn, isFilling, send, type Filling } from "./filling";

/** After so many edits in one event that no key made, comparing the template's lines costs less than following each. */
const MAX_SPLICES = 100;

/** Keys move between stops only in the pane in which the template was pasted, and not in another split on the file. */
function fillingIn(pane: BufPane): Filling | undefined {
  const filling = fillingOn(pane);
  return filling?.buffer === pane.Buf ? filling : undefined;
}

export function stopViewIn(pane: BufPane): StopView | undefined {
  const session = fillingIn(pane)?.session;
  return session === undefined ? undefined : stopViewOf(session.buffer, session.tracker);
}

/** Returns false if no template is being filled in at the cursors. */
export function moveToStop(pane: BufPane, direction: Direction): boolean {
  const filling = fillingIn(pane);
  return filling !== undefined && send(filling, { kind: "move", direction }).takesKey === true;
}

/** Carries out the part of a plan that concerns filling in. Returns true if that has used the key. */
export function moveOrEnd(pane: BufPane, plan: TabPlan, direction: Direction = 1): boolean {
  const filling = fillingIn(pane);
  if (filling !== undefined && plan.endsFilling === true) send(filling, { kind: "leave" });
  return plan.kind === "move" && moveToStop(pane, direction);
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

function listenToEdits(filling: Filling, afterwards: () => void): void {
  const { buffer, stopListening } = filling;
  stopListening.edits = listen({
    onBeforeTextEvent: (edited, event) => {
      afterEvent(afterwards);
      const [author, now] = [authorOfEdit(edited), currentEvent()];
      if (edited !== buffer.SharedBuffer) return;
      const isTooMany = author !== "key" && (now.editsWithoutKey = (now.editsWithoutKey ?? 0) + 1) > MAX_SPLICES;
      send(filling, { kind: "edit", splice: isTooMany ? undefined : spliceOf(buffer, event, author) });
      if (!isTooMany) return;
      stopListening.edits();
      afterEvent(() => {
        if (isFilling(filling)) listenToEdits(filling, afterwards);
      });
    },
  });
}

export function startFilling(pane: BufPane, session: Session): Filling {
  const { Buf: buffer } = pane;
  const filling: Filling = { pane, buffer, session, stopListening: {} };
  const afterwards = (): void => {
    const isShown = session.buffer.hasFocus() || (pane.Buf === buffer && isOpen(pane));
    send(filling, { kind: isShown ? "idle" : "leave" });
  };
  filling.stopListening.tab = takeTab({
    wantsTab: (keyPane) => keyPane.Buf === buffer,
    take: (_, direction) => moveOrEnd(pane, planTab(direction === 1 ? "plain" : "back", stopViewIn(pane)), direction),
  });
  filling.stopListening.keys = listen({
    beforeAction: (action) => {
      afterEvent(afterwards);
      currentEvent().intent = action.intent;
      const event = eventBefore(action, filling);
      return event === undefined || send(filling, event).takesKey !== true;
    },
    deinit: () => send(filling, { kind: "turned off" }),
  });
  addFilling(filling);
  listenToEdits(filling, afterwards);
  return filling;
}
