// Millions of points from typed arrays and from Arrow, beside the last release.

import { Float32, makeData, type Vector } from "apache-arrow";
import { createSurface, type EllipseData, fitTransform, viewOf } from "midpoint-ellipse";
import { shade } from "midpoint-ellipse/shade";
import { seeded } from "../../test/support/random";
import { CLUSTER_COLORS, CLUSTER_VIEW, clusters } from "../clusters";
import { importBuildOf, LAST_RELEASE } from "../earlier-build";
import { medians, type Timed } from "../measure";
import { glue, inBatches, readFlights } from "../peers/flights";
import { figure, printMachine, printTable, times } from "../report";
import { type Centres, FRAME, type Size } from "../scenes";

const COUNT = 10_000_000;
const SMALL = { width: 800, height: 600 };

const asArrow = (values: Float32Array): Vector =>
  inBatches(values, (data) => makeData({ type: new Float32(), data }));

async function compareCounts(
  name: string,
  { cx, cy }: Centres,
  size: Size,
  missing: "skip" | "throw",
): Promise<object> {
  const transform = fitTransform(CLUSTER_VIEW, { x: 0, y: 0, ...size });
  function counting(create: typeof createSurface, points: EllipseData): Timed {
    const surface = create({ ...size, format: "float32" });
    return {
      clear: () => surface.clear(),
      draw: () => surface.drawMany(points, { fill: 1, blend: "add" }, { transform, missing }),
    };
  }
  const contenders = {
    typed: counting(createSurface, { cx, cy, rx: 0 }),
    arrow: counting(createSurface, { cx: asArrow(cx), cy: asArrow(cy), rx: 0 }),
    earlier: counting((await importBuildOf(LAST_RELEASE)).createSurface, { cx, cy, rx: 0 }),
  };
  const ms = await medians(contenders, { rounds: 9, time: 100 });
  return {
    Points: `${name}, ${size.width} × ${size.height}, "${missing}"`,
    ms: figure(ms.typed),
    "Lead over the last release": times(ms.earlier / ms.typed),
    "Arrow's time over that": times(ms.arrow / ms.typed),
  };
}

async function compareFlights(airports: number): Promise<object> {
  const flights = await readFlights();
  const { distance, delay, origin } = flights;
  const names = [...(origin.data[0].dictionary as Vector)].slice(0, airports);
  const colors = names.map((_, at) => CLUSTER_COLORS[at % CLUSTER_COLORS.length]);
  const palette = Object.fromEntries(names.map((name, at) => [name, colors[at]]));
  const box = { x: 0, y: 0, ...SMALL };
  const sums = createSurface({ ...SMALL, format: "rgba32f" });
  const earlier = (await importBuildOf(LAST_RELEASE)).createSurface({
    ...SMALL,
    format: "rgba32f",
  });
  function drawColumns(): void {
    const points = { cx: distance, cy: delay, rx: 0 };
    const transform = fitTransform(viewOf(points, { logX: true }), box, { logX: true });
    sums.drawMany(
      points,
      { fill: { values: origin, palette }, blend: "add" },
      { transform, missing: "skip" },
    );
    shade(sums);
  }
  function drawGlued(): void {
    const { cx, cy, values, view } = glue(flights, names);
    const options = { transform: fitTransform(view, box), missing: "skip" } as const;
    earlier.drawMany(
      { cx, cy, rx: 0 },
      { fill: { values, palette: colors }, blend: "add" },
      options,
    );
    shade(earlier);
  }
  const ms = await medians(
    {
      ours: { clear: () => sums.clear(), draw: drawColumns },
      glued: { clear: () => earlier.clear(), draw: drawGlued },
    },
    { rounds: 9, time: 100 },
  );
  const [ours, glued] = [sums, earlier].map(({ pixels }) =>
    pixels.reduce((sum, value) => sum + value, 0),
  );
  if (Math.abs(ours / glued - 1) > 1e-4) throw new Error("the glue drew other flights");
  return {
    Airports: names.length,
    ms: figure(ms.ours),
    "Glue and the last release": figure(ms.glued),
    Lead: times(ms.glued / ms.ours),
  };
}

export async function run(names: string[]): Promise<void> {
  printMachine(["apache-arrow"]);
  if (names[0] !== "flights") {
    const clustered = clusters(COUNT);
    const random = seeded(1);
    const { left, right, top, bottom } = CLUSTER_VIEW;
    const uniform = {
      cx: clustered.cx.map(() => random.between(left, right)),
      cy: clustered.cy.map(() => random.between(bottom, top)),
    };
    const rows = [];
    for (const missing of ["skip", "throw"] as const)
      rows.push(
        await compareCounts("Clusters", clustered, SMALL, missing),
        await compareCounts("Clusters", clustered, FRAME, missing),
        await compareCounts("Uniform", uniform, FRAME, missing),
      );
    printTable("Ten million points, counted.", rows);
  }
  printTable(
    "Three million flights, from int64 columns and a dictionary to a shaded picture with a log axis.",
    [await compareFlights(Infinity), await compareFlights(10)],
  );
}
