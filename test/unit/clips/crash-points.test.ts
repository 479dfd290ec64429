// Saved clips, stopped at each file-system call in each way that a machine can fail there.
import { describe, expect, test } from "vitest";
import { runLua, source } from "../../support/lua";
import { Disk, type Loss } from "../../support/memory-disk";
import { fileSystemOn } from "../../support/memory-file-system";
import { MemoryStash } from "../../support/memory-stash";

const { putOnTop } = source("clips/clips");
const { share, eraseFiles } = source("clips/saved");
const LOSSES: Loss[] = ["data", "data and entries", "data to zeros"];
const LIMIT = 3;

/** One Micro, which has read the saved clips. */
function microOn(disk: Disk) {
  const stash = new MemoryStash(disk);
  const clips = runLua("return { all = {}, obsolete = {} }");
  const settle = () => stash.call(share, clips, LIMIT);
  settle();
  return {
    stash,
    texts: (): string[] => (settle(), runLua("return ...", clips).all.map((clip) => clip.text)),
    copy: (text: string) => (putOnTop(clips, { text, time: 1, file: "f", keeping: "disk" }), settle()),
  };
}

function start() {
  const micro = microOn(new Disk());
  for (const text of ["clip one", "clip two", "clip three"]) micro.copy(text);
  micro.stash.disk.flushAll();
  return micro;
}

const onDisk = (disk: Disk) => Object.values(disk.contents()).filter((content) => content.includes("clip"));

/** The next Micro sees whole clips only, with all of `kept`, and leaves nothing else on the disk. */
function expectWhole(disk: Disk, kept: string[], where: string): void {
  const texts = microOn(disk).texts();
  expect(["clip one", "clip two", "clip three", "clip four"], where).toEqual(expect.arrayContaining(texts));
  expect(texts, where).toEqual(expect.arrayContaining(kept));
  expect(onDisk(disk).toSorted(), where).toEqual(texts.map((text) => `${text.length} f\n${text}`).toSorted());
}

describe.each([
  ["a copy that pushes one out", (micro) => micro.copy("clip four"), ["clip two", "clip three"]],
  ["a repeat", (micro) => micro.copy("clip one"), ["clip two", "clip three"]],
  ["forgetting", (micro) => micro.stash.call(eraseFiles, "clip two"), ["clip one", "clip three"]],
  ["erasing all", (micro) => micro.stash.call(eraseFiles), []],
])("%s", (_, action, kept) => {
  function countCalls(): number {
    const micro = start();
    let calls = 0;
    micro.stash.intercept = () => void calls++;
    expect(action(micro)).toBeUndefined();
    return calls;
  }

  function atEachCall(interrupt: (disk: Disk, call: string, args) => string | void): void {
    for (let point = countCalls() - 1; point >= 0; point--) {
      const micro = start();
      let calls = 0;
      micro.stash.intercept = (call, args) => (calls++ === point ? interrupt(micro.stash.disk, call, args) : undefined);
      action(micro);
      expectWhole(micro.stash.disk, kept, `after call ${point}`);
    }
  }

  test("survives a kill, a short write and a power cut", () =>
    atEachCall((disk, call, [path, bytes]) => {
      const killed = disk.clone();
      if (call === "write") fileSystemOn(killed).write(path, Buffer.from(bytes).subarray(0, -1));
      for (const left of [killed, ...LOSSES.map((loss) => disk.afterPowerCut(loss))]) {
        expectWhole(left, kept, `${call} ${path}`);
      }
    }));

  test("survives an error", () => atEachCall(() => "input/output error"));

  test("survives another Micro that tidies up meanwhile", () => atEachCall((disk) => void microOn(disk).texts()));
});

test("no power cut brings a forgotten clip back", () => {
  const { stash } = start();
  stash.call(eraseFiles, "clip two");
  for (const loss of LOSSES) expect(onDisk(stash.disk.afterPowerCut(loss)).join()).not.toContain("two");
});

test("links and other programs' files among the clips are never followed or removed", () => {
  const disk = new Disk();
  disk.put("/elsewhere/1_1", "6 f\nsecret");
  disk.put("/stash/.private/clips/@eaDir/x", "theirs");
  disk.link("/elsewhere/1_1", "/stash/.private/clips/2_1");
  expect(microOn(disk).texts()).toEqual([]);
  expect(disk.has("/stash/.private/clips/@eaDir/x")).toBe(true);

  disk.delete("/stash/.private/clips");
  disk.link("/elsewhere", "/stash/.private/clips");
  const micro = microOn(disk);
  expect([micro.copy("clip one").failure, micro.stash.call(eraseFiles)]).toEqual(["not a folder", undefined]);
  expect([micro.texts(), disk.contents("/elsewhere")]).toEqual([["clip one"], { "1_1": "6 f\nsecret" }]);
});
