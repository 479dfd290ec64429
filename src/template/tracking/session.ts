// Filling in a template, from the paste to its end. `advance` is the one way in: the editor reports each event and
// carries out the answer. Every reason to end is decided here.
import { failed, type Failure } from "../../result";
import type { Position, Range } from "../../text/position";
import type { Answer, BufferFacts, Direction, EventFacts } from "./events";
import { isStopOrMirror, type Visit } from "./fields";
import { addCheckpoint, followBatch, followUnreported, isBackToFile, recordEdit, type Session } from "./follow";
import { rangesOf } from "./marks";
import { updateMirrors, type Moment } from "./mirrors";
import { isAtEnd, liveStops, progressOf, rangesOfVisit, stepChoice, visitsAhead } from "./moves";
import { enterHost, nest } from "./nesting";
import { hasCursorIn, hasCursorInTemplate } from "./stop-view";
import { track, type ExpandedTemplate } from "./tracker";
import { commit, type Rewrites } from "./writes";

const CONTINUE: Answer = { kind: "continue", writes: [] };

function end(reason?: Failure): Answer {
  return { kind: "end", writes: [], reason };
}

/** The template's text must already be in the buffer, at each of `starts`. The first event must be "started". */
export function newSession(buffer: BufferFacts, template: ExpandedTemplate, starts: Position[]): Session {
  const [tracker, undoSize] = [track(template, starts, buffer), buffer.undoSize()];
  return { buffer, tracker, undoSize, pasteUndoSize: undoSize, checkpoints: [], batch: { undoSize, splices: [] } };
}

function hasCursorInStop({ buffer, tracker }: Session): boolean {
  return liveStops(tracker.current).length > 0 && hasCursorIn(buffer, rangesOfVisit(tracker, tracker.current));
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
  if (isBackToFile(session)) return end({ failure: "reloaded" });
  // A transform that is written on Tab has no batch. It joins the last edit, so that it is undone with the typing.
  return { kind: "continue", writes, joinedEdits: isChoice ? batchSize : Math.max(batchSize, 1) };
}

/** Any write empties Micro's redo stack. So after an Undo, a transform that is out of date waits for the next edit. */
function writeUnlessUndone(session: Session, moment: Moment): Answer {
  return session.batch === undefined && session.buffer.canRedo() ? CONTINUE : writeMirrors(session, moment);
}

function finish(session: Session, moment: Moment = "leaving"): Answer {
  return { ...writeMirrors(session, moment), kind: "end" };
}

/**
 * Transformed mirrors wait while the user types in the stop, unless the buffer could be saved without the session being
 * told. They also wait during a prompt, since `replace` keeps positions between its questions.
 */
function idleMoment(session: Session): Moment {
  const { buffer, tracker } = session;
  if (tracker.marks.all.every(({ field }) => field.transform === undefined) || buffer.hasPrompt()) return "typing";
  if (!hasCursorInStop(session)) return "leaving";
  return buffer.autosaves() || !buffer.hasFocus() || !buffer.isModified() ? "saving" : "typing";
}

/** Adds the current stop's selection to an answer. At the template's end, the session ends. */
function selecting({ tracker }: Session, answer: Answer): Answer {
  if (answer.kind === "end") return { ...answer, takesKey: true };
  const select = rangesOfVisit(tracker, tracker.current);
  return { ...answer, kind: isAtEnd(tracker) ? "end" : "continue", select, takesKey: true };
}

function moveOn(session: Session, direction: Direction): Answer {
  const { tracker } = session;
  const next = visitsAhead(tracker, direction)[0] as Visit | undefined;
  // There is no stop before the first. A cursor that has left it goes back there, or on if it was deleted.
  if (next === undefined && hasCursorInStop(session)) return { ...CONTINUE, takesKey: true };
  if (next === undefined && liveStops(tracker.current).length === 0) return moveOn(session, 1);
  tracker.current = next ?? tracker.current;
  const write = isAtEnd(tracker) ? writeMirrors : writeUnlessUndone;
  return selecting(session, write(session, "leaving"));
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
  const isNested = places !== undefined && enterHost(session.tracker, places, template);
  if (failed(isNested)) return { kind: "continue", writes: [], refusal: isNested };
  return isNested ? CONTINUE : end();
}

function answerTo(session: Session, event: EventFacts): Answer {
  if (event.kind === "turned off") return end({ failure: "turned off" });
  if (event.kind === "written") {
    addCheckpoint(session);
    return CONTINUE;
  }
  const { buffer, tracker } = session;
  const isEdit = event.kind === "edit";
  const loss = followUnreported(session, isEdit) ?? (isEdit ? undefined : followBatch(session));
  if (loss !== undefined) return end(loss === "paste undone" ? undefined : loss);
  if (session.hasEditOutside === true && !isEdit) {
    return event.kind === "will paste" ? end() : finish(session, idleMoment(session));
  }

  switch (event.kind) {
    case "started":
      return selecting(session, writeMirrors(session, "typing"));
    case "edit":
      // An edit in another pane does not count.
      if (session.batch === undefined)
        session.hasEditOutside = buffer.hasFocus() && !hasCursorInTemplate(buffer, tracker);
      recordEdit(session, event.splice);
      return CONTINUE;
    case "idle":
      return writeUnlessUndone(session, idleMoment(session));
    case "action":
      return session.batch === undefined ? CONTINUE : writeMirrors(session, "typing");
    case "save":
      return writeUnlessUndone(session, "saving");
    case "move":
      return hasCursorInTemplate(buffer, tracker) ? moveOn(session, event.direction) : finish(session);
    case "choose":
      return choose(session, event.direction);
    case "will paste":
      return prepareToPaste(session, event.template, event.places);
    case "pasted":
      nest(tracker, event.template, event.starts);
      // An empty template makes no edit, and its stops need a checkpoint all the same.
      session.batch ??= { undoSize: session.undoSize, splices: [] };
      return selecting(session, writeMirrors(session, "typing"));
    case "leave":
      return finish(session);
  }
}

/**
 * After an answer that continues and has writes, the next event must be "written". No event may follow an answer that
 * ends.
 */
export function advance(session: Session, event: EventFacts): Answer {
  const answer = answerTo(session, event);
  const willChange = answer.writes.length > 0 || event.kind === "edit" || event.kind === "action";
  if (answer.kind === "end" || willChange) return answer;
  const { tracker } = session;
  return { ...answer, shown: { underlines: rangesOf(tracker.marks, isStopOrMirror), progress: progressOf(tracker) } };
}
