// The path of a smooth fill or whole stroke that is too large for a walk.
import { QUARTER_TURN, TURN } from "../../core/angles";
import type { Axes } from "../walk/axes";
import { Curve } from "./curve";
import type { Edges } from "./edges";
import { addOffsetCurve } from "./regions";

export function drawHugeFill(edges: Edges, axes: Axes, sweep: number, isChord: boolean): void {
  const [first, last] = addOffsetCurve(edges, curveOf(axes), axes.start, axes.start + sweep, 0);
  const corner = isChord || sweep === TURN ? first : { x: 0, y: 0 };
  edges.line(last, corner);
  edges.line(corner, first);
}

/** Takes the offsets of the stroke's edges. Near a tip, the inner edge ends in a corner on the long axis. */
export function drawHugeRing(edges: Edges, axes: Axes, inner: number, outer: number): void {
  const curve = curveOf(axes);
  const [first, last] = addOffsetCurve(edges, curve, 0, TURN, outer);
  edges.line(last, first);
  const fold = axes.foldAngle(-inner);
  if (fold === QUARTER_TURN) return;
  const [lower, upper] = [0, Math.PI].map((tip) =>
    addOffsetCurve(edges, curve, tip + fold, tip + Math.PI - fold, inner, -1),
  );
  edges.line(lower[1], upper[0], -1);
  edges.line(upper[1], lower[0], -1);
}

function curveOf({ a, b, cos, sin }: Axes): Curve {
  return new Curve(a, b, cos, sin);
}
