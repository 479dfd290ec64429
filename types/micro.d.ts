// In every file here, `@since` and `@removed` name Micro versions. A test holds them to the real editor.

/** @noResolution */
declare module "micro" {
  import type { Buffer, Cursor, Loc, SLoc } from "micro/buffer";

  interface Rectangle {
    X: number;
    Y: number;
    W: number;
    H: number;
  }

  /** A pane's place in its tab, or a row or column of such places. */
  interface Node extends Rectangle {
    /** 0 if the children stand one above the other, 1 if side by side. */
    readonly Kind: number;
    ID(): number;
    Children(): GoSlice<Node> | undefined;
    GetNode(id: number): Node | undefined;
    ResizeSplit(size: number): boolean;
  }

  interface View {
    X: number;
    Y: number;
    Width: number;
    Height: number;
    StartLine: SLoc;
    StartCol: number;
  }

  /** A cell of the text as it is laid out: `Row` counts the rows of a wrapped line. */
  interface VLoc extends SLoc {
    readonly VisualX: number;
  }

  /** What draws a pane. */
  interface BWindow {
    GetView(): View;
    Display(): void;
  }

  /** A pane of text or a terminal. */
  interface Pane {
    readonly Buf?: Buffer;
    ID(): number;
    GetView(): View;
    IsActive(): boolean;
  }

  interface BufPane extends Pane {
    Buf: Buffer;
    Cursor: Cursor;
    BWindow: BWindow;
    AddTab(): boolean;
    VLocFromLoc(loc: Loc): VLoc;
    /** The rows from one place down to another. */
    Diff(from: SLoc, to: SLoc): number;
    ShowKeyCmd(args: string[]): void;
    Tab(): Tab;
    BufView(): View;
    HSplitBuf(buffer: Buffer): BufPane;
    HSplitIndex(buffer: Buffer, bottom: boolean): BufPane;
    OpenBuffer(buffer: Buffer): void;
    ResizePane(size: number): void;
    HelpCmd(args: string[]): void;
    GotoLoc(loc: Loc): void;
    Relocate(): boolean;
    Paste(): boolean;
    ForceQuit(): boolean;
    /** Calls a hook of every plugin. False if one cancels. */
    PluginCB(hook: string): boolean;
    /** Only from Micro 2.0.15 on. */
    readonly Duplicate?: unknown;
  }

  interface Tab {
    readonly Node: Node;
    readonly Panes: GoSlice<Pane>;
    SetActive(index: number): void;
    Resize(): void;
  }

  interface TabList {
    List: GoSlice<Tab>;
    /** The tab bar. Its `SetActive` calls no hook. */
    readonly TabWindow: { Active(): number; SetActive(index: number): void };
    SetActive(index: number): void;
    UpdateNames(): void;
  }

  interface InfoPane {
    readonly BufPane: BufPane;
    readonly HasPrompt: boolean;
    HasMessage: boolean;
    HasError: boolean;
    readonly History: Record<string, GoSlice<string> | undefined>;
    Msg: string;
    /** What gets the answer to the question that is open. */
    YNCallback?: (this: void, yes: boolean, cancelled: boolean) => void;
    Message(text: string): void;
    Error(text: string): void;
    Prompt(
      prompt: string,
      text: string,
      kind: string,
      onEdit: undefined,
      onDone: (this: void, answer: string, cancelled: boolean) => void,
    ): void;
    YNPrompt(prompt: string, onDone: (this: void, yes: boolean, cancelled: boolean) => void): void;
  }

  function TermMessage(...parts: unknown[]): void;
  function TermError(file: string, line: number, error: string): void;
  function InfoBar(): InfoPane;
  function Log(...parts: unknown[]): void;
  function SetStatusInfoFn(name: string): void;
  /** Undefined in a terminal pane. */
  function CurPane(): BufPane | undefined;
  function CurTab(): Tab;
  function Tabs(): TabList;
  /** @since 2.0.14 */
  const After: ((this: void, nanoseconds: number, callback: (this: void) => void) => void) | undefined;
  /** @removed 2.0.14 */
  const Lock: unknown;
}
