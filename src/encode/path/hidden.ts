import { HIDE_TOP_LEFT, SECOND_WEIGHT } from "../../../assembly/records/layout";
import { TURN } from "../../core/angles";
import type { Settings } from "../../input/settings";
import type { Track } from "../track/track";
import type { Edges } from "./edges";
import { addOffsetCurve } from "./polygons";

/** Cuts hidden quadrants and the wrong side of the curve out of a stroke. */
export function drawHidden(edges: Edges, track: Track, { align, hidden }: Settings): void {
  const { left, top, right, bottom } = edges.window;
  const isClosed = track.sideCount > 0;
  edges.weight = SECOND_WEIGHT;
  for (let quadrant = 0; quadrant < 4; quadrant++) {
    if (!(hidden & (HIDE_TOP_LEFT << quadrant))) continue;
    const [x0, x1] = quadrant & 1 ? [Math.max(left, 0), right] : [left, Math.min(right, 0)];
    const [y0, y1] = quadrant & 2 ? [Math.max(top, 0), bottom] : [top, Math.min(bottom, 0)];
    edges.box(x0, y0, x1, y1);
  }
  if (align < 0) edges.box(left, top, right, bottom);
  if (align < 0 || (align > 0 && isClosed)) {
    const [start, end] = isClosed ? [track.start, track.end] : [0, TURN];
    const [first, last] = addOffsetCurve(edges, track.curve, start, end, 0, align);
    const corners = [last, ...track.sides.slice(1, track.sideCount), first];
    for (let index = 1; index < corners.length; index++)
      edges.line(corners[index - 1], corners[index], align);
  }
}
