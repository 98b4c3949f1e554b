import { execFileSync, execSync } from "node:child_process";
import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

/** The commit of release 0.3.0. */
export const LAST_RELEASE = "50d6cf8";

/** Builds a commit of this repository with its own tools, as today's may lack some. Returns its dist folder. */
export function buildOf(ref: string): string {
  const commit = String(execFileSync("git", ["rev-parse", "--verify", ref])).trim();
  const folder = resolve("build/commits", commit);
  if (!existsSync(folder)) {
    // The folder gets its name last, so that a build which failed is not taken for a finished one.
    const cwd = `${folder}.partial`;
    rmSync(cwd, { recursive: true, force: true });
    mkdirSync(cwd, { recursive: true });
    const input = execFileSync("git", ["archive", commit], { maxBuffer: 2 ** 28 });
    execFileSync("tar", ["-x"], { cwd, input });
    const env = { ...process.env, NODE_OPTIONS: "" };
    for (const command of ["npm ci", "npm run build"])
      execSync(command, { cwd, env, stdio: ["ignore", process.stderr, process.stderr] });
    renameSync(cwd, folder);
  }
  return `${folder}/dist`;
}

export function importBuildOf(ref: string): Promise<typeof import("midpoint-ellipse")> {
  return import(pathToFileURL(`${buildOf(ref)}/index.js`).href);
}
