// Every kind of change, from the states that take different ways through the store.
import { importFiles, undoImport } from "../../../support/importing";
import { base, kept, working, type MemoryStash } from "../../../support/memory-stash";

export interface Scenario {
  given: (stash: MemoryStash) => unknown;
  action: (stash: MemoryStash) => { error?: string; problem?: unknown };
  /** Each name's text before and after. */
  texts: Record<string, [string | undefined, string | undefined]>;
  /** Texts that must be somewhere in the stash, whatever happens. */
  kept?: string[];
  /** Set for a disk that ignores case. That makes a difference only if a name is typed in another case than it has. */
  ignoresCase?: true;
  /** An import of a collection flushes nothing, so it promises nothing about a power cut. */
  isUnflushed?: true;
}

const [OLD, NEW, OTHER] = ["the old text", "a new and longer text", "another text"];
const none = undefined;

const equal = (stash: MemoryStash) => stash.given("a", { base: OLD, working: OLD, record: OLD });
const edited = (stash: MemoryStash) => stash.given("a", { base: OLD, working: NEW, record: OLD });
const pulled = (stash: MemoryStash) => stash.given("a", { base: NEW, working: OLD, record: OLD });
const sync = (stash: MemoryStash) => stash.sync("a");
const remove = (stash: MemoryStash) => stash.remove("a");
const rename = (stash: MemoryStash) => stash.rename("a", "go/b");

function onAnotherDisk(stash: MemoryStash): MemoryStash {
  stash.disk.folder("/usb").device = 1;
  stash.disk.link("/usb", "/stash/snippets");
  return stash;
}

function withVersion(stash: MemoryStash): MemoryStash {
  stash.disk.put(kept("a", "1-1"), OTHER);
  return stash;
}

function syncTo(text: string, given: Scenario["given"], keptTexts = [OLD, NEW]): Scenario {
  return { given, action: sync, texts: { a: [text, text] }, kept: keptTexts };
}

function renameOf(text: string, given: Scenario["given"], keptTexts: string[]): Scenario {
  return { given, action: rename, texts: { a: [text, none], "go/b": [none, text] }, kept: keptTexts };
}

export const SCENARIOS: Record<string, Scenario> = {
  "the first save": { given: () => none, action: (stash) => stash.save("go/a", NEW), texts: { "go/a": [none, NEW] } },
  "a save over what a pulled removal left": {
    given: (stash) => stash.given("a", { working: OLD, record: OLD }),
    action: (stash) => stash.save("a", NEW),
    texts: { a: [none, NEW] },
    kept: [OLD],
  },
  "a save onto another disk": {
    given: onAnotherDisk,
    action: (stash) => stash.save("a", NEW),
    texts: { a: [none, NEW] },
  },
  "a sync of an edit": syncTo(NEW, edited),
  "a sync of a pulled change": syncTo(NEW, pulled),
  "a sync of a conflict": syncTo(NEW, (stash) => stash.given("a", { base: OTHER, working: NEW, record: OLD }), [
    OTHER,
    NEW,
  ]),
  "a sync in the older plugin's stash": syncTo(NEW, (stash) => stash.given("a", { base: OLD, working: NEW })),
  "a sync of a new working copy": syncTo(NEW, (stash) => stash.given("a", { working: NEW }), [NEW]),
  "a sync through a link": syncTo(NEW, (stash) => {
    stash.disk.link("/dotfiles/a", base("a"));
    stash.disk.put("/dotfiles/a", OLD);
    stash.consents.set("/dotfiles/a", true);
    edited(stash);
  }),
  "an edit that creates the working copy": {
    ...syncTo(OLD, (stash) => stash.given("a", { base: OLD }), [OLD]),
    action: (stash) => stash.edit("a"),
  },
  "an edit that cleans one file with two names": {
    ...syncTo(
      OLD,
      (stash) => stash.given("a", { base: `\ufeff${OLD}` }).disk.link("../snippets/a.txt", working("a")),
      [],
    ),
    action: (stash) => stash.edit("a"),
  },
  "an edit of a new name": { given: () => none, action: (stash) => stash.edit("a"), texts: { a: [none, none] } },
  "a removal after an edit": { given: edited, action: remove, texts: { a: [NEW, none] }, kept: [OLD, NEW] },
  "a removal after a pull": { given: pulled, action: remove, texts: { a: [NEW, none] }, kept: [OLD, NEW] },
  "a removal of hard-linked copies": {
    given: (stash) => stash.given("a", { base: OLD }).disk.hardLink(base("a"), working("a")),
    action: remove,
    texts: { a: [OLD, none] },
    kept: [OLD],
  },
  "an erasure": {
    given: (stash) => withVersion(stash).given("a", { working: OLD, record: OLD }),
    action: (stash) => stash.erase("a"),
    texts: { a: [none, none] },
  },
  "a rename after an edit": renameOf(NEW, (stash) => withVersion(edited(stash)), [OLD, NEW, OTHER]),
  "a rename after a pull": renameOf(NEW, pulled, [OLD, NEW]),
  "a rename of a copy that links to the other": renameOf(
    OLD,
    (stash) => stash.given("a", { base: OLD, record: OLD }).disk.link("../snippets/a.txt", working("a")),
    [OLD],
  ),
  "a restore of a removed snippet": {
    given: withVersion,
    action: (stash) => stash.revive("a"),
    texts: { a: [none, OTHER] },
    kept: [OTHER],
  },
  "discarding a working copy that was only looked at": {
    given: equal,
    action: (stash) => stash.discard("a", OLD),
    texts: { a: [OLD, OLD] },
  },
  "discarding an empty working copy": {
    given: (stash) => stash.given("go/a", { working: "" }),
    action: (stash) => stash.discard("go/a"),
    texts: { "go/a": [none, none] },
  },
  "a restore of a version": {
    given: (stash) => withVersion(edited(stash)),
    action: (stash) => stash.restore("a", 0),
    texts: { a: [NEW, OTHER] },
    kept: [OLD, NEW, OTHER],
  },
  "an import, of a free name and of one that a pulled removal left": {
    given: (stash) => {
      const entries = { A: { prefix: "a", body: NEW }, B: { prefix: "b", body: OTHER } };
      stash.given("go/b", { working: OLD, record: OLD }).disk.put("/from/go.json", JSON.stringify(entries));
    },
    action: (stash) => {
      const { failure, skipped } = importFiles({}, stash);
      return { problem: failure ?? skipped[0] };
    },
    texts: { "go/a": [none, `#!template\n${NEW}\n`], "go/b": [none, `#!template\n${OTHER}\n`] },
    kept: [OLD],
    isUnflushed: true,
  },
  "an import of another stash's unsynced edit, over what a pulled removal left": {
    given: (stash) => {
      const files = { "snippets/a.txt": OLD, "editing/a.txt": NEW, ".private/snippets/a.txt/record": OLD };
      for (const [file, text] of Object.entries(files)) stash.disk.put(`/from/${file}`, text);
      stash.given("a", { working: OTHER, record: OTHER });
    },
    action: (stash) => {
      const { failure, skipped } = importFiles({}, stash);
      return { problem: failure ?? skipped[0] };
    },
    texts: { a: [none, NEW] },
    kept: [OTHER],
  },
  "an edit that keeps the working copy of two that differ": {
    given: (stash) => Object.assign(stash, { isMoved: true }).given("a", { working: OLD }).given("a", { base: NEW }),
    action: (stash) => stash.edit("a", "working"),
    texts: { a: [OLD, OLD] },
    kept: [OLD, NEW],
  },
  "a pane's save in a shared stash": {
    ...syncTo(NEW, (stash) => edited(Object.assign(stash, { isMoved: true }))),
    action: (stash) => stash.syncSave("a", { text: NEW, before: OLD }),
  },
  "taking an import back, beside a snippet of it that was edited": {
    given: (stash) => {
      importFiles({ "go.json": { A: { prefix: "a", body: NEW }, B: { prefix: "b", body: OTHER } } }, stash);
      stash.given("go/b", { working: OLD, record: `#!template\n${OTHER}\n` });
    },
    action: (stash) => ({ problem: undoImport(stash).failure }),
    texts: { "go/a": [`#!template\n${NEW}\n`, none], "go/b": [OLD, OLD] },
    kept: [OLD],
    isUnflushed: true,
  },
  "a save into a folder that is typed in capitals": {
    given: (stash) => stash.given("go/b", { base: OLD }),
    action: (stash) => stash.save("GO/a", NEW),
    texts: { "go/a": [none, NEW] },
    ignoresCase: true,
  },
  "a sync of a name in capitals": { ...syncTo(NEW, edited), action: (stash) => stash.sync("A"), ignoresCase: true },
  "a removal of a name in capitals": {
    given: edited,
    action: (stash) => stash.remove("A"),
    texts: { a: [NEW, none] },
    kept: [OLD, NEW],
    ignoresCase: true,
  },
  "a sync of a name that the disk has decomposed": {
    given: (stash) => stash.given("é".normalize("NFD"), { base: OLD, record: OLD }).given("é", { working: NEW }),
    action: (stash) => stash.sync("é"),
    texts: { ["é".normalize("NFD")]: [NEW, NEW] },
    kept: [OLD, NEW],
    ignoresCase: true,
  },
  "a rename to another spelling": {
    ...syncTo(NEW, (stash) => withVersion(edited(stash)), [OLD, NEW, OTHER]),
    action: (stash) => stash.rename("a", "A"),
    ignoresCase: true,
  },
  "the recovery of a torn base copy": syncTo(NEW, (stash) => {
    stash.given("a", { base: NEW.slice(0, 5), working: NEW, record: OLD }).disk.put(kept("a", "base-backup"), NEW);
  }),
  "the recovery of a torn working copy": syncTo(NEW, (stash) => {
    stash.given("a", { base: NEW, working: "\0\0", record: OLD }).disk.put(kept("a", "working-backup"), NEW);
  }),
  "the recovery of a write that never began": syncTo(OLD, (stash) =>
    equal(stash).disk.put(kept("a", "base-backup"), NEW),
  ),
};
