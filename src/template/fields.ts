// Keeps fields at their text through edits. Fields may be empty and may touch, so a position alone cannot say which
// side of an edit a field is on: their order in the list does.
import { isBefore, moved, type Position, type Range } from "../text/position";
import type { Field } from "./expand";

/** The text in the range is replaced by one that ends at `end`. */
export interface Edit extends Range {
  end: Position;
}

export function numbered(fields: Field[]): Field[] {
  fields.forEach((field, index) => {
    field.index = index;
  });
  return fields;
}

export function contains(outer: Range, { from, to }: Range): boolean {
  return !isBefore(from, outer.from) && !isBefore(outer.to, to);
}

function isWithin(field: Field | undefined, outer: Field): boolean {
  let parent = field?.parent;
  while (parent !== undefined && parent !== outer) parent = parent.parent;
  return parent !== undefined;
}

/** An edit that covers a field, or cuts into it, drops it. */
function isHit(field: Field, edit: Edit): boolean {
  const cutsIn = isBefore(field.from, edit.to) && isBefore(edit.from, field.to);
  return cutsIn || contains(edit, field) || field.parent?.index === undefined;
}

/**
 * Moves a field's end to `(x, y)`, and with it the ends of the fields around it and all from `firstAfter` on.
 * This runs for every mirror at every keystroke, so it makes no table and calls nothing.
 */
export function moveEnd(fields: Field[], field: Field, firstAfter: number, x: number, y: number): void {
  const line = field.to.Y;
  const right = x - field.to.X;
  const down = y - line;
  for (let outer: Field | undefined = field; outer !== undefined; outer = outer.parent) {
    const { to } = outer;
    if (to.Y === line) to.X += right;
    to.Y += down;
  }
  for (const position of $range(firstAfter + 1, fields.length)) {
    const { from, to } = fields[position - 1];
    if (down === 0 && from.Y !== line) return;
    if (from.Y === line) from.X += right;
    if (to.Y === line) to.X += right;
    from.Y += down;
    to.Y += down;
  }
}

/** Applies an edit that was made within one field. Returns the fields that are left. */
export function applyEdit(fields: Field[], edited: Field, edit: Edit): Field[] {
  let index = (edited.index ?? 0) + 1;
  let hasDropped = false;
  for (; isWithin(fields[index], edited); index++) {
    const inner = fields[index];
    if (isHit(inner, edit)) {
      inner.index = undefined;
      hasDropped = true;
    } else if (!isBefore(inner.from, edit.to)) {
      inner.from = moved(inner.from, edit.to, edit.end);
      inner.to = moved(inner.to, edit.to, edit.end);
    }
  }
  const end = moved(edited.to, edit.to, edit.end);
  moveEnd(fields, edited, index, end.X, end.Y);
  return hasDropped ? numbered(fields.filter((field) => field.index !== undefined)) : fields;
}
