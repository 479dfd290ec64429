// VS Code's snippet files, and the `package.json` that lists them.
import { failed, type Result } from "../result";
import { join, trim } from "../text/native";
import { split } from "../text/strings";
import { newReading, type Reading } from "./entry";
import { isEmptyJson, readJson } from "./json";
import { isObject, itemsOf, member, type Json, type JsonObject } from "./json-value";

/** Undefined unless the value is a string or a list of strings. */
function textsOf(json: Json | undefined): string[] | undefined {
  const items = itemsOf(json);
  for (const item of items) if (typeof item !== "string") return undefined;
  return items as string[];
}

function joined(texts: string[], separator: string): string {
  return texts.length === 1 ? texts[0] : join(texts, separator);
}

function scopeOf(json: Json | undefined): string[] | undefined {
  if (json === undefined) return undefined;
  const languages = split(join(textsOf(json) ?? [], ","), ",").map((language) => trim(language));
  return languages.some((language) => language !== "") ? languages.filter((language) => language !== "") : undefined;
}

/** VS Code can limit an entry to some files, which Stash cannot. */
const FILE_FILTERS = ["include", "exclude"];

function addEntry({ entries, skipped, notes }: Reading, group: JsonObject, index: number): void {
  const [title, json] = [group.keys[index], group.items[index]];
  const place = ` "${title}"`;
  const body = member(json, "body");
  const lines = textsOf(body);
  if (body === undefined || lines === undefined) {
    skipped.push({ place, reason: body === undefined ? "it has no body" : "its body is not text" });
    return;
  }
  for (const key of FILE_FILTERS) {
    if (member(json, key) !== undefined)
      notes.push({ place, reason: `its "${key}" is left out: it works in every file` });
  }
  entries.push({
    place,
    line: group.lines?.[index] ?? 1,
    title,
    prefixes: (textsOf(member(json, "prefix")) ?? []).map((prefix) => trim(prefix)).filter((prefix) => prefix !== ""),
    description: joined(textsOf(member(json, "description")) ?? [], " "),
    body: joined(lines, "\n"),
    scope: scopeOf(member(json, "scope")),
  });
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

/** A file of another kind, such as `settings.json`, gives an empty reading. */
export function readVsCode(text: string, pause: () => void): Result<Reading> {
  const reading = newReading();
  const json = isEmptyJson(text) ? undefined : readJson(text, pause);
  if (failed(json)) return json;
  const holdsEntry = (item: Json): boolean =>
    looksLikeEntry(item) || (isObject(item) && item.items.some((inner) => looksLikeEntry(inner)));
  if (!isObject(json) || !json.items.some((item) => holdsEntry(item))) return reading;
  json.items.forEach((item, index) => {
    if (isGroup(item)) for (let inner = 0; inner < item.keys.length; inner++) addEntry(reading, item, inner);
    else addEntry(reading, json, index);
    pause();
  });
  return reading;
}

export interface Contribution {
  path: string;
  languages: string[];
}

/** The snippet files that a `package.json` contributes. */
export function readContributions(text: string, pause: () => void): Result<Contribution[]> {
  const json = readJson(text, pause);
  if (failed(json)) return json;
  return itemsOf(member(member(json, "contributes"), "snippets")).map((item) => {
    const path = member(item, "path");
    return { path: typeof path === "string" ? path : "", languages: textsOf(member(item, "language")) ?? [] };
  });
}
