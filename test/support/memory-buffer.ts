// A stand-in for Micro's buffer, with cursors, Undo and a file. It sends events to a session as editor/template/ does.
import assert from "node:assert/strict";
import { runLua, source } from "./lua";
import { allowance, expansionOf } from "./template";

/** Offsets in the text. */
export type Span = [from: number, to: number];

export interface FieldState {
  span: Span;
  /** `parent` and `mirrorOf` are indices in the list of fields, which is ordered by where they start. */
  parent?: number;
  mirrorOf?: number;
  isLive: boolean;
  isStop: boolean;
  isCurrent: boolean;
  isTransformed: boolean;
}

export interface Character {
  letter: string;
  writer: "file" | "user" | "template";
}

interface Edit {
  at: number;
  removed: Character[];
  inserted: Character[];
  cursors: Span[];
  /** Edits of one group undo together. */
  group: number;
}

/** The session stays in Lua, since copying it out at each call would be slow. */
const startSession = runLua(
  `local sessions, marks, views = ...
  return function(buffer, template, starts)
    local session = sessions.newSession(buffer, template, starts)
    local function fields()
      local tracker, all, indices = session.tracker, {}, {}
      for _, mark in ipairs(tracker.marks.all) do
        if mark == mark.field.from then
          all[#all + 1] = mark.field
          indices[mark.field] = #all - 1
        end
      end
      for index, field in ipairs(all) do
        all[index] = {
          range = marks.rangeOf(tracker.marks, field),
          parent = indices[field.parent or false],
          mirrorOf = field.mirrorOf and indices[field.mirrorOf.field],
          isLive = not field.state.isDropped,
          isStop = field.stop ~= nil and field.stop.number > 0,
          isCurrent = field.stop ~= nil and field.stop.visit == tracker.current,
          isTransformed = field.transform ~= nil,
        }
      end
      return all
    end
    return {
      fields = fields,
      advance = function(event) return sessions.advance(session, event) end,
      view = function() return views.stopViewOf(buffer, session.tracker) end,
    }
  end`,
  source("template/tracking/session"),
  source("template/tracking/marks"),
  source("template/tracking/stop-view"),
);
const { positionAfter } = source("template/tracking/writes");

const charactersOf = (text: string, writer: Character["writer"]) => Array.from(text, (letter) => ({ letter, writer }));
const textOf = (characters: Character[]) => characters.map(({ letter }) => letter).join("");

export class MemoryBuffer {
  characters: Character[];
  cursors: Span[];
  readonly undoStack: Edit[] = [];
  redoStack: Edit[] = [];
  /** Undefined once filling in has ended. */
  session?: {
    advance: (event: object) => Record<string, never>;
    fields: () => Record<string, never>[];
    view: () => object;
  };
  /** The kind of failure with which the session ended, if any. */
  reason?: string;
  /** Called before each of the session's writes. */
  onWrite?: (span: Span) => void;
  private file: { text: string; signature: number };
  /** The file as it was last read or saved. */
  private known: MemoryBuffer["file"];
  private groups = 0;

  /** Each `‸` is a cursor. */
  constructor(marked: string) {
    this.characters = charactersOf(marked.replaceAll("‸", ""), "file");
    this.cursors = Array.from(marked.matchAll(/‸/g), ({ index }, count) => [index - count, index - count]);
    this.known = this.file = { text: this.text, signature: 0 };
  }

  get text(): string {
    return textOf(this.characters);
  }

  /** The text with `‸` for a cursor and `[x]` for a selection. */
  get marked(): string {
    return this.cursors.reduceRight(
      (text, [from, to]) => text.slice(0, from) + (from === to ? "‸" : `[${text.slice(from, to)}]`) + text.slice(to),
      this.text,
    );
  }

  private positionAt(offset: number) {
    const lines = this.text.slice(0, offset).split("\n");
    return { X: lines[lines.length - 1].length, Y: lines.length - 1 };
  }

  private rangeOf = ([from, to]: Span) => ({ from: this.positionAt(from), to: this.positionAt(to) });

  private offsetOf({ X, Y }): number {
    const lines = this.text.split("\n");
    assert.ok(X <= lines[Y]?.length, `${X},${Y} is outside ${JSON.stringify(this.text)}`);
    return lines.slice(0, Y).reduce((sum, line) => sum + line.length + 1, X);
  }

  private spanOf = ({ from, to }): Span => [this.offsetOf(from), this.offsetOf(to)];

  fields(): FieldState[] {
    return (this.session?.fields() ?? []).map(
      ({ range, ...field }) => ({ ...field, span: this.spanOf(range) }) as never,
    );
  }

  /** A test can replace one of these before it pastes. */
  readonly facts = {
    read: (range) => this.text.slice(...this.spanOf(range)),
    tabSize: () => 4,
    readLines: (first: number, last: number) => {
      const lines = this.text.split("\n");
      return last < lines.length ? lines.slice(first, last + 1).join("\n") : undefined;
    },
    undoSize: () => this.undoStack.length,
    canRedo: () => this.redoStack.length > 0,
    hasPrompt: () => false,
    isReadOnly: () => false,
    hasFocus: () => true,
    selections: () => this.cursors.map((span) => ({ ...this.rangeOf(span), caret: this.positionAt(span[1]) })),
    autosaves: () => false,
    hasFileChanged: () => this.file !== this.known,
    isModified: () => this.text !== this.known.text,
    fileSignature: () => String(this.file.signature),
  };

  /** Sends an event and carries out the answer. */
  send(event: object) {
    const answer = this.session?.advance(event);
    if (answer === undefined) return undefined;
    const { kind, writes, joinedEdits = 0, select, reason } = answer as Record<string, never> & { writes: never[] };
    const joinedFrom = this.undoStack.length - joinedEdits;
    const cursors = this.cursors.map((span) => span.map((offset) => positionAfter(writes, this.positionAt(offset))));
    const spans = writes.map(this.spanOf);
    writes.forEach(({ text }, index) => {
      this.onWrite?.(spans[index]);
      this.replace(spans[index], text, "template");
    });
    for (const edit of this.undoStack.slice(joinedFrom)) edit.group = this.undoStack[joinedFrom].group;
    this.cursors = (select ?? cursors.map(([from, to]) => ({ from, to }))).map(this.spanOf);
    if (kind === "end") [this.session, this.reason] = [undefined, reason?.["failure"]];
    else if (writes.length > 0) this.session?.advance({ kind: "written" });
    return answer;
  }

  /**
   * Each edit starts as a separate undo group. That is the worst case, in which a new second begins before every edit.
   */
  private splice([from, to]: Span, inserted: Character[], event?: object): void {
    const edit = { at: from, removed: this.characters.slice(from, to), inserted, cursors: this.cursors };
    this.redoStack = [];
    this.undoStack.push({ ...edit, group: this.groups++ });
    if (event !== undefined) this.send(event);
    this.characters.splice(from, to - from, ...inserted);
    const shift = (offset: number) => (offset >= to ? offset + inserted.length - (to - from) : Math.min(offset, from));
    this.cursors = this.cursors.map(([start, end]) => [shift(start), shift(end)]);
  }

  /** Makes a removal and an insertion. The session is told of them only if `author` is given. */
  replace([from, to]: Span, text: string, writer: Character["writer"], author?: string, cursorIndex = 0): void {
    const edit = (span: Span, inserted: string) => {
      const selection = this.rangeOf(this.cursors[cursorIndex]);
      const cursor = { ...selection, caret: selection.to };
      const splice = { ...this.rangeOf(span), text: inserted, cursor, author };
      this.splice(span, charactersOf(inserted, writer), author === undefined ? undefined : { kind: "edit", splice });
    };
    if (from < to) edit([from, to], "");
    if (text !== "") edit([from, from], text);
  }

  type(text: string): void {
    for (const index of this.cursors.keys()) this.replace(this.cursors[index], text, "user", "key", index);
  }

  /** As `replaceall` does: one edit, which moves no cursor. The new letter must not be a line break. */
  replaceAll(letter: string, replacement: string): void {
    const { cursors } = this;
    const replaced = this.characters.flatMap((one) =>
      one.letter === letter ? charactersOf(replacement, one.writer) : one,
    );
    this.splice([0, this.characters.length], replaced, { kind: "edit" });
    this.cursors = cursors.map((span) => span.map((offset) => Math.min(offset, replaced.length)) as Span);
  }

  paste(body: string, limits = {}): void {
    const expansions = this.cursors.map(() => expansionOf(body));
    const template = { expansions, sourceBytes: body.length, allowance: { ...allowance, ...limits } };
    const answer = this.send({ kind: "will paste", template, places: this.cursors.map(this.rangeOf) });
    assert.equal(answer?.refusal, undefined);
    const before = this.undoStack.length;
    const starts = expansions.map(({ text }, index) => {
      const [from] = this.cursors[index];
      this.replace(this.cursors[index], text, "template", "key", index);
      return this.positionAt(from);
    });
    for (const edit of this.undoStack.slice(before)) edit.group = this.undoStack[before].group;
    if (this.session !== undefined) return void this.send({ kind: "pasted", template, starts });
    [this.session, this.reason] = [startSession(this.facts, template, starts), undefined];
    this.send({ kind: "started" });
  }

  undo(): void {
    this.send({ kind: "action" });
    for (
      const { group } = this.undoStack.at(-1) ?? {};
      group !== undefined && this.undoStack.at(-1)?.group === group;
    ) {
      const edit = this.undoStack.pop()!;
      this.characters.splice(edit.at, edit.inserted.length, ...edit.removed);
      this.cursors = edit.cursors;
      this.redoStack.push(edit);
    }
  }

  redo(): void {
    this.send({ kind: "action" });
    for (
      const { group } = this.redoStack.at(-1) ?? {};
      group !== undefined && this.redoStack.at(-1)?.group === group;
    ) {
      const edit = this.redoStack.pop()!;
      this.characters.splice(edit.at, edit.removed.length, ...edit.inserted);
      this.cursors = edit.cursors.map((span) => span.map((offset) => Math.min(offset, this.characters.length)) as Span);
      this.undoStack.push(edit);
    }
  }

  save(): void {
    this.send({ kind: "save" });
    this.known = this.file = { text: this.text, signature: this.file.signature + 1 };
  }

  /** Reloads the file. If `text` is given, another program writes it to the file first. */
  reload(text?: string): void {
    if (text !== undefined) this.file = { text, signature: this.file.signature + 1 };
    const [old, { text: wanted }] = [this.text, this.file];
    let start = 0;
    while (start < old.length && old[start] === wanted[start]) start++;
    this.cursors = this.cursors.map(([, to]) => [to, to]);
    this.replace([old.length, old.length], wanted.slice(start), "file", "unknown");
    this.replace([start, old.length], "", "file", "unknown");
    this.known = this.file;
  }
}
