// Copies the entries of snippet files into the stash, as templates, or the snippets of another stash.
import { isReached } from "../formats/languages/languages";
import { failed, hasCause, pathOf, type Status } from "../result";
import { addSnippets, type AddSnippet } from "../store/changes/add";
import { listNames } from "../store/queries/names";
import { causeOf } from "../wording";
import { offerCandidates, type Candidate, type Importer } from "./candidates";
import type { Importable } from "./find";
import { addUnderName, type SeriesByStem } from "./naming";
import { failsOnWindows, firstCaseClash, type Spellings } from "./portability";

interface Run extends Importer {
  names: LuaSet<string>;
  spellings: Spellings;
  series: SeriesByStem;
  folders: LuaSet<string>;
  /** The imported names that are in a folder, by their short name: `go/for` and `c/for` under `for`. */
  byShortName: LuaMap<string, string[]>;
}

function count(run: Run, folder: string, name: string, isNew: boolean): void {
  const { names, folders, report, filetypes } = run;
  if (names.has(name)) return;
  names.add(name);
  report.imported++;
  if (!isNew) report.present++;
  if (failsOnWindows(name)) report.notOnWindows.push(name);
  const clash = firstCaseClash(run.spellings, name);
  if (clash !== undefined) report.caseClashes.push(`${clash} and ${name}`);
  if (folder === "") return;
  if (!folders.has(folder) && !isReached(folder, filetypes)) report.unreached.push(folder);
  folders.add(folder);
  const short = string.sub(name, folder.length + 2);
  const sameShortName = run.byShortName.get(short);
  if (sameShortName === undefined) run.byShortName.set(short, [name]);
  else sameShortName.push(name);
}

function importBatch(run: Run, add: AddSnippet, batch: Candidate[]): Status {
  const { skipped, renamed } = run.report;
  for (const candidate of batch) {
    const { where, folder } = candidate;
    const named = addUnderName(add, candidate, run.series);
    if (failed(named)) {
      if (pathOf(named) !== undefined && !hasCause(named, "refused name")) return named;
      skipped.push(`${where}: ${causeOf(named)}`);
      continue;
    }
    count(run, folder, named.name, named.isNew);
    if (named.reason !== undefined) renamed.push(`${where} → ${named.name}: ${named.reason}`);
  }
  return undefined;
}

/** Reports the imports that a top-level snippet hides: with `for` in the stash, `p> for` never finds `go/for`. */
function reportHidden({ stash, report, byShortName }: Run): void {
  const names = listNames(stash);
  for (const name of failed(names) ? [] : names) {
    for (const hidden of byShortName.get(name) ?? []) {
      report.notes.push(`${hidden} is hidden by "${name}": paste it by its full name`);
    }
  }
}

/** Fills in the report as it goes. Fails only if the stash cannot be written. */
export function importFiles(importer: Importer, found: Importable): Status {
  const run: Run = {
    ...importer,
    names: new LuaSet(),
    spellings: new LuaMap(),
    series: new LuaMap(),
    folders: new LuaSet(),
    byShortName: new LuaMap(),
  };
  const failure = offerCandidates(run, found, (batch) => addSnippets(run.stash, (add) => importBatch(run, add, batch)));
  if (failure === undefined) reportHidden(run);
  return failure;
}
