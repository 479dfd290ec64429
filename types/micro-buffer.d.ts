/** @noResolution */
declare module "micro/buffer" {
  import type { Time } from "time";

  /** X counts characters, with combining marks joined to theirs. A Lua table of this shape is accepted too. */
  interface Loc {
    X: number;
    Y: number;
  }

  interface SLoc {
    Line: number;
    Row: number;
  }

  interface Cursor extends Loc {
    Num: number;
    readonly CurSelection: GoSlice<Loc>;
    /** The selection as it began, with the indices 1 and 2. */
    readonly OrigSelection: Record<number, Loc>;
    HasSelection(): boolean;
    GetSelection(): GoBytes;
    SetSelectionStart(loc: Loc): void;
    SetSelectionEnd(loc: Loc): void;
    ResetSelection(): void;
    /** Register -1 is the clipboard. */
    CopySelection(register: number): void;
    GotoLoc(loc: Loc): void;
    Relocate(): void;
  }

  interface Delta {
    readonly Text: GoBytes;
    readonly Start: Loc;
    readonly End: Loc;
  }

  /** Micro does not give Lua these names, so the compiler writes out the numbers. */
  const enum TextEventType {
    Remove = -1,
    Replace = 0,
    Insert = 1,
  }

  interface TextEvent {
    readonly EventType: TextEventType;
    /** A copy of the cursor that was current. */
    C: Cursor;
    readonly Deltas: GoSlice<Delta>;
    Time: Time;
  }

  interface StackElement {
    readonly Value: TextEvent;
    readonly Next?: StackElement;
  }

  interface TEStack {
    Top?: StackElement;
    Size: number;
    Peek(): TextEvent | undefined;
  }

  interface BufType {
    Kind: number;
    Readonly: boolean;
    Scratch: boolean;
  }

  /** What the panes that show one file have in common. */
  interface SharedBuffer {
    readonly Type: BufType;
    readonly Settings: Record<string, string | number | boolean | undefined>;
    readonly SyntaxDef?: { readonly Header?: { readonly FileType: string } };
    readonly AbsPath: string;
    Path: string;
    /** Whether the next Autocomplete goes on to the next suggestion. */
    HasSuggestions: boolean;
    /** Set by an edit, and cleared when the buffer is drawn. */
    ModifiedThisFrame: boolean;
    /** Whether the file's time has changed since Micro read or wrote it. */
    ExternallyModified(): boolean;
    LineBytes(y: number): GoBytes | undefined;
    LinesNum(): number;
    Substr(from: Loc, to: Loc): GoBytes;
    Start(): Loc;
    End(): Loc;
    MarkModified(firstLine: number, lastLine: number): void;
    /** The colour group that starts at each column. */
    Match(y: number): GoMap<number, number> | undefined;
    SetMatch(y: number, groups: GoMap<number, number> | Record<number, number> | undefined): void;
  }

  interface Buffer extends SharedBuffer {
    readonly SharedBuffer: SharedBuffer;
    readonly UndoStack: TEStack;
    readonly RedoStack: TEStack;
    /** What makes and undoes the buffer's edits. */
    EventHandler: unknown;
    Line(y: number): string;
    Insert(at: Loc, text: string): void;
    Remove(from: Loc, to: Loc): void;
    GetCursors(): GoSlice<Cursor>;
    GetActiveCursor(): Cursor;
    NumCursors(): number;
    SetCurCursor(index: number): void;
    AddCursor(cursor: Cursor): void;
    /** Leaves one of the cursors that stand in one place. */
    MergeCursors(): void;
    RemoveBackup(): void;
    RelocateCursors(): void;
    FileType(): string;
    SetName(name: string): void;
    GetName(): string;
    SetOptionNative(option: string, value: string | number | boolean): GoError | undefined;
    UpdateRules(): void;
    Modified(): boolean;
    Size(): number;
    Save(): GoError | undefined;
    ReOpen(): GoError | undefined;
    UpdateModTime(): GoError | undefined;
    Close(): void;
  }

  interface Message {
    readonly Msg: string;
  }

  function NewMessage(owner: string, text: string, start: Loc, end: Loc, kind: number): Message;
  function NewMessageAtLine(owner: string, text: string, line: number, kind: number): Message;
  const MTInfo: number;
  const MTWarning: number;
  const MTError: number;
  function Loc(x: number, y: number): Loc;
  function SLoc(line: number, row: number): SLoc;
  const BTDefault: number;
  const BTHelp: number;
  const BTLog: number;
  const BTScratch: number;
  const BTRaw: number;
  const BTInfo: number;
  function NewBuffer(text: string, path: string): Buffer;
  function NewBufferFromFile(path: string): GoResult<Buffer>;
  function ByteOffset(loc: Loc, buffer: Buffer): number;
  function Log(text: string): void;
  function LogBuf(): Buffer;
}
