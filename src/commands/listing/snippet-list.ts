// The list of all snippets and source entries that a buffer can paste.
import type { BufPane } from "micro";
import type { Buffer } from "micro/buffer";
import { libraryOf } from "../../editor/library";
import type { RowAction } from "../../editor/list/choices";
import { openList } from "../../editor/list/list";
import type { Outcome } from "../../editor/outcome";
import { missingStash } from "../../editor/stash";
import { firstFolderOf } from "../../library/by-language";
import { readCatalog } from "../../library/catalog";
import type { Library, SourceEntry } from "../../library/library";
import { findInScope } from "../../library/look-up";
import type { SourceProblem } from "../../library/sources";
import { failed, pathOf, type Result } from "../../result";
import type { Items, Shown } from "../../search/items";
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

/** What a row stands for: a snippet of the stash, a source's entry, or a source's file that cannot be read. */
type Listed = { kind: "snippet"; name: string } | SourceEntry | SourceProblem;

/** The rows that are loaded so far. A snippet is only its name, since a table for each would take far more memory. */
interface LoadedRows {
  names: string[];
  sourceRows: LuaMap<number, SourceEntry | SourceProblem>;
  /** The folder that the query starts with. The sources' entries of that language are listed too. */
  language?: string;
}

function rowAt({ names, sourceRows }: LoadedRows, index: number): Listed {
  return sourceRows.get(index) ?? { kind: "snippet", name: names[index] };
}

function shownRow(stash: Stash, buffer: Buffer, row: Listed): Result<Shown> {
  if (row.kind === "problem") return row.reason;
  if (row.kind === "entry") return shownEntry(buffer, row);
  const description = describe(stash, row.name);
  return failed(description) ? description : shownText(buffer, description.text, description.mark);
}

/** The slash keeps the keys of a source's rows apart from snippets' names, which never start with one. */
function keyOf(row: Listed): string {
  if (row.kind === "problem") return `/${row.label}`;
  return row.kind === "entry" ? `/${row.name} ${row.file} ${row.line} ${row.description}` : row.name;
}

function itemsOf(library: Library, { Buf: buffer }: BufPane, rows: LoadedRows): Items {
  const { stash, home } = library;
  const { names, sourceRows } = rows;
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
        rows.language,
      ),
    read: (index) => shownRow(stash, buffer, rowAt(rows, index)),
    fullNameOf: (query) => findInScope(library, query),
    keyOf: (index) => keyOf(rowAt(rows, index)),
    rename: (index, name) => {
      names[index] = name;
    },
    skim: (index, pause) => {
      const row = rowAt(rows, index);
      return row.kind === "snippet" ? shownText(buffer, readText(row.name, pause)) : shownRow(stash, buffer, row);
    },
  };
}

function runOnRow({ run, runOnEntry }: Command, pane: BufPane, row: Listed): Outcome {
  if (row.kind === "snippet") return run(pane, row.name);
  if (row.kind === "problem") return { failure: "cannot", action: `read ${row.label}`, reason: row.reason };
  return runOnEntry === undefined ? { failure: "in a source", name: row.name, file: row.file } : runOnEntry(pane, row);
}

function rowAction(rows: LoadedRows, { command, needsSeenRow, staysOpen }: RowCommand): RowAction {
  return { needsSeenRow, staysOpen, run: (index, origin) => runOnRow(command, origin, rowAt(rows, index)) };
}

/** The full name, which for the entry `for` in a Go file is `go/for`. */
function fullNameOf(row: Listed): string {
  if (row.kind === "problem") return pathOf(row.reason) ?? row.label;
  return row.kind === "entry" ? row.prefix + row.name : row.name;
}

/** The preview's title, which also chooses its syntax colours: `go/for (go.json)`. */
function titleOf(row: Listed): string {
  return row.kind === "entry" ? `${fullNameOf(row)} (${afterLast(row.file, "/")})` : fullNameOf(row);
}

/** The text that `s>` saves for a row. A source's entry is saved as a template. */
function textOfRow(stash: Stash, row: Listed): Result<string> {
  if (row.kind === "problem") return row.reason;
  if (row.kind === "entry") return writeTemplate(row.description, row.body);
  const description = describe(stash, row.name);
  return failed(description) ? description : description.text;
}

function choicesOf(library: Library, pane: BufPane, verb: string, enter: RowCommand, query: string): CommandChoices {
  const languageIn = (typed: string): string | undefined =>
    library.sources.length === 0 ? undefined : firstFolderOf(typed);
  const rows: LoadedRows = { names: [], sourceRows: new LuaMap(), language: languageIn(query) };
  return {
    ...itemsOf(library, pane, rows),
    verb,
    commands: "e> r> m> s>",
    enter: { ...rowAction(rows, enter), staysOpen: false },
    again: () => choicesOf(library, pane, verb, enter, query),
    forQuery: (typed) =>
      languageIn(typed) === rows.language ? undefined : choicesOf(library, pane, verb, enter, typed),
    nameOf: (index) => fullNameOf(rowAt(rows, index)),
    titleOf: (index) => titleOf(rowAt(rows, index)),
    textOf: (index) => textOfRow(library.stash, rowAt(rows, index)),
    actionFor: (spec, argument) => (actsOnRow(spec, argument) ? rowAction(rows, spec) : undefined),
  };
}

/** Opens the list. Enter runs the action on the selected row. */
export function pickSnippet(pane: BufPane, query: string, verb: string, enter: RowCommand): Outcome {
  return withStash("list the snippets", (stash) => {
    const library = libraryOf(pane.Buf, stash);
    return failed(library) ? library : openList(pane, choicesOf(library, pane, verb, enter, query), query);
  });
}
