// Makes a part of a snippet's text the next stop, for `t>`. With its defaults, the result pastes what the text did.
import { failed, type Failure, type Result } from "../../result";
import { join } from "../../text/native";
import { DIGITS, takeEscaped } from "../../text/scanner";
import { isBlank } from "../../text/strings";
import { endsInWordCharacter, hasWordCharacterAt } from "../../text/words";
import { sourceOf, type Piece } from "./escape";
import { expand } from "./expand";
import { HEADER, readTemplate } from "./header";
import { MAX_SOURCE_BYTES, TOO_LONG } from "./limits";
import { parse, sourceParts } from "./parse";
import type { Budget } from "./transform";

/** Byte offsets, from the start to before the end. */
export interface Extent {
  start: number;
  end: number;
}

export interface MadeStop {
  text: string;
  number: number;
  mirrors: number;
  /** Where the new stop ends in `text`. */
  cursor: number;
}

/** A template's body with its escapes undone, and where each piece is in that. Syntax stays as it is written. */
interface Plain {
  text: string;
  pieces: (Extent & { kind: Piece["kind"]; source: Extent })[];
}

const CUTS_SYNTAX: Failure = { failure: "selection cuts syntax" };

function unescaped(source: string): string {
  return takeEscaped({ text: source, index: 0 }, "", "$}\\");
}

function plainOf(body: string, isTemplate: boolean): Result<Plain> {
  const whole = { start: 0, end: body.length };
  if (!isTemplate) return { text: body, pieces: [{ ...whole, kind: "text", source: whole }] };
  const parts = sourceParts(body);
  if (failed(parts)) return parts;
  const [texts, pieces]: [string[], Plain["pieces"]] = [[], []];
  for (const source of parts) {
    const [written, start] = [body.slice(source.start, source.end), pieces[pieces.length - 1]?.end ?? 0];
    const text = source.kind === "text" ? unescaped(written) : written;
    texts.push(text);
    pieces.push({ kind: source.kind === "form" ? "source" : source.kind, start, end: start + text.length, source });
  }
  return { text: join(texts, ""), pieces };
}

/** Where an offset of the source is in the plain text. Undefined if it is inside syntax, or inside an escape. */
function plainOffset({ text, pieces }: Plain, body: string, offset: number): number | undefined {
  const piece = pieces.find(({ source }) => offset < source.end);
  if (piece === undefined || offset === piece.source.start) return piece?.start ?? text.length;
  const [before, after] = [body.slice(piece.source.start, offset), body.slice(offset, piece.source.end)];
  const cutsEscape = unescaped(before) + unescaped(after) !== text.slice(piece.start, piece.end);
  return piece.kind !== "text" || cutsEscape ? undefined : piece.start + unescaped(before).length;
}

/** The word that touches a cursor, or else the cursor itself. */
function wordAt({ text, pieces }: Plain, cursor: number): Extent {
  const piece = pieces.find(({ kind, start, end }) => kind === "text" && start <= cursor && cursor <= end);
  const word = { start: cursor, end: cursor };
  while (piece !== undefined && word.start > piece.start && endsInWordCharacter(text, word.start)) word.start--;
  while (piece !== undefined && word.end < piece.end && endsInWordCharacter(text, word.end + 1)) word.end++;
  return word;
}

/** Whether an extent closes all that it opens, and nothing else. */
function isBalanced({ pieces }: Plain, extent: Extent): boolean {
  let depth = 0;
  for (const { kind, start, end } of pieces) {
    if (start >= extent.start && end <= extent.end) depth += kind === "opening" ? 1 : kind === "closing" ? -1 : 0;
    if (depth < 0) return false;
  }
  return depth === 0;
}

/** Whether an extent is the whole of a default. */
function isStopAlready({ pieces }: Plain, { start, end }: Extent): boolean {
  const opens = pieces.some((piece) => piece.kind === "opening" && piece.end === start);
  return opens && pieces.some((piece) => piece.kind === "closing" && piece.start === end);
}

function isInText({ pieces }: Plain, { start, end }: Extent): boolean {
  return !pieces.some((piece) => piece.kind !== "text" && piece.start < end && start < piece.end);
}

/** The other places where a text stands as a whole word. */
function repeatsOf(plain: Plain, chosen: Extent): Extent[] {
  const wanted = plain.text.slice(chosen.start, chosen.end);
  const repeats: Extent[] = [];
  if (isBlank(wanted) || !isInText(plain, chosen)) return repeats;
  for (const piece of plain.pieces.filter(({ kind }) => kind === "text")) {
    const text = plain.text.slice(piece.start, piece.end);
    for (let at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, at + 1)) {
      const repeat = { start: piece.start + at, end: piece.start + at + wanted.length };
      const isFree =
        (repeat.end <= chosen.start || repeat.start >= chosen.end) &&
        repeat.start >= (repeats[repeats.length - 1]?.end ?? 0);
      const isWhole = !endsInWordCharacter(text, at) && !hasWordCharacterAt(text, at + wanted.length);
      if (isFree && isWhole && !isStopAlready(plain, repeat)) repeats.push(repeat);
    }
  }
  return repeats;
}

function nextNumber({ text, pieces }: Plain): number {
  let highest = 0;
  for (const { start, end } of pieces.filter(({ kind }) => kind !== "text")) {
    const [digits] = string.match(text.slice(start, end), "^%${?(%d+)");
    highest = Math.max(highest, Number(digits ?? 0));
  }
  return highest + 1;
}

/** The pieces within an extent, with texts cut to it. */
function piecesIn({ text, pieces }: Plain, extent: Extent): Piece[] {
  return pieces.flatMap(({ kind, start, end }) => {
    const [from, to] = [Math.max(start, extent.start), Math.min(end, extent.end)];
    return from < to ? { kind, text: text.slice(from, to) } : [];
  });
}

/** The new body, and where the stop ends in it. */
function bodyWith(plain: Plain, number: number, stop: Extent, mirrors: Extent[]): { body: string; cursor: number } {
  const all = mirrors.concat(stop);
  table.sort(all, (a, b) => a.start < b.start);
  const groups: Piece[][] = [];
  let [done, throughStop] = [0, 0];
  for (const extent of all) {
    const next = plain.text.charAt(extent.end);
    const bare: Piece = { kind: "source", text: next !== "" && DIGITS.includes(next) ? `\${${number}}` : `$${number}` };
    const opening: Piece[] = [{ kind: "opening", text: `\${${number}:` }];
    const hasDefault = extent === stop && stop.start < stop.end;
    groups.push(piecesIn(plain, { start: done, end: extent.start }));
    groups.push(hasDefault ? opening.concat(piecesIn(plain, stop), { kind: "closing", text: "}" }) : [bare]);
    if (extent === stop) throughStop = groups.length;
    done = extent.end;
  }
  const body = sourceOf(groups.concat([piecesIn(plain, { start: done, end: plain.text.length })]).flat());
  const syntaxCount = groups
    .slice(0, throughStop)
    .flat()
    .filter(({ kind }) => kind !== "text").length;
  const parts = sourceParts(body);
  return { body, cursor: failed(parts) ? 0 : (parts.filter(({ kind }) => kind !== "text")[syntaxCount - 1]?.end ?? 0) };
}

/** What a body pastes if every variable has this value. */
function textOf(body: string, budget: Budget, value = ""): Result<string> {
  const [nodes, values] = [parse(body), { variable: () => value, budget: { ...budget } }];
  const expansion = failed(nodes) ? nodes : expand(nodes, values, { line: "", unit: "\t" });
  return failed(expansion) ? expansion : expansion.text;
}

/** What each selection stands for in the plain text. Cursors without one count only if no cursor has one. */
function chosenIn(plain: Plain, all: Extent[]): Result<Extent[]> {
  if (all.some((one) => !isBalanced(plain, one))) return CUTS_SYNTAX;
  const selected = all.filter(({ start, end }) => start < end);
  const words = selected.length > 0 ? selected : all.map(({ start }) => wordAt(plain, start));
  const chosen = words.filter(
    ({ start, end }, at) => at === 0 || (start >= words[at - 1].end && end > words[at - 1].end),
  );
  const texts = chosen.map(({ start, end }) => plain.text.slice(start, end));
  if (chosen.length > 1 && (texts.some((text) => text !== texts[0]) || chosen.some((one) => !isInText(plain, one)))) {
    return { failure: "selections differ" };
  }
  return isStopAlready(plain, chosen[0]) ? { failure: "stop already" } : chosen;
}

/** `selections` are in the order of the text, and an empty one is a cursor. */
export function makeStop(text: string, selections: Extent[], budget: Budget): Result<MadeStop> {
  if (text.length > MAX_SOURCE_BYTES) return TOO_LONG;
  const template = readTemplate(text);
  const old = template?.body ?? text;
  const first = template === undefined ? 0 : `${text}\n`.indexOf("\n") + 1;
  const plain = plainOf(old, template !== undefined);
  if (failed(plain)) return plain;
  const offsetOf = (offset: number): number | undefined => {
    if (template === undefined) return offset;
    return offset < first ? undefined : plainOffset(plain, old, offset - first);
  };
  const extents = selections.flatMap((selection) => {
    const [start, end] = [offsetOf(selection.start), offsetOf(selection.end)];
    return start === undefined || end === undefined ? [] : { start, end };
  });
  const chosen = extents.length < selections.length ? CUTS_SYNTAX : chosenIn(plain, extents);
  if (failed(chosen)) return chosen;

  const number = nextNumber(plain);
  const pastesAsBefore = (body: string, value: string): boolean =>
    textOf(body, budget, value) === (template === undefined ? old : textOf(old, budget, value));
  const header = template === undefined ? `${HEADER}\n` : text.slice(0, first);
  // A stop in a variable's default would leave its mirrors empty whenever the variable has a value.
  for (const mirrors of selections.length > 1 ? [chosen.slice(1)] : [repeatsOf(plain, chosen[0]), []]) {
    const { body, cursor } = bodyWith(plain, number, chosen[0], mirrors);
    const pasted = textOf(body, budget);
    if (failed(pasted)) return pasted;
    // A template's last line break is not pasted, so a plain text that ends in one gets another.
    const made = {
      text: header + body + (text.endsWith("\n") ? "\n" : ""),
      number,
      mirrors: mirrors.length,
      cursor: header.length + cursor,
    };
    if (pastesAsBefore(body, "") && pastesAsBefore(body, "value")) return made;
  }
  return CUTS_SYNTAX;
}
