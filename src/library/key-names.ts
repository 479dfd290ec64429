// The names that a key can expand in a buffer, kept in memory, since suggestions ask at every key.
import type { Pause } from "../pause";
import { isExtraSnippet } from "../store/queries/names";
import { addNames, namesMissingFrom, newTree, walk } from "../store/queries/tree";
import { characterCount, join, lower, seek } from "../text/native";
import { afterLast } from "../text/strings";
import type { Library } from "./library";
import { entryForKey } from "./look-up";
import type { Index } from "./source-index";
import { openSources } from "./sources";

export interface KeyNames {
  /** For each short name, whether the stash has it. */
  isInStash: LuaMap<string, boolean>;
  /** The names, shortest first and then by the alphabet, each between line breaks. Go searches a text fastest. */
  ordered: string;
  /** Whether some entry expands inside words too. */
  hasInsideWords: boolean;
  /** These two are what the names were read from. */
  signature: string;
  indexes: Index[];
}

/** More than fit on a line. */
const MAX_NAMES = 8;
/** How many names are examined to find those, so that a project of hidden entries cannot hold a key up. */
const MAX_TRIED = 50;

let last: KeyNames | undefined;

/** A folder's signature changes when a file is added or removed. */
function signatureOf({ stash: { fs, roots }, scope }: Library): string {
  const folders = scope.prefixes.flatMap((prefix) => [`${roots.base}/${prefix}`, `${roots.working}/${prefix}`]);
  return join(
    folders.map((folder) => folder + fs.signature(folder)),
    " ",
  );
}

/** The short names of the snippets that are directly in the scope's folders. */
function namesInScope({ stash, scope }: Library, pause: Pause): string[] {
  const names: string[] = [];
  for (const prefix of scope.prefixes) {
    const [base, working] = [stash.roots.base, stash.roots.working].map((root) => {
      const tree = newTree(`${root}/${prefix}`, true);
      walk(stash.fs, tree, () => false);
      pause();
      return tree;
    });
    addNames(names, base, "", "", pause);
    for (const name of namesMissingFrom(base, working, "", "", pause)) {
      if (isExtraSnippet(stash, prefix + name)) names.push(name);
      pause();
    }
  }
  return names;
}

function inOrder(isInStash: KeyNames["isInStash"], pause: Pause): string {
  // Lua sorts texts fastest without a comparing function, so each name gets a key. Small groups leave room for pauses.
  const groups = new LuaMap<string, string[]>();
  const headings: string[] = [];
  for (const [name] of isInStash) {
    if (seek(name, " \t\n", 0) < name.length) continue;
    const small = lower(name);
    const heading = string.format("%03d", characterCount(name)) + string.sub(small, 1, 2);
    const group = groups.get(heading) ?? [];
    if (group.push(`${small}\t${name}`) === 1) headings.push(heading);
    groups.set(heading, group);
    pause();
  }
  table.sort(headings);
  const parts = [""];
  for (const heading of headings) {
    const group = groups.get(heading) ?? [];
    table.sort(group);
    for (const key of group) {
      parts.push(afterLast(key, "\t"));
      pause();
    }
  }
  return `${join(parts, "\n")}\n`;
}

/** The names as the disk has them now. They are read again only if a folder or a source has changed. */
export function readKeyNames(library: Library, pause: Pause): KeyNames {
  const { indexes } = openSources(library, pause);
  const signature = signatureOf(library);
  const known = last;
  const isSame = known?.indexes.length === indexes.length && indexes.every((index, at) => index === known.indexes[at]);
  if (isSame && known.signature === signature) return known;
  const names: KeyNames = { isInStash: new LuaMap(), ordered: "", hasInsideWords: false, signature, indexes };
  for (const { entries } of indexes) {
    for (const [name, sameName] of entries) {
      names.isInStash.set(name, false);
      names.hasInsideWords ||= sameName.some(({ entry }) => entry.expands === "inside words too");
      pause();
    }
  }
  for (const name of namesInScope(library, pause)) {
    names.isInStash.set(name, true);
    pause();
  }
  names.ordered = inOrder(names.isInStash, pause);
  return (last = names);
}

function isAsciiWordByte(byte: number): boolean {
  return (byte >= 97 && byte <= 122) || (byte >= 65 && byte <= 90) || (byte >= 48 && byte <= 57) || byte === 95;
}

/** False if no name ends this text without spaces. It runs at every key, so it leaves the exact rules to the look-up. */
export function mayEndInName({ isInStash, hasInsideWords }: KeyNames, text: string): boolean {
  let isAfterWord = false;
  for (const start of $range(1, text.length)) {
    const byte = string.byte(text, start);
    const isWord = isAsciiWordByte(byte);
    // A name with a folder is not among the short names.
    if (byte === 47 && start > 1 && start < text.length) return true;
    if ((hasInsideWords || !(isAfterWord && isWord)) && isInStash.has(string.sub(text, start))) return true;
    isAfterWord = isWord;
  }
  return false;
}

export function beginsAnyName({ ordered }: KeyNames, word: string): boolean {
  return ordered.includes(`\n${word}`);
}

/** The first few longer names that start with a word, and that Tab expands at the start of a line. */
export function namesBegunBy(library: Library, names: KeyNames, word: string): string[] {
  const { ordered, isInStash, indexes } = names;
  const sources = { library, indexes, problems: [] };
  const key = { isTab: true, startsLine: () => true };
  const expands = (name: string): boolean =>
    isInStash.get(name) === true || entryForKey(sources, name, key)?.isOnlyForJsx === false;
  const found: string[] = [];
  let start = ordered.indexOf(`\n${word}`);
  for (let tried = 0; start >= 0 && tried < MAX_TRIED && found.length < MAX_NAMES; tried++) {
    const end = ordered.indexOf("\n", start + 1);
    const name = ordered.slice(start + 1, end);
    if (name !== word && expands(name)) found.push(name);
    start = ordered.indexOf(`\n${word}`, end);
  }
  return found;
}
