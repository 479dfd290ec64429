// Runs before the tests, which load stash.lua and not the source.
import { readdirSync, statSync } from "node:fs";
import { inProject } from "./project";

/** A fresh checkout writes its files in no particular order, but within this time. */
const TOLERANCE_MILLISECONDS = 1000;

export default async function buildIfStale(): Promise<void> {
  const built = statSync(inProject("stash.lua"), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const newer = ["src", "types"]
    .flatMap((folder) => readdirSync(inProject(folder), { recursive: true }).map((file) => `${folder}/${file}`))
    .find((file) => file.endsWith(".ts") && statSync(inProject(file)).mtimeMs > built + TOLERANCE_MILLISECONDS);
  if (newer === undefined) return;
  console.log(`Building stash.lua, since ${newer} is newer. npm run watch does that faster.`);
  await import("./build");
}
