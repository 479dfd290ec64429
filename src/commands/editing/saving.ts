// What Stash does when a working copy is saved, and when its pane closes.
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

/**
 * Opens the stash again, with the current options. Undefined if `stash.dir` now names another stash. The result lists
 * no open files, so a sync on it reloads no pane.
 */
function reopen({ folder }: Stash): Stash | undefined {
  const stash = currentStash();
  return failed(stash) || stash.folder !== folder ? undefined : stash;
}

/**
 * In a shared stash each save is synced at once, so that git never commits half an edit. Returns the end of the
 * message.
 */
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

/** The message for a saved template: its number of stops, or what is wrong with it. Undefined for other text. */
function aboutTemplate(buffer: Buffer): string | undefined {
  const template = readTemplate(buffer.Line(0)) === undefined ? undefined : readTemplate(wholeText(buffer));
  if (template === undefined) return undefined;
  const found = surveyTemplate(buffer, template.body);
  if (failed(found)) return `Saved, but it cannot be pasted: ${worded(found)}`;
  const word = found.unknown;
  const warning = word === undefined ? "" : `. $${word} is no variable: \\$${word} keeps it`;
  return `Saved: ${plural(found.stops, "stop")}${warning}`;
}

/**
 * `created` is set if `e>` had to create the working copy, and is its text then. If unchanged, the copy goes on
 * closing.
 */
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
