import { createSurface, fitTransform, type Point } from "midpoint-ellipse";
import { type LegendStop, legend, type ShadeOptions, shade, viridis } from "midpoint-ellipse/shade";
import { CATEGORY_COLORS, CATEGORY_NAMES, makePoints, type Points, WHOLE_VIEW } from "./clusters";
import { byId, html } from "./dom";
import { addPanAndZoom } from "./pan-zoom";

const COUNTS = [10_000, 100_000, 300_000, 1_000_000, 3_000_000];
/** The dark end of viridis would be lost on the page. */
const RAMP = viridis.slice(18);
const HOVER_RADIUS = 6;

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
  const probe = createSurface({ width: 1, height: 1, format: "float32" });
  const whole = fitTransform(WHOLE_VIEW, { x: 0, y: 0, ...size });
  const transform = { ...whole };
  let points: Points | undefined;
  let loads = 0;
  let isQueued = false;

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

  function drawSoon(): void {
    if (isQueued) return;
    isQueued = true;
    requestAnimationFrame(() => {
      isQueued = false;
      if (points) draw(points);
    });
  }

  function draw({ cx, cy, category }: Points): void {
    const start = performance.now();
    const isMixed = coloring.value === "by category";
    const surface = isMixed ? sums : counts;
    // Where points are sparse, they get larger, so that each can be seen.
    const rx = Math.min(
      Math.round(300 * Math.sqrt(transform.scaleX / whole.scaleX / cx.length)),
      3,
    );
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
    byId("hover").textContent =
      point && points ? describe(point, points) : "Point at the plot to see what is there.";
  }

  function describe({ x, y }: Point, { cx, cy, category }: Points): string {
    const palette = CATEGORY_NAMES.map((_, index) => index + 1);
    probe.origin = { x: Math.round(x), y: Math.round(y) };
    probe.clear();
    probe.drawMany(
      { cx, cy, rx: HOVER_RADIUS },
      { fill: { values: category, palette } },
      { transform },
    );
    const place = [
      (x - transform.translateX) / transform.scaleX,
      (y - transform.translateY) / transform.scaleY,
    ];
    const name = CATEGORY_NAMES[probe.pixels[0] - 1];
    return `${name ? `A point of category ${name}` : "No point"} near (${place.map((value) => value.toFixed(3)).join(", ")}).`;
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

function showKey(stops: LegendStop[], isMixed: boolean): void {
  const items = CATEGORY_NAMES.map((name, index) => {
    const item = html("li", "", name);
    item.style.setProperty("--color", CATEGORY_COLORS[index]);
    return item;
  });
  byId("categories").replaceChildren(...(isMixed ? items : []));
  // The alphas of the categories are shown in white, as the page is dark.
  const colors = stops.map(({ color }) => (isMixed ? `#ffffff${color.slice(7)}` : color));
  byId("ramp").style.background =
    colors.length > 1 ? `linear-gradient(to right, ${colors})` : colors[0];
  const [low, middle, high] = [0, stops.length >> 1, stops.length - 1].map((at) =>
    Math.round(stops[at].value).toLocaleString("en"),
  );
  byId("ramp-labels").replaceChildren(
    ...[low, middle, `${high} on a pixel`].map((label) => html("span", "", label)),
  );
}
