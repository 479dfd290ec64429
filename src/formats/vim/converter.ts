// The state of converting one body of SnipMate or UltiSnips.
import { replaceAll } from "../../text/native";
import type { Scanner } from "../../text/scanner";

/** A SnipMate file without a `version` line may be written for either parser, or for Micro's `snippets` plugin. */
export type Dialect = "SnipMate" | "SnipMate 0" | "SnipMate 1" | "UltiSnips";

export interface Converter extends Scanner {
  dialect: Dialect;
  /** What was lost in converting, in words for the user. */
  losses: string[];
  /** False gives the body that releases up to 1.3.0 made of this text, so that an import can recognise their snippets. */
  appliesCorrections: boolean;
  /** Set if the two bodies may differ. */
  hasCorrections?: true;
}

/** Guards each rule that came after 1.3.0, and changes the result. Call it last, once the rule is known to fit. */
export function corrects(converter: Converter): boolean {
  converter.hasCorrections = true;
  return converter.appliesCorrections;
}

/** More than a message or a report has room for. */
const MAX_LOSSES = 20;

export function lose({ losses }: Converter, loss: string): void {
  if (losses.length < MAX_LOSSES && !losses.includes(loss)) losses.push(loss);
}

/** Escapes text, so that a template shows it as it is. */
export function escaped(text: string): string {
  return ["\\", "$", "}"].reduce((result, special) => replaceAll(result, special, `\\${special}`), text);
}
