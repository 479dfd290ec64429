// `u> NAME` brings back a removed snippet, or lists the versions of one that exists. `u>` alone lists the removed ones.
import type { BufPane } from "micro";
import { readText } from "../disk/read";
import type { RowAction } from "../editor/list/choices";
import { openList } from "../editor/list/list";
import type { Outcome } from "../editor/outcome";
import { failed, type Result } from "../result";
import { plainRows, type Shown } from "../search/items";
import { restore, revive } from "../store/changes/restore";
import { sync } from "../store/changes/sync";
import { inspect } from "../store/model/snippet";
import type { Stash } from "../store/model/stash";
import { versionsOf, type Version } from "../store/model/versions";
import { lastText, listRemoved } from "../store/queries/removed-names";
import { formatTime, isZoneKnown } from "../system/local-time";
import { shownText } from "./listing/shown";
import { actsOnRow, type CommandChoices, type CommandSpec } from "./running/command";
import { withStash } from "./running/with-stash";

function shown(pane: BufPane, text: Result<string>): Result<Shown> {
  return failed(text) ? text : shownText(pane.Buf, text);
}

function dateOf(version: Version): string {
  return formatTime(version.seconds, "2006-01-02 15:04") + (isZoneKnown() ? "" : " UTC");
}

function restoreVersion(name: string, version: Version): Outcome {
  return withStash(`restore "${name}"`, (stash) => {
    const restored = restore(stash, name, version);
    return failed(restored) ? restored : `Restored "${name}" from ${dateOf(version)}`;
  });
}

function listVersions(stash: Stash, pane: BufPane, name: string): Outcome {
  // Sync first, since that may add a version. A failure to write is reported later, when a version is restored.
  const synced = sync(stash, name);
  const snippet = failed(synced) ? synced : inspect(stash, name);
  if (failed(snippet)) return snippet;
  const versions = versionsOf(snippet);
  if (versions.length === 0) return { failure: "no versions", name };
  const enter: RowAction = { needsSeenRow: true, run: (index) => restoreVersion(name, versions[index]) };
  const choices: CommandChoices = {
    prompt: "versions",
    verb: "restore",
    whenEmpty: [],
    load: plainRows(versions.map((version) => dateOf(version))),
    read: (index) => shown(pane, readText(stash.fs, versions[index].path)),
    titleOf: () => name,
    textOf: (index) => readText(stash.fs, versions[index].path),
    enter,
    actionFor: (spec, argument) => {
      if (!actsOnRow(spec, argument)) return undefined;
      return spec.verb === "restore" ? enter : { failure: "row is a version" };
    },
  };
  return openList(pane, choices);
}

function removedSnippets(stash: Stash, pane: BufPane): Result<CommandChoices> {
  const names = listRemoved(stash);
  if (failed(names)) return names;
  const onName = ({ command, staysOpen }: Pick<CommandSpec, "command" | "staysOpen">): RowAction => ({
    needsSeenRow: true,
    staysOpen,
    run: (index, origin) => command.run(origin, names[index]),
  });
  const textOf = (index: number): Result<string> => {
    const snippet = inspect(stash, names[index]);
    return failed(snippet) ? snippet : lastText(stash, snippet);
  };
  return {
    prompt: "removed",
    verb: "restore",
    whenEmpty: ["No removed snippets"],
    load: plainRows(names),
    read: (index) => shown(pane, textOf(index)),
    again: () => removedSnippets(stash, pane),
    textOf,
    enter: onName({ command: { run } }),
    actionFor: (spec, argument) => (actsOnRow(spec, argument) ? onName(spec) : undefined),
  };
}

export function run(pane: BufPane, name: string): Outcome {
  return withStash(name === "" ? "restore" : `restore "${name}"`, (stash) => {
    if (name === "") {
      const choices = removedSnippets(stash, pane);
      return failed(choices) ? choices : openList(pane, choices);
    }
    const snippet = inspect(stash, name);
    if (failed(snippet)) return snippet;
    if (snippet.winner !== undefined) return listVersions(stash, pane, name);
    const revived = revive(stash, name);
    return failed(revived) ? revived : `Brought back "${name}"`;
  });
}
