// The Vim code between SnipMate's backticks. It is never run: calls that a variable can answer become that variable.
import { join, replaceAll, trim } from "../text/native";
import { split } from "../text/strings";

/** Text in the template syntax. */
export function escaped(text: string): string {
  return ["\\", "$", "}"].reduce((result, special) => replaceAll(result, special, `\\${special}`), text);
}

const WHOLE_CALLS: Record<string, string | undefined> = {
  "@+": "${CLIPBOARD}",
  "@*": "${CLIPBOARD}",
  "expand('%:t')": "${TM_FILENAME}",
  "expand('%:t:r')": "${TM_FILENAME_BASE}",
  "expand('%:p')": "${TM_FILEPATH}",
  "expand('%')": "${RELATIVE_FILEPATH}",
  "system('date')": "${CURRENT_DAY_NAME_SHORT} ${CURRENT_MONTH_NAME_SHORT} ${CURRENT_DATE} ${CURRENT_YEAR}",
};

const DATE_PARTS: Record<string, string | undefined> = {
  Y: "YEAR",
  y: "YEAR_SHORT",
  m: "MONTH",
  B: "MONTH_NAME",
  b: "MONTH_NAME_SHORT",
  d: "DATE",
  e: "DATE",
  A: "DAY_NAME",
  a: "DAY_NAME_SHORT",
  H: "HOUR",
  M: "MINUTE",
  S: "SECOND",
  s: "SECONDS_UNIX",
  z: "TIMEZONE_OFFSET",
};
const DATE_SHORTHANDS = [
  ["%c", "%a %d %b %Y %T"],
  ["%F", "%Y-%m-%d"],
  ["%T", "%H:%M:%S"],
  ["%R", "%H:%M"],
];

function fromDateFormat(format: string): string | undefined {
  const long = DATE_SHORTHANDS.reduce((result, [short, parts]) => replaceAll(result, short, parts), format);
  const [start, ...rest] = split(long, "%");
  const parts = [escaped(start)];
  for (const piece of rest) {
    const part = DATE_PARTS[piece.charAt(0)];
    if (part === undefined) return undefined;
    parts.push(`\${CURRENT_${part}}${escaped(piece.slice(1))}`);
  }
  return join(parts, "");
}

/** `Filename('$1.h', 'default')`: `$1` is the file's name without its extension. */
function fromFilename(args: string): string | undefined {
  const [pattern = "", fallback = ""] = split(args, ",").map(
    (arg) => string.match(arg, "^ *'([^']*)' *$")[0] ?? trim(arg),
  );
  if (args.includes("(")) return undefined;
  const variable = fallback === "" ? "${TM_FILENAME_BASE}" : `\${TM_FILENAME_BASE:${escaped(fallback)}}`;
  if (!pattern.includes("$1")) return variable;
  const around = split(pattern, "$1").map((text) => escaped(text));
  return join(around, "${TM_FILENAME_BASE}");
}

/** Longer code is none of the calls here, and Lua's patterns are slow. */
const LONGEST_CALL = 200;

/** Undefined for code that no variable answers. */
export function variablesFor(code: string): string | undefined {
  if (code.length > LONGEST_CALL) return undefined;
  const call = replaceAll(replaceAll(trim(code), '"', "'"), "vim_snippets#", "");
  const format =
    string.match(call, "^strftime%( *'([^']*)' *%)$")[0] ?? string.match(call, "^system%('date %+([^']*)'%)$")[0];
  if (format !== undefined) return fromDateFormat(format);
  const [args] = string.match(call, "^Filename%((.*)%)$");
  return args === undefined ? WHOLE_CALLS[call] : fromFilename(args);
}
