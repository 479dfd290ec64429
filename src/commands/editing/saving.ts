// What follows when a working copy is saved, and when its pane closes.
import type { Buffer } from "micro/buffer";
import { wholeText } from "../../editor/buffers/cursors";
import { worded } from "../../editor/outcome";
import { currentStash } from "../../editor/stash";
import { surveyTemplate } from "../../editor/template/preview";
import type { Watcher } from "../../editor/working-copy/watch";
import { failed } from "../../result";
import { discardIfUnchanged, prepareEdit } from "../../store/changes/edit";
import { syncSave, type Saver } from "../../store/changes/sync";
import { isUnknown } from "../../store/model/snippet";
import { isShared, type Stash } from "../../store/model/stash";
import { readTemplate } from "../../template/text/header";
import { plural } from "../../text/strings";
import { noticeText } from "../messages/notice";
import { withStash } from "../running/with-stash";

/** The stash as the options now have it, unless that is another. It knows of no pane, so a sync reloads none. */
function reopen({ folder }: Stash): Stash | undefined {
  const stash = currentStash();
  return failed(stash) || stash.folder !== folder ? undefined : stash;
}

/** In a shared stash a save is synced, so that no commit holds half an edit. Gives what the message should add. */
function syncIfShared(stash: Stash | undefined, name: string, saver: Saver): string {
  if (stash === undefined || !isShared(stash)) return "";
  const synced = syncSave(stash, name, saver);
  if (failed(synced)) return isUnknown(synced) ? "" : `; not synced: ${worded(synced)}`;
  const { problem, value } = synced;
  // A sync that needs consent waits for the next command, which can ask.
  if (problem !== undefined) return problem.failure === "needs consent" ? "" : `; not synced: ${worded(problem)}`;
  if (value.outcome === "written") saver.lastSynced = value.text;
  if (value.outcome !== "waits") return noticeText(stash, name, value.notice);
  return `; not synced: ${value.notice?.about === "blank" ? "it is blank" : "the base copy has changed"}`;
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

/** `created` is the text of a working copy that `e>` had to create. */
export function watcherFor(stash: Stash, name: string, created?: string): Watcher {
  const saver: Saver = { isOpen: true };
  return {
    onSaved: (buffer) => {
      const note = syncIfShared(reopen(stash), name, saver);
      const about = aboutTemplate(buffer);
      return about === undefined && note === "" ? undefined : (about ?? `Saved "${name}"`) + note;
    },
    onClosed: () => {
      const current = reopen(stash);
      const note = syncIfShared(current, name, { ...saver, isOpen: false });
      if (created !== undefined && current !== undefined) discardIfUnchanged(current, name, created);
      return note === "" ? undefined : `Closed "${name}"${note}`;
    },
    onStillOpen: () =>
      withStash(`edit "${name}"`, (current) => {
        const editable = current.folder === stash.folder ? prepareEdit(current, name) : undefined;
        return failed(editable) ? editable : undefined;
      }),
  };
}
