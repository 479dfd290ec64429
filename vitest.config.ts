import { defineConfig } from "vitest/config";
import { allMicros } from "./scripts/get-micro.ts";

const micros = allMicros();
console.log(`Testing in Micro ${micros.map((micro) => micro.version).join(", ")}`);

const shared = { isolate: false, testTimeout: 120_000 };

export default defineConfig({
  test: {
    // The end-to-end tests mostly wait, so one more worker than cores pays.
    maxWorkers: "150%",
    projects: [
      { test: { ...shared, name: "unit", include: ["test/unit/**/*.test.ts"] } },
      ...micros.map((micro) => ({
        test: { ...shared, name: micro.version, include: ["test/e2e/**/*.test.ts"], provide: { micro } },
      })),
    ],
  },
});
