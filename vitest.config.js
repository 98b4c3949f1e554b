import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    testTimeout: 300_000,
    hookTimeout: 120_000,
    execArgv: ["--expose-gc"],
    projects: [
      { extends: true, test: { name: "unit", include: ["test/*.test.js"] } },
      { extends: true, test: { name: "browser", include: ["test/browser/*.test.js"] } },
      {
        extends: true,
        test: {
          name: "package",
          include: ["test/package/*.test.js"],
          globalSetup: "test/support/installed.js",
        },
      },
    ],
  },
});
