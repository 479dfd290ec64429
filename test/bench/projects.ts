// What a cloned project can cost a key, against an ordinary one of 1 MiB.
import fs from "node:fs";
import { KEY, type Editor } from "../support/editor";
import type { Files } from "../support/home";
import { isSmall, median, ratio, start, type Figure } from "./harness";
import { ordinaryProject, worstProjects } from "./shapes";

const BYTES = isSmall ? 2 ** 14 : 2 ** 20;
const SEEDS = isSmall ? [1] : [1, 2];

/** Tab on a name, keys in its stop, a name that is unknown, the list with its preview, and Enter there. */
const KEYS = [
  ["loop", KEY.tab, "x", KEY.down, KEY.tab, KEY.f5],
  [`${KEY.command}p> lopo${KEY.enter}`, `${KEY.command}l> lo${KEY.enter}`, "o", KEY.down, KEY.enter],
].flat();

async function costOf(micro: Editor, files: Files): Promise<{ seconds: number; bytes: number }> {
  micro.home.clear("project");
  micro.home.write(files, "project/.vscode");
  await start(micro, { file: "project/a.go", bindings: { Tab: "lua:stash.tab|InsertTab", F5: "Escape" } });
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
  const usual = [];
  for (let round = 0; round < (isSmall ? 1 : 5); round++) usual.push(await costOf(micro, ordinaryProject(BYTES)));
  if (!(await micro.run("p> loop")).startsWith("Pasted")) throw new Error("The ordinary project is refused");
  const [seconds, bytes] = [median(usual.map((one) => one.seconds)), median(usual.map((one) => one.bytes))];
  const costs = [];
  for (const [name, files] of Object.entries(
    Object.assign({}, ...SEEDS.map((seed) => worstProjects(BYTES, seed))) as Record<string, Files>,
  )) {
    costs.push({ name, ...(await costOf(micro, files)) });
  }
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
