// Completes a command's argument when Tab is pressed in the command bar.
import type { Buffer } from "micro/buffer";
import { endingsOf, readTyped } from "../../command-line";
import { namesIn } from "../../disk/files";
import { positionOf, textIn } from "../../editor/buffers/cursors";
import { libraryOf } from "../../editor/library";
import { currentStash } from "../../editor/stash";
import { completionsFor, MAX_COMPLETIONS } from "../../library/names";
import { failed, type Result } from "../../result";
import { listNames } from "../../store/queries/names";
import { listRemoved } from "../../store/queries/removed-names";
import { fs } from "../../system/file-system";
import { absolutePath } from "../../system/host";
import { afterLast } from "../../text/strings";
import { UNDO } from "../import";
import type { CommandSpec } from "./command";

type CompletionKind = CommandSpec["completes"];

export interface Completions {
  /** For each completion, the text to add at the cursor. `labels` has what Micro shows for it. */
  endings: string[];
  labels: string[];
}

/**
 * The paths that start with this text. A folder ends in a slash. Hidden files are offered only once the dot is typed.
 */
function pathsStarting(start: string): Result<string[]> {
  const file = afterLast(start, "/");
  const folder = start.slice(0, start.length - file.length);
  const entries = namesIn(fs, absolutePath(folder));
  if (failed(entries)) return entries;
  const fitting = entries.filter((entry) => entry.startsWith(file) && (file !== "" || !entry.startsWith(".")));
  table.sort(fitting);
  return fitting.map((entry) => {
    const inside = fs.lstat(absolutePath(`${folder}${entry}/.`));
    return folder + entry + (!failed(inside) && inside.kind === "folder" ? "/" : "");
  });
}

function candidates(kind: CompletionKind, start: string, buffer: Buffer): Result<string[]> {
  if (kind === "paths") {
    const option = start.startsWith(`${UNDO} `) ? `${UNDO} ` : "";
    const paths = pathsStarting(start.slice(option.length));
    return failed(paths) ? paths : paths.map((path) => option + path);
  }
  if (kind === "scope") {
    const library = libraryOf(buffer);
    return failed(library) ? library : completionsFor(library, start);
  }
  const stash = currentStash();
  if (failed(stash)) return stash;
  const names = listNames(stash, start, MAX_COMPLETIONS);
  if (kind === "snippets" || failed(names)) return names;
  const removed = listRemoved(stash, start);
  return failed(removed) ? removed : removed.concat(names);
}

/** `line` is the command bar's buffer, and `buffer` is the one that the command will act on. */
export function complete(kind: CompletionKind, line: Buffer, buffer: Buffer): Completions | undefined {
  const cursor = positionOf(line.GetActiveCursor());
  const typed = readTyped(
    textIn(line, { from: line.Start(), to: cursor }),
    textIn(line, { from: cursor, to: line.End() }),
  );
  if (typed === undefined) return undefined;
  const labels = candidates(kind, typed.name, buffer);
  return failed(labels) ? undefined : { endings: endingsOf(labels, typed), labels };
}
