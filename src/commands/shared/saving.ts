// What follows when a working copy is saved, and when its pane closes.
import type { Buffer } from "micro/buffer";
import { wholeText } from "../../editor/buffers/cursors";
import { worded } from "../../editor/outcome";
import { currentStash } from "../../editor/settings";
import { surveyTemplate } from "../../editor/template/preview";
import type { Watcher } from "../../editor/working-copy/watch";
import { failed } from "../../result";
import { discardIfEmpty } from "../../store/changes/edit";
import { sync } from "../../store/changes/sync";
import { isUnknown } from "../../store/model/snippet";
import { isShared, type Stash } from "../../store/model/stash";
import { readTemplate } from "../../template/text/header";
import { plural } from "../../text/strings";
import { noticeText } from "./notice";

/** The stash as the options now have it, unless that is another. It knows of no pane, so a sync reloads none. */
function stillOpen({ folder }: Stash): Stash | undefined {
  const stash = currentStash();
  return failed(stash) || stash.folder !== folder ? undefined : stash;
}

/** In a shared stash a save is synced, so that no commit holds half an edit. Gives what the message should add. */
function syncIfShared(stash: Stash | undefined, name: string): string {
  if (stash === undefined || !isShared(stash)) return "";
  const synced = sync(stash, name);
  if (failed(synced)) return isUnknown(synced) ? "" : `; not synced: ${worded(synced)}`;
  const { problem, value } = synced;
  // A sync that needs consent waits for the next command, which can ask.
  if (problem === undefined) return noticeText(stash, name, value.notice);
  return problem.failure === "needs consent" ? "" : `; not synced: ${worded(problem)}`;
}

/** Undefined for a text that is no template. */
function aboutTemplate(buffer: Buffer): string | undefined {
  const template = readTemplate(buffer.Line(0)) === undefined ? undefined : readTemplate(wholeText(buffer));
  if (template === undefined) return undefined;
  const found = surveyTemplate(buffer, template.body);
  if (failed(found)) return `Saved, but it cannot be pasted: ${worded(found)}`;
  const word = found.unknown;
  const warning = word === undefined ? "" : `. $${word} is no variable: \\$${word} keeps it`;
  return `Saved: ${plural(found.stops, "stop")}${warning}`;
}

export function watcherFor(stash: Stash, name: string, isNew: boolean): Watcher {
  return {
    onSaved: (buffer) => {
      const note = syncIfShared(stillOpen(stash), name);
      const about = aboutTemplate(buffer);
      return about === undefined && note === "" ? undefined : (about ?? `Saved "${name}"`) + note;
    },
    onClosed: () => {
      const current = stillOpen(stash);
      if (isNew && current !== undefined) discardIfEmpty(current, name);
      const note = syncIfShared(current, name);
      return note === "" ? undefined : `Closed "${name}"${note}`;
    },
  };
}
