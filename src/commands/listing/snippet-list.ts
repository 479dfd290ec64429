// The list of all snippets and source entries that a buffer can paste.
import type { BufPane } from "micro";
import { languageOf } from "../../editor/buffers/filetypes";
import { libraryOf } from "../../editor/library";
import type { RowAction } from "../../editor/list/choices";
import { openList } from "../../editor/list/list";
import type { Outcome } from "../../editor/outcome";
import { missingStash } from "../../editor/stash";
import { readCatalog } from "../../library/catalog";
import type { Library, SourceEntry } from "../../library/library";
import { findInScope } from "../../library/look-up";
import type { SourceProblem } from "../../library/sources";
import { failed, pathOf, type Result } from "../../result";
import type { Items } from "../../search/items";
import type { Stash } from "../../store/model/stash";
import { describe } from "../../store/queries/describe";
import { textReader } from "../../store/queries/texts";
import { writeTemplate } from "../../template/text/header";
import { afterLast } from "../../text/strings";
import { shortPath } from "../../wording";
import { actsOnRow, type Command, type CommandChoices, type CommandSpec } from "../running/command";
import { withStash } from "../running/with-stash";
import { shownEntry, shownText } from "./shown";

type RowCommand = Pick<CommandSpec, "command" | "needsSeenRow" | "staysOpen">;

/** The rows that are loaded so far. A row that comes from a source is also in `sourceRows`, by its index. */
interface LoadedRows {
  names: string[];
  sourceRows: LuaMap<number, SourceEntry | SourceProblem>;
}

function itemsOf(library: Library, { Buf: buffer }: BufPane, { names, sourceRows }: LoadedRows): Items {
  const { stash, home } = library;
  const readText = textReader(stash);
  const missing = missingStash(stash);
  return {
    prompt: "stash",
    whenEmpty: ["No snippets: select text, then s> NAME"].concat(
      missing === undefined ? [] : `No folder ${shortPath(missing, home)}`,
    ),
    load: (add, pause) =>
      readCatalog(
        library,
        (name, proximity, recency, item) => {
          if (item !== undefined) sourceRows.set(names.length, item);
          names.push(name);
          add(name, proximity, recency);
        },
        pause,
      ),
    read: (index) => {
      const item = sourceRows.get(index);
      if (item !== undefined) return "reason" in item ? item.reason : shownEntry(buffer, item);
      const description = describe(stash, names[index]);
      return failed(description) ? description : shownText(buffer, description.text, description.mark);
    },
    fullNameOf: (query) => findInScope(library, query),
    keyOf: (index) => {
      const item = sourceRows.get(index);
      if (item === undefined) return names[index];
      // The slash keeps these keys apart from snippets' names, which never start with one.
      return "reason" in item ? `/${item.label}` : `/${item.name} ${item.file} ${item.line} ${item.description}`;
    },
    rename: (index, name) => {
      names[index] = name;
    },
    skim: (index, pause) => {
      const item = sourceRows.get(index);
      if (item === undefined) return shownText(buffer, readText(names[index], pause));
      return "reason" in item ? { text: "" } : shownEntry(buffer, item);
    },
  };
}

function runOnSourceRow({ runOnEntry }: Command, pane: BufPane, item: SourceEntry | SourceProblem): Outcome {
  if ("reason" in item) return { failure: "cannot", action: `read ${item.label}`, reason: item.reason };
  return runOnEntry === undefined
    ? { failure: "in a source", name: item.name, file: item.file }
    : runOnEntry(pane, item);
}

function rowAction({ names, sourceRows }: LoadedRows, { command, needsSeenRow, staysOpen }: RowCommand): RowAction {
  return {
    needsSeenRow,
    staysOpen,
    run: (index, origin) => {
      const item = sourceRows.get(index);
      return item === undefined ? command.run(origin, names[index]) : runOnSourceRow(command, origin, item);
    },
  };
}

/** The preview's title, which also chooses its syntax colours. The entry `for` in a Go file gets `go/for (go.json)`. */
function titleOf(filetype: string, name: string, item: SourceEntry | SourceProblem | undefined): string {
  if (item === undefined) return name;
  if ("reason" in item) return pathOf(item.reason) ?? name;
  const folder = filetype === "unknown" ? "" : `${filetype}/`;
  return `${folder}${name} (${afterLast(item.file, "/")})`;
}

/** The text that `s>` saves for a row. A source's entry is saved as a template. */
function textOfRow(stash: Stash, name: string, item: SourceEntry | SourceProblem | undefined): Result<string> {
  if (item !== undefined) return "reason" in item ? item.reason : writeTemplate(item.description, item.body);
  const description = describe(stash, name);
  return failed(description) ? description : description.text;
}

function choicesOf(library: Library, pane: BufPane, verb: string, enter: RowCommand): CommandChoices {
  const rows: LoadedRows = { names: [], sourceRows: new LuaMap() };
  const filetype = languageOf(pane.Buf);
  return {
    ...itemsOf(library, pane, rows),
    verb,
    commands: "e> r> m> s>",
    enter: { ...rowAction(rows, enter), staysOpen: false },
    again: () => choicesOf(library, pane, verb, enter),
    titleOf: (index) => titleOf(filetype, rows.names[index], rows.sourceRows.get(index)),
    textOf: (index) => textOfRow(library.stash, rows.names[index], rows.sourceRows.get(index)),
    actionFor: (spec, argument) => (actsOnRow(spec, argument) ? rowAction(rows, spec) : undefined),
  };
}

/** Opens the list. Enter runs the action on the selected row. */
export function pickSnippet(pane: BufPane, query: string, verb: string, enter: RowCommand): Outcome {
  return withStash("list the snippets", (stash) => {
    const library = libraryOf(pane.Buf, stash);
    return failed(library) ? library : openList(pane, choicesOf(library, pane, verb, enter), query);
  });
}
