// The Vim code between backticks. It is never run. Known calls, such as `strftime('%Y')`, become variables.
import { join, replaceAll, trim } from "../../text/native";
import { split } from "../../text/strings";

/** Escapes text, so that a template shows it as it is. */
export function escaped(text: string): string {
  return ["\\", "$", "}"].reduce((result, special) => replaceAll(result, special, `\\${special}`), text);
}

const WHOLE_CALLS: Record<string, string | undefined> = {
  "@+": "${CLIPBOARD}",
  "@*": "${CLIPBOARD}",
  "getreg('+')": "${CLIPBOARD}",
  "getreg('*')": "${CLIPBOARD}",
  "expand('%:t')": "${TM_FILENAME}",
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
const DATE_CALLS = [
  "^strftime%( *'([^']*)' *%)$",
  "^system%('date %+([^']*)'%)$",
  "^date %+'([^']*)'$",
  "^date %+(%S*)$",
];

/** The start and end of each call that changes the letter case of its first argument, without their spaces. */
const CASE_CALLS = [
  ["toupper(", ")", "upcase"],
  ["tolower(", ")", "downcase"],
  ["substitute(", ",'\\(_\\|^\\)\\(.\\)','\\u\\2','g')", "pascalcase"],
  ["substitute(", ",'^.','\\u&','')", "capitalize"],
];

function fromDateFormat(format: string): string | undefined {
  const long = DATE_SHORTHANDS.reduce((result, [short, parts]) => replaceAll(result, short, parts), format);
  const [start, ...rest] = split(long, "%");
  const parts = [escaped(start)];
  for (const directive of rest) {
    const part = DATE_PARTS[directive.charAt(0)];
    if (part === undefined) return undefined;
    parts.push(`\${CURRENT_${part}}${escaped(directive.slice(1))}`);
  }
  return join(parts, "");
}

/**
 * `Filename('$1.h', 'default')`, where `$1` is the file's name without its extension. `letterCase` changes that name.
 */
function fromFilename(call: string, letterCase?: string): string | undefined {
  const args = call === "expand('%:t:r')" ? "" : string.match(call, "^Filename%(([^(]*)%)$")[0];
  if (args === undefined) return undefined;
  const [pattern = "", fallback = ""] = split(args, ",").map(
    (arg) => string.match(arg, "^ *'([^']*)' *$")[0] ?? trim(arg),
  );
  let variable = "${TM_FILENAME_BASE}";
  const hasDefault = fallback !== "" && !pattern.includes("$1");
  if (letterCase !== undefined) {
    const otherwise = hasDefault ? `\${1:?:${escaped(fallback)}}` : "";
    variable = `\${TM_FILENAME_BASE/(.*)/\${1:/${letterCase}}${otherwise}/}`;
  } else if (hasDefault) {
    variable = `\${TM_FILENAME_BASE:${escaped(fallback)}}`;
  }
  const around = split(pattern.includes("$1") ? pattern : "$1", "$1").map((text) => escaped(text));
  return join(around, variable);
}

/** No known call is longer. Longer code is not matched at all, since Lua's patterns are slow. */
const MAX_CALL_BYTES = 200;

/** The template text that gives the same as this code. Undefined if the code is no known call. */
export function variablesFor(code: string): string | undefined {
  if (code.length > MAX_CALL_BYTES) return undefined;
  const call = replaceAll(replaceAll(replaceAll(trim(code), '"', "'"), "vim_snippets#", ""), "', '", "','");
  if (call.startsWith("&enc") && call.includes("©")) return "©";
  for (const pattern of DATE_CALLS) {
    const [format] = string.match(trim(replaceAll(code, '"', "'")), pattern);
    if (format !== undefined) return fromDateFormat(format);
  }
  const tight = replaceAll(call, "), '", "),'");
  for (const [start, end, letterCase] of CASE_CALLS) {
    if (tight.startsWith(start) && tight.endsWith(end)) {
      return fromFilename(tight.slice(start.length, tight.length - end.length), letterCase);
    }
  }
  return WHOLE_CALLS[call] ?? fromFilename(call);
}

/** `author` for `g:snips_author`, and likewise for the user's other details. */
export function personalDetail(code: string): string | undefined {
  return code.length > MAX_CALL_BYTES ? undefined : string.match(trim(code), "^g:snips_([%w_]+)$")[0];
}
