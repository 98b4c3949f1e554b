// Ten million clustered points counted into float32, and the counts shaded.
import { createSurface, fitTransform } from "midpoint-ellipse";
import { type ShadeOptions, shade } from "midpoint-ellipse/shade";
import { CLUSTER_VIEW, clusters } from "../clusters";
import { medians } from "../measure";
import { figure, printMachine, printTable, times } from "../report";
import { type Centres, FRAME } from "../scenes";

const COUNT = 10_000_000;
const { width, height } = FRAME;

/** The clusters in pixels, as the rival takes no transform. */
function clusteredPoints(): Centres {
  const { cx, cy } = clusters(COUNT);
  const { scaleX, scaleY, translateX, translateY } = fitTransform(CLUSTER_VIEW, {
    x: 0,
    y: 0,
    ...FRAME,
  });
  // In place, as garbage would spoil the figure for memory.
  for (let row = 0; row < COUNT; row++) {
    cx[row] = scaleX * cx[row] + translateX;
    cy[row] = scaleY * cy[row] + translateY;
  }
  return { cx, cy };
}

/** The rival. It adds the same five pixels, and clips only the points that are near an edge. */
function addPluses(counts: Float32Array, { cx, cy }: Centres): void {
  for (let index = 0; index < cx.length; index++) {
    const x = Math.floor(cx[index] + 0.5) | 0;
    const y = Math.floor(cy[index] + 0.5) | 0;
    if (x > 0 && x < width - 1 && y > 0 && y < height - 1) {
      const at = y * width + x;
      counts[at - width]++;
      counts[at - 1]++;
      counts[at]++;
      counts[at + 1]++;
      counts[at + width]++;
    } else if (x >= -1 && x <= width && y >= -1 && y <= height) addClipped(counts, x, y);
  }
}

function addClipped(counts: Float32Array, x: number, y: number): void {
  for (let row = Math.max(y - 1, 0); row <= Math.min(y + 1, height - 1); row++) {
    const reach = row === y ? 1 : 0;
    for (let column = Math.max(x - reach, 0); column <= Math.min(x + reach, width - 1); column++)
      counts[row * width + column]++;
  }
}

export async function run(): Promise<void> {
  const points = clusteredPoints();
  const million = { cx: points.cx.subarray(0, 1e6), cy: points.cy.subarray(0, 1e6) };
  const [surface, spare] = [0, 1].map(() => createSurface({ ...FRAME, format: "float32" }));
  const counts = new Float32Array(width * height);
  const count = (on: typeof surface, centres: Centres): void =>
    on.drawMany({ ...centres, rx: 1 }, { fill: 1, blend: "add" });

  count(surface, million);
  const before = process.memoryUsage().rss;
  surface.clear();
  count(surface, points);
  const grown = (process.memoryUsage().rss - before) / 2 ** 20;
  addPluses(counts, points);
  if (counts.some((value, at) => value !== surface.pixels[at]))
    throw new Error("the counts differ");

  const shading = (options: ShadeOptions) => ({
    clear: (): void => {},
    draw: (): unknown => shade(surface, options),
  });
  const ms = await medians({
    "10 million points": { clear: () => spare.clear(), draw: () => count(spare, points) },
    "10 million points, by a JS loop": {
      clear: () => counts.fill(0),
      draw: () => addPluses(counts, points),
    },
    "1 million points": { clear: () => spare.clear(), draw: () => count(spare, million) },
    "shade, linear": shading({ scale: "linear" }),
    "shade, log": shading({ scale: "log" }),
    "shade, equalize": shading({ scale: "equalize" }),
    // A transparent ramp runs every pass, but leaves the memory of the result untouched.
    "shade, with a transparent ramp": shading({ colors: ["transparent"] }),
    // What `shade` pays for its result alone.
    "A new frame, cleared": { clear: () => {}, draw: () => createSurface(FRAME).clear("white") },
  });
  printMachine([]);
  printTable(
    `Median ms, one thread. Memory grew by ${grown.toFixed(1)} MB from 1 to 10 million points.`,
    Object.entries(ms).map(([Work, time], row) => ({
      Work,
      Time: figure(time),
      "Share of": row < 2 ? "10 million" : "1 million",
      Ratio: times(time / ms[row < 2 ? "10 million points" : "1 million points"]),
    })),
  );
}
