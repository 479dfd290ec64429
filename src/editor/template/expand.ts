// Expands a template for each cursor of a buffer, within the limits that apply to it.
import type { Buffer } from "micro/buffer";
import { failed, type Result } from "../../result";
import { isZoneKnown } from "../../system/local-time";
import { regexes } from "../../system/regex";
import { expand, type Expansion } from "../../template/text/expand";
import { FULL_ALLOWANCE, PREVIEW_ALLOWANCE, projectAllowance, type Allowance } from "../../template/text/limits";
import { parse } from "../../template/text/parse";
import type { Budget } from "../../template/text/transform";
import { variablesIn, type Context } from "../../template/text/variables";
import type { ExpandedTemplate } from "../../template/tracking/tracker";
import { readClipboard } from "../buffers/clipboard";
import type { Place } from "../buffers/cursors";
import { contextAt, indentationAt, userVariableIn } from "./context";
import { checkBody, checkLines, hidesCharacters } from "./project-entry";

const NO_CLIPBOARD = "CLIPBOARD is empty in a project's snippet";
const BAD_REGEX = "a transform was left out, since Go's regexp cannot compile it";
const IN_UTC = "UTC time: set TZ, such as TZ=Asia/Tokyo";
const HIDDEN = "it holds control or invisible characters";

export interface Use {
  /**
   * Set for a project's entry: the folder that holds its `.vscode/`. Such an entry gets no clipboard and no user
   * variables.
   */
  project?: string;
  /** A preview reads no clipboard, is not indented, and has much lower limits. */
  isPreview?: boolean;
  /** A copy for the clipboard is not indented either. */
  isCopy?: boolean;
  /** Puts the name of a user's variable in place of its text, which may be a password. */
  hidesVariables?: boolean;
}

export interface Expanded extends ExpandedTemplate {
  /** What the message should add, such as a transform that was skipped. */
  warnings: string[];
}

function allowanceFor({ project, isPreview }: Use, contexts: Context[]): Allowance {
  if (isPreview === true) return PREVIEW_ALLOWANCE;
  if (project === undefined) return FULL_ALLOWANCE;
  return projectAllowance(contexts.reduce((sum, { selection }) => sum + selection.length, 0));
}

export function expandAt(buffer: Buffer, places: Place[], body: string, use: Use): Result<Expanded> {
  const { project, isPreview = false, isCopy = false } = use;
  const nodes = (project === undefined ? undefined : checkBody(body)) ?? parse(body);
  if (failed(nodes)) return nodes;
  const warnings: string[] = [];
  if (project !== undefined && !isPreview && hidesCharacters(body)) warnings.push(HIDDEN);
  const warn = (warning: string): void => {
    if (!warnings.includes(warning)) warnings.push(warning);
  };
  const contexts = places.map((place, index) =>
    contextAt(buffer, place, index, project, {
      clipboard: () => {
        if (project !== undefined) warn(NO_CLIPBOARD);
        return project !== undefined || isPreview ? "" : readClipboard(buffer, place);
      },
      beforeLocalTime: () => {
        if (!isZoneKnown()) warn(IN_UTC);
      },
    }),
  );
  const allowance: Budget = { ...allowanceFor(use, contexts), regexes };
  const budget = { ...allowance };
  const userVariable = (name: string): Result<string | undefined> => {
    const text = project === undefined ? userVariableIn(buffer, name) : undefined;
    return use.hidesVariables === true && typeof text === "string" ? `$${name}` : text;
  };
  const expansions: Expansion[] = [];
  for (const context of contexts) {
    const indentation =
      isPreview || isCopy ? { line: "", unit: "\t" } : indentationAt(buffer, places[context.cursorIndex]);
    const expansion = expand(nodes, { variable: variablesIn(context, userVariable), budget }, indentation);
    if (failed(expansion)) return expansion;
    const refusal =
      project === undefined || isPreview ? undefined : checkLines(expansion.text, context.selection.length);
    if (refusal !== undefined) return refusal;
    expansions.push(expansion);
  }
  if (budget.hasBadRegex !== undefined) warnings.push(BAD_REGEX);
  return { expansions, sourceBytes: body.length, allowance, warnings };
}
