// Converts a body of SnipMate or UltiSnips to a template. Stops are written alike, but variables and backticks differ.
import { pop } from "../../stack";
import { join, replaceAll, startsWithWordCharacter, trim } from "../../text/native";
import { accept, DIGITS, peek, takeEscaped, takeUntil, takeWhile } from "../../text/scanner";
import { personalDetail, variablesFor } from "./code";
import { corrects, escaped, lose, type Converter, type Dialect } from "./converter";
import { convertTransform } from "./transform";

export interface Converted {
  body: string;
  /** The body as earlier releases converted it, if that differs. */
  earlierBody?: string;
  losses: string[];
  hasPython: boolean;
}

interface BodyConverter extends Converter {
  isUltiSnips: boolean;
  hasPython: boolean;
  parts: string[];
  /** What each open `${` will close with: `}` for a stop, `\}` for text such as `${HOME}`. */
  closings: string[];
  highestStop: number;
  /** The stops that have been written with braces. */
  bracedStops: LuaSet<string>;
  /** The indices in `parts` of code that is not run. Each becomes a stop, numbered after the body's other stops. */
  codeParts: number[];
}

function isWordNext(converter: BodyConverter): boolean {
  return startsWithWordCharacter(peek(converter));
}

function acceptWord(converter: BodyConverter, word: string): boolean {
  if (!accept(converter, word)) return false;
  const isWhole = !isWordNext(converter);
  if (!isWhole) converter.index -= word.length;
  return isWhole;
}

/** After `${1/`. A transform that cannot be converted is left out. */
function transform(converter: BodyConverter, subject: string): string {
  const start = converter.index;
  const converted = convertTransform(converter);
  if (converted?.rest !== undefined) return `\${${subject}/${converted.rest}`;
  if (converted !== undefined) {
    lose(converter, "a transform that VS Code's syntax cannot say is left out");
    return subject === "TM_SELECTED_TEXT" ? `\${${subject}}` : "";
  }
  // A malformed transform is text. The scanner does not go back, or a body with many of them would take quadratic time.
  return escaped(`\${${subject}/${converter.text.slice(start, converter.index)}`);
}

/** After UltiSnips' `${VISUAL:`. The default is plain text, and a transform may follow it. */
function visualDefault(converter: BodyConverter): string {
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

/** After `${1|`: SnipMate's `a|b}`. */
function snipMateChoice(converter: BodyConverter, number: string): string {
  const start = converter.index;
  const options: string[] = [];
  do options.push(takeEscaped(converter, "|}\n", "|}$\\"));
  while (accept(converter, "|"));
  if (!accept(converter, "}")) return escaped(`\${${number}|${converter.text.slice(start, converter.index)}`);
  const written = options.map((option) =>
    ["\\", ",", "|"].reduce((text, special) => replaceAll(text, special, `\\${special}`), option),
  );
  return `\${${number}|${join(written, ",")}|}`;
}

/** After `${1|`. `a,b|}` is written as in VS Code. A choice holds no other syntax. */
function choice(converter: BodyConverter, number: string): string {
  const options = takeUntil(converter, "|\n");
  if (accept(converter, "|}")) return `\${${number}|${options}|}`;
  if (converter.isUltiSnips || !corrects(converter)) return escaped(`\${${number}|${options}`);
  converter.index -= options.length;
  return snipMateChoice(converter, number);
}

/** In UltiSnips only `$1` is a mirror. Of `${1:a} ${1:b}`, both keep their text and the last is edited. */
function checkRepeat(converter: BodyConverter, number: string): void {
  if (!converter.isUltiSnips || number === "" || number === "0" || peek(converter) === "/") return;
  if (converter.bracedStops.has(number)) lose(converter, `stop ${number} is defined twice: one now mirrors the other`);
  converter.bracedStops.add(number);
}

/** After `$`. */
function dollar(converter: BodyConverter): string {
  const isBraced = accept(converter, "{");
  const number = takeWhile(converter, DIGITS);
  converter.highestStop = Math.max(converter.highestStop, tonumber(number) ?? 0);
  const isVisual = number === "" && (isBraced || !converter.isUltiSnips) && acceptWord(converter, "VISUAL");
  const subject = isVisual ? "TM_SELECTED_TEXT" : number;
  if (!isBraced) return subject === "" ? "\\$" : `$${subject}`;
  if (isVisual && accept(converter, "}")) return isWordNext(converter) ? `\${${subject}}` : `$${subject}`;
  if (isVisual && converter.isUltiSnips && accept(converter, ":")) return visualDefault(converter);
  checkRepeat(converter, number);
  if (number !== "" && accept(converter, "|")) return choice(converter, number);
  if (subject !== "" && accept(converter, "/")) return transform(converter, subject);
  converter.closings.push(subject === "" ? "\\}" : "}");
  return subject === "" ? "\\${" : `\${${subject}`;
}

/** After a backtick. A backtick that is never closed is text. In SnipMate it must close on the same line. */
function backtick(converter: BodyConverter): string {
  const start = converter.index;
  if (converter.isUltiSnips && acceptWord(converter, "!p")) converter.hasPython = true;
  if (converter.isUltiSnips) acceptWord(converter, "!v");
  const code = takeEscaped(converter, converter.isUltiSnips ? "`" : "`\n", "`");
  if (!accept(converter, "`")) {
    converter.index = start;
    return "`";
  }
  if (code === "") return "``";
  const variables = variablesFor(converter, code);
  if (variables !== undefined) return variables;
  const detail = personalDetail(code);
  if (detail === undefined) lose(converter, `its code is not run, and became a stop: ${trim(code)}`);
  const { parts, closings, text } = converter;
  const fillsStop =
    closings[closings.length - 1] === "}" && parts[parts.length - 1] === ":" && text.charAt(converter.index) === "}";
  if (!fillsStop) converter.codeParts.push(parts.length);
  return detail ?? escaped(trim(code));
}

/** After `{`. */
function brace(converter: BodyConverter): string {
  const { isUltiSnips, closings, text, index } = converter;
  // In UltiSnips, braces inside a default come in pairs.
  if (isUltiSnips && closings.length > 0) closings.push("\\}");
  const isVisual = !isUltiSnips && text.slice(index, index + "VISUAL}".length) === "VISUAL}" && corrects(converter);
  return isVisual && accept(converter, "VISUAL}") ? "${TM_SELECTED_TEXT}" : "{";
}

/** After a backslash. Before other characters than these it is text, but SnipMate's version 1 drops it there too. */
function backslash(converter: BodyConverter): string {
  const { dialect } = converter;
  const special = ["\\", "$", "}"].find((one) => accept(converter, one));
  if (special !== undefined) return `\\${special}`;
  if (accept(converter, "`")) return "`";
  if (dialect === "UltiSnips") return accept(converter, "{") ? "{" : "\\";
  if (dialect === "SnipMate 1" && corrects(converter)) {
    return !accept(converter, "\n") && accept(converter, "{") ? "{" : "";
  }
  if (dialect === "SnipMate") lose(converter, "it keeps a backslash that SnipMate's version 1 would drop");
  return accept(converter, "{") ? "\\{" : "\\";
}

function nextPart(converter: BodyConverter): string {
  if (accept(converter, "$")) return dollar(converter);
  if (accept(converter, "`")) return backtick(converter);
  if (accept(converter, "}")) return pop(converter.closings) ?? "}";
  if (accept(converter, "{")) return brace(converter);
  return accept(converter, "\\") ? backslash(converter) : takeUntil(converter, "$`{}\\");
}

function convert(text: string, dialect: Dialect, appliesCorrections: boolean): BodyConverter {
  const converter: BodyConverter = {
    text,
    index: 0,
    dialect,
    appliesCorrections,
    isUltiSnips: dialect === "UltiSnips",
    parts: [],
    closings: [],
    highestStop: 0,
    bracedStops: new LuaSet(),
    codeParts: [],
    losses: [],
    hasPython: false,
  };
  const { parts, codeParts } = converter;
  while (peek(converter) !== "") parts.push(nextPart(converter));
  codeParts.forEach((part, index) => {
    parts[part] = `\${${converter.highestStop + index + 1}:${parts[part]}}`;
  });
  return converter;
}

export function convertBody(text: string, dialect: Dialect = "SnipMate"): Converted {
  const { parts, losses, hasPython, hasCorrections } = convert(text, dialect, true);
  const body = join(parts, "");
  const earlier = hasCorrections === undefined ? body : join(convert(text, dialect, false).parts, "");
  return { body, earlierBody: earlier === body ? undefined : earlier, losses, hasPython };
}
