// What stays in memory when a program keeps some surfaces and drops others.
import { setTimeout } from "node:timers/promises";
import { createSurface, type Surface } from "midpoint-ellipse";
import { measureInNewProcess } from "../new-process";
import { figure, printMachine, printTable } from "../report";
import { FRAME, type Size } from "../scenes";

const THUMBNAIL = { width: 16, height: 16 };

function painted(size: Size): Surface {
  const surface = createSurface(size);
  surface.clear("white");
  surface.draw({ cx: 8, cy: 8, rx: 5 }, { fill: "red" });
  return surface;
}

const CASES: Record<string, () => Surface[]> = {
  "200 frames dropped, 200 thumbnails kept": () =>
    Array.from({ length: 200 }, () => painted(FRAME) && painted(THUMBNAIL)),
  "20 frames kept": () => Array.from({ length: 20 }, () => painted(FRAME)),
  "20,000 thumbnails kept": () => Array.from({ length: 20_000 }, () => painted(THUMBNAIL)),
};

async function residentMegabytes(): Promise<number> {
  for (let round = 0; round < 4; round++) {
    globalThis.gc?.();
    await setTimeout(100);
  }
  return process.memoryUsage().rss / 2 ** 20;
}

export async function measureHere(Case: string): Promise<object> {
  const before = await residentMegabytes();
  const kept = CASES[Case]();
  const grown = (await residentMegabytes()) - before;
  const pixels = kept.reduce((sum, surface) => sum + surface.pixels.byteLength, 0) / 2 ** 20;
  return { Case, "Kept pixels, MB": figure(pixels), "Growth, MB": figure(grown) };
}

export function run(): void {
  const rows = Object.keys(CASES).map((name) => measureInNewProcess<object>(import.meta.url, name));
  printMachine();
  printTable("Each in a new process, after garbage collection.", rows);
}
