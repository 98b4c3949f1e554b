import { execSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { afterEach, beforeAll, expect, test, vi } from "vitest";
import { buildOf } from "../../bench/earlier-build";
import { useTemporaryFolder } from "../support/temporary-folder";

useTemporaryFolder();

/** The repository's one commit is built by a package that is not installed beside it. */
beforeAll(() => {
  mkdirSync("tool");
  const files = {
    "package.json": JSON.stringify({
      scripts: { build: "node build.js" },
      devDependencies: { tool: "file:tool" },
    }),
    "tool/package.json": JSON.stringify({ name: "tool", version: "1.0.0" }),
    "tool/index.js": 'module.exports = "made by the tool";',
    "build.js": `
      const fs = require("node:fs");
      fs.mkdirSync("dist", { recursive: true });
      fs.writeFileSync("dist/index.js", "half built");
      if (process.env.FAIL_THE_BUILD) process.exit(1);
      fs.writeFileSync("dist/index.js", require("tool"));`,
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(name, content);
  execSync("npm install --package-lock-only --offline && git init -q && git add .");
  execSync("git -c user.name=test -c user.email=test@example.com commit -qm first");
});

afterEach(() => {
  vi.unstubAllEnvs();
  rmSync("build", { recursive: true, force: true });
});

const builtText = () => readFileSync(`${buildOf("HEAD")}/index.js`, "utf8");

test("the benchmarks build a commit with the tools of its own lock file", () => {
  expect(builtText()).toBe("made by the tool");
});

test("a finished build of a commit is used again, and one that failed is not", () => {
  vi.stubEnv("FAIL_THE_BUILD", "1");
  expect(builtText).toThrow("npm run build");
  vi.unstubAllEnvs();
  expect(builtText()).toBe("made by the tool");
  vi.stubEnv("FAIL_THE_BUILD", "1");
  expect(builtText()).toBe("made by the tool");
});
