import { createSurface } from "midpoint-ellipse";
import { type ShadeOptions, shade } from "midpoint-ellipse/shade";
import { byId } from "./dom";
import { Swarm } from "./swarm";

const COUNTS = [10_000, 100_000, 300_000, 1_000_000, 3_000_000];

/** Counts a still swarm once for each size, and shades it again for each scale. */
export function startDensity(): void {
  const canvas = byId<HTMLCanvasElement>("counts");
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  const size = byId<HTMLInputElement>("points");
  const scale = byId<HTMLSelectElement>("scale");
  const { width, height } = canvas;
  const counts = createSurface({ width, height, format: "float32" });
  let countingMs = 0;

  function count(): void {
    const swarm = new Swarm(COUNTS[size.valueAsNumber]);
    swarm.moveTo(0, width, height);
    counts.clear();
    const start = performance.now();
    counts.drawMany({ cx: swarm.cx, cy: swarm.cy, rx: 1 }, { fill: 1, blend: "add" });
    countingMs = performance.now() - start;
    size.ariaValueText = byId("points-value").textContent = swarm.count.toLocaleString("en");
    show();
  }

  function show(): void {
    // A ramp of one colour is what a plain scatter plot shows.
    const options: ShadeOptions =
      scale.value === "" ? { colors: ["#ffc857"] } : { scale: scale.value as "log" };
    const start = performance.now();
    context.putImageData(shade(counts, options).toImageData(), 0, 0);
    const shadingMs = performance.now() - start;
    byId("density-times").textContent =
      `Counted in ${countingMs.toFixed(1)} ms, and shaded in ${shadingMs.toFixed(1)} ms.`;
  }

  size.onchange = count;
  scale.onchange = show;
  count();
}
