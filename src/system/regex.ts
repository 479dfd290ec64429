import * as regexp from "regexp";
import type { Match, Regex } from "../template/text/transform";
import { toArray } from "./slice";

function matchOf(text: string, bounds: number[]): Match {
  const groups: string[] = [];
  for (let index = 0; index < bounds.length; index += 2) {
    groups.push(bounds[index] < 0 ? "" : text.slice(bounds[index], bounds[index + 1]));
  }
  return { start: bounds[0], end: bounds[1], groups };
}

export const findMatches: Regex = (regex, text, all) => {
  const [compiled, error] = regexp.Compile(regex);
  if (error !== undefined) return undefined;
  const found = toArray(compiled.FindAllStringSubmatchIndex(text, all ? -1 : 1));
  return found.map((bounds) => matchOf(text, toArray(bounds)));
};
