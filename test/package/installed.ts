// The packed package, installed in a folder outside the checkout.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

export const tool = (name) =>
  [resolve("node_modules/.bin", name), resolve("test/package/node_modules/.bin", name)].find(
    existsSync,
  );

/** Compiles strictly, with Node's types, and returns the compiler's complaints. */
export function compile(folder, ...files) {
  const flags =
    "--strict --target es2022 --module nodenext --skipLibCheck --types node --typeRoots";
  return run(folder, tool("tsc"), ...flags.split(" "), resolve("node_modules/@types"), ...files);
}

export function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, {
      cwd,
      encoding: "utf8",
      stdio: ["ignore", "pipe", "pipe"],
    });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

export function createProject(folder) {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
}

/** The project's files as they are now, committed or not. */
export const projectFiles = (...patterns) =>
  run(".", "git", "ls-files", "-co", "--exclude-standard", ...patterns)
    .trim()
    .split("\n");

/** Vitest's global set-up. Tests get the paths with `inject("installed")`. */
export function setup(project) {
  const root = mkdtempSync(join(tmpdir(), "package-test-"));
  const [{ filename }] = JSON.parse(
    run(".", "npm", "pack", "--json", "--foreground-scripts=false", "--pack-destination", root),
  );
  const paths = { root, tarball: join(root, filename), app: join(root, "app") };
  createProject(paths.app);
  run(paths.app, "npm", "install", "--prefer-offline", paths.tarball);
  project.provide("installed", paths);
  return () => rmSync(root, { recursive: true });
}
