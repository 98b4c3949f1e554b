// Cuts the coverage of a thin ring to its dashes. The kernel's file of this name has the
// formulas. Each step is rounded to a 32-bit float, as it is there.
import * as layout from "../../../../assembly/records/layout";
import { END_REACH, LEAST_LEAN } from "../../../../assembly/records/layout";
import { nearestInt32 } from "../../../pixels/floats";
import type { Ruler } from "../ruler";

const { abs, fround: f, max, min } = Math;

/** A pixel that the ring touches: its place from the ellipse's centre, the normal there, and how far outward the ring's middle is. */
export interface RingPixel {
  x: number;
  y: number;
  nx: number;
  ny: number;
  middle: number;
}

export function dashedLevel(ruler: Ruler, pixel: RingPixel, halfWidth: number): number {
  const { numbers } = ruler;
  const { x, y } = pixel;
  const [length, perimeter] = [numbers[layout.RULER_LENGTH], numbers[layout.RULER_PERIMETER]];
  let place = ruler.placeOf(x, y);
  let area = 0;
  // A pixel at the start may hold the stroke's last end as well.
  do {
    ruler.findEnds(place);
    area = f(area + areaOfDash(ruler, pixel, halfWidth));
    place = f(place + perimeter);
  } while (place < f(length + 1));
  return nearestInt32(min(area, 1) * 255);
}

function areaOfDash({ behind, ahead, spread }: Ruler, pixel: RingPixel, halfWidth: number): number {
  const near = f(min(behind, ahead) * spread);
  const far = f(max(behind, ahead) * spread);
  if (!(near > -END_REACH)) return 0;
  const middle = behind < ahead ? -pixel.middle : pixel.middle;
  const [inner, outer] = [f(middle - halfWidth), f(middle + halfWidth)];
  const area = areaUpTo(pixel, min(near, END_REACH), inner, outer);
  return max(far < END_REACH ? f(area - areaUpTo(pixel, -far, inner, outer)) : area, 0);
}

const leaning = (part: number): number =>
  (part < 0 || Object.is(part, -0) ? -1 : 1) * max(abs(part), LEAST_LEAN);

function areaUpTo(pixel: RingPixel, end: number, inner: number, outer: number): number {
  const [nx, ny] = [leaning(pixel.nx), leaning(pixel.ny)];
  const p = f(nx + ny) / 2;
  const q = f(nx - ny) / 2;
  const alongSide = (room: number, from: number, to: number, slope: number): number => {
    const before = max(f(f(room) + f(slope * f(min(max(from, inner), outer) - from))), 0);
    const after = max(f(f(room) + f(slope * f(min(max(to, inner), outer) - from))), 0);
    return f(f(after - before) * f(after + before));
  };
  const lean = f(ny / nx);
  const inverse = f(nx / ny);
  const level = f(alongSide(end + q, -p, q, lean) + alongSide(end - q, p, -q, lean));
  const upright = f(alongSide(end + p, q, p, -inverse) + alongSide(end - p, -q, -p, -inverse));
  return f(f(level * inverse) - f(upright * lean)) / 2;
}
