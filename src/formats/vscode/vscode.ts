// VS Code's snippet files, and the `package.json` that lists them.
import { MAX_NAME_BYTES } from "../../limits";
import type { Pause } from "../../pause";
import { failed, type Failure, type Result } from "../../result";
import { join, trim } from "../../text/native";
import { split } from "../../text/strings";
import { sliceAtCharacters } from "../../text/utf8";
import { admit, isOverfull, namesOf, newReading, TOO_MANY_ENTRIES, type Entry, type Reading } from "../entry";
import { readJson, TOO_DENSE } from "../json/json";
import { isObject, itemsOf, member, type Json, type JsonObject } from "../json/value";

/** Undefined unless the value is a string or a list of strings. */
function textsOf(json: Json | undefined): string[] | undefined {
  const items = itemsOf(json);
  for (const item of items) if (typeof item !== "string") return undefined;
  return items as string[];
}

function joined(texts: string[], separator: string): string {
  return texts.length === 1 ? texts[0] : join(texts, separator);
}

/** A scope is split into no more parts than this, which is enough to see that it exceeds the limit of 100. */
const MAX_SCOPE_PARTS = 120;

function scopeIn(json: Json | undefined): string[] | undefined {
  if (json === undefined) return undefined;
  const parts = split(join(textsOf(json) ?? [], ","), ",", MAX_SCOPE_PARTS);
  const languages = parts.map((language) => trim(language)).filter((language) => language !== "");
  return languages.length > 0 ? languages : undefined;
}

function globsIn(json: Json | undefined): string[] | undefined {
  return json === undefined ? undefined : textsOf(json)?.filter((glob) => glob !== "");
}

/** Returns the entry's extra cost in tokens. See `costOf`. */
function readEntry(reading: Reading, group: JsonObject, index: number): number {
  const [title, json] = [group.keys[index], group.items[index]];
  const location = ` "${sliceAtCharacters(title, 0, MAX_NAME_BYTES)}"`;
  const prefixes = (textsOf(member(json, "prefix")) ?? [])
    .map((prefix) => trim(prefix))
    .filter((prefix) => prefix !== "");
  const body = member(json, "body");
  const lines = textsOf(body);
  if (body === undefined || lines === undefined) {
    const reason = body === undefined ? "it has no body" : "its body is not text";
    reading.skipped.push({ location, reason, names: namesOf({ prefixes, title }).slice(0, 1) });
    return 4;
  }
  const entry: Entry = {
    location,
    line: group.lines?.[index] ?? 1,
    title,
    prefixes,
    description: joined(textsOf(member(json, "description")) ?? [], " "),
    body: joined(lines, "\n"),
    scope: scopeIn(member(json, "scope")),
    include: globsIn(member(json, "include")),
    exclude: globsIn(member(json, "exclude")),
  };
  admit(reading, entry);
  return costOf(entry);
}

/**
 * The indices of an object's members. Of two with the same title the later wins, but takes the position of the first.
 */
function membersOf({ skipped }: Reading, { keys }: JsonObject): number[] {
  const slots = new LuaMap<string, number>();
  const indices: number[] = [];
  keys.forEach((title, index) => {
    const slot = slots.get(title) ?? indices.length;
    if (slot < indices.length) skipped.push({ location: ` "${title}"`, reason: "a later entry has the same title" });
    slots.set(title, slot);
    indices[slot] = index;
  });
  return indices;
}

/** Entries may stand in groups, one level deep. */
function isGroup(json: Json): json is JsonObject {
  if (!isObject(json)) return false;
  const body = member(json, "body");
  return (body === undefined || isObject(body)) && json.items.some((item) => isObject(item));
}

function looksLikeEntry(json: Json): boolean {
  return member(json, "body") !== undefined || member(json, "prefix") !== undefined;
}

/** Prefixes, languages and globs cause work at every Tab, so each counts as extra tokens against the file's limit. */
function costOf({ prefixes, scope = [], include = [], exclude = [] }: Entry): number {
  const globs = include.concat(exclude).reduce((sum, glob) => sum + Math.max(glob.length, 10), 0);
  return 4 * Math.max(prefixes.length - 1, 0) + scope.length + globs;
}

/** JSON of another kind, such as `settings.json`, gives a reading without entries. */
export function readVsCode(text: string, pause: Pause, maxTokens?: number): Result<Reading> {
  const read = readJson(text, pause, maxTokens);
  if (failed(read)) return read;
  const { value: json, syntaxError } = read;
  const reading = { ...newReading(), syntaxError };
  const holdsEntry = (item: Json): boolean =>
    looksLikeEntry(item) || (isObject(item) && item.items.some((inner) => looksLikeEntry(inner)));
  if (!isObject(json) || !json.items.some((item) => holdsEntry(item))) return reading;
  let { remainingTokens } = read;
  for (const index of membersOf(reading, json)) {
    const item = json.items[index];
    const group = isGroup(item) ? item : json;
    for (const inner of group === json ? [index] : membersOf(reading, group)) {
      remainingTokens -= readEntry(reading, group, inner);
      if (remainingTokens < 0) return TOO_DENSE;
      if (isOverfull(reading)) return TOO_MANY_ENTRIES;
      pause();
    }
  }
  return reading;
}

export interface Manifest {
  /** Whether the `package.json` belongs to a VS Code extension, and not to some other npm package. */
  isExtension: boolean;
  contributions: { path: string; languages: string[] }[];
  syntaxError?: Failure;
}

/**
 * The snippet files that a `package.json` lists. It is parsed only if it mentions snippets: most do not, and some are
 * huge.
 */
export function readManifest(text: string, pause: Pause): Result<Manifest> {
  const isExtension = text.includes('"contributes"') || (text.includes('"engines"') && text.includes('"vscode"'));
  const read = text.includes('"snippets"') ? readJson(text, pause) : undefined;
  if (failed(read)) return read;
  const contributions = itemsOf(member(member(read?.value, "contributes"), "snippets")).map((item) => {
    const path = member(item, "path");
    return { path: typeof path === "string" ? path : "", languages: textsOf(member(item, "language")) ?? [] };
  });
  return { isExtension, contributions, syntaxError: read?.syntaxError };
}
