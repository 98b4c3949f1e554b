// The parallel surface beside the plain one, and what limits it on more cores.

import { availableParallelism } from "node:os";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { createSurface, fitTransform } from "midpoint-ellipse";
import { createParallelSurface } from "midpoint-ellipse/parallel";
import { CLUSTER_VIEW, clusters } from "../clusters";
import { medians } from "../measure";
import { otherThread } from "../other-thread";
import { figure, printMachine, printTable, times } from "../report";
import { FRAME, makeScene, RECIPES } from "../scenes";
import type * as Profiler from "../thread-profile";
import type { Call } from "../thread-profile";

const SCENES = [
  "scatter",
  "cell-outlines",
  "small-dashes",
  "dots",
  "markers",
  "bubbles",
  "blobs-alpha",
  "blobs",
  "sparse",
];
const PROJECTED_THREADS = 16;

/** The clusters are shrunk by `crowding`, each about a place of its own. */
function counting(crowding: number): Call {
  const { cx, cy, category } = clusters(10_000_000);
  if (crowding > 1) {
    for (let row = 0; row < cx.length; row++) {
      cx[row] = cx[row] / crowding + 9 * (category[row] % 3) - 9;
      cy[row] = cy[row] / crowding + 2 * (category[row] % 3);
    }
  }
  return {
    size: FRAME,
    format: "float32",
    background: 0,
    ellipses: { cx, cy, rx: 0 },
    style: { fill: 1, blend: "add" },
    options: { transform: fitTransform(CLUSTER_VIEW, { x: 0, y: 0, ...FRAME }), missing: "skip" },
  };
}

function callNamed(name: string): Call {
  if (name.startsWith("points")) return counting(name === "points" ? 1 : 30);
  const { frame, format, background, ellipses, style } = makeScene(RECIPES[name]);
  return { size: frame, format, background, ellipses, style };
}

/** The steps are bundled, like the library that they are timed against. As loaded here, each closure would cost a call to name it. */
function loadProfiler(): Promise<typeof Profiler> {
  const outfile = "build/thread-profile.mjs";
  buildSync({
    entryPoints: ["bench/thread-profile.ts"],
    outfile,
    bundle: true,
    format: "esm",
    packages: "external",
  });
  return import(pathToFileURL(outfile).href);
}

async function measure(name: string, { profile, sharesOf }: typeof Profiler): Promise<object> {
  const call = callNamed(name);
  const { size, format, background, ellipses, style, options } = call;
  const plain = createSurface({ ...size, format });
  const parallel = await createParallelSurface({
    ...size,
    format,
    threads: availableParallelism(),
  });
  const [one, many] = [plain, parallel].map((surface) => ({
    isAsync: surface === parallel,
    clear: () => surface.clear(background),
    draw: () => surface.drawMany(ellipses, style, options),
  }));
  const other = otherThread(call);
  const twice = {
    isAsync: true,
    clear: () => Promise.all([other.run("clear"), one.clear()]),
    draw: () => Promise.all([other.run("draw"), one.draw()]),
  };
  const ms = await medians({ one, many, twice }, { rounds: 30, time: 30 });
  await other.stop();
  if (!plain.pixels.every((value, at) => value === parallel.pixels[at]))
    throw new Error(`${name} differs`);
  await parallel.close();

  const shares = sharesOf(await profile(call, PROJECTED_THREADS), () => {
    one.clear();
    const start = performance.now();
    one.draw();
    return performance.now() - start;
  });
  const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;
  return {
    Scene: name,
    "Plain, ms": figure(ms.one),
    [`Gain of ${availableParallelism()} threads`]: times(ms.one / ms.many),
    "Of two plain surfaces": times((2 * ms.one) / ms.twice),
    Serial: percent(shares.serial),
    "Largest stripe": percent(shares.largestStripe),
    "All stripes": percent(shares.allStripes),
  };
}

export async function run(names: string[]): Promise<void> {
  const profiler = await loadProfiler();
  const rows = [];
  for (const name of names.length > 0 ? names : [...SCENES, "points", "points-crowded"])
    rows.push(await measure(name, profiler));
  printMachine();
  printTable(
    `The last three are shares of the plain time, with the work cut for ${PROJECTED_THREADS} threads.`,
    rows,
  );
}
