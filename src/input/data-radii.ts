// Maps whole ellipses from data units to pixels, for `radii: "data"`.
import { MappedEllipse } from "../core/affine";
import { between } from "../core/check";
import { MAX_RADIUS } from "../core/limits";
import type { Transform } from "../core/types";
import { type Block, FIELD } from "./fields";

/** The fields that the map changes, in the order of the arguments of `mapShapes`. */
export const SHAPE_FIELDS = [FIELD.rx, FIELD.ry, FIELD.rotation, FIELD.startAngle, FIELD.endAngle];

/** A radius in data units has its limit once it is in pixels. */
export const DATA_LENGTH = between(
  0,
  Number.MAX_VALUE,
  false,
  "a finite number that is not negative",
);
export const MAPPED_LENGTH = between(
  0,
  MAX_RADIUS,
  false,
  `at most ${MAX_RADIUS} pixels under the transform`,
);

const mapped = new MappedEllipse();

/** Maps columns in place. Whole ellipses with no dashes need no angles. */
export function mapShapes(
  [rx, ry, rotation, start, end]: Float64Array[],
  count: number,
  { scaleX, scaleY }: Transform,
): void {
  const map = { a: scaleX, b: 0, c: 0, d: scaleY };
  for (let row = 0; row < count; row++) {
    mapped.setAxes(map, rx[row], ry[row], rotation[row]);
    rx[row] = mapped.rx;
    ry[row] = mapped.ry;
    rotation[row] = mapped.rotation;
    if (!start) continue;
    mapped.setArc(start[row], end[row]);
    start[row] = mapped.start;
    end[row] = mapped.end;
  }
}

export function mapBlock(block: Block, count: number, transform: Transform): void {
  mapShapes(
    SHAPE_FIELDS.map(({ at }) => block.subarray(at)),
    count,
    transform,
  );
}

/** The most that the map lengthens a radius by. */
export function largestScale({ scaleX, scaleY }: Transform): number {
  return Math.max(Math.abs(scaleX), Math.abs(scaleY));
}
