// What Micro's plugin manager fetches: a repo.json, and the zip that it points to.
import { readFileSync } from "node:fs";
import { zipSync } from "fflate";
import { inProject, manifest, PLUGIN_FILES } from "./project";

/** The files to put under a base URL, by name. */
export function packageFor(baseUrl: string, version = manifest.version): Record<string, Buffer> {
  const zipName = `stash-${version}.zip`;
  const plugin = {
    Name: "stash",
    Description: manifest.description,
    Website: manifest.homepage ?? baseUrl,
    License: manifest.license,
    Tags: ["snippets", "templates"],
    Versions: [{ Version: version, Url: `${baseUrl.replace(/\/+$/, "")}/${zipName}`, Require: { micro: ">=2.0.11" } }],
  };
  const repository = Buffer.from(`${JSON.stringify([plugin], null, 2)}\n`);
  const contents = PLUGIN_FILES.map((file) => [
    `stash/${file}`,
    file === "repo.json" ? repository : readFileSync(inProject(file)),
  ]);
  return { "repo.json": repository, [zipName]: Buffer.from(zipSync(Object.fromEntries(contents))) };
}
