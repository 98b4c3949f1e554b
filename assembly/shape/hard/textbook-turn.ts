// The textbook's outline is the crossings, but for about ten steps around its change of region. Those are walked.

import { nearestInt } from "../../math";
import { countUse, Technique } from "../../records/checks";
import { reserveView } from "../../records/scratch";
import { Points } from "../../runs/points";
import { offsetsOf } from "./crossings";
import { gridLines, Table } from "./grid-lines";
import { textbookWalk } from "./textbook";

/** Lists each pixel that it visits, with its mirror images. The vectors are those of `listCrossings`. */
@unmanaged
class MirroredPoints {
  centre: v128;
  lastPlace: v128;
  corner: v128;
  strides: v128;
  points: Points = changetype<Points>(0);

  @inline visit(x: i32, y: i32): void {
    const moves = i16x8.mul(i32x4.splat(x | (y << 16)), v128.load(SIGNS));
    const places = i16x8.add(this.centre, moves);
    const points = this.points;
    points.put(points.end, offsetsOf(places, this.lastPlace, this.corner, this.strides));
    points.end += 16;
  }
}

const SIGNS = memory.data<i16>([-1, -1, 1, -1, -1, 1, 1, 1], 16);
const visitor = reserveView<MirroredPoints>();

/** Call after `listCrossings`. */
export function listTextbookTurn(lane: i32, points: Points): void {
  const outline = gridLines + (lane << 2);
  // The first series is one of columns, so its radius along the lines is the upright one.
  const rx = load<i32>(outline, Table.B) >> 1;
  const ry = load<i32>(outline, Table.A) >> 1;
  const x = max(load<i32>(outline, Table.FlatEnd) >> 1, 0);
  const y = nearestInt((<f64>ry / rx) * Math.sqrt(rx * rx - x * x));
  const cy = load<i32>(outline, Table.CentreY);
  const below = <i32>load<u16>(outline, Table.LastPlace + 2) - cy;
  const lowest = max(load<i32>(outline, Table.SteepEnd) >> 1, max(-min(cy, below), 0));
  if (y < lowest || max(cy, below) < lowest) return;
  countUse(Technique.TextbookTurn);
  visitor.centre = i32x4.splat((load<i32>(outline, Table.CentreX) & 0xffff) | (cy << 16));
  visitor.lastPlace = v128.load32_splat(outline, Table.LastPlace);
  visitor.corner = v128.load32_splat(outline, Table.Corner);
  visitor.strides = v128.load32_splat(outline, Table.Strides);
  visitor.points = points;
  textbookWalk(rx, ry, x, y, lowest, visitor);
}
