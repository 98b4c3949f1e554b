// Time and memory as a batch grows. Each row is a process of its own.
import type { Surface } from "midpoint-ellipse";
import type { ParallelSurface } from "midpoint-ellipse/parallel";
import { median } from "../measure";
import { measureInNewProcess } from "../new-process";
import { figure, printMachine, printTable } from "../report";
import { FRAME, makeScene, RECIPES } from "../scenes";

interface Cost {
  ms: number;
  megabytes: number;
}

export async function measureHere(name: string, count: number, threads: number): Promise<Cost> {
  // Repeating a small scene makes the columns with no garbage, which would hide the library's peak.
  const { ellipses, style } = makeScene({ ...RECIPES[name], count: 100_000 });
  for (const columns of [ellipses, style] as object[] as Record<string, Float32Array>[]) {
    for (const [field, part] of Object.entries(columns)) {
      if (!ArrayBuffer.isView(part)) continue;
      columns[field] = new (part.constructor as Float32ArrayConstructor)(count);
      for (let at = 0; at < count; at += part.length) columns[field].set(part, at);
    }
  }
  const { surface, before } = await surfaceWith(threads);
  const times: number[] = [];
  while (times.length < Math.max(3, 1e7 / count)) {
    await surface.clear("white");
    const start = performance.now();
    await surface.drawMany(ellipses, style);
    times.push(performance.now() - start);
  }
  const extra = process.resourceUsage().maxRSS * 1024 - before - surface.pixels.length;
  return { ms: median(times), megabytes: extra / 2 ** 20 };
}

/** `before` is the size of the process without the library, or else with its idle workers. */
async function surfaceWith(
  threads: number,
): Promise<{ surface: Surface | ParallelSurface; before: number }> {
  if (threads === 1) {
    const before = process.memoryUsage.rss();
    return { surface: (await import("midpoint-ellipse")).createSurface(FRAME), before };
  }
  const { createParallelSurface } = await import("midpoint-ellipse/parallel");
  const surface = await createParallelSurface({ ...FRAME, threads });
  return { surface, before: process.memoryUsage.rss() };
}

export function run(): void {
  const rows = ["markers", "scatter"].flatMap((name) =>
    [1e5, 1e6, 1e7].map((count) => {
      const [plain, two, sixteen] = [1, 2, 16].map((threads) =>
        measureInNewProcess<Cost>(import.meta.url, name, count, threads),
      );
      return {
        Scene: name,
        Ellipses: count.toLocaleString("en"),
        ms: figure(plain.ms),
        "ns each": figure((1e6 * plain.ms) / count),
        "Library MB": figure(plain.megabytes),
        "Calls on 2 threads, MB": figure(two.megabytes),
        "On 16, MB": figure(sixteen.megabytes),
      };
    }),
  );
  printMachine();
  printTable(
    "Memory is the peak growth of the process, less the framebuffer: from before the import, or for threads, from when they are idle.",
    rows,
  );
}
