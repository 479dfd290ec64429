// The values of VS Code's variables. They come from the editor alone, never from the environment.
import type { Result } from "../../result";
import { join, lastIndexOf, startsWithWordCharacter } from "../../text/native";
import { characters, type Position } from "../../text/position";
import { afterLast } from "../../text/strings";
import { commentTokens, type CommentTokens } from "./comments";

/**
 * One cursor's surroundings at the moment of pasting.
 * @noSelf
 */
export interface Context {
  selection: string;
  /** The line and position of the cursor itself, which is at one end of a selection. */
  line: string;
  position: Position;
  cursorIndex: number;
  /** Empty for a buffer without a file. */
  path: string;
  workspace: string;
  /** The buffer's languages, nearest first. */
  languages: () => string[];
  commentFormat: string;
  /** The time of the paste, since 1970. */
  milliseconds: number;
  timeZone: () => string;
  /** The time in a layout of Go's `time` package. */
  formatTime: (layout: string) => string;
  randomBytes: (count: number) => string;
  clipboard: () => string;
}

const TIME_LAYOUTS: Record<string, string | undefined> = {
  CURRENT_YEAR: "2006",
  CURRENT_YEAR_SHORT: "06",
  CURRENT_MONTH: "01",
  CURRENT_MONTH_NAME: "January",
  CURRENT_MONTH_NAME_SHORT: "Jan",
  CURRENT_DATE: "02",
  CURRENT_DAY_NAME: "Monday",
  CURRENT_DAY_NAME_SHORT: "Mon",
  CURRENT_HOUR: "15",
  CURRENT_MINUTE: "04",
  CURRENT_SECOND: "05",
  CURRENT_TIMEZONE_OFFSET: "-07:00",
};

function currentWord({ line, position }: Context): string {
  const all = characters(line);
  const isWord = (index: number): boolean => startsWithWordCharacter(all[index] ?? " ");
  let start = position.X;
  let end = position.X;
  while (isWord(start - 1)) start--;
  while (isWord(end)) end++;
  return join(all.slice(start, end), "");
}

function directory({ path }: Context): string {
  return path.slice(0, Math.max(lastIndexOf(path, "/"), 1));
}

function withoutExtension(file: string): string {
  const dot = lastIndexOf(file, ".");
  return dot <= 0 ? file : file.slice(0, dot);
}

function randomDigits(context: Context, digits: string, count: number): string {
  const bytes = context.randomBytes(count);
  let text = "";
  for (let index = 0; index < count; index++) text += digits.charAt(bytes.charCodeAt(index) % digits.length);
  return text;
}

function uuid(context: Context): string {
  const hex = (count: number): string => randomDigits(context, "0123456789abcdef", count);
  return `${hex(8)}-${hex(4)}-4${hex(3)}-${randomDigits(context, "89ab", 1)}${hex(3)}-${hex(12)}`;
}

function comments({ languages, commentFormat }: Context): CommentTokens {
  return commentTokens(languages(), commentFormat);
}

const VARIABLES: Record<string, ((context: Context) => string) | undefined> = {
  TM_SELECTED_TEXT: ({ selection }) => selection,
  SELECTION: ({ selection }) => selection,
  TM_CURRENT_LINE: ({ line }) => line,
  TM_CURRENT_WORD: currentWord,
  TM_LINE_INDEX: ({ position }) => `${position.Y}`,
  TM_LINE_NUMBER: ({ position }) => `${position.Y + 1}`,
  TM_FILENAME: ({ path }) => afterLast(path, "/"),
  TM_FILENAME_BASE: ({ path }) => withoutExtension(afterLast(path, "/")),
  TM_DIRECTORY: directory,
  TM_DIRECTORY_BASE: (context) => afterLast(directory(context), "/"),
  TM_FILEPATH: ({ path }) => path,
  RELATIVE_FILEPATH: ({ path, workspace }) =>
    path.startsWith(`${workspace}/`) ? path.slice(workspace.length + 1) : path,
  WORKSPACE_NAME: ({ workspace }) => afterLast(workspace, "/"),
  WORKSPACE_FOLDER: ({ workspace }) => workspace,
  CURSOR_INDEX: ({ cursorIndex }) => `${cursorIndex}`,
  CURSOR_NUMBER: ({ cursorIndex }) => `${cursorIndex + 1}`,
  CURRENT_SECONDS_UNIX: ({ milliseconds }) => `${Math.floor(milliseconds / 1000)}`,
  CURRENT_MILLISECONDS_UNIX: ({ milliseconds }) => `${milliseconds}`,
  CURRENT_MILLISECOND: ({ milliseconds }) => string.format("%03d", milliseconds % 1000),
  CURRENT_TIMEZONE_NAME: ({ timeZone }) => timeZone(),
  CLIPBOARD: ({ clipboard }) => clipboard(),
  RANDOM: (context) => randomDigits(context, "0123456789", 6),
  RANDOM_HEX: (context) => randomDigits(context, "0123456789abcdef", 6),
  UUID: uuid,
  LINE_COMMENT: (context) => comments(context).line ?? "",
  BLOCK_COMMENT_START: (context) => comments(context).start ?? "",
  BLOCK_COMMENT_END: (context) => comments(context).end ?? "",
};

export function variableNames(): string[] {
  return Object.keys(VARIABLES).concat(Object.keys(TIME_LAYOUTS));
}

/** Undefined for an unknown variable. */
export function valueOf(name: string, context: Context): string | undefined {
  const layout = TIME_LAYOUTS[name];
  return layout === undefined ? VARIABLES[name]?.(context) : context.formatTime(layout);
}

const RANDOM = ["RANDOM", "RANDOM_HEX", "UUID"];

/** Returns a look-up that computes each variable once. Only the random variables differ at each use. */
export function variablesIn(
  context: Context,
  userVariable: (name: string) => Result<string | undefined>,
): (name: string) => Result<string | undefined> {
  const known = new LuaMap<string, Result<string | undefined>>();
  return (name) => {
    const value = known.get(name) ?? valueOf(name, context) ?? userVariable(name);
    if (!RANDOM.includes(name)) known.set(name, value);
    return value;
  };
}
