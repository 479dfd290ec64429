// What a cloned project can cost a key, against an ordinary one of 1 MiB.
import fs from "node:fs";
import { KEY, type Editor, type Setup } from "../support/editor";
import type { Files } from "../support/home";
import { isSmall, median, ratio, start, type Figure } from "./harness";
import { hugeSources, ordinaryProject, worstLinks, worstProjects } from "./shapes";

const BYTES = isSmall ? 2 ** 14 : 2 ** 20;
const SEEDS = isSmall ? [1] : [1, 2];

/** Tab on a name, keys in its stop, a name that is unknown, the list with its preview, and Enter there. */
const KEYS = [
  ["loop", KEY.tab, "x", KEY.down, KEY.tab, KEY.f5],
  [`${KEY.command}p> lopo${KEY.enter}`, `${KEY.command}l> lo${KEY.enter}`, "o", KEY.down, KEY.enter],
].flat();

interface Shape {
  files?: Files;
  links?: Record<string, string>;
  source?: Files;
}

/** As on a small machine, where a key that takes too much memory ends Micro. Only Linux has the limit. */
const wrapper = process.platform === "linux" ? ["sh", "-c", 'ulimit -v 3000000 && exec "$@"', "sh"] : [];

export function worstShapes(): [string, Shape][] {
  const projects: Record<string, Files> = Object.assign({}, ...SEEDS.map((seed) => worstProjects(BYTES, seed)));
  return [
    ...Object.entries(projects).map(([name, files]): [string, Shape] => [name, { files }]),
    ...Object.entries(worstLinks()).map(([name, links]): [string, Shape] => [
      name,
      { links, files: { "d/empty": "", end: "{}" } },
    ]),
    ...Object.entries(hugeSources(isSmall ? 3000 : 300_000)).map(([name, source]): [string, Shape] => [
      name,
      { source },
    ]),
  ];
}

/** Writes a project, and returns how to open a file in it. */
export function writeProject({ home }: Editor, { files = {}, links = {}, source }: Shape): Setup {
  home.clear("project");
  home.write(files, "project/.vscode");
  home.write(source ?? {}, "project/source");
  for (const [name, target] of Object.entries(links)) home.link(target, home.path("project/.vscode", name));
  const settings = { "stash.sources": source === undefined ? "" : "~/project/source" };
  return { file: "project/a.go", bindings: { Tab: "lua:stash.tab|InsertTab", F5: "Escape" }, settings, wrapper };
}

async function costOf(micro: Editor, shape: Shape): Promise<{ seconds: number; bytes: number }> {
  await start(micro, writeProject(micro, shape));
  await micro.evaluate("startTicking()");
  for (const key of KEYS) {
    micro.type(key);
    const message = await micro.message();
    if (message.includes("has a bug")) throw new Error(message);
  }
  const seconds = await micro.evaluate<number>("return stopTicking()");
  const peak = /VmHWM:\s*(\d+)/.exec(fs.readFileSync(`/proc/${micro.terminal.pid}/status`, "utf8"));
  return { seconds, bytes: Number(peak?.[1]) * 1024 };
}

export async function measureProjects(micro: Editor): Promise<Figure[]> {
  if (process.platform !== "linux") {
    console.error("  Projects are not measured, since a process's peak memory is read from Linux's /proc");
    return [];
  }
  const usual = [];
  for (let round = 0; round < (isSmall ? 1 : 5); round++)
    usual.push(await costOf(micro, { files: ordinaryProject(BYTES) }));
  if (!(await micro.run("p> loop")).startsWith("Pasted")) throw new Error("The ordinary project is refused");
  const [seconds, bytes] = [median(usual.map((one) => one.seconds)), median(usual.map((one) => one.bytes))];
  const costs = [];
  for (const [name, shape] of worstShapes()) costs.push({ name, ...(await costOf(micro, shape)) });
  const [slowest, largest] = [
    costs.toSorted((a, b) => b.seconds - a.seconds),
    costs.toSorted((a, b) => b.bytes - a.bytes),
  ];
  const worst = slowest.slice(0, 6).map((one) => `${one.name} ${(one.seconds / seconds).toFixed(1)}`);
  console.error(`  of ${costs.length} projects, the slowest: ${worst.join(", ")}; the largest: ${largest[0].name}`);
  return [
    ratio("felt", "the slowest key in the worst project, against an ordinary one", slowest[0].seconds, seconds, 3),
    {
      table: "more",
      label: "memory in the worst project, against an ordinary one",
      value: largest[0].bytes / bytes,
      unit: "×",
      target: 3,
    },
  ];
}
