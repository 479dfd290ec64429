// Turns failures into messages. A message names the thing, the cause and what to do next, with the most useful words
// first.
import { quoted } from "./command-line";
import { REFUSED_CHARACTERS } from "./disk/refused-names";
import {
  pathOf,
  type Failure,
  type Hints,
  type PathFault,
  type PlainFault,
  type SizeFault,
  type TemplateFault,
  type TextFault,
} from "./result";
import { cutRight, marksApart, mayLookAlike, visible } from "./text/display";
import { join, replaceAll } from "./text/native";

const FIXED: Record<PathFault | TextFault | SizeFault | TemplateFault | PlainFault, string> = {
  "link loop": "a link that loops",
  "long link": "a link that is too long to follow",
  "dangling link": "a link to nothing",
  "link into private": "a folder that links into the stash's .private",
  "link out of folder": "a link or path that leads out of its folder",
  "unreadable folder": "a folder that cannot be read",
  "too large to move": "too large to move to another disk",
  "lock taken": "another Micro is writing to the stash",
  "lock lost": "another Micro wrote to the stash at the same time",
  "needs consent": "a link to a file outside the stash",
  "consent refused": "you said no to a file outside the stash",
  conflict: "git's conflict markers",
  "no such path": "no such file or folder",
  "no snippet files": "no snippet files in the folder",
  "stash in use": "that is the stash in use",
  "project too large": "a project's snippets are limited to 200 files and 1 MiB",
  "too many values": "too much to read: over a million lines or JSON values, or 100,000 in all of a project",
  "too many entries": "over 50,000 snippets in one file",
  "too many entries in source": "its source is at the limit of 50,000 snippets without it",
  "too many folders": "over 20,000 folders",
  "relative source": "a path in stash.sources must start with / or ~/",

  "too large": "larger than 16 MiB",
  "bad UTF-8": "not valid UTF-8",
  "bad UTF-16": "not valid UTF-16",
  "NUL byte": "it holds a NUL byte",

  "template too long": "a template over 1 MiB",
  "template too deep": "stops nested over 32 deep",
  "too many stops": "over 500 stops and mirrors",
  "grows too large": "it would paste over 16 MiB",
  "too many matches": "its regexes match over 250,000 times",
  "transform too slow": "one of its regexes takes too long",
  "entry too long": "over 64 KiB, the limit for a project's snippet",
  "entry has too many dollars": "over 2,000 $ signs, the limit for a project's snippet",
  "entry has long lines": "over 8 KiB of punctuation in very long lines, the limit for a project's snippet",
  "entry grows too large": "it would paste over 256 KiB, the limit for a project's snippet",
  "entry matches too often": "its regexes match over 20,000 times, the limit for a project's snippet",

  Windows: "Stash is not supported on Windows: it works in WSL",
  "plugin off": "Stash is off: turn it on with set stash on",
  "plugin off in buffer": "Stash is off in this buffer: setlocal stash on",
  "no home": "HOME is not set: set it, or set stash.dir to a path that starts with /",
  "relative stash": "stash.dir must start with / or ~/: change it with set stash.dir",
  "no room for list": "No room for the list: close a pane or make the terminal taller",
  "no row": "No row is selected: change the query",
  "row is a version": "This row is a version: Enter restores it",
  "row is a clip": "This row is a clip: s> NAME saves it",
  "row has changed": "The top row has just changed: check it, then try again",
  "list pane gone": "The list was for a pane that is closed: open it again",
  "list of another stash": "stash.dir has changed: open the list again",
  "import needs path": "i> needs a file or folder: i> PATH, which Tab completes",
  "import running": "An import is running: wait for its report",
  "folder links out": "its folder is a link out of the stash",
  "copy is outside": "it is a link to a file outside its stash",
  "language too long": "its language's name is too long for a folder",
  "blank variable": "it is blank",
  "variable is a template": "it is a template, not plain text",
  "not a working copy": "t> works in e> NAME: select text there, then t> alone",
  "selection cuts syntax": "that cuts through syntax; select only text",
  "selections differ": "the selections differ, and mirrors cannot",
  "stop already": "that has a stop already",
  reloaded: "the file was reloaded",
  "lost track": "Stash lost track of the stops after that edit",
  "stop changed": "that edit changed a line with a stop",
  "turned off": "Stash was turned off",
  "bad insert arguments": "stash.insert needs an open pane and a text",
};

/** The words before the file's path in a message, where the usual "check" says too little. */
const ADVICE: Partial<Record<Failure["failure"], string>> = {
  "lock taken": "try again, or check",
  "lock lost": "try again, or check",
  "consent refused": "restart Micro to be asked again about",
  conflict: "resolve them in",
  "stash in use": "first set stash.dir to another folder than",
};

export function shortPath(path: string, home: string): string {
  return home.length > 1 && path.startsWith(`${home}/`) ? `~${path.slice(home.length)}` : path;
}

/** `:line:column` for an error in a file's syntax, and otherwise nothing. */
export function lineAndColumnOf(failure: Failure): string {
  return failure.failure === "syntax" ? `:${failure.line}:${failure.column}` : "";
}

/** `file: cause`, or `file:line:column: cause`. */
export function located(file: string, failure: Failure): string {
  return `${file}${lineAndColumnOf(failure)}: ${causeOf(failure)}`;
}

function unknownName(name: string, { similar, missingStash, brokenSource, cutOption }: Hints, home: string): string {
  let message = `No snippet "${name}": l> lists them all`;
  if (missingStash !== undefined) message = `No snippet "${name}": ${shortPath(missingStash, home)} does not exist`;
  if (similar !== undefined) {
    message = mayLookAlike(name, similar)
      ? `No snippet "${marksApart(name)}": did you mean "${marksApart(similar)}"? Tab completes it`
      : `No snippet "${name}": did you mean "${similar}"?`;
  }
  if (cutOption !== undefined) message += `; ${cutOption} ends in a comma: quote its value after set`;
  if (brokenSource === undefined) return message;
  const { reason, isPartlyRead = false } = brokenSource;
  return `${message}; ${isPartlyRead ? "partly read" : "not read"}: ${located(shortPath(pathOf(reason) ?? "", home), reason)}`;
}

/** What went wrong, without the path of the file at fault. Other paths show `home` as `~`. */
export function causeOf(failure: Failure, home = ""): string {
  switch (failure.failure) {
    case "file":
      return failure.cause === "refused name" ? "this disk refuses the name" : failure.detail;
    case "syntax":
      return failure.detail;
    case "not a file":
      return `a ${failure.found === "special" ? "FIFO or device" : failure.found}, not a file`;
    case "not a snippet file":
      return `not a ${join(failure.extensions.slice(0, -1), ", ")} or ${failure.extensions.slice(-1)[0]} file`;
    case "not a folder":
      return `a ${failure.found === "link" ? "link" : "file"} is in a folder's place`;
    case "unknown snippet":
      return unknownName(failure.name, failure.hints ?? {}, home);
    case "bad name":
      return `Bad name "${cutRight(visible(failure.name), 24)}": ${failure.detail}; choose another`;
    case "name taken":
      return `"${failure.name}" exists: edit it with e> ${quoted(failure.name)}, or r> it first to replace it`;
    case "new name taken":
      return `"${failure.name}" exists: choose another name`;
    case "copies differ":
      return `The two copies of "${failure.name}" differ: e> ${quoted(failure.name)} asks which to keep`;
    case "exists again":
      return `"${failure.name}" exists again, so nothing was erased`;
    case "unsaved changes":
      return `"${failure.name}" has unsaved changes: save or close its pane first`;
    case "blank snippet":
      return `"${failure.name}" is blank: give it text with e> ${quoted(failure.name)}`;
    case "blank selection":
      return `Cannot save "${failure.name}": the text is blank; select some first`;
    case "no versions":
      return `"${failure.name}" has no versions yet: each edit leaves one`;
    case "bad folder":
      return `Bad folder "${failure.part}" in stash.folders: ${failure.detail}`;
    case "local option":
      return `${failure.option} cannot differ by buffer: in place of setlocal, use set ${failure.option}`;
    case "not a count":
      return `${failure.option} must be a whole number from 0 up: change it with set ${failure.option}`;
    case "not a list":
      return `${failure.option} must be one text, with commas between its parts`;
    case "read-only buffer":
      return `Cannot ${failure.action}: read-only buffer; switch to another`;
    case "two names":
      return `m> asks for the new name: type m> ${quoted(failure.name)}`;
    case "skipped entry":
      return `Cannot paste "${failure.name}": ${replaceAll(failure.reason, `"${failure.name}"`, "it")}; see ${shortPath(failure.file, home)}`;
    case "in a source":
      return `"${failure.name}" is not in the stash: change it in ${shortPath(failure.file, home)}`;
    case "bug":
      return `Stash has a bug: ${failure.detail}`;
    case "cannot":
      return `Cannot ${failure.action}: ${messageOf(failure.reason, home)}`;
    case "bad selection":
      return `Cannot save "${failure.name}": ${causeOf(failure.reason)}; select other text`;
    case "bad variable":
      return `the variable ${failure.name}: ${causeOf(failure.reason)}; change it with e> ${quoted(failure.name)}`;
    case "bad template":
      if (failure.reason.failure === "bad variable")
        return `Cannot paste "${failure.name}": ${causeOf(failure.reason)}`;
      return `Cannot paste "${failure.name}": ${causeOf(failure.reason)}; change it with e> ${quoted(failure.name)}`;
    case "filling ended":
      return `Stopped filling in: ${causeOf(failure.reason)}`;
    case "bad import folder":
      return `its folder cannot be made: ${causeOf(failure.reason)}`;
    default:
      return FIXED[failure.failure];
  }
}

/** The whole message: the cause, and if a file is at fault, its path and what to do with it. */
export function messageOf(failure: Failure, home: string): string {
  const cause = causeOf(failure, home);
  const path = pathOf(failure);
  if (path === undefined) return cause;
  let advice = ADVICE[failure.failure] ?? "check";
  if (failure.failure === "file") {
    if (failure.cause === "refused name") return `${cause}; choose one without ${REFUSED_CHARACTERS}`;
    if (failure.backup !== undefined) return `${cause}; the text is safe in ${shortPath(failure.backup, home)}`;
    if (failure.cause === "no space") advice = "make room for";
  }
  return `${cause}; ${advice} ${shortPath(path, home)}${lineAndColumnOf(failure)}`;
}
