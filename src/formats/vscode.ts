// VS Code's snippet files, and the `package.json` that lists them.
import { failed, type Result } from "../result";
import { join, trim } from "../text/native";
import { split } from "../text/strings";
import type { Reading } from "./entry";
import { readJson } from "./json";
import { isObject, itemsOf, member, syntaxError, type Json, type JsonObject } from "./json-value";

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

function addEntry({ entries, skipped }: Reading, title: string, json: Json): void {
  const place = ` "${title}"`;
  const body = member(json, "body");
  const lines = textsOf(body);
  if (body === undefined || lines === undefined) {
    skipped.push({ place, reason: body === undefined ? "it has no body" : "its body is not text" });
    return;
  }
  entries.push({
    place,
    title,
    prefixes: textsOf(member(json, "prefix")) ?? [],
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

export function readVsCode(text: string, pause: () => void): Result<Reading> {
  const json = readJson(text, pause);
  if (failed(json)) return json;
  if (!isObject(json)) return syntaxError("expected an object of snippets");
  const reading: Reading = { entries: [], skipped: [] };
  json.items.forEach((item, index) => {
    if (isGroup(item))
      for (let inner = 0; inner < item.keys.length; inner++) addEntry(reading, item.keys[inner], item.items[inner]);
    else addEntry(reading, json.keys[index], item);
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
