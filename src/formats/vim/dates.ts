// Converts the format of C's `strftime`, which Vim and `date` use, to variables. Names of days and months are English.
import { join } from "../../text/native";
import { accept, peek, takeUntil } from "../../text/scanner";
import { corrects, escaped, lose, type Converter } from "./converter";

type Table = Record<string, string | undefined>;

/** What follows `CURRENT_` in the variable for each directive. */
const VARIABLES: Table = {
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

/** These count before `VARIABLES`. */
const CORRECTIONS: Table = {
  e: "${CURRENT_DATE/^0/ /}",
  k: "${CURRENT_HOUR/^0/ /}",
  z: "${CURRENT_TIMEZONE_OFFSET/://}",
  C: "${CURRENT_YEAR/..$//}",
  h: "${CURRENT_MONTH_NAME_SHORT}",
  D: "${CURRENT_MONTH}/${CURRENT_DATE}/${CURRENT_YEAR_SHORT}",
  "-d": "${CURRENT_DATE/^0//}",
  "-m": "${CURRENT_MONTH/^0//}",
  "-H": "${CURRENT_HOUR/^0//}",
  ":z": "${CURRENT_TIMEZONE_OFFSET}",
  n: "\n",
  t: "\t",
  "%": "%",
};

const SHORTHANDS: Table = { c: "%a %d %b %Y %T", F: "%Y-%m-%d", T: "%H:%M:%S", R: "%H:%M" };

export const OTHER_DATE_FORM = "its date is not in your system's own form";

function fromDirective(converter: Converter, directive: string): string | undefined {
  if (CORRECTIONS[directive] !== undefined && corrects(converter)) return CORRECTIONS[directive];
  if (directive === "c") lose(converter, OTHER_DATE_FORM);
  if (SHORTHANDS[directive] !== undefined) return fromDateFormat(converter, SHORTHANDS[directive]);
  return VARIABLES[directive] === undefined ? undefined : `\${CURRENT_${VARIABLES[directive]}}`;
}

/** Undefined if no variable gives one of the directives, such as the week `%V`. */
export function fromDateFormat(converter: Converter, format: string): string | undefined {
  const scanner = { text: format, index: 0 };
  const parts = [escaped(takeUntil(scanner, "%"))];
  while (accept(scanner, "%")) {
    const flag = ["-", ":"].find((one) => accept(scanner, one)) ?? "";
    const letter = peek(scanner);
    accept(scanner, letter);
    const part = fromDirective(converter, flag + letter);
    if (part === undefined) return undefined;
    parts.push(part + escaped(takeUntil(scanner, "%")));
  }
  return join(parts, "");
}
