// npm run build: makes dist/, and skips each step whose sources have not changed.
import { mkdirSync, rmSync } from "node:fs";
import { generateWasm, generateWorker } from "./generate";
import { ifChanged } from "./stamp";

const SOURCES = ["assembly", "src", "scripts", "asconfig.json", "package-lock.json"];

await ifChanged("dist/.stamp", SOURCES, async () => {
  rmSync("dist", { recursive: true, force: true });
  mkdirSync("dist");
  // The compiler has a process of its own, so Rollup starts while it runs.
  const compiling = generateWasm("release");
  generateWorker();
  const { bundleTypes, link, minifySource } = await import("./bundle");
  await Promise.all([compiling, minifySource(), bundleTypes()]);
  await link("es");
  await link("cjs");
});
