// Draws pending ellipses on the native context, when they are too few to be worth a layer.
import { TURN } from "../core/angles";
import { CENTRE, type PendingEllipses } from "./pending";
import type { NativeContext } from "./types";

/**
 * Needs an identity transform, and changes the state. It also changes the current path, unless it is
 * given a way to make others.
 */
export function replay(
  pending: PendingEllipses,
  native: NativeContext,
  createPath?: () => Path2D,
): void {
  const { cx, cy, rx, ry, rotation, startAngle, endAngle, fill, stroke, strokeWidth, opacity } =
    pending.columns;
  function paint(row: number, how: "fill" | "stroke"): void {
    const [x, y] = [cx[row] + CENTRE, cy[row] + CENTRE];
    const [start, end] = [startAngle[row], endAngle[row]];
    const isWhole = end - start >= TURN;
    const isClosed = !isWhole && (how === "fill" || pending.arcStroke === "closed");
    const path = createPath?.();
    const pen = path ?? native;
    if (!path) native.beginPath();
    if (isClosed && pending.arcFill === "pie") pen.moveTo(x, y);
    // Browsers have a faster way with a circle. But Chromium's drops a whole one that starts at some angles.
    if (rx[row] === ry[row] && rotation[row] === 0 && (start === 0 || !isWhole))
      pen.arc(x, y, rx[row], start, end);
    else pen.ellipse(x, y, rx[row], ry[row], rotation[row], start, end);
    if (how === "stroke") {
      if (isClosed) pen.closePath();
      // The batch's cap is for rows that have ends. A square one would stick out of a whole ellipse.
      const cap = isWhole && dashes.length === 0 ? "butt" : (pending.strokeCap ?? "butt");
      if (cap !== last.cap) native.lineCap = last.cap = cap;
    }
    if (path) native[how](path);
    else native[how]();
  }

  const { dashes = [] } = pending;
  native.setLineDash(dashes);
  native.lineJoin = "round";
  const last = { opacity: NaN, width: NaN, fill: NaN, stroke: NaN, cap: "" };
  for (let row = 0; row < pending.count; row++) {
    if (opacity[row] !== last.opacity) native.globalAlpha = last.opacity = opacity[row];
    if (fill[row] & 255) {
      if (fill[row] !== last.fill) native.fillStyle = cssOf(fill[row]);
      last.fill = fill[row];
      paint(row, "fill");
    }
    if (strokeWidth[row] > 0) {
      if (stroke[row] !== last.stroke) native.strokeStyle = cssOf(stroke[row]);
      last.stroke = stroke[row];
      if (strokeWidth[row] !== last.width) native.lineWidth = last.width = strokeWidth[row];
      if (dashes.length > 0) native.lineDashOffset = pending.columns.strokeDashOffset[row];
      paint(row, "stroke");
    }
  }
}

function cssOf(color: number): string {
  return `rgba(${color >>> 24},${(color >>> 16) & 255},${(color >>> 8) & 255},${(color & 255) / 255})`;
}
