// The Vim code between backticks. It is never run. Known calls, such as `strftime('%Y')`, become variables.
import { join, lower, replaceAll, seek, trim, upper } from "../../text/native";
import { split } from "../../text/strings";
import { corrects, escaped, lose, type Converter } from "./converter";
import { fromDateFormat, OTHER_DATE_FORM } from "./dates";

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

/** The pattern of each call that formats a date, and the characters that would be more than text in its format. */
const DATE_CALLS = [
  ["^strftime%( *'([^']*)' *%)$", "\\"],
  ["^system%('date %+([^']*)'%)$", "\\ ;|&<>()$"],
  ["^date %+'([^']*)'$", "\\$"],
  ["^date %+(%S*)$", "\\;|&<>()$'"],
];

/** The start and end of each call that changes the letter case of its first argument, without their spaces. */
const CASE_CALLS = [
  ["toupper(", ")", "upcase"],
  ["tolower(", ")", "downcase"],
  ["substitute(", ",'\\(_\\|^\\)\\(.\\)','\\u\\2','g')", "pascalcase"],
  ["substitute(", ",'^.','\\u&','')", "capitalize"],
];

/** The text of `Filename('$1.h', 'default')`: `around` is what stands before, between and after each `$1`. */
interface FilenameCall {
  around: string[];
  fallback: string;
}

function readFilenameCall(call: string): FilenameCall | undefined {
  const args = call === "expand('%:t:r')" ? "" : string.match(call, "^Filename%(([^(]*)%)$")[0];
  if (args === undefined) return undefined;
  const [pattern = "", fallback = ""] = split(args, ",").map(
    (arg) => string.match(arg, "^ *'([^']*)' *$")[0] ?? trim(arg),
  );
  return { around: pattern === "" ? [] : split(pattern, "$1"), fallback };
}

function baseName(fallback: string, letterCase?: string): string {
  const text = escaped(fallback);
  if (letterCase === undefined) return text === "" ? "${TM_FILENAME_BASE}" : `\${TM_FILENAME_BASE:${text}}`;
  const otherwise = text === "" ? "" : `\${1:?:${text}}`;
  return `\${TM_FILENAME_BASE/(.*)/\${1:/${letterCase}}${otherwise}/}`;
}

/** `$1` is the file's name without its extension, and the default is for a buffer without a file. */
function fromFilename(converter: Converter, call: string, letterCase?: string): string | undefined {
  const read = readFilenameCall(call);
  if (read === undefined) return undefined;
  const { around, fallback } = read;
  if (around.length === 1 && corrects(converter)) return undefined;
  const inCase = (text: string): string => {
    const changed = letterCase === "upcase" ? upper(text) : letterCase === "downcase" ? lower(text) : text;
    return changed !== text && corrects(converter) ? changed : text;
  };
  const isOnlyName = around.length === 2 && around[0] + around[1] === "";
  if (around.length <= 1 || (isOnlyName && corrects(converter))) return baseName(inCase(fallback), letterCase);
  if (fallback !== "") lose(converter, `its text for a buffer without a file is left out: ${fallback}`);
  if (letterCase === "pascalcase" || letterCase === "capitalize") lose(converter, "only the file's name gets capitals");
  const texts = around.map((text) => escaped(inCase(text)));
  return join(texts, baseName("", letterCase));
}

/** No known call is longer. Longer code is not matched at all, since Lua's patterns are slow. */
const MAX_CALL_BYTES = 200;

/** The template text that gives the same as this code. Undefined if the code is no known call. */
export function variablesFor(converter: Converter, code: string): string | undefined {
  if (code.length > MAX_CALL_BYTES) return undefined;
  const call = replaceAll(replaceAll(replaceAll(trim(code), '"', "'"), "vim_snippets#", ""), "', '", "','");
  if (call.startsWith("&enc") && call.includes("©")) return "©";
  for (const [pattern, specials] of DATE_CALLS) {
    const [format] = string.match(trim(replaceAll(code, '"', "'")), pattern);
    if (format === undefined) continue;
    return seek(format, specials, 0) < format.length && corrects(converter)
      ? undefined
      : fromDateFormat(converter, format);
  }
  const tight = replaceAll(call, "), '", "),'");
  for (const [start, end, letterCase] of CASE_CALLS) {
    if (tight.startsWith(start) && tight.endsWith(end)) {
      return fromFilename(converter, tight.slice(start.length, tight.length - end.length), letterCase);
    }
  }
  if (call === "system('date')") lose(converter, OTHER_DATE_FORM);
  return WHOLE_CALLS[call] ?? fromFilename(converter, call);
}

/** `author` for `g:snips_author`, and likewise for the user's other details. */
export function personalDetail(code: string): string | undefined {
  return code.length > MAX_CALL_BYTES ? undefined : string.match(trim(code), "^g:snips_([%w_]+)$")[0];
}
