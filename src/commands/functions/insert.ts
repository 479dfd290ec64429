// `stash.insert(pane, body)`, through which other plugins paste a template. They can pass anything, so all is checked.
import type { BufPane } from "micro";
import { placesIn } from "../../editor/buffers/cursors";
import { checkIsOn } from "../../editor/options";
import { guarded, report, type Outcome } from "../../editor/outcome";
import { allPanes } from "../../editor/panes/panes";
import { insertTemplate } from "../../editor/template/insert";
import { failed, type Result } from "../../result";
import { decode } from "../../text/decode";

const ACTION = "insert a template";

function insertInto(pane: BufPane, bytes: string): Outcome {
  if (pane.Buf.Type.Readonly || pane.Buf.Type.Scratch) return { failure: "read-only buffer", action: ACTION };
  const body: Result<string> = decode(bytes);
  const note = failed(body) ? body : insertTemplate(pane, placesIn(pane.Buf), body);
  return failed(note) ? { failure: "cannot", action: ACTION, reason: note } : `Inserted${note}`;
}

export function insert(given: unknown, body: unknown): boolean {
  const succeeded = guarded(() => {
    const pane = allPanes().find((open) => open === given);
    const outcome: Outcome =
      pane === undefined || typeof body !== "string"
        ? { failure: "bad insert arguments" }
        : (checkIsOn(pane.Buf) ?? insertInto(pane, body));
    report(outcome);
    return !failed(outcome);
  });
  return succeeded ?? false;
}
