// The path of a smooth fill or whole stroke that is too large for a walk.

import { QUARTER_TURN, TURN } from "../../core/angles";
import type { Curve } from "../track/curve";
import type { Track } from "../track/track";
import type { Edges } from "./edges";
import { addOffsetCurve } from "./polygons";

export function drawHugeFill(
  edges: Edges,
  { curve, start, end, isWhole }: Track,
  isChord: boolean,
): void {
  const [first, last] = addOffsetCurve(edges, curve, start, end, 0);
  const corner = isChord || isWhole ? first : { x: 0, y: 0 };
  edges.line(last, corner);
  edges.line(corner, first);
}

/** Takes the offsets of the stroke's edges. Near a tip, the inner edge ends in a corner on the long axis. */
export function drawHugeRing(edges: Edges, curve: Curve, inner: number, outer: number): void {
  const [first, last] = addOffsetCurve(edges, curve, 0, TURN, outer);
  edges.line(last, first);
  const fold = curve.foldAngle(-inner);
  if (fold === QUARTER_TURN) return;
  const [lower, upper] = [0, Math.PI].map((tip) =>
    addOffsetCurve(edges, curve, tip + fold, tip + Math.PI - fold, inner, -1),
  );
  edges.line(lower[1], upper[0], -1);
  edges.line(upper[1], lower[0], -1);
}
