import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { defineConfig } from "vitest/config";

// test/support/checked-build.ts writes the entries here.
const FOLDER = resolve("build/checked");
const MEMORY_TESTS = "test/surfaces/memory.test.ts";
/** The oracles make much garbage, and every core has a test. These save a tenth of the time. */
const LAZY_COLLECTION = [
  "--min-semi-space-size=32",
  "--max-semi-space-size=32",
  "--initial-old-space-size=512",
  "--single-threaded-gc",
];

const onCheckedBuild = {
  maxWorkers: availableParallelism(),
  globalSetup: "test/support/checked-build.ts",
  alias: [
    { find: /^midpoint-ellipse$/, replacement: `${FOLDER}/index.js` },
    { find: /^midpoint-ellipse\/(.*)$/, replacement: `${FOLDER}/$1.js` },
  ],
  server: { deps: { external: [/\/build\/checked\//, /\/dist\//] } },
};

export default defineConfig({
  // Each run writes these, so watching them would start the next without end.
  server: { watch: { ignored: ["**/build/**", "**/dist/**", "**/src/generated/**"] } },
  test: {
    testTimeout: 300_000,
    hookTimeout: 120_000,
    execArgv: ["--expose-gc"],
    forceRerunTriggers: ["**/assembly/**", "**/src/**"],
    projects: [
      // Files share a process, which saves loading and optimising the library again for each.
      {
        extends: true,
        test: {
          ...onCheckedBuild,
          name: "unit",
          include: ["test/*/*.test.ts"],
          exclude: [MEMORY_TESTS, "test/browser/**", "test/package/**"],
          isolate: false,
          execArgv: LAZY_COLLECTION,
        },
      },
      { extends: true, test: { ...onCheckedBuild, name: "unit-memory", include: [MEMORY_TESTS] } },
      { extends: true, test: { name: "browser", include: ["test/browser/*.test.ts"] } },
      {
        extends: true,
        test: {
          name: "package",
          include: ["test/package/*.test.ts"],
          globalSetup: "test/package/installed.ts",
        },
      },
    ],
  },
});
