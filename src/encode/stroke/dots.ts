// The pixels of a hard outline are up to √2 apart, so a short dash could fall between two of them.
// Such a dash also gets the outline's pixel that is nearest to its middle.
import { TIE_MARGIN } from "../../../assembly/records/layout";
import type { Point } from "../../core/types";
import type { Edges } from "./edges";
import type { Pen } from "./pen";

/** No longer dash can miss the pixels, and no pixel is farther from the middle of its dash. */
const MAX_SPACING = 1.5;

/** The dash runs between two lengths of the track. */
export function drawDot(pen: Pen, edges: Edges, from: number, to: number): void {
  const length = to - from + (pen.settings.cap === "butt" ? 0 : 1);
  const middle = (from + to) / 2;
  if (length === 0 || length > MAX_SPACING || middle < 0 || middle > pen.arcLength) return;
  const spot = pen.curve.at(pen.curve.angleAt(pen.startLength + middle));
  let nearest: Point | undefined;
  let least = Infinity;
  for (let step = -1; step <= 1; step++) {
    const column = pixelOnLine(pen, edges.centre, "x", spot.x + step, spot.ny);
    const row = pixelOnLine(pen, edges.centre, "y", spot.y + step, spot.nx);
    for (const pixel of [column, row]) {
      const [dx, dy] = [pixel.x - spot.x, pixel.y - spot.y];
      const along = Math.abs(dx * spot.ny - dy * spot.nx);
      if (along < least && dx * dx + dy * dy <= MAX_SPACING ** 2) [nearest, least] = [pixel, along];
    }
  }
  if (!nearest) return;
  const { x, y } = nearest;
  edges.box(x - 0.25, y - 0.25, x + 0.25, y + 0.25);
}

/**
 * The outline's pixel in the column or row that is nearest to a place on an axis. `outward` says at
 * which end of the line. The pixel has a NaN if the line misses the curve.
 */
function pixelOnLine(
  pen: Pen,
  centre: Point,
  axis: "x" | "y",
  place: number,
  outward: number,
): Point {
  const { a, b, cos, sin } = pen.curve;
  const [along, across] = axis === "x" ? [centre.x, centre.y] : [centre.y, centre.x];
  const line = Math.round(along + place) - along;
  const reachSquared =
    axis === "x" ? (a * cos) ** 2 + (b * sin) ** 2 : (a * sin) ** 2 + (b * cos) ** 2;
  const side = outward < 0 ? -1 : 1;
  const middle = across + ((a * a - b * b) * sin * cos * line) / reachSquared;
  const end = side * middle + (a * b * Math.sqrt(reachSquared - line * line)) / reachSquared;
  const pixel = side * Math.floor(end + (pen.settings.isCenters ? -TIE_MARGIN : 0.5)) - across;
  return axis === "x" ? { x: line, y: pixel } : { x: pixel, y: line };
}
