import { expect, test } from "vitest";
import { importFiles, undoImport } from "../../support/importing";
import { Disk } from "../../support/memory-disk";
import { MemoryStash } from "../../support/memory-stash";

const onAndroid = () => new MemoryStash(new Disk({ caseBlind: true, refusesPunctuation: true }));

test("a name that the disk refuses is replaced, and the import goes on", () => {
  const entries = {
    "Time input": { prefix: "input:time", body: "1" },
    "a:b": { prefix: "a:b", body: "2" },
    "why?": { prefix: "c*/d", body: "3" },
    "taken|": { prefix: "Time-input", body: "4" },
    scoped: { prefix: "e", body: "5", scope: "x:y" },
    last: { prefix: "z", body: "6" },
  };
  const stash = onAndroid();
  for (const present of [0, 5]) {
    const report = importFiles({ "a.code-snippets": entries }, stash);
    expect(report).toMatchObject({ failure: undefined, imported: 5, present });
    expect(report.skipped).toEqual(['a.code-snippets "scoped": this disk refuses the name']);
    expect(report.renamed[0]).toMatch('→ Time-input: "input:time" cannot be a name: this disk refuses the name');
    expect(stash.names()).toEqual(["Time-input", "Time-input-2", "snippet", "snippet-2", "z"]);
  }
  expect([undoImport(stash), stash.names()]).toEqual([{ removed: 5, kept: [] }, []]);
});

test("a change to a refused name leaves nothing behind", () => {
  const stash = onAndroid();
  stash.save("a", "A");
  const before = stash.disk.contents();
  for (const name of ["a:b", "go/a?", "a|b/c"]) {
    for (const result of [stash.save(name, "x"), stash.edit(name), stash.rename("a", name)]) {
      expect(result.error).toMatch("this disk refuses the name");
    }
  }
  expect(stash.disk.contents()).toEqual(before);
});

test("entries that share a prefix take linear time to import, to import again and to take back", () => {
  const callsFor = (count: number) => {
    const bodies = Array.from({ length: count }, (_, index) => index);
    const files = { "go.snippets": [...bodies, 0, 1].map((body) => `snippet p\n\t${body}\n`).join("") };
    const stash = new MemoryStash();
    let calls = 0;
    stash.intercept = () => void calls++;
    return [
      () => expect(importFiles(files, stash)).toMatchObject({ imported: count, present: 0 }),
      () => expect(importFiles(files, stash)).toMatchObject({ imported: count, present: count }),
      () => expect(undoImport(stash).removed).toBe(count),
    ].map((step) => ((calls = 0), step(), calls));
  };
  const [few, many] = [callsFor(10), callsFor(40)];
  many.forEach((calls, step) => expect(calls / few[step]).toBeLessThan(5));
});
