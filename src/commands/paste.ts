import type { BufPane } from "micro";
import { placesIn, replaceAt, type Place } from "../editor/cursors";
import type { Outcome } from "../editor/outcome";
import { insertTemplate } from "../editor/template/insert";
import { showChange } from "../editor/working-copy";
import { failed, type Result } from "../result";
import { isUnknown } from "../store/model/snippet";
import { sync } from "../store/changes/sync";
import { readTemplate } from "../template/header";
import { quoted } from "../text/command-line";
import { indentLikePaste } from "../text/smart-paste";
import { isBlank } from "../text/strings";
import { causeOf, noticeOf, withStash } from "./shared/with-stash";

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
  if (pane.Buf.Type.Readonly) return { error: `Cannot paste "${typedName}": read-only buffer; switch to another` };
  return withStash("paste", typedName, (stash) => {
    const [plainName, nameInFolder] = namesToTry(pane, typedName);
    const plain = sync(stash, plainName);
    const name = isUnknown(plain) ? nameInFolder : plainName;
    const synced = name === plainName ? plain : sync(stash, name);
    if (failed(synced)) return synced.path === undefined && failed(plain) ? plain : synced;
    const { value, failure } = synced;
    if (failure?.needsConsent !== undefined) return failure;
    if (isBlank(value.text)) return { error: `"${name}" is blank: give it text with e> ${quoted(name)}` };

    if (failure === undefined && value.workingChanged) {
      showChange(value);
    }
    const note = insert(pane, findPlaces(), value.text);
    if (failed(note)) return { error: `Cannot paste "${name}": ${note.error}; change it with e> ${quoted(name)}` };
    if (failure !== undefined) return `Pasted "${name}" but did not sync: ${causeOf(failure)}`;
    return `Pasted "${name}"${noticeOf(stash, name, value)}${note}`;
  });
}

export function run(pane: BufPane, name: string): Outcome {
  return paste(pane, name, () => placesIn(pane.Buf));
}
