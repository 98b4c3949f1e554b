// Widens an outline to the pixels whose centres lie between its two offset curves.
import { geometry, word } from "../command";
import { CX, CY, HALF_WIDTH, LEFT, TOP } from "../layout";
import { fillRows, holeRows, offsetRows, vertexList } from "../memory";
import { traceContour, VERTEX_BYTES, vertexX, vertexY, verticesEnd } from "./contour";
import { clearRows, firstOf, lastOf, narrowRow, widenRow } from "./rows";

// The pixel rule lets a centre within 1/16 of a bound go either way.
const TOLERANCE = 1.0 / 20.0;

/** Grows `fillRows` and shrinks `holeRows`, which hold `count` rows from `top`. */
export function widenStroke(command: usize, top: i32, count: i32): void {
  const halfWidth = geometry(command, HALF_WIDTH);
  addOffsetCurve(command, halfWidth, top, count, fillRows);
  clearRows(offsetRows, count);
  addOffsetCurve(command, -halfWidth, top, count, offsetRows);
  for (let row = 0; row < count; row++) {
    narrowRow(holeRows, row, firstOf(offsetRows, row), lastOf(offsetRows, row));
  }
}

function addOffsetCurve(command: usize, distance: f64, top: i32, count: i32, rows: usize): void {
  const cx = geometry(command, CX);
  const cy = geometry(command, CY);
  const left = word(command, LEFT);
  const firstRow = top - word(command, TOP);
  traceContour(command, distance, TOLERANCE, false);

  for (let next = vertexList + VERTEX_BYTES; next < verticesEnd; next += VERTEX_BYTES) {
    const x0 = cx + vertexX(next - VERTEX_BYTES);
    const y0 = cy + vertexY(next - VERTEX_BYTES);
    const x1 = cx + vertexX(next);
    const y1 = cy + vertexY(next);
    const lastY = min(<i32>floor(max(y0, y1)), firstRow + count - 1);
    for (let y = max(<i32>ceil(min(y0, y1)), firstRow); y <= lastY; y++) {
      const x = y0 === y1 ? x0 : x0 + ((<f64>y - y0) / (y1 - y0)) * (x1 - x0);
      widenRow(rows, y - firstRow, left + <i32>ceil(x), left + <i32>floor(x));
    }
  }
}
