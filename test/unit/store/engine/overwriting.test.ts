// Overwriting a copy through a backup, and recovering from an interrupted overwrite.
import { describe, expect, test } from "vitest";
import { base, kept, MemoryStash } from "../../../support/memory-stash";

describe("overwriting", () => {
  const edited = () => new MemoryStash().given("x", { base: "old", working: "new text", record: "old" });
  const backup = kept("x", "base-backup");

  test("goes through a flushed backup, and is done in place", () => {
    const stash = edited();
    Object.assign(stash.disk.node(base("x")), { mode: 0o644 });
    stash.disk.hardLink(base("x"), "/twin");
    const calls: string[] = [];
    stash.intercept = (call, args) => void calls.push(`${call} ${args.at(call === "rename" ? 1 : 0)}`);
    stash.sync("x");
    const start = calls.indexOf(`rename ${backup}`);
    const changes = calls
      .slice(start)
      .filter((call) => /^(rename|write|flush|remove) .*(backup|stash\/snippets\/x.txt)$/.test(call));
    expect(changes).toEqual([`rename ${backup}`, `write ${base("x")}`, `flush ${base("x")}`, `remove ${backup}`]);
    expect(calls.slice(0, start).findLast((call) => !call.startsWith("lstat"))).toMatch(/^flush .*\/new$/);
    expect(stash.disk.node("/twin")).toMatchObject({ mode: 0o644, data: Buffer.from("new text") });
  });

  test("leaves no backup, and names the target, if that cannot be opened", () => {
    const stash = edited();
    stash.disk.node(base("x")).mode = 0o400;
    const { problem } = stash.sync("x");
    expect([problem.cause, problem.path, problem.backup, stash.disk.has(backup)]).toEqual([
      "denied",
      base("x"),
      undefined,
      false,
    ]);
  });

  test("keeps the backup of a torn target that cannot be opened", () => {
    const stash = new MemoryStash().given("x", { base: "new" });
    stash.disk.put(backup, "new text");
    stash.disk.node(base("x")).mode = 0o400;
    expect([stash.sync("x").problem.backup, stash.text("x")]).toEqual([backup, "new text"]);
  });

  test("keeps the backup and names it if the write fails", () => {
    const stash = edited();
    stash.intercept = (call, [file]) => (call === "write" && file === base("x") ? "input/output error" : undefined);
    expect(stash.sync("x").problem).toMatchObject({ detail: "input/output error", backup });
    expect(String(stash.disk.node(backup).data)).toBe("new text");
  });

  test.each([
    ["a beginning of its backup", "new", "new text", [], "recovered"],
    ["no valid text", "\0\0\0", "new text", [], "recovered"],
    ["another text", "changed since", "changed since", ["new text"], undefined],
  ])("a target that holds %s", (_, found, text, versions, notice) => {
    const stash = new MemoryStash().given("x", { base: found });
    stash.disk.put(backup, "new text");
    expect(stash.text("x")).toBe(text);
    expect(stash.sync("x").value.notice?.about).toBe(notice);
    expect([stash.copies("x")[0], stash.versions("x"), stash.disk.has(backup)]).toEqual([text, versions, false]);
  });
});
