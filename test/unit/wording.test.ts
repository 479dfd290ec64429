// The messages that are put together from parts, as a user reads them.
import { expect, test } from "vitest";
import { source } from "../support/lua";

const { messageOf } = source("wording");

const path = "/home/u/a.txt";
const file = { failure: "file", cause: "denied", detail: "permission denied", path };
const syntax = { failure: "syntax", line: 3, column: 7, detail: "expected :", path };
const blank = { failure: "blank variable" };
const unknown = (hints: object, name = "x") => ({ failure: "unknown snippet", name, hints });
const named = (failure: string, more = {}) => ({ failure, name: "it's", ...more });

test.each([
  [file, "permission denied; check ~/a.txt"],
  [{ ...file, path: "/home/us/a" }, "permission denied; check /home/us/a"],
  [{ ...file, cause: "no space", detail: "full" }, "full; make room for ~/a.txt"],
  [{ ...file, backup: "/home/u/b" }, "permission denied; the text is safe in ~/b"],
  [syntax, "expected :; check ~/a.txt:3:7"],
  [{ failure: "conflict", path }, "git's conflict markers; resolve them in ~/a.txt"],
  [{ failure: "not a file", found: "special", path }, "a FIFO or device, not a file; check ~/a.txt"],
  [{ failure: "not a file", found: "folder", path }, "a folder, not a file; check ~/a.txt"],
  [{ failure: "not a folder", found: "link", path }, "a link is in a folder's place; check ~/a.txt"],
  [{ failure: "not a folder", found: "special", path }, "a file is in a folder's place; check ~/a.txt"],
  [{ failure: "unknown snippet", name: "x" }, 'No snippet "x": l> lists them all'],
  [unknown({ missingStash: "/home/u/s" }), 'No snippet "x": ~/s does not exist'],
  [unknown({ similar: "y", missingStash: "/s" }), 'No snippet "x": did you mean "y"?'],
  [unknown({ similar: "e\u0301" }, "é"), 'No snippet "é": did you mean "e◌\u0301"? Tab completes it'],
  [unknown({ cutOption: "o" }), 'No snippet "x": l> lists them all; o ends in a comma: quote its value after set'],
  [unknown({ similar: "y", brokenSource: { reason: file } }), /\?; not read: ~\/a.txt: permission denied$/],
  [unknown({ brokenSource: { reason: syntax, isPartlyRead: true } }), /; partly read: ~\/a.txt:3:7: expected :$/],
  [
    { failure: "bad name", name: `\t${"x".repeat(24)}`, detail: "why" },
    `Bad name "␉${"x".repeat(22)}…": why; choose another`,
  ],
  [named("name taken"), `"it's" exists: edit it with e> "it's", or r> it first to replace it`],
  [named("new name taken"), `"it's" exists: choose another name`],
  [named("exists again"), `"it's" exists again, so nothing was erased`],
  [named("unsaved changes"), `"it's" has unsaved changes: save or close its pane first`],
  [named("blank snippet"), `"it's" is blank: give it text with e> "it's"`],
  [named("blank selection"), `Cannot save "it's": the text is blank; select some first`],
  [named("no versions"), `"it's" has no versions yet: each edit leaves one`],
  [named("two names"), `m> asks for the new name: type m> "it's"`],
  [
    named("skipped entry", { file: path, reason: `"it's" runs Python` }),
    `Cannot paste "it's": it runs Python; see ~/a.txt`,
  ],
  [named("in a source", { file: path }), `"it's" is not in the stash: change it in ~/a.txt`],
  [named("bad selection", { reason: blank }), `Cannot save "it's": it is blank; select other text`],
  [named("bad template", { reason: blank }), `Cannot paste "it's": it is blank; change it with e> "it's"`],
  [
    named("bad template", { reason: { failure: "bad variable", name: "$A", reason: blank } }),
    `Cannot paste "it's": the variable $A: it is blank; change it with e> $A`,
  ],
  [{ failure: "bad folder", part: "..", detail: "why" }, 'Bad folder ".." in stash.folders: why'],
  [{ failure: "local option", option: "o" }, "o cannot differ by buffer: in place of setlocal, use set o"],
  [{ failure: "not a count", option: "o" }, "o must be a whole number from 0 up: change it with set o"],
  [{ failure: "not a list", option: "o" }, "o must be one text, with commas between its parts"],
  [{ failure: "read-only buffer", action: "paste" }, "Cannot paste: read-only buffer; switch to another"],
  [{ failure: "bug", detail: "main:1: oops" }, "Stash has a bug: main:1: oops"],
  [{ failure: "cannot", action: "save", reason: file }, "Cannot save: permission denied; check ~/a.txt"],
  [{ failure: "filling ended", reason: { failure: "reloaded" } }, "Stopped filling in: the file was reloaded"],
  [{ failure: "bad import folder", reason: file }, "its folder cannot be made: permission denied"],
])("message %#", (failure, message) => {
  const worded = expect(messageOf(failure, "/home/u"));
  if (typeof message === "string") worded.toBe(message);
  else worded.toMatch(message);
});

test.each(["", "/"])("the home folder %j shortens no path", (home) => {
  expect(messageOf({ ...file, path: "//a" }, home)).toBe("permission denied; check //a");
});
