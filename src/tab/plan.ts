// What Tab does. Deciding changes nothing, so a plan can be shown as well as carried out. The manual has these rules as
// tables, with an example of each.
import type { CursorInStop, StopView } from "../template/tracking/stop-view";
import { characterCount, count, startsWithWordCharacter, trim } from "../text/native";
import { isEmpty, isSame } from "../text/position";
import { DIGITS } from "../text/scanner";
import { indentationOf, isBlank } from "../text/strings";

/** The bindable functions `tab` and `expand`, and Tab and Shift-Tab as Micro binds them. */
export type TabKey = "tab" | "expand" | "plain" | "back";

/**
 * The snippet whose name ends at every cursor. The functions cost more, and are called only if a rule needs them.
 * @noSelf
 */
export interface FoundName {
  name: string;
  /** For each cursor, the text of its line before the name. */
  leads: string[];
  /** Whether the user has just undone the expansion of this name, at this place. Tab remembers nothing else. */
  wasUndone: boolean;
  /** Whether it is an entry for JSX only, while the file is not JSX. */
  isOnlyForJsx: boolean;
  /** Whether the snippet has a working copy, or is plain text and so cannot be an import. */
  isOwn: () => boolean;
  /** The text that it pastes. */
  text: () => string;
  /** What a suggestion may show of that text. Undefined if pasting would fail. */
  shown: () => string | undefined;
  /** Whether Micro has a longer word to complete the name to. */
  canComplete: () => boolean;
}

/**
 * A word of two characters or more, first on its line, that is no name but begins some.
 * @noSelf
 */
export interface BegunName {
  word: string;
  /** Shortest first, and then by the alphabet. */
  names: string[];
  /** Whether the user has just undone completing this word, at this place. */
  wasUndone: boolean;
  canComplete: () => boolean;
}

/**
 * The key's one look-up. Most keys in a stop need none, so it is made on demand. Each answer must stay the same.
 * @noSelf
 */
export interface LookUp<Found> {
  name: () => Found | undefined;
  begun: () => BegunName | undefined;
}

const NO_LOOK_UP: LookUp<never> = { name: () => undefined, begun: () => undefined };

/**
 * "pass" and "indent" leave the key to Micro. "complete first" completes the word if Micro can, and expands the name
 * only if it cannot. With `endsFilling`, filling in ends before the rest is done.
 */
export type TabPlan<Found = FoundName> = { endsFilling?: boolean } & (
  | { kind: "pass" | "indent" | "move" }
  | { kind: "expand" | "complete first"; found: Found }
  | { kind: "complete name"; begun: BegunName }
);

type NameRule = "pass" | "complete first" | "expand";

/** Whether the name is written as a member of something: `a.log`, `a->log` or `a::log`. */
function isMember(name: string, lead: string): boolean {
  const startsWithLetter = startsWithWordCharacter(name) && !`_${DIGITS}`.includes(name.charAt(0));
  return startsWithLetter && (lead.endsWith(".") || lead.endsWith("->") || lead.endsWith("::"));
}

/**
 * Nobody knows all the names in a collection, so they must not get in the way of completing words. The first rule that
 * fits at any cursor decides.
 */
function ruleFor({ name, leads, wasUndone, isOwn, isOnlyForJsx, text }: FoundName): NameRule {
  if (wasUndone) return "pass";
  if (isOwn()) return "expand";
  if (isOnlyForJsx) return "pass";
  if (leads.some((lead) => isMember(name, lead))) return text().startsWith(name) ? "complete first" : "pass";
  const isLetter = characterCount(name) === 1 && startsWithWordCharacter(name);
  return isLetter || leads.some((lead) => !isBlank(lead)) ? "complete first" : "expand";
}

function planOutside<Found extends FoundName>(key: TabKey, lookUp: LookUp<Found>): TabPlan<Found> {
  const found = lookUp.name();
  if (found === undefined) {
    const begun = key === "tab" ? lookUp.begun() : undefined;
    return begun === undefined || begun.wasUndone || begun.canComplete()
      ? { kind: "pass" }
      : { kind: "complete name", begun };
  }
  const kind = key === "expand" ? "expand" : ruleFor(found);
  return kind === "pass" ? { kind } : { kind, found };
}

/** A name whose snippet is only that name, such as `pass`, would otherwise expand at every Tab, and never move on. */
function expandsInStop(found: FoundName): boolean {
  const rule = found.leads.every((lead) => isBlank(lead)) ? ruleFor(found) : "pass";
  return (
    (rule === "expand" || (rule === "complete first" && !found.canComplete())) && trim(found.text()) !== found.name
  );
}

/** Whether a cursor selects nothing, and its stop began on an earlier line. */
function isOnLaterLine(cursor: CursorInStop): boolean {
  return isEmpty(cursor) && cursor.to.Y > cursor.stop.from.Y;
}

function selectsSomeLines({ from, to, stop }: CursorInStop): boolean {
  return from.Y < to.Y && !(isSame(from, stop.from) && isSame(to, stop.to));
}

function textBefore({ buffer }: StopView, { to }: CursorInStop): string {
  return buffer.read({ from: { X: 0, Y: to.Y }, to });
}

/** Whether a cursor is in the indentation, and no deeper than the nearest text above: `if x:⏎‸`. */
function lacksIndent(view: StopView, cursor: CursorInStop): boolean {
  const { readLines, tabSize } = view.buffer;
  const before = textBefore(view, cursor);
  if (!isBlank(before)) return false;
  let above = "";
  for (let line = cursor.to.Y - 1; line >= 0 && isBlank(above); line--) above = readLines(line, line) ?? "";
  const depthOf = (indentation: string): number => indentation.length + count(indentation, "\t") * (tabSize() - 1);
  return depthOf(before) <= depthOf(indentationOf(above));
}

/** Whether a cursor's line holds only what was typed in the stop, and ends at the cursor: `<ul>⏎li‸`. */
function endsTypedLine(view: StopView, cursor: CursorInStop): boolean {
  const { to, stop, isTypedIn } = cursor;
  const before = textBefore(view, cursor);
  const word = trim(view.buffer.readLines(to.Y, to.Y) ?? "");
  const isInStop = to.Y > stop.from.Y || to.X - characterCount(word) >= stop.from.X;
  return isEmpty(cursor) && isTypedIn && isInStop && word !== "" && before === indentationOf(before) + word;
}

/** `stop` is a view of the session, if there is one. */
export function planTab<Found extends FoundName>(
  key: TabKey,
  stop: StopView | undefined,
  lookUp: LookUp<Found> = NO_LOOK_UP,
): TabPlan<Found> {
  if (stop?.isInTemplate !== true) return { ...planOutside(key, lookUp), endsFilling: stop !== undefined };
  if (key === "expand") return { kind: "pass" };
  // People write whole function bodies in a stop, so Tab does not always move on.
  const everywhere = (fits: (cursor: CursorInStop) => boolean): boolean =>
    stop.cursors.length > 0 && stop.cursors.every((cursor) => fits(cursor));
  const isLater = everywhere(isOnLaterLine);
  const indents = (cursor: CursorInStop): boolean =>
    key === "back" ? isBlank(textBefore(stop, cursor)) : lacksIndent(stop, cursor);
  if (everywhere(selectsSomeLines) || (isLater && everywhere(indents))) return { kind: "indent" };
  if (key === "back") return { kind: "move" };
  const found = everywhere((cursor) => endsTypedLine(stop, cursor)) ? lookUp.name() : undefined;
  if (found !== undefined && expandsInStop(found)) return { kind: "expand", found };
  return isLater && stop.endsInPlace() ? { ...planOutside(key, lookUp), endsFilling: true } : { kind: "move" };
}
