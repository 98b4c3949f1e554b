import { HIDE_TOP_LEFT, Part, SECOND_WEIGHT } from "../../../assembly/records/layout";
import { TURN } from "../../core/angles";
import type { Edges } from "./edges";
import type { Pen } from "./pen";
import { addOffsetCurve } from "./regions";

/**
 * Cuts hidden quadrants and the wrong side of the curve out of a smooth stroke.
 * The backends cut a hard one.
 */
export function drawHidden(pen: Pen, edges: Edges): void {
  if (pen.part === Part.SimplePath) return;
  const { align, hidden } = pen.settings;
  const { left, top, right, bottom } = edges;
  edges.weight = SECOND_WEIGHT;
  for (let quadrant = 0; quadrant < 4; quadrant++) {
    if (!(hidden & (HIDE_TOP_LEFT << quadrant))) continue;
    const [x0, x1] = quadrant & 1 ? [Math.max(left, 0), right] : [left, Math.min(right, 0)];
    const [y0, y1] = quadrant & 2 ? [Math.max(top, 0), bottom] : [top, Math.min(bottom, 0)];
    edges.box(x0, y0, x1, y1);
  }
  if (align < 0) edges.box(left, top, right, bottom);
  if (align < 0 || (align > 0 && pen.isClosed)) {
    const [start, end] = pen.isClosed ? pen.angles : [0, TURN];
    const [first, last] = addOffsetCurve(edges, pen.curve, start, end, 0, align);
    const corners = [last, ...pen.sides.slice(1).map(({ from }) => from), first];
    for (let index = 1; index < corners.length; index++)
      edges.line(corners[index - 1], corners[index], align);
  }
}
