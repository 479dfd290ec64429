// What every command on a snippet shares: opening the stash, asking for consent, and wording failures.
import type { Outcome } from "../../editor/outcome";
import { askYesOrNo } from "../../editor/prompts";
import { readSettings } from "../../editor/settings";
import { failed, type Failure, type Result } from "../../result";
import { closest } from "../../search/hint";
import { listNames } from "../../store/queries/names";
import { isUnknown } from "../../store/model/snippet";
import { openStash, type Stash } from "../../store/model/stash";
import type { Synced } from "../../store/changes/sync";
import { homeFolder, host } from "../../system/host";
import { quoted } from "../../text/command-line";

const ADVICE: Record<string, string | undefined> = {
  "no space left on device": "make room for",
  "disk quota exceeded": "make room for",
  "file too large": "make room for",
  "another Micro is writing": "try again, or check",
  "you said no to a file outside the stash": "restart Micro to be asked again about",
};

export function currentStash(): Result<Stash> {
  const settings = readSettings();
  return failed(settings) ? settings : openStash(host, settings);
}

function shortPath(path: string): string {
  const home = homeFolder();
  return home.length > 1 && path.startsWith(`${home}/`) ? `~${path.slice(home.length)}` : path;
}

/** The cause of a failure at a file, and what to do next. */
export function causeOf({ error, path, backup }: Failure): string {
  if (backup !== undefined) return `${error}; the text is safe in ${shortPath(backup)}`;
  return path === undefined ? error : `${error}; ${ADVICE[error] ?? "check"} ${shortPath(path)}`;
}

function withHint(stash: Stash, name: string, { error }: Failure): Failure {
  const names = listNames(stash);
  const near = failed(names) ? undefined : closest(name, names);
  return { error: near === undefined ? `${error}: l> lists them all` : `${error}: did you mean "${near}"?` };
}

/** Runs an action, and again after each question that it needs answered. */
export function withStash(verb: string, name: string, action: (stash: Stash) => Outcome): Outcome {
  const stash = currentStash();
  const outcome = failed(stash) ? stash : action(stash);
  if (!failed(outcome)) return outcome;
  const { needsConsent, path } = outcome;
  if (needsConsent !== undefined && !failed(stash)) {
    askYesOrNo("Use outside file", needsConsent, (yes) => {
      stash.consents.set(needsConsent, yes);
      return withStash(verb, name, action);
    });
    return undefined;
  }
  const deed = name === "" ? verb : `${verb} "${name}"`;
  if (path !== undefined) return { error: `Cannot ${deed}: ${causeOf(outcome)}` };
  return isUnknown(outcome) && !failed(stash) ? withHint(stash, name, outcome) : outcome;
}

/** What a sync has to add to a command's message. */
export function noticeOf(stash: Stash, name: string, { notice }: Synced): string {
  if (notice === "recovered") return "; finished an interrupted write";
  if (notice === "emptied") return "; its working copy was blank, so the base copy won";
  if (notice === undefined) return "";
  return stash.historyLimit === 0 ? "; the working copy won" : `; u> ${quoted(name)} has the other text`;
}
