// Filling in a template, from the paste to its end. `advance` is the one way in: the editor reports each event and
// carries out the answer. Every reason to end is decided here.
import { failed, type Failure } from "../../result";
import type { Position, Range } from "../../text/position";
import { isInCurrentStop, isInTemplate } from "./edits";
import type { Answer, BufferFacts, Direction, EventFacts } from "./events";
import type { Stop, Visit } from "./fields";
import {
  addCheckpoint,
  followSplices,
  followUnreported,
  newFollower,
  recordReplacement,
  recordSplice,
  type Follower,
} from "./follow";
import { hasTransformsDue, updateMirrors, type Moment } from "./mirrors";
import { endsAt, hasLiveStops, isAtEnd, liveStops, rangesOfVisit, stepChoice, visitsAhead } from "./moves";
import { findHost, nest } from "./nesting";
import type { Splice } from "./splices";
import { cursorLines, tabInStop } from "./tab";
import { track, type ExpandedTemplate } from "./tracker";
import { commit, type Rewrites } from "./writes";

export interface Session extends Follower {
  /**
   * Set by an edit while no cursor is in the template. The session ends after that event, with a message only if it was
   * a reload.
   */
  hasEditOutside?: true;
  /** A stop that a template is being pasted into. */
  host?: Stop;
}

const CONTINUE: Answer = { kind: "continue", writes: [] };

function end(reason?: Failure): Answer {
  return { kind: "end", writes: [], reason };
}

/** The template's text must already be in the buffer, at each of `starts`. The first event must be "started". */
export function newSession(buffer: BufferFacts, template: ExpandedTemplate, starts: Position[]): Session {
  return newFollower(buffer, track(template, starts, buffer));
}

function hasCursorInside({ buffer, tracker }: Session): boolean {
  return hasLiveStops(tracker) && buffer.hasCursor((position) => isInTemplate(tracker, position));
}

function hasCursorInStop({ buffer, tracker }: Session): boolean {
  return buffer.hasCursor((position) => isInCurrentStop(tracker, position));
}

/** Whether the user is editing with no cursor in the template. An edit in another pane does not count. */
function isEditOutside(session: Session, splice?: Splice): boolean {
  const { buffer, tracker } = session;
  if (splice !== undefined && isInTemplate(tracker, splice.cursor.caret) && hasLiveStops(tracker)) return false;
  return buffer.hasFocus() && !hasCursorInside(session);
}

function writeMirrors(session: Session, moment: Moment, rewrites: Rewrites = new LuaMap()): Answer {
  const { buffer, tracker, batch, undoSize } = session;
  const isChoice = !rewrites.isEmpty();
  const failure = updateMirrors(tracker, rewrites, moment);
  if (failure !== undefined) return end(failure);
  const writes = commit(tracker, rewrites);
  const batchSize = undoSize - (batch?.undoSize ?? undoSize);
  if (writes.length === 0) {
    if (batch !== undefined) addCheckpoint(session);
    return { kind: "continue", writes, joinedEdits: batchSize };
  }
  if (buffer.isReadOnly()) return end();
  // A transform that is written on Tab has no batch. It joins the last edit, so that it is undone with the typing.
  return { kind: "continue", writes, joinedEdits: isChoice ? batchSize : Math.max(batchSize, 1) };
}

function finish(session: Session): Answer {
  return { ...writeMirrors(session, "leaving"), kind: "end" };
}

/**
 * Transformed mirrors wait while the user types in the stop, unless the buffer could be saved without the session being
 * told.
 */
function idleMoment(session: Session): Moment {
  const { buffer, tracker } = session;
  if (!hasTransformsDue(tracker)) return "typing";
  if (!hasCursorInStop(session)) return "leaving";
  return buffer.autosaves() || !buffer.hasFocus() || !buffer.isModified() ? "saving" : "typing";
}

/** Adds the current stop's selection to an answer. At the template's end, the session ends. */
function selecting({ tracker }: Session, answer: Answer): Answer {
  if (answer.kind === "end") return { ...answer, takesKey: true };
  return {
    ...answer,
    kind: isAtEnd(tracker) ? "end" : "continue",
    select: rangesOfVisit(tracker, tracker.current),
    takesKey: true,
  };
}

function moveOn(session: Session, direction: Direction): Answer {
  const { tracker } = session;
  const next = visitsAhead(tracker, direction)[0] as Visit | undefined;
  // There is no stop before the first. A cursor that has left it goes back there, or on if it was deleted.
  if (next === undefined && hasCursorInStop(session)) return { ...CONTINUE, takesKey: true };
  if (next === undefined && liveStops(tracker.current).length === 0) return moveOn(session, 1);
  tracker.current = next ?? tracker.current;
  return selecting(session, writeMirrors(session, "leaving"));
}

/** If the answer does not take the key, the editor goes on to indent, expand or complete. */
function pressTab(session: Session, wouldPaste: () => boolean = () => false): Answer {
  const lines = cursorLines(session.buffer, session.tracker);
  const action = tabInStop({
    lines,
    wouldPaste,
    wouldEndInPlace: () => endsAt(session.tracker, session.buffer.selections()),
  });
  if (action === "move") return moveOn(session, 1);
  return action === "leave" ? finish(session) : CONTINUE;
}

function choose(session: Session, direction: Direction): Answer {
  const rewrites = hasCursorInStop(session) ? stepChoice(session.tracker, direction) : undefined;
  return rewrites === undefined ? CONTINUE : selecting(session, writeMirrors(session, "typing", rewrites));
}

/**
 * Checks a template that is about to be pasted. If it is not pasted into a stop, this session ends, and the new
 * template starts another. No mirrors are written here, since that would shift `places`.
 */
function prepareToPaste(session: Session, template: ExpandedTemplate, places: Range[] | undefined): Answer {
  const host = places === undefined ? undefined : findHost(session.tracker, places, template);
  if (failed(host)) return { ...CONTINUE, reason: host };
  session.host = host;
  return host === undefined ? end() : CONTINUE;
}

function nestPasted(session: Session, template: ExpandedTemplate, starts: Position[]): Answer {
  nest(session.tracker, session.host as Stop, template, starts);
  // An empty template makes no edit, and its stops need a checkpoint all the same.
  session.batch ??= { undoSize: session.undoSize, splices: [] };
  return selecting(session, writeMirrors(session, "typing"));
}

/**
 * After an answer that continues and has writes, the next event must be "written". No event may follow an answer that
 * ends.
 */
export function advance(session: Session, event: EventFacts): Answer {
  if (event.kind === "turned off") return end({ failure: "turned off" });
  if (event.kind === "written") {
    addCheckpoint(session);
    return CONTINUE;
  }

  const isEdit = event.kind === "edit" || event.kind === "replace in lines";
  const { undoSize } = session;
  const loss = followUnreported(session, isEdit);
  if (loss !== undefined) return end(loss === "paste undone" ? undefined : loss);
  if (isEdit) {
    const splice = event.kind === "edit" ? event.splice : undefined;
    if (session.batch === undefined && isEditOutside(session, splice)) session.hasEditOutside = true;
    if (splice === undefined) recordReplacement(session);
    else recordSplice(session, splice);
    return CONTINUE;
  }
  if (session.hasEditOutside !== undefined) return end();
  followSplices(session);

  switch (event.kind) {
    case "started":
      return selecting(session, writeMirrors(session, "typing"));
    case "idle":
      // After an Undo, write nothing: a transform may be out of date again, but any edit would empty the redo stack.
      return session.undoSize === undoSize ? writeMirrors(session, idleMoment(session)) : CONTINUE;
    case "action":
      return session.batch === undefined ? CONTINUE : writeMirrors(session, "typing");
    case "save":
      return writeMirrors(session, "saving");
    case "before tab":
      return hasCursorInside(session) ? { ...CONTINUE, takesKey: true } : finish(session);
    case "tab":
      return hasCursorInside(session) ? pressTab(session, event.wouldPaste) : finish(session);
    case "move":
      return hasCursorInside(session) ? moveOn(session, event.direction) : finish(session);
    case "choose":
      return choose(session, event.direction);
    case "will paste":
      return prepareToPaste(session, event.template, event.places);
    case "pasted":
      return nestPasted(session, event.template, event.starts);
    case "leave":
      return finish(session);
  }
}
