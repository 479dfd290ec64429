// Pastes a snippet or a source's entry. `p>`, the list, `tab`, `expand` and `pick` all end here.
import type { BufPane } from "micro";
import type { Place } from "../../editor/buffers/cursors";
import { pasteLiterally } from "../../editor/buffers/paste";
import { afterEvent } from "../../editor/events/deferred";
import { worded, type Outcome } from "../../editor/outcome";
import { insertTemplate } from "../../editor/template/insert";
import type { SourceEntry } from "../../library/library";
import type { Meaning } from "../../library/look-up";
import { noteUse } from "../../library/recent";
import { failed, type Result } from "../../result";
import { sync } from "../../store/changes/sync";
import type { Stash } from "../../store/model/stash";
import { readTemplate } from "../../template/text/header";
import { decode } from "../../text/decode";
import { afterLast, isBlank } from "../../text/strings";
import { noticeText } from "../messages/notice";
import { withStash } from "../running/with-stash";

/** Returns where to paste. It is called last, since the cursors can move while Stash asks about a link. */
export type FindPlaces = () => Place[];

function pasteSnippet(stash: Stash, pane: BufPane, name: string, findPlaces: FindPlaces): Outcome {
  const synced = sync(stash, name);
  if (failed(synced)) return synced;
  const { value, problem } = synced;
  const { text, notice } = value;
  if (problem?.failure === "needs consent") return problem;
  if (notice?.about === "conflict" && notice.isInText) return { failure: "conflict", path: notice.path };
  if (isBlank(text)) return { failure: "blank snippet", name };

  const template = readTemplate(text);
  if (template === undefined) pasteLiterally(pane, findPlaces(), () => text);
  const note = template === undefined ? "" : insertTemplate(pane, findPlaces(), template.body);
  if (failed(note)) return { failure: "bad template", name, reason: note };
  if (problem !== undefined) return `Pasted "${name}" but did not sync: ${worded(problem)}`;
  return `Pasted "${name}"${noticeText(stash, name, notice)}${note}`;
}

function pasteEntry(
  pane: BufPane,
  { name, body, project, file, losses = [] }: SourceEntry,
  findPlaces: FindPlaces,
): Outcome {
  const text: Result<string> = decode(body);
  const note = failed(text) ? text : insertTemplate(pane, findPlaces(), text, { project }, losses.slice(0, 3));
  const subject = `"${name}" from ${afterLast(file, "/")}`;
  if (failed(note)) return { failure: "cannot", action: `paste ${subject}`, reason: note };
  return `Pasted ${subject}${note}`;
}

/** `findMeaning` returns what to paste. `typed` is the name to show in an error. */
export function paste(
  pane: BufPane,
  typed: string,
  findMeaning: (stash: Stash) => Result<Meaning>,
  findPlaces: FindPlaces,
): Outcome {
  const action = `paste "${typed}"`;
  if (pane.Buf.Type.Readonly) return { failure: "read-only buffer", action };
  return withStash(action, (stash) => {
    const meaning = findMeaning(stash);
    if (failed(meaning)) return meaning;
    const outcome =
      typeof meaning === "string"
        ? pasteSnippet(stash, pane, meaning, findPlaces)
        : pasteEntry(pane, meaning, findPlaces);
    if (!failed(outcome)) {
      afterEvent(() => {
        noteUse(stash, meaning);
      });
    }
    return outcome;
  });
}
