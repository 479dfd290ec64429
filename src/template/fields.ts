// Keeps fields at their text through edits. Fields may be empty and may touch, so a position alone cannot say which
// side of an edit a field is on: their order in the list does.
import { isBefore, type Position, type Range } from "../text/position";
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

/** Applies an edit that was made within one field. Returns the fields that are left. */
export function applyEdit(fields: Field[], edited: Field, edit: Edit): Field[] {
  const line = edit.to.Y;
  const right = edit.end.X - edit.to.X;
  const down = edit.end.Y - line;
  const shift = (position: Position): void => {
    if (position.Y === line) position.X += right;
    position.Y += down;
  };
  for (let outer: Field | undefined = edited; outer !== undefined; outer = outer.parent) shift(outer.to);

  let index = (edited.index ?? 0) + 1;
  let hasDropped = false;
  for (; edited.stop !== undefined && isWithin(fields[index], edited); index++) {
    const inner = fields[index];
    if (isHit(inner, edit)) {
      inner.index = undefined;
      hasDropped = true;
    } else if (!isBefore(inner.from, edit.to)) {
      shift(inner.from);
      shift(inner.to);
    }
  }
  // This loop runs for every mirror at every keystroke, so it is written out.
  for (const position of $range(index + 1, fields.length)) {
    const { from, to } = fields[position - 1];
    if (from.Y === line) from.X += right;
    else if (down === 0) break;
    if (to.Y === line) to.X += right;
    if (down === 0) continue;
    from.Y += down;
    to.Y += down;
  }
  return hasDropped ? numbered(fields.filter((field) => field.index !== undefined)) : fields;
}

