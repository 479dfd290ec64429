import { expect, test } from "vitest";
import { source } from "../../support/lua";

const { tabDeed } = source("library/tab-rule");

const startsWithName = () => true;

test.each([
  ["has just had its expansion undone", "", "time", { wasUndone: true, isOwn: true }, "pass"],
  ["is the user's own", "a.", "l", { isOwn: true }, "expand"],
  ["follows a dot", "console.", "log", { wasPasted: true }, "pass"],
  ["follows an arrow", "p->", "é", {}, "pass"],
  ["follows two colons", "Vec::", "new", {}, "pass"],
  ["follows a dot, and its text starts with it", "list.", "ea", { startsWithName, wasPasted: true }, "give way"],
  ["follows a dot, but starts with no letter", "a.", "_x", { wasPasted: true }, "expand"],
  ["has been pasted before", "f(", "c", { wasPasted: true }, "expand"],
  ["is one letter", "\t", "é", {}, "give way"],
  ["has more than indentation before it", "f(", "co", {}, "give way"],
  ["is one sign", "", "!", {}, "expand"],
  ["is any other", " \t", "for", {}, "expand"],
])("a name that %s", (_, lead, name, facts, deed) => {
  expect(tabDeed({ name, lead, startsWithName: () => false, ...facts })).toBe(deed);
});
