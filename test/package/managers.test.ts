// The README's commands for installing, as they are written, with each package manager.
import { cpSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { beforeAll, expect, inject, test } from "vitest";
import { createProject, projectFiles, run } from "./installed";

const { root, tarball } = inject("installed");
const COMMANDS = readFileSync("README.md", "utf8").match(/^p?npm (install|add) .*/gm);

beforeAll(() => {
  const checkout = join(root, "midpoint-ellipse");
  for (const file of projectFiles()) cpSync(file, join(checkout, file));
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "Snapshot"]])
    run(checkout, "git", ...args);
  cpSync(tarball, join(checkout, basename(tarball)));
});

// An install from git builds everything, so it is tried with the oldest and the newest npm alone.
test.each([
  ["npm@10", ".tgz"],
  ["npm@11", ".tgz"],
  ["npm@12", ".tgz"],
  ["pnpm@12", ".tgz"],
  ["npm@10", "git+"],
  ["npm@12", "git+"],
])("%s installs from %s, and warns of no script", (manager, source) => {
  const [name, major] = manager.split("@");
  const command = COMMANDS.find((line) => line.startsWith(name) && line.includes(source));
  const project = join(root, `${name}-${major}-${source}`);
  createProject(project);
  const script = `exec 2>&1; echo "version $(${name} --version 2>/dev/null)"; ${command}`;
  const output = run(project, "npm", "exec", "--yes", `--package=${manager}`, "--call", script);
  expect(output).toContain(`version ${major}.`);
  expect(output).not.toMatch(/script/i);
  expect(run(project, "npx", "--no", "midpoint-ellipse", "draw", "1", "0")).toBe("██████\n");
});
