import { expect, test } from "vitest";
import { source } from "../../support/lua";

const { tabAction } = source("library/tab-rule");

const startsWithName = () => true;

test.each([
  ["has just had its expansion undone", "", "time", { wasUndone: true, isOwn: true }, "pass"],
  ["is the user's own", "a.", "l", { isOwn: true }, "expand"],
  ["is only for JSX", "", "option", { isOnlyForJsx: true }, "pass"],
  ["follows a dot", "console.", "log", {}, "pass"],
  ["follows an arrow", "p->", "é", {}, "pass"],
  ["follows two colons", "Vec::", "new", {}, "pass"],
  ["follows a dot, and its text starts with it", "list.", "ea", { startsWithName }, "complete first"],
  ["follows a dot, but starts with no letter", "a.", "_x", {}, "complete first"],
  ["is one letter", "\t", "é", {}, "complete first"],
  ["has more than indentation before it", "f(", "co", {}, "complete first"],
  ["is one sign", "", "!", {}, "expand"],
  ["is any other", " \t", "for", {}, "expand"],
])("a name that %s", (_, lead, name, facts, action) => {
  expect(tabAction({ name, lead, startsWithName: () => false, ...facts })).toBe(action);
});
