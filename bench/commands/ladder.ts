// What each step from the textbook's loop in JS to the kernel buys, in Node and in three browsers.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { launchChromium, openModule, serve } from "../../test/browser/chromium";
import { callIn } from "../../test/browser/other-engines";
import { measureSteps } from "../ladder/steps";
import type { Times } from "../measure";
import { figure, printMachine, printTable, times } from "../report";

const MODULE = "bench/ladder/steps.ts";

async function inChromium(code: number[]): Promise<Times> {
  const [server, browser] = await Promise.all([serve("."), launchChromium()]);
  try {
    const page = await openModule(browser, server.url, MODULE, "isolated");
    return await page.call<Times>("measureSteps", code);
  } finally {
    await browser.close();
    server.close();
  }
}

async function measureIn(engine: string, code: number[]): Promise<Times> {
  if (engine === "Node") return measureSteps(code);
  if (engine === "Chromium") return inChromium(code);
  return (await callIn<Times>(engine, { ms: ["measureSteps", code] }, 300_000, MODULE)).ms;
}

export async function run(names: string[]): Promise<void> {
  execFileSync("npx", ["asc", "--config", "bench/ladder/wasm/asconfig.json"]);
  const code = [...readFileSync("build/textbook-loop.wasm")];
  const rows: Record<string, Record<string, string>> = {};
  for (const engine of names.length > 0 ? names : ["Node", "Chromium", "Firefox", "WebKit"]) {
    const steps = Object.entries(await measureIn(engine, code));
    for (const [step, ms] of steps) {
      rows[step] ??= { Step: step };
      rows[step][engine] = `${figure(ms)} (${times(steps[0][1] / ms)})`;
    }
  }
  printMachine();
  printTable(
    "Median ms for 10,000 outlines, and the lead over the loop in JS.",
    Object.values(rows),
  );
}
