// Installs the packages of each folder named. They are large, so `npm ci` at the top leaves them out.
import { execSync } from "node:child_process";
import { ifChanged } from "./stamp";

for (const folder of process.argv.slice(2)) {
  await ifChanged(`${folder}/node_modules/.stamp`, [`${folder}/package-lock.json`], () =>
    execSync("npm ci", { cwd: folder, stdio: ["ignore", process.stderr, process.stderr] }),
  );
}
