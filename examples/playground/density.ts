import { createSurface, fitTransform, type Point } from "midpoint-ellipse";
import { legend, type ShadeOptions, shade, viridis } from "midpoint-ellipse/shade";
import { CATEGORY_COLORS, makePoints, type Points, WHOLE_VIEW } from "./clusters";
import { byId } from "./dom";
import { showKey } from "./key";
import { addPanAndZoom } from "./pan-zoom";
import { categoryAt } from "./picking";

const COUNTS = [10_000, 100_000, 300_000, 1_000_000, 3_000_000];
/** The dark end of viridis would be lost on the page. */
const RAMP = viridis.slice(18);

export function startDensity(): void {
  const canvas = byId<HTMLCanvasElement>("counts");
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  const amount = byId<HTMLInputElement>("points");
  const coloring = byId<HTMLSelectElement>("coloring");
  const scale = byId<HTMLSelectElement>("scale");
  const size = { width: canvas.width, height: canvas.height };
  const sums = createSurface({ ...size, format: "rgba32f" });
  const counts = createSurface({ ...size, format: "float32" });
  const picture = createSurface(size);
  const whole = fitTransform(WHOLE_VIEW, { x: 0, y: 0, ...size });
  const transform = { ...whole };
  let points: Points | undefined;
  let loads = 0;
  let isQueued = false;
  let isStale = false;
  let pointer: Point | undefined;

  async function load(): Promise<void> {
    const count = COUNTS[amount.valueAsNumber];
    const thisLoad = ++loads;
    amount.ariaValueText = byId("points-value").textContent = count.toLocaleString("en");
    const made = await makePoints(count, (done) => {
      if (thisLoad !== loads) return false;
      byId("density-times").textContent = `Making the points: ${Math.round((100 * done) / count)}%`;
      return true;
    });
    points = made ?? points;
    if (made) drawSoon();
  }

  function updateSoon(): void {
    if (isQueued) return;
    isQueued = true;
    requestAnimationFrame(() => {
      if (points && isStale) draw(points);
      isQueued = isStale = false;
      byId("hover").textContent =
        pointer && points ? describe(pointer, points) : "Point at the plot to see what is there.";
    });
  }

  function drawSoon(): void {
    isStale = true;
    updateSoon();
  }

  /** Where points are sparse, they get larger, so that each can be seen. */
  function radiusFor(count: number): number {
    return Math.min(Math.round(300 * Math.sqrt(transform.scaleX / whole.scaleX / count)), 3);
  }

  function draw({ cx, cy, category }: Points): void {
    const start = performance.now();
    const isMixed = coloring.value === "by category";
    const surface = isMixed ? sums : counts;
    const rx = radiusFor(cx.length);
    const fill = isMixed ? { values: category, palette: CATEGORY_COLORS } : 1;
    surface.clear();
    surface.drawMany({ cx, cy, rx }, { fill, blend: "add" }, { transform });
    const options: ShadeOptions = {
      scale: scale.value as "log",
      colors: isMixed ? undefined : RAMP,
      into: picture,
    };
    context.putImageData(shade(surface, options).toImageData(), 0, 0);
    const ms = (performance.now() - start).toFixed(0);
    const zoom = (transform.scaleX / whole.scaleX).toFixed(1);
    byId("density-times").textContent =
      `${cx.length.toLocaleString("en")} points in ${ms} ms, at a zoom of ${zoom}.`;
    showKey(legend(surface, options), isMixed);
  }

  function hover(point: Point | undefined): void {
    pointer = point;
    updateSoon();
  }

  function describe({ x, y }: Point, points: Points): string {
    const within = (value: number, length: number): number =>
      Math.min(Math.max(Math.round(value), 0), length - 1);
    const pixel = { x: within(x, size.width), y: within(y, size.height) };
    const place = [
      (x - transform.translateX) / transform.scaleX,
      (y - transform.translateY) / transform.scaleY,
    ]
      .map((value) => value.toFixed(3))
      .join(", ");
    if (coloring.value === "by count") {
      const count = counts.pixels[pixel.y * size.width + pixel.x];
      return `${count.toLocaleString("en")} ${count === 1 ? "point" : "points"} on the pixel at (${place}).`;
    }
    const name = categoryAt(pixel, points, radiusFor(points.cx.length), transform);
    return `${name ? `A point of category ${name}` : "No point"} near (${place}).`;
  }

  function showAll(): void {
    Object.assign(transform, whole);
    drawSoon();
  }

  addPanAndZoom(canvas, transform, { onChange: drawSoon, onReset: showAll, onHover: hover });
  amount.oninput = load;
  coloring.onchange = scale.onchange = drawSoon;
  byId("show-all").onclick = showAll;
  hover(undefined);
  void load();
}
