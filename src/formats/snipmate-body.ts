// From SnipMate's syntax to that of templates. Stops and escapes are alike; variables and backticks are not.
import { pop } from "../stack";
import { join, startsWithWordCharacter } from "../text/native";
import { accept, DIGITS, peek, takeEscaped, takeUntil, takeWhile, type Scanner } from "../text/scanner";
import { escaped, variablesFor } from "./vim-code";

interface Converter extends Scanner {
  parts: string[];
  /** What each open `${` will close with: `}` for a stop, `\}` for text such as `${HOME}`. */
  closings: string[];
  highestStop: number;
  /** The parts that hold code, which become stops after the numbered ones. */
  codeParts: number[];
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

/** After `$`. */
function dollar(converter: Converter): string {
  const isBraced = accept(converter, "{");
  const number = takeWhile(converter, DIGITS);
  converter.highestStop = Math.max(converter.highestStop, tonumber(number) ?? 0);
  const isVisual = number === "" && acceptWord(converter, "VISUAL");
  const subject = isVisual ? "TM_SELECTED_TEXT" : number;
  if (!isBraced) return subject === "" ? "\\$" : `$${subject}`;
  if (isVisual && accept(converter, "}")) return isWordNext(converter) ? `\${${subject}}` : `$${subject}`;
  // A transform's `$` belongs to its regex.
  if (subject !== "" && peek(converter) === "/")
    return `\${${subject}${takeUntil(converter, "}")}${accept(converter, "}") ? "}" : ""}`;
  converter.closings.push(subject === "" ? "\\}" : "}");
  return subject === "" ? "\\${" : `\${${subject}`;
}

/** After a backtick. One that is not closed on its line is text. */
function backtick(converter: Converter): string {
  const start = converter.index;
  const code = takeEscaped(converter, "`\n", "`");
  if (!accept(converter, "`")) {
    converter.index = start;
    return "`";
  }
  if (code === "") return "``";
  const variables = variablesFor(code);
  if (variables !== undefined) return variables;
  const { parts, closings, text } = converter;
  const fillsStop =
    closings[closings.length - 1] === "}" && parts[parts.length - 1] === ":" && text.charAt(converter.index) === "}";
  if (!fillsStop) converter.codeParts.push(parts.length);
  return escaped(code);
}

function nextPart(converter: Converter): string {
  if (accept(converter, "$")) return dollar(converter);
  if (accept(converter, "`")) return backtick(converter);
  if (accept(converter, "}")) return pop(converter.closings) ?? "}";
  if (!accept(converter, "\\")) return takeUntil(converter, "$`}\\");
  if (accept(converter, "`")) return "`";
  return `\\${["\\", "$", "}"].find((special) => accept(converter, special)) ?? ""}`;
}

export function convertBody(body: string): string {
  const converter: Converter = { text: body, index: 0, parts: [], closings: [], highestStop: 0, codeParts: [] };
  const { parts, codeParts } = converter;
  while (peek(converter) !== "") parts.push(nextPart(converter));
  codeParts.forEach((part, index) => {
    parts[part] = `\${${converter.highestStop + index + 1}:${parts[part]}}`;
  });
  return join(parts, "");
}
