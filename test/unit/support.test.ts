// The stand-ins keep the contracts that test/e2e/host.test.ts holds the real things to.
import { expect, test } from "vitest";
import { FILE_SYSTEM_CONTRACT, replay } from "../support/file-system-contract";
import { source } from "../support/lua";
import { Disk } from "../support/memory-disk";
import { fileSystemOn } from "../support/memory-file-system";
import { NATIVE_CONTRACT } from "../support/native-contract";

test.each(NATIVE_CONTRACT)("%s of %j", (name, args, result) => {
  expect(source("text/native")[name](...args)).toEqual(result);
});

test.each(Object.entries(FILE_SYSTEM_CONTRACT))("in memory, %s", async (_, calls) => {
  const disk = new Disk();
  disk.folder("/folder");
  const call = (name: string, args: unknown[]) => {
    const result = fileSystemOn(disk)[name](...args);
    return Buffer.isBuffer(result) ? result.toString() : result;
  };
  expect(await replay(calls, "/folder", call)).toEqual(calls);
});
