// Random keys and changes while rows arrive in slices. The oracle is a plain list of names.
import fc from "fast-check";
import { expect, test } from "vitest";
import { runLua, source } from "../../support/lua";

/** Drives the finders as editor/list/ does, with one pause for a slice. */
const newList = runLua(
  `local finders, searches, selection, lines = ...
  return function(newItems, query)
    local shown, fresh, loading, searching
    local function start(finder)
      loading, searching = coroutine.create(function() finders.loadRows(finder, coroutine.yield) end), nil
      return finder
    end
    local function runs(thread) return thread and coroutine.status(thread) ~= "dead" end
    shown = start(finders.newFinder(newItems(), query))
    return {
      slice = function(isForSearch)
        local finder = fresh or shown
        if not runs(searching) and finders.needsSearch(finder) then
          searching = coroutine.create(function() searches.search(finder, coroutine.yield) end)
        end
        local thread = runs(searching) and (isForSearch or not runs(loading)) and searching or loading
        if runs(thread) then assert(coroutine.resume(thread)) end
        if fresh and finders.isFinal(fresh) then
          selection.carrySelection(shown, fresh)
          shown, fresh = fresh, nil
        end
        return not fresh and finders.isFinal(shown)
      end,
      move = function(rows) selection.moveBy(shown, rows) end,
      change = function(change)
        selection.freeze(shown, change)
        fresh = start(finders.newFinder(newItems(), query))
      end,
      look = function()
        local names, highlighted = {}, nil
        for position, index in ipairs(shown.matches) do names[position] = shown.names[index + 1] end
        for _, line in ipairs(lines.linesOf(shown, 60, 4)) do
          local text = ""
          for _, span in ipairs(line) do text = text .. span.text end
          highlighted = highlighted or string.match(text, "^▌(%w+)")
        end
        local index = selection.selectedItem(shown)
        local actedOn, isSettled = index and shown.names[index + 1], finders.isSelectionSettled(shown)
        return { names = names, highlighted = highlighted, actedOn = actedOn, isSettled = isSettled }
      end,
    }
  end`,
  ...["finder", "search", "selection", "lines"].map((name) => source(`search/${name}`)),
);

/** The query finds a name with `w` by that name, one with `d` by its description, and no other. */
const shownOf = (name: string) => ({
  text: /[wd]/.test(name) ? "w" : "-",
  description: name.includes("d") ? "w" : "-",
});

const steps = fc.record({
  kind: fc.constantFrom("slices", "slices", "slices", "move", "move", "remove", "rename", "save"),
  count: fc.integer({ min: -2, max: 6 }),
  letter: fc.constantFrom("w", "d", "x"),
  isForSearch: fc.boolean(),
});

test("the row that is acted on is the highlighted one, which only a key or its removal changes", () => {
  const seen = { kept: 0, followed: 0 };
  const plays = fc.array(steps, { maxLength: 25, size: "max" });
  const property = fc.property(fc.constantFrom("", "w", "/w"), plays, (query, all) => {
    let stash = Array.from({ length: 12 }, (_, n) => `${"abcefghijklm"[n]}${"wdxwd"[n % 5]}`);
    const newItems = () => {
      const names = stash.toSorted();
      const items = {
        prompt: "",
        whenEmpty: [],
        read: (index: number) => shownOf(names[index]),
        rename: (index: number, name: string) => void (names[index] = name),
      };
      return runLua(
        "local items, plain, names = ... items.load = plain.plainRows(names) return items",
        items,
        source("search/items"),
        names,
      );
    };
    const list = newList(newItems, query);
    const matches = (name: string) => query === "" || /[wd]/.test(name);
    /** The row that must be selected, once a key has chosen one. */
    let chosen: string | undefined;
    all.forEach(({ kind, count, letter, isForSearch }, step) => {
      const { names, highlighted } = list.look();
      const position = names.indexOf(highlighted);
      const fresh = `${"abcefghijklm"[step % 12]}${step}${letter}`;
      if (kind === "slices") {
        for (let slice = 0; slice < 2 * count ** 2; slice++) list.slice(isForSearch);
      } else if (highlighted === undefined) {
        return;
      } else if (kind === "move") {
        list.move(count);
        // A command on a row that the user has moved to does not wait for the rest of the search.
        expect(list.look().isSettled).toBe(true);
        chosen = names[Math.max(Math.min(position + count, names.length - 1), 0)];
      } else {
        stash = stash.filter((name) => name !== highlighted || kind === "save").concat(kind === "remove" ? [] : fresh);
        list.change(kind === "save" ? undefined : { key: highlighted, newName: kind === "rename" ? fresh : undefined });
        chosen = { save: highlighted, rename: fresh, remove: names[position + 1] ?? names[position - 1] }[kind];
      }
      const now = list.look();
      expect(now.actedOn).toBe(now.highlighted);
      expect(stash).toEqual(expect.arrayContaining(now.names));
      if (chosen === undefined) return;
      if (matches(chosen) || now.names.includes(chosen)) {
        expect(now.highlighted).toBe(chosen);
        seen.kept++;
      } else {
        // A row that was renamed out of the query hands on to the next.
        const follower = names.slice(position).find(matches) ?? now.names.at(-1);
        expect(now.highlighted).toBe((chosen = follower));
        seen.followed++;
      }
    });
    while (!list.slice(false));
    expect(list.look().names.toSorted()).toEqual(stash.filter(matches).sort());
  });
  fc.assert(property, { seed: 1, numRuns: Number(process.env.MODEL_RUNS ?? 100) });
  expect(Math.min(seen.kept, seen.followed)).toBeGreaterThan(0);
});
