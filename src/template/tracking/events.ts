// The events that the editor sends to a session, and the session's answers. `advance` in session.ts maps one to the
// other.
import type { Failure } from "../../result";
import type { Position, Range } from "../../text/position";
import type { Progress } from "./moves";
import type { Selection, Splice } from "./splices";
import type { Document, ExpandedTemplate } from "./tracker";
import type { Write } from "./writes";

/**
 * What a session can ask about the buffer and its pane. These are functions, since most events need few of them. None
 * changes anything.
 * @noSelf
 */
export interface BufferFacts extends Document {
  tabSize: () => number;
  /** The text of these whole lines, or undefined if the buffer is shorter. */
  readLines: (first: number, last: number) => string | undefined;
  /** How many edits are on the undo stack. Undo and Redo have no hook, and show only in this number. */
  undoSize: () => number;
  canRedo: () => boolean;
  isReadOnly: () => boolean;
  hasPrompt: () => boolean;
  hasFocus: () => boolean;
  /** Each cursor's selection, which may be empty, in document order. */
  selections: () => Selection[];
  /** Whether Micro's `autosave` is on, so that a save can come without any event before it. */
  autosaves: () => boolean;
  /** Whether the file has been written since the editor last read or saved it. */
  hasFileChanged: () => boolean;
  isModified: () => boolean;
  /** A text that changes whenever the file is written. Undefined for a buffer without a file. */
  fileSignature: () => string | undefined;
}

export type Direction = 1 | -1;

export type EventFacts =
  /** The first event of a session. */
  | { kind: "started" }
  /**
   * An edit is about to be made, and is on the undo stack already. Without `splice`, the editor will not describe this
   * edit or the rest of its event's: `replaceall`, or a save that trims many lines.
   */
  | { kind: "edit"; splice?: Splice }
  /** The editor has made the writes of the last answer. */
  | { kind: "written" }
  /** A key, a click or a timer has been handled. */
  | { kind: "idle" }
  /** Undo, Redo or another plugin's function is about to run. */
  | { kind: "action" }
  /** An action that can save the buffer is about to run. */
  | { kind: "save" }
  /** Tab or Shift-Tab, where it goes to another stop. */
  | { kind: "move"; direction: Direction }
  /** Up or Down, which step through a choice. */
  | { kind: "choose"; direction: Direction }
  /** Another template is about to be pasted. Its places are undefined if they are in another pane. */
  | { kind: "will paste"; template: ExpandedTemplate; places: Range[] | undefined }
  /** The text of that template is now in the buffer. */
  | { kind: "pasted"; template: ExpandedTemplate; starts: Position[] }
  /** Esc, a Tab that ends filling in, or the pane has closed. */
  | { kind: "leave" }
  | { kind: "turned off" };

/** What the editor shows of a session. There is no progress while the current stop is deleted. */
export interface Display {
  underlines: Range[];
  progress?: Progress;
}

export interface Effects {
  /** The edits to make, last in the document first, so that no write shifts the range of the next. */
  writes: Write[];
  /** How many of the newest edits on the undo stack must become one Undo together with the writes. */
  joinedEdits?: number;
  /** Where the cursors go, after the writes. */
  select?: Range[];
  /** True if the session has used the key, so that it must do nothing else. */
  takesKey?: boolean;
}

export type Answer =
  /** `shown` is missing while the text is about to change. `refusal` is why a template must not be pasted. */
  | (Effects & { kind: "continue"; shown?: Display; refusal?: Failure })
  /** There is no `reason` if the user has asked for the end. */
  | (Effects & { kind: "end"; reason?: Failure });
