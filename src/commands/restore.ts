import type { BufPane } from "micro";
import { openList } from "../editor/list/list";
import type { Outcome } from "../editor/outcome";
import { readText } from "../disk/read";
import { failed, type Result } from "../result";
import type { Shown } from "../search/row";
import { restore, revive } from "../store/changes/restore";
import { versionsOf, type Version } from "../store/model/versions";
import { lastText, listRemoved } from "../store/queries/removed-names";
import { inspect } from "../store/model/snippet";
import type { Stash } from "../store/model/stash";
import { sync } from "../store/changes/sync";
import { formatTime } from "../system/clock";
import { withStash } from "./shared/with-stash";

function shown(text: Result<string>): Result<Shown> {
  return failed(text) ? text : { text };
}

function dateOf(version: Version): string {
  return formatTime(version.seconds, "2006-01-02 15:04");
}

function restoreVersion(name: string, version: Version): Outcome {
  return withStash(`restore "${name}"`, (stash) => {
    const restored = restore(stash, name, version);
    return failed(restored) ? restored : `Restored "${name}" from ${dateOf(version)}`;
  });
}

function listVersions(stash: Stash, pane: BufPane, name: string): Outcome {
  // The sync may make a version. If it cannot, choosing one says why.
  const synced = sync(stash, name);
  if (failed(synced)) return synced;
  const snippet = inspect(stash, name);
  if (failed(snippet)) return snippet;
  const versions = versionsOf(snippet);
  if (versions.length === 0) return { failure: "no versions", name };
  return openList(pane, {
    prompt: "versions",
    verb: "restore",
    versionsOf: name,
    labels: versions.map((version) => dateOf(version)),
    whenEmpty: "",
    read: (index) => shown(readText(stash.fs, versions[index].path)),
    choose: (index) => restoreVersion(name, versions[index]),
  });
}

function listRemovedSnippets(stash: Stash, pane: BufPane): Outcome {
  const names = listRemoved(stash);
  if (failed(names)) return names;
  return openList(pane, {
    prompt: "removed",
    verb: "restore",
    labels: names,
    whenEmpty: "No removed snippets",
    read: (index) => {
      const snippet = inspect(stash, names[index]);
      return failed(snippet) ? snippet : shown(lastText(stash, snippet));
    },
    choose: (index, origin) => run(origin, names[index]),
  });
}

export function run(pane: BufPane, name: string): Outcome {
  return withStash(`restore "${name}"`, (stash) => {
    if (name === "") return listRemovedSnippets(stash, pane);
    const snippet = inspect(stash, name);
    if (failed(snippet)) return snippet;
    if (snippet.winner !== undefined) return listVersions(stash, pane, name);
    const revived = revive(stash, name);
    return failed(revived) ? revived : `Brought back "${name}"`;
  });
}
