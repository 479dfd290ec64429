// The facts about a snippet whose name ends at the cursors, for tab/plan.ts.
import type { Buffer } from "micro/buffer";
import type { Use } from "../../editor/template/expand";
import { previewTemplate } from "../../editor/template/preview";
import type { Known } from "../../library/look-up";
import { failed } from "../../result";
import { currentText, inspectToRead } from "../../store/model/snippet";
import type { Stash } from "../../store/model/stash";
import { hasWorkingCopy } from "../../store/queries/names";
import type { FoundName } from "../../tab/plan";
import { readTemplate } from "../../template/text/header";
import { count } from "../../text/native";
import { isBlank, lineCount, plural } from "../../text/strings";

/** A template with more stops and variables takes too long to fill in at a key, so only its name is shown. */
const MAX_DOLLARS = 40;

/** Undefined if `p>` would refuse the snippet. */
function textOf(stash: Stash, name: string): string | undefined {
  const snippet = inspectToRead(stash, name);
  const text = failed(snippet) || (snippet.conflict ?? false) === snippet.winner ? undefined : currentText(snippet);
  return typeof text === "string" && !isBlank(text) ? text : undefined;
}

export function factsOfSnippet(
  buffer: Buffer,
  stash: Stash,
  { name, meaning }: Known,
): Pick<FoundName, "isOnlyForJsx" | "isOwn" | "text" | "shown"> {
  const filledIn = (body: string, use: Use): string => previewTemplate(buffer, body, use).text;
  const shown = (body: string, project?: string): string =>
    count(body, "$") > MAX_DOLLARS ? `paste ${name}` : filledIn(body, { project, hidesVariables: true });
  if (typeof meaning !== "string") {
    const { body, project, isOnlyForJsx } = meaning;
    return {
      isOnlyForJsx,
      isOwn: () => false,
      text: () => filledIn(body, { project }),
      shown: () => shown(body, project),
    };
  }
  const read = (ofTemplate: (body: string) => string, ofPlain: (text: string) => string): string | undefined => {
    const text = textOf(stash, meaning);
    if (text === undefined) return undefined;
    const template = readTemplate(text);
    return template === undefined ? ofPlain(text) : ofTemplate(template.body);
  };
  return {
    isOnlyForJsx: false,
    // Plain text counts even without a working copy: a machine that shares only `snippets/` has no working copies, and an
    // import is always a template.
    isOwn: () => hasWorkingCopy(stash, meaning) || readTemplate(textOf(stash, meaning) ?? "") === undefined,
    text: () =>
      read(
        (body) => filledIn(body, {}),
        (text) => text,
      ) ?? "",
    // Plain text may be a password.
    shown: () => read(shown, (text) => `paste ${name} (${plural(lineCount(text), "line")})`),
  };
}
