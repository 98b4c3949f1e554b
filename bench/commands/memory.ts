// What stays in memory when a program keeps some surfaces and drops others.
import { setTimeout } from "node:timers/promises";
import { createSurface, type Surface } from "midpoint-ellipse";
import { seeded } from "../../test/support/random";
import { medians, type Timed } from "../measure";
import { measureInNewProcess } from "../new-process";
import { figure, printMachine, printTable, times } from "../report";
import { FRAME, type Size } from "../scenes";

const THUMBNAIL = { width: 16, height: 16 };
const TILE = { width: 256, height: 256 };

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
  "3,000 tiles made, 30 kept": () => {
    const kept = [];
    for (let tile = 0; tile < 3000; tile++) {
      const surface = painted(TILE);
      if (tile % 100 === 0) kept.push(surface);
    }
    return kept;
  },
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

/** A tile beyond the shared memory has a buffer of its own, and is drawn by way of a work area. */
async function costOfOwnBuffers(): Promise<object[]> {
  const tiles = Array.from({ length: 200 }, () => painted(TILE));
  const random = seeded(1);
  const rows = [];
  for (const count of [10, 100, 1000, 10_000]) {
    const [cx, cy] = [0, 1].map(() => Float32Array.from({ length: count }, () => 256 * random()));
    const timed = (tile: Surface): Timed => ({
      clear: () => tile.clear("white"),
      draw: () => tile.drawMany({ cx, cy, rx: 3 }, { fill: "#08f8", antialias: true }),
    });
    const ms = await medians({ shared: timed(tiles[0]), own: timed(tiles[199]) });
    rows.push({
      Markers: count,
      "In shared memory": figure(1000 * ms.shared),
      "Own buffer": figure(1000 * ms.own),
      Ratio: times(ms.own / ms.shared),
    });
  }
  return rows;
}

export async function run(): Promise<void> {
  const rows = Object.keys(CASES).map((name) => measureInNewProcess<object>(import.meta.url, name));
  printMachine();
  printTable("Each in a new process, after garbage collection.", rows);
  printTable("A batch on a tile of 256 × 256, in µs.", await costOfOwnBuffers());
}
