import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** The absolute path of a file in this project. */
export function inProject(...parts: string[]): string {
  return path.join(fileURLToPath(new URL("..", import.meta.url)), ...parts);
}

export const manifest = JSON.parse(readFileSync(inProject("package.json"), "utf8")) as {
  version: string;
  description: string;
  license: string;
  homepage?: string;
};

/** The files of an installed plugin. */
export const PLUGIN_FILES = [
  "stash.lua",
  "repo.json",
  "LICENSE",
  ...readdirSync(inProject("help")).map((page) => `help/${page}`),
];
