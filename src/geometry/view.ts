import { COLUMN_ROWS } from "../../assembly/records/layout";
import { checkObject, checkSwitch, FINITE, objectWith } from "../core/check";
import { log10 } from "../core/logarithm";
import type { EllipseData } from "../core/types";
import { loadField } from "../input/chunks";
import { Column } from "../input/column";
import { FIELD } from "../input/fields";
import { checkSource } from "../input/sources/index";
import { commonLength } from "../input/values";
import type { LogAxes, View } from "./fit";

const checkOptions = objectWith("options", ["logX", "logY"]);
/** A view is wider than its data by this share on each side. It outweighs the rounding of a place in a box. */
const SPARE_SHARE = 2 ** -30;
/** No narrower view has a finite scale. */
const LEAST_SPARE = 1e-290;

/**
 * The least view, with y upward, in which `fitTransform` keeps every usable row inside its box. A row is not
 * usable if either of its centres is missing, or is not above 0 on a log axis.
 */
export function viewOf(centres: Pick<EllipseData, "cx" | "cy">, options: LogAxes = {}): View {
  checkObject(centres, "centres");
  checkOptions(options);
  const logX = checkSwitch(options.logX, "logX");
  const logY = checkSwitch(options.logY, "logY");
  const [cx, cy] = [FIELD.cx, FIELD.cy].map((field) =>
    readCentre(centres[field.name as "cx"], field.name),
  );
  const length = commonLength([cx, cy]);
  const [xs, ys] = [new Float64Array(COLUMN_ROWS), new Float64Array(COLUMN_ROWS)];
  const extremes = Float64Array.of(Infinity, -Infinity, Infinity, -Infinity);
  for (let first = 0; first < length; first += COLUMN_ROWS) {
    const rows = { picked: undefined, first, count: Math.min(length - first, COLUMN_ROWS) };
    loadField(xs, 0, cx, rows);
    loadField(ys, 0, cy, rows);
    widen(extremes, xs, ys, rows.count, logX ? 0 : -Infinity, logY ? 0 : -Infinity);
  }
  const [left, right] = around(extremes[0], extremes[1], logX);
  const [bottom, top] = around(extremes[2], extremes[3], logY);
  return { left, right, top, bottom };
}

function readCentre(given: unknown, name: string): Column | number {
  if (typeof given === "number") return given;
  return new Column(checkSource(given, name), name, FINITE, true);
}

/** A usable centre is finite, and above its floor. */
function widen(
  extremes: Float64Array,
  xs: Float64Array,
  ys: Float64Array,
  count: number,
  floorX: number,
  floorY: number,
): void {
  for (let row = 0; row < count; row++) {
    const x = xs[row];
    const y = ys[row];
    const isWithin = x >= extremes[0] && x <= extremes[1] && y >= extremes[2] && y <= extremes[3];
    if (isWithin || !(x > floorX && x < Infinity && y > floorY && y < Infinity)) continue;
    extremes[0] = Math.min(extremes[0], x);
    extremes[1] = Math.max(extremes[1], x);
    extremes[2] = Math.min(extremes[2], y);
    extremes[3] = Math.max(extremes[3], y);
  }
}

/** A box's far edges belong to the next pixel, and rounding may move any edge, so the view passes the extremes by a hair. */
function around(least: number, most: number, isLog: boolean): number[] {
  if (least > most) return isLog ? [0.5, 2] : [-1, 1];
  const [low, high] = isLog ? [log10(least), log10(most)] : [least, most];
  const size = Math.max(Math.abs(low), Math.abs(high), isLog ? 1 : 0);
  const spare =
    least === most
      ? Math.max(size / 1024 || 1, LEAST_SPARE)
      : Math.max(2 * SPARE_SHARE * (high / 2 - low / 2) + 8 * Number.EPSILON * size, LEAST_SPARE);
  // The factor is a plain sum, so that every engine gives the same view. It is at least 10 to the power of a small spare.
  const factor = 1 + 3 * spare;
  const [from, to] = isLog
    ? [Math.max(least / factor, Number.MIN_VALUE), most * factor]
    : [low - spare, high + spare];
  return [Math.max(from, -Number.MAX_VALUE), Math.min(to, Number.MAX_VALUE)];
}
