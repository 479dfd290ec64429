import { defineConfig } from "vitest/config";
import { allMicros } from "./scripts/get-micro.ts";

const micros = allMicros();
console.log(`Testing in Micro ${micros.map((micro) => micro.version).join(", ")}`);

const shared = { isolate: false, testTimeout: 120_000 };

/** Left to the newest Micro: what these try is Stash's own logic and Go's system calls, which no release changes. */
const SAME_IN_ALL = ["store/{dotfiles,files,links,two-machines,writes}", "commands/history"].map(
  (files) => `test/e2e/${files}.test.ts`,
);

/** The last but one runs every test beside a plugin that catches errors. */
const neighboursOf = (index: number) => (index === micros.length - 2 ? ["catcher" as const] : []);

export default defineConfig({
  test: {
    // The end-to-end tests mostly wait, so one more worker than cores pays.
    maxWorkers: "150%",
    projects: [
      { test: { ...shared, name: "unit", include: ["test/unit/**/*.test.ts"] } },
      ...micros.map((micro, index) => ({
        test: {
          ...shared,
          name: micro.version,
          include: ["test/e2e/**/*.test.ts"],
          exclude: index === micros.length - 1 ? [] : SAME_IN_ALL,
          provide: { micro, neighbours: neighboursOf(index) },
        },
      })),
    ],
  },
});
