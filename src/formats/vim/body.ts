// Converts a body of SnipMate or UltiSnips to a template. Stops are written alike, but variables and backticks differ.
import { pop } from "../../stack";
import { join, startsWithWordCharacter, trim } from "../../text/native";
import { accept, DIGITS, peek, takeEscaped, takeUntil, takeWhile, type Scanner } from "../../text/scanner";
import { escaped, personalDetail, variablesFor } from "./code";
import { convertTransform } from "./transform";

export interface Converted {
  body: string;
  /** What was lost in converting, in words for the user. */
  losses: string[];
  hasPython: boolean;
}

interface Converter extends Scanner, Omit<Converted, "body"> {
  isUltiSnips: boolean;
  parts: string[];
  /** What each open `${` will close with: `}` for a stop, `\}` for text such as `${HOME}`. */
  closings: string[];
  highestStop: number;
  /** The indices in `parts` of code that is not run. Each becomes a stop, numbered after the body's other stops. */
  codeParts: number[];
}

function lose({ losses }: Converter, loss: string): void {
  if (losses[losses.length - 1] !== loss) losses.push(loss);
}

function isWordNext(converter: Converter): boolean {
  return startsWithWordCharacter(peek(converter));
}

function acceptWord(converter: Converter, word: string): boolean {
  if (!accept(converter, word)) return false;
  const isWhole = !isWordNext(converter);
  if (!isWhole) converter.index -= word.length;
  return isWhole;
}

/** After `${1/`. A transform that cannot be converted is left out. */
function transform(converter: Converter, subject: string): string {
  const start = converter.index;
  const converted = convertTransform(converter, converter.isUltiSnips);
  if (converted?.rest !== undefined) return `\${${subject}/${converted.rest}`;
  if (converted !== undefined) {
    lose(converter, "a transform that VS Code's syntax cannot say is left out");
    return subject === "TM_SELECTED_TEXT" ? `\${${subject}}` : "";
  }
  // A malformed transform is text. The scanner does not go back, or a body with many of them would take quadratic time.
  return escaped(`\${${subject}/${converter.text.slice(start, converter.index)}`);
}

/** After UltiSnips' `${VISUAL:`. The default is plain text, and a transform may follow it. */
function visualDefault(converter: Converter): string {
  const text = escaped(takeEscaped(converter, "/}", "/{}$`\\"));
  if (!accept(converter, "/")) {
    accept(converter, "}");
    return `\${TM_SELECTED_TEXT:${text}}`;
  }
  const transformed = transform(converter, "TM_SELECTED_TEXT");
  if (text === "") return transformed;
  lose(converter, "the default for an empty selection is not transformed");
  return `${transformed}\${TM_SELECTED_TEXT/(.*)/\${1:?:${text}}/s}`;
}

/** After `${1|`. A choice is written as in VS Code, and holds no other syntax. */
function choice(converter: Converter, number: string): string {
  const options = takeUntil(converter, "|\n");
  return accept(converter, "|}") ? `\${${number}|${options}|}` : escaped(`\${${number}|${options}`);
}

/** After `$`. */
function dollar(converter: Converter): string {
  const isBraced = accept(converter, "{");
  const number = takeWhile(converter, DIGITS);
  converter.highestStop = Math.max(converter.highestStop, tonumber(number) ?? 0);
  const isVisual = number === "" && (isBraced || !converter.isUltiSnips) && acceptWord(converter, "VISUAL");
  const subject = isVisual ? "TM_SELECTED_TEXT" : number;
  if (!isBraced) return subject === "" ? "\\$" : `$${subject}`;
  if (isVisual && accept(converter, "}")) return isWordNext(converter) ? `\${${subject}}` : `$${subject}`;
  if (isVisual && converter.isUltiSnips && accept(converter, ":")) return visualDefault(converter);
  if (number !== "" && accept(converter, "|")) return choice(converter, number);
  if (subject !== "" && accept(converter, "/")) return transform(converter, subject);
  converter.closings.push(subject === "" ? "\\}" : "}");
  return subject === "" ? "\\${" : `\${${subject}`;
}

/** After a backtick. A backtick that is never closed is text. In SnipMate it must close on the same line. */
function backtick(converter: Converter): string {
  const start = converter.index;
  if (converter.isUltiSnips && acceptWord(converter, "!p")) converter.hasPython = true;
  if (converter.isUltiSnips) acceptWord(converter, "!v");
  const code = takeEscaped(converter, converter.isUltiSnips ? "`" : "`\n", "`");
  if (!accept(converter, "`")) {
    converter.index = start;
    return "`";
  }
  if (code === "") return "``";
  const variables = variablesFor(code);
  if (variables !== undefined) return variables;
  const detail = personalDetail(code);
  if (detail === undefined) lose(converter, `its code is not run, and became a stop: ${trim(code)}`);
  const { parts, closings, text } = converter;
  const fillsStop =
    closings[closings.length - 1] === "}" && parts[parts.length - 1] === ":" && text.charAt(converter.index) === "}";
  if (!fillsStop) converter.codeParts.push(parts.length);
  return detail ?? escaped(trim(code));
}

function nextPart(converter: Converter): string {
  if (accept(converter, "$")) return dollar(converter);
  if (accept(converter, "`")) return backtick(converter);
  if (accept(converter, "}")) return pop(converter.closings) ?? "}";
  if (accept(converter, "{")) {
    // In UltiSnips, braces inside a default come in pairs.
    if (converter.isUltiSnips && converter.closings.length > 0) converter.closings.push("\\}");
    return "{";
  }
  if (!accept(converter, "\\")) return takeUntil(converter, "$`{}\\");
  if (accept(converter, "`")) return "`";
  if (converter.isUltiSnips && accept(converter, "{")) return "{";
  return `\\${["\\", "$", "}"].find((special) => accept(converter, special)) ?? ""}`;
}

export function convertBody(text: string, isUltiSnips = false): Converted {
  const converter: Converter = {
    text,
    index: 0,
    isUltiSnips,
    parts: [],
    closings: [],
    highestStop: 0,
    codeParts: [],
    losses: [],
    hasPython: false,
  };
  const { parts, codeParts } = converter;
  while (peek(converter) !== "") parts.push(nextPart(converter));
  codeParts.forEach((part, index) => {
    parts[part] = `\${${converter.highestStop + index + 1}:${parts[part]}}`;
  });
  return { body: join(parts, ""), losses: converter.losses, hasPython: converter.hasPython };
}
