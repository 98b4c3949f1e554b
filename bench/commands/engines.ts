// The scenes on this Node and on another. Each has a process, and they take turns draw by draw, so
// that a slow spell of the machine falls on both.
import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { median } from "../measure";
import { figure, printMachine, printTable } from "../report";
import { orAll } from "../scenes";

const WARM_UPS = 5;
const MIN_ROUNDS = 15;
const MIN_MS = 1000;

async function timeOnce(engine: ChildProcess, name: string): Promise<number> {
  engine.send(name);
  return (await once(engine, "message"))[0];
}

export async function run(otherNode: string, names: string[]): Promise<void> {
  const engines = [process.execPath, otherNode].map((execPath) =>
    fork("bench/scene-timer.ts", { execPath }),
  );
  const versions = await Promise.all(engines.map(async (each) => (await once(each, "message"))[0]));
  const rows = [];
  for (const name of orAll(names)) {
    const samples: number[][] = [[], []];
    const end = performance.now() + MIN_MS;
    while (samples[0].length < WARM_UPS + MIN_ROUNDS || performance.now() < end)
      for (const [at, engine] of engines.entries()) samples[at].push(await timeOnce(engine, name));
    const [here, there] = samples.map((times) => median(times.slice(WARM_UPS)));
    rows.push({
      Scene: name,
      [`This (${versions[0]})`]: figure(here),
      [`Other (${versions[1]})`]: figure(there),
      "Other / this": (there / here).toFixed(2),
    });
  }
  for (const engine of engines) engine.disconnect();
  printMachine();
  printTable("Median ms.", rows);
}
