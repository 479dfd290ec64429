import { expect, test } from "vitest";
import { source } from "../../support/lua";

const { suggestionOf, cutSuggestion } = source("tab/suggestion");

const found = (text?: string, canComplete = false) => ({ shown: () => text, canComplete: () => canComplete });

test.each([
  [{ kind: "expand", found: found("if a:\n\tb\n\n") }, [], "Tab: if a: ⏎ b"],
  [{ kind: "expand", found: found("a\u0007", true) }, [], "Tab: a␇"],
  [{ kind: "expand", found: found("é".repeat(300)) }, [], `Tab: ${"é".repeat(200)}…`],
  [{ kind: "expand", found: found() }, [], undefined],
  [{ kind: "complete first", found: found("a") }, [], "Tab: a"],
  [{ kind: "complete first", found: found("a", true) }, [], undefined],
  [{ kind: "complete name" }, ["ab", "abc"], "Tab: ab · abc"],
  [{ kind: "pass" }, ["ab", "abc"], "ab · abc"],
  [{ kind: "move" }, ["ab"], "ab"],
  [{ kind: "move" }, [], undefined],
])("suggestion %#", (plan, names, line) => expect(suggestionOf(plan, names)).toBe(line));

test.each([
  ["Tab: class · classd", 19, "Tab: class · classd"],
  ["Tab: class · classd", 18, "Tab: class · …"],
  ["Tab: 日本語日本語", 12, "Tab: 日本語…"],
])("%j in %i columns", (line, width, cut) => expect(cutSuggestion(line, width)).toBe(cut));
