// npm run build: makes dist/, and skips each step whose sources have not changed.
import { execSync } from "node:child_process";
import { generateKernel, generateShader, generateWorker } from "./generate";
import { ifChanged } from "./stamp";

await generateKernel("release", "src/generated");
await generateShader();
generateWorker();
await ifChanged("dist/.stamp", ["src", "rollup.config.js"], () =>
  execSync("rollup --config --silent", { stdio: "inherit" }),
);
