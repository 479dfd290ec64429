/** @noResolution */
declare module "micro/config" {
  import type { BufPane } from "micro";
  import type { Buffer } from "micro/buffer";

  /** Returns the texts to insert at the cursor, and a label for each. */
  type Completer = (this: void, line: Buffer) => LuaMultiReturn<[string[], string[]]>;

  /** Returning anything, even undefined, ends Micro. */
  type Action = (this: void, pane: BufPane, args: GoSlice<string>) => void;

  function MakeCommand(name: string, action: Action, completer: Completer | undefined): void;
  const FileComplete: Completer;
  const HelpComplete: Completer;
  const OptionComplete: Completer;
  const OptionValueComplete: Completer;
  const NoComplete: undefined;
  function TryBindKey(key: string, action: string, overwrite: boolean): GoResult<boolean>;
  function Reload(): void;
  function AddRuntimeFileFromMemory(kind: number, name: string, text: string): void;
  function AddRuntimeFilesFromDirectory(
    plugin: string,
    kind: number,
    folder: string,
    pattern: string,
  ): GoError | undefined;
  function AddRuntimeFile(plugin: string, kind: number, path: string): GoError | undefined;
  function ListRuntimeFiles(kind: number): GoSlice<string>;
  function ReadRuntimeFile(kind: number, name: string): string;
  function NewRTFiletype(): number;
  const RTColorscheme: number;
  const RTSyntax: number;
  const RTHelp: number;
  const RTPlugin: number;
  function RegisterCommonOption(plugin: string, name: string, value: unknown): GoError | undefined;
  function RegisterGlobalOption(plugin: string, name: string, value: unknown): GoError | undefined;
  function GetGlobalOption(name: string): unknown;
  function SetGlobalOption(name: string, value: string): GoError | undefined;
  function SetGlobalOptionNative(name: string, value: unknown): GoError | undefined;
  const ConfigDir: string;
}
