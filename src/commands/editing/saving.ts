// What Stash does when a working copy is saved, and when its pane closes.
import type { Buffer } from "micro/buffer";
import { wholeText } from "../../editor/buffers/cursors";
import { worded } from "../../editor/outcome";
import { currentStash } from "../../editor/stash";
import { surveyTemplate } from "../../editor/template/preview";
import type { Watcher } from "../../editor/working-copy/watch";
import { failed, type Result } from "../../result";
import { discardIfUnchanged, prepareEdit } from "../../store/changes/edit";
import { syncSave, type Saver } from "../../store/changes/pane-save";
import { sync, type Notice } from "../../store/changes/sync";
import type { Attempt } from "../../store/engine/change";
import { isUnknown } from "../../store/model/snippet";
import { isShared, type Stash } from "../../store/model/stash";
import { matches } from "../../system/regex";
import { HEADER, readTemplate } from "../../template/text/header";
import { decode } from "../../text/decode";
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

/** The end of the message after a sync. One that needs consent waits silently for the next command, which can ask. */
function noteOf(stash: Stash, name: string, synced: Result<Attempt<{ notice?: Notice; outcome?: string }>>): string {
  if (failed(synced)) return isUnknown(synced) ? "" : `; not synced: ${worded(synced)}`;
  const { problem, value } = synced;
  if (problem !== undefined) return problem.failure === "needs consent" ? "" : `; not synced: ${worded(problem)}`;
  if (value.outcome !== "waits") return noticeText(stash, name, value.notice);
  return `; not synced: ${value.notice?.about === "blank" ? "it is blank" : "the base copy has changed"}`;
}

/** Returns the end of the message, or undefined if the file was written by another program and not saved. */
function afterSave(stash: Stash | undefined, name: string, saver: Saver): string | undefined {
  if (stash === undefined) return "";
  const synced = syncSave(stash, name, saver);
  const outcome = failed(synced) || synced.problem !== undefined ? undefined : synced.value.outcome;
  if (outcome === "written") saver.lastSynced = saver.text;
  return outcome === "not saved" ? undefined : noteOf(stash, name, synced);
}

/** The text that saving a buffer gives, as a copy is read. */
export function textToSave(buffer: Buffer): string {
  const text = decode(wholeText(buffer));
  return typeof text === "string" ? text : "";
}

/** The message for a saved template: its number of stops, or what is wrong with it. Undefined for ordinary text. */
function aboutTemplate(buffer: Buffer, text: string): string | undefined {
  const template = readTemplate(text);
  if (template === undefined) {
    // The shell's `${1:-x}` and `${1:2}` are no attempt at a stop.
    const hasStop = text.includes("${") && matches("\\$\\{\\d+:[\\pL_][^}]*\\}", text);
    return hasStop ? `Saved as plain text: the first line ${HEADER} would make its stops work` : undefined;
  }
  const found = surveyTemplate(buffer, template.body);
  if (failed(found)) return `Saved, but it cannot be pasted: ${worded(found)}`;
  const word = found.unknown;
  const warning = word === undefined ? "" : `. $${word} is no variable: \\$${word} keeps it`;
  return `Saved: ${plural(found.stops, "stop")}${warning}`;
}

/** `before` is the pane's text at first. If `e>` had to create the working copy, it goes on closing unless it has changed. */
export function watcherFor(stash: Stash, name: string, before: string, isCreated = false): Watcher {
  const saver: Saver = { text: before, before };
  return {
    onSaved: (buffer) => {
      saver.text = textToSave(buffer);
      const note = afterSave(reopen(stash), name, saver);
      if (note === undefined) return undefined;
      const about = aboutTemplate(buffer, saver.text);
      return about === undefined && note === "" ? undefined : (about ?? `Saved "${name}"`) + note;
    },
    onClosed: () => {
      const current = reopen(stash);
      if (current === undefined) return undefined;
      const note = isShared(current) ? noteOf(current, name, sync(current, name)) : "";
      if (isCreated) discardIfUnchanged(current, name, before);
      return note === "" ? undefined : `Closed "${name}"${note}`;
    },
    onStillOpen: () =>
      withStash(`edit "${name}"`, (current) => {
        const editable = current.folder === stash.folder ? prepareEdit(current, name) : undefined;
        return failed(editable) ? editable : undefined;
      }),
  };
}
