// Installs the packages of each folder named. They are large, so `npm ci` at the top leaves them out.
import { execSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { ifChanged } from "./stamp";

export function install(folder: string): Promise<void> {
  return ifChanged(`${folder}/node_modules/.stamp`, [`${folder}/package-lock.json`], () =>
    execSync("npm ci", { cwd: folder, stdio: ["ignore", process.stderr, process.stderr] }),
  );
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  for (const folder of process.argv.slice(2)) await install(folder);
