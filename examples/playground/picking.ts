// Finds the point that the pointer means.
import { createSurface, type Point, type Transform } from "midpoint-ellipse";
import { CATEGORY_NAMES, type Points } from "./clusters";

/** How far from the pointer a point may be, in pixels. */
const REACH = 6;
const probe = createSurface({ width: 1, height: 1, format: "float32" });
const palette = CATEGORY_NAMES.map((_, index) => index);

/** The category of a dot that covers the pixel, or else of the nearest one within reach. */
export function categoryAt(
  pixel: Point,
  points: Points,
  rx: number,
  transform: Transform,
): string | undefined {
  const { cx, cy, category } = points;
  probe.origin = pixel;
  probe.clear(-1);
  probe.drawMany({ cx, cy, rx }, { fill: { values: category, palette } }, { transform });
  const [seen] = probe.pixels;
  return CATEGORY_NAMES[seen >= 0 ? seen : category[nearestRow(pixel, points, transform)]];
}

function nearestRow({ x, y }: Point, { cx, cy }: Points, transform: Transform): number {
  const { scaleX, scaleY, translateX, translateY } = transform;
  let [nearest, least] = [-1, REACH ** 2];
  for (let row = 0; row < cx.length; row++) {
    const squared =
      (cx[row] * scaleX + translateX - x) ** 2 + (cy[row] * scaleY + translateY - y) ** 2;
    if (squared > least) continue;
    nearest = row;
    least = squared;
  }
  return nearest;
}
