import { expect, test } from "vitest";
import { source } from "../../support/lua";

const { whichCopyQuestion } = source("commands/messages/which-copy");

test.each([
  [100, "old", "new", 'The copies differ. Keep y: what p> pastes, "old", or n: the working copy, "new"?'],
  [73, "a\n\told", "a\n\tnew", 'Keep y: the pasted "old" or n: the working copy "new"?'],
  [38, "old", "old\nmore", 'Keep y: "" or n: "more"?'],
  [38, "docker logs -f --tail 100", "docker logs -f --tail 20", 'Keep y: "…l 100" or n: "…l 20"?'],
])("in %i columns, %j against %j shows where they differ", (room, base, working, question) => {
  expect(whichCopyQuestion(base, working, room)).toBe(question);
});
