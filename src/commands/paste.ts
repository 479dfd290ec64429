import type { BufPane } from "micro";
import { placesIn, replaceAt, type Place } from "../editor/cursors";
import { worded, type Outcome } from "../editor/outcome";
import { insertTemplate } from "../editor/template/insert";
import { failed, type Result } from "../result";
import { isUnknown } from "../store/model/snippet";
import { sync } from "../store/changes/sync";
import { readTemplate } from "../template/header";
import { indentLikePaste } from "../text/smart-paste";
import { isBlank } from "../text/strings";
import { noticeText } from "./shared/notice";
import { withStash } from "./shared/with-stash";

/** Returns what the message should add. */
function insert(pane: BufPane, places: Place[], text: string): Result<string> {
  const template = readTemplate(text);
  if (template !== undefined) {
    return insertTemplate(pane, places, template.body);
  }
  const buffer = pane.Buf;
  const smart = buffer.Settings.smartpaste === true;
  const texts = places.map(({ from }) => (smart ? indentLikePaste(text, buffer.Line(from.Y), from.X) : text));
  replaceAt(pane, places, texts);
  return "";
}

/** The names that `p>` tries, in order. */
export function namesToTry(pane: BufPane, name: string): string[] {
  return [name, `${pane.Buf.FileType()}/${name}`];
}

export function paste(pane: BufPane, typedName: string, findPlaces: () => Place[]): Outcome {
  const deed = `paste "${typedName}"`;
  if (pane.Buf.Type.Readonly) return { failure: "read-only buffer", deed };
  return withStash(deed, (stash) => {
    const [plainName, nameInFolder] = namesToTry(pane, typedName);
    const plain = sync(stash, plainName);
    const name = isUnknown(plain) ? nameInFolder : plainName;
    const synced = name === plainName ? plain : sync(stash, name);
    if (failed(synced)) return !("path" in synced) && failed(plain) ? plain : synced;
    const { value, problem } = synced;
    const { text, notice } = value;
    if (problem?.failure === "needs consent") return problem;
    if (notice?.about === "conflict" && notice.isInText) return { failure: "conflict", path: notice.path };
    if (isBlank(text)) return { failure: "blank snippet", name };

    const note = insert(pane, findPlaces(), text);
    if (failed(note)) return { failure: "bad template", name, reason: note };
    if (problem !== undefined) return `Pasted "${name}" but did not sync: ${worded(problem)}`;
    return `Pasted "${name}"${noticeText(stash, name, notice)}${note}`;
  });
}

export function run(pane: BufPane, name: string): Outcome {
  return paste(pane, name, () => placesIn(pane.Buf));
}
