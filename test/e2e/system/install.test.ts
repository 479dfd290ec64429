import { execFile } from "node:child_process";
import fs from "node:fs";
import { promisify } from "node:util";
import { unzipSync, zipSync } from "fflate";
import { expect, onTestFinished } from "vitest";
import { serveFiles } from "../../../scripts/local-repository";
import { packageFor } from "../../../scripts/package";
import { inProject, manifest } from "../../../scripts/project";
import type { Editor } from "../../support/editor";
import { binary, hasVersion, test } from "../../support/fixtures";
import { git } from "../../support/git";
import { CONFIG } from "../../support/home";

async function expectWorking(micro: Editor): Promise<void> {
  await micro.open({ install: false });
  await micro.run("p> kept");
  await micro.expectBuffer("text‸");
  await micro.run("h>");
  await micro.expectScreen("s> NAME");
}

test.for(["stash", "micro-stash.v2"])(
  "a git clone of the whole project works as %s",
  async (folder, { micro, home }) => {
    for (const entry of fs.readdirSync(inProject())) {
      if (![".git", ".cache", "node_modules"].includes(entry))
        fs.cpSync(inProject(entry), home.path("origin", entry), { recursive: true });
    }
    git(home, "origin", "init", "add -A", "commit -m all");
    git(home, ".", `clone file://${home.path("origin")} ${CONFIG}/plug/${folder}`);
    home.addSnippets({ kept: "text" });
    await expectWorking(micro);
  },
);

/** The package as an earlier release would have been. */
function olderPackage(baseUrl: string): Record<string, Buffer> {
  const files = packageFor(baseUrl, "0.0.1");
  const contents = unzipSync(files["stash-0.0.1.zip"]);
  const plugin = Buffer.from(contents["stash/stash.lua"])
    .toString()
    .replace(/^VERSION = .*/m, 'VERSION = "0.0.1"');
  return { ...files, "stash-0.0.1.zip": Buffer.from(zipSync({ ...contents, "stash/stash.lua": Buffer.from(plugin) })) };
}

test("the plugin manager installs, updates and removes it, and snippets survive", async ({ micro, home }) => {
  let published = olderPackage;
  const { server, baseUrl } = await serveFiles(0, (url) => published(url));
  onTestFinished(() => void server.close());
  const manage = async (...args: string[]) => {
    home.configure({ pluginrepos: [`${baseUrl}/repo.json`] });
    return (await promisify(execFile)(binary, ["-plugin", ...args], { env: home.environment() })).stdout;
  };

  await manage("install", "stash");
  // A build without a version meets no plugin's least version, as the README says.
  if (!hasVersion) return expect(await manage("list")).not.toContain("stash");
  expect(await manage("list")).toContain("stash (0.0.1)");
  await micro.open({ text: "text", install: false });
  await micro.run("s> kept");

  published = packageFor;
  await manage("update", "stash");
  expect(await manage("list")).toContain(`stash (${manifest.version})`);
  expect(Object.keys(home.files(`${CONFIG}/plug/stash`)).sort()).toEqual([
    "LICENSE",
    "help/stash-import.md",
    "help/stash-templates.md",
    "help/stash.md",
    "repo.json",
    "stash.lua",
  ]);
  await expectWorking(micro);

  await manage("remove", "stash");
  expect(fs.existsSync(home.path(CONFIG, "plug/stash"))).toBe(false);
  expect(home.copies("kept")).toEqual(["text", "text"]);
});
