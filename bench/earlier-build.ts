import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

/** The commit of release 0.2.0. */
export const LAST_RELEASE = "0775189";

/** Builds a commit of this repository with the tools that are installed. Returns its dist folder. */
export function buildOf(ref: string): string {
  const commit = String(execFileSync("git", ["rev-parse", "--verify", ref])).trim();
  const cwd = resolve("build/commits", commit);
  if (!existsSync(`${cwd}/dist/index.js`)) {
    mkdirSync(cwd, { recursive: true });
    const input = execFileSync("git", ["archive", commit], { maxBuffer: 2 ** 28 });
    execFileSync("tar", ["-x"], { cwd, input });
    if (!existsSync(`${cwd}/node_modules`))
      symlinkSync(resolve("node_modules"), `${cwd}/node_modules`);
    const env = { ...process.env, NODE_OPTIONS: "" };
    execFileSync("npm", ["run", "build"], {
      cwd,
      env,
      stdio: ["ignore", process.stderr, "inherit"],
    });
  }
  return `${cwd}/dist`;
}

export function importBuildOf(ref: string): Promise<typeof import("midpoint-ellipse")> {
  return import(pathToFileURL(`${buildOf(ref)}/index.js`).href);
}
