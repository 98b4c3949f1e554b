// The steps that make dist/. Each is skipped if its sources have not changed.
import { execSync } from "node:child_process";
import { rmSync } from "node:fs";
import { ifChanged } from "./stamp";

const SOURCES = ["src", "rollup.config.js", "tsconfig.build.json"];

function rollup(flag: string): void {
  execSync(`rollup --config --silent ${flag}`, { stdio: "inherit" });
}

/** It empties dist/, so it comes first. */
export function bundleCommonJsAndTypes(): Promise<void> {
  return ifChanged("dist/.stamp", SOURCES, () => {
    rmSync("dist", { recursive: true, force: true });
    rollup("");
  });
}

export function bundleModules(): Promise<void> {
  return ifChanged("dist/.stamp-modules", SOURCES, () => rollup("--configModules"));
}
