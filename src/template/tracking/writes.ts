// Turns new texts for fields into writes. The editor makes the writes; a session never edits the buffer itself.
import { join } from "../../text/native";
import { endOf, isBefore, isSame, moved, ORIGIN, type Position, type Range } from "../../text/position";
import { holdsNoField, type Field } from "./fields";
import { positionAt, rangeOf, resize } from "./marks";
import type { Tracker } from "./tracker";

/** A field's old and new text. The mirrors of a stop share one of these, so that it is computed once. */
export interface Rewrite {
  old: string;
  text: string;
  /** Set if the new text only adds this to the old, as most typing does. */
  appended?: string;
  /** Where the text would end if it started the buffer. */
  extent: Position;
}

/** The fields whose text is to change. None of them holds another field. */
export type Rewrites = LuaMap<Field, Rewrite>;

/** One replacement in the buffer. Its range is in the text as it is before any of the writes. */
export interface Write extends Range {
  text: string;
  /** Where the replacement ends, after all writes. */
  end: Position;
  /** Whether a cursor at `from` belongs after the replacement. */
  pushesCursor: boolean;
}

export function rewriteOf(old: string, text: string): Rewrite {
  const appended = string.sub(text, 1, old.length) === old ? string.sub(text, old.length + 1) : undefined;
  return { old, text, appended, extent: endOf(ORIGIN, text) };
}

/** The text that a field will have, once it or the fields inside it are rewritten. */
export function textAfter({ document, marks }: Tracker, rewrites: Rewrites, field: Field): string {
  const whole = rangeOf(marks, field);
  if (holdsNoField(field)) return rewrites.get(field)?.text ?? document.read(whole);
  const parts: string[] = [];
  let { from } = whole;
  for (const mark of marks.all.slice(field.from.index, field.to.index)) {
    const rewrite = mark === mark.field.from ? rewrites.get(mark.field) : undefined;
    if (rewrite === undefined) continue;
    parts.push(document.read({ from, to: positionAt(marks, mark) }), rewrite.text);
    from = positionAt(marks, mark.field.to);
  }
  parts.push(document.read({ from, to: whole.to }));
  return join(parts, "");
}

/**
 * Moves the marks as if the rewrites had been made, and returns the writes that make them.
 *
 * A cursor stays with the current stop. In `$1${1:}` it ends up after the mirror's new text, and in `${1:}$1` before
 * it.
 */
export function commit({ marks, current }: Tracker, rewrites: Rewrites): Write[] {
  const writes: Write[] = [];
  if (rewrites.isEmpty()) return writes;
  const written: Field[] = [];
  let nextStop: Position | undefined;
  for (const index of $range(marks.all.length - 1, 0, -1)) {
    const { field } = marks.all[index];
    if (field.from.index !== index) continue;
    const rewrite = rewrites.get(field);
    if (rewrite !== undefined) {
      const { old, appended, text } = rewrite;
      const to = positionAt(marks, field.to);
      const from = appended === undefined ? positionAt(marks, field.from) : to;
      const pushesCursor = old === "" ? nextStop !== undefined && isSame(nextStop, to) : appended !== undefined;
      writes.push({ from, to, text: appended ?? text, end: to, pushesCursor });
      written.push(field);
      field.text = text;
      resize(marks, field, rewrite.extent);
    }
    if (field.stop?.visit === current) nextStop = positionAt(marks, field.from);
  }
  written.forEach((field, index) => {
    writes[index].end = positionAt(marks, field.to);
  });
  return writes;
}

/** Where a cursor belongs after the writes. One inside replaced text goes to the end of the replacement. */
export function positionAfter(writes: Write[], position: Position): Position {
  let [nearest, last] = [0, writes.length];
  while (nearest < last) {
    const middle = Math.floor((nearest + last) / 2);
    const { from, pushesCursor } = writes[middle];
    if (isBefore(from, position) || (pushesCursor && isSame(from, position))) last = middle;
    else nearest = middle + 1;
  }
  if (nearest === writes.length) return position;
  const { to, end } = writes[nearest];
  return isBefore(position, to) ? end : moved(position, to, end);
}
