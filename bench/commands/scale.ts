// Time and memory as a batch grows. Each row is a process of its own.
import { median } from "../measure";
import { measureInNewProcess } from "../new-process";
import { figure, printMachine, printTable } from "../report";
import { FRAME, makeScene, RECIPES } from "../scenes";

interface Cost {
  ms: number;
  megabytes: number;
}

export async function measureHere(name: string, count: number): Promise<Cost> {
  // Repeating a small scene makes the columns with no garbage, which would hide the library's peak.
  const { ellipses, style } = makeScene({ ...RECIPES[name], count: 100_000 });
  for (const columns of [ellipses, style] as object[] as Record<string, Float32Array>[]) {
    for (const [field, part] of Object.entries(columns)) {
      if (!ArrayBuffer.isView(part)) continue;
      columns[field] = new (part.constructor as Float32ArrayConstructor)(count);
      for (let at = 0; at < count; at += part.length) columns[field].set(part, at);
    }
  }
  const before = process.memoryUsage.rss();
  const { createSurface } = await import("midpoint-ellipse");
  const surface = createSurface(FRAME);
  const times = Array.from({ length: Math.max(3, 1e7 / count) }, () => {
    surface.clear("white");
    const start = performance.now();
    surface.drawMany(ellipses, style);
    return performance.now() - start;
  });
  const extra = process.resourceUsage().maxRSS * 1024 - before - surface.pixels.length;
  return { ms: median(times), megabytes: extra / 2 ** 20 };
}

export function run(): void {
  const rows = ["markers", "scatter"].flatMap((name) =>
    [1e5, 1e6, 1e7].map((count) => {
      const { ms, megabytes } = measureInNewProcess<Cost>(import.meta.url, name, count);
      return {
        Scene: name,
        Ellipses: count.toLocaleString("en"),
        ms: figure(ms),
        "ns each": figure((1e6 * ms) / count),
        "Library MB": figure(megabytes),
      };
    }),
  );
  printMachine();
  printTable(
    "The library's memory is the peak growth of the process from before the import, less the framebuffer.",
    rows,
  );
}
