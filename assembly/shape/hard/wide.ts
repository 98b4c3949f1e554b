// Widens an outline to the pixels whose centres lie between its two offset curves. Those exactly on
// the outer curve are left out, as they would stick out alone on each axis.
import { Command } from "../../records/command";
import { TIE_MARGIN } from "../../records/layout";
import { Runs } from "../../runs/runs";
import { Contour, Edge, VERTEX_BYTES } from "../contour";
import { Rows } from "../rows";

// The pixel rule lets a centre within 1/16 of a bound go either way.
const TOLERANCE = 1.0 / 20.0;

const contour = Contour.reserve();
const innerRows = Rows.reserve();

/** Grows `fill` and shrinks `hole`, which hold the rows of `runs` and their two neighbours. */
export function widenStroke(command: Command, runs: Runs, fill: Rows, hole: Rows): void {
  const count = runs.bottom - runs.top + 2;
  const halfWidth = command.geometry.halfWidth;
  addOffsetCurve(command, runs, halfWidth - TIE_MARGIN, fill);
  innerRows.clear(count);
  addOffsetCurve(command, runs, -halfWidth - TIE_MARGIN, innerRows);
  for (let row = 0; row < count; row++) hole.narrow(row, innerRows.first(row), innerRows.last(row));
}

function addOffsetCurve(command: Command, runs: Runs, distance: f64, rows: Rows): void {
  const cx = command.geometry.cx;
  const cy = command.geometry.cy;
  const left = command.left;
  const firstRow = runs.top - 1 - command.top;
  contour.trace(command, runs, distance, TOLERANCE, false);

  for (let at = contour.edges; at < contour.edgesEnd; at += VERTEX_BYTES) {
    const edge = changetype<Edge>(at);
    const x0 = cx + edge.x0;
    const y0 = cy + edge.y0;
    const x1 = cx + edge.x1;
    const y1 = cy + edge.y1;
    const lastY = min(<i32>floor(max(y0, y1)), runs.bottom - command.top);
    for (let y = max(<i32>ceil(min(y0, y1)), firstRow); y <= lastY; y++) {
      const x = y0 === y1 ? x0 : x0 + ((<f64>y - y0) / (y1 - y0)) * (x1 - x0);
      rows.widen(y - firstRow, left + <i32>ceil(x), left + <i32>floor(x));
    }
  }
}
