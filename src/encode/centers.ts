// The rows of the "centers" rule, found once for both backends. A formula gives each row's ends for an
// ellipse a little larger and one a little smaller. Where they differ, `locate`'s own test decides.

import { FAR } from "../../assembly/records/layout";
import { type Locator, locator } from "../core/locator";
import { halfSide } from "../core/reach";
import { type Block, FIELD } from "../input/fields";
import type { Origin } from "../pixels/target";
import type { Shape } from "./shape";

/** More than the relative rounding error of the formula, and than what `locate` allows for. */
const ROUNDING = 32 * Number.EPSILON;

/** A shape that has been placed, and the block that it came from. */
interface Placed {
  readonly block: Block;
  readonly shape: Shape;
  readonly target: Origin;
}

interface RowTable {
  set(row: number, first: number, last: number): void;
}

/**
 * Finds the first and last pixel of `count` rows from row `top`.
 * All are measured from the top left of the shape's box. `index` is the ellipse's row of the block.
 */
export function centerRows(
  placed: Placed,
  index: number,
  top: number,
  count: number,
  rows: RowTable,
): void {
  const { block, shape, target } = placed;
  const { cx, rx, ry, cos, sin } = shape;
  const planeX = block[FIELD.cx.at + index];
  const planeY = block[FIELD.cy.at + index];
  const boxY = target.originY + shape.top;
  const height = sin === 0 ? ry : halfSide(rx, ry, sin, cos);
  const rightmostY = ((rx - ry) * (rx + ry) * sin * cos) / height;
  const halfWidth = rx * (ry / height);
  const doubt = ROUNDING * (Math.abs(planeX) + Math.abs(planeY) + 2 * Math.max(rx, ry) + 1);
  const smallerScale = Math.max(1 - doubt / Math.min(rx, ry), 0);
  let settler: Settler | undefined;
  for (let row = top; row < top + count; row++) {
    const share = (boxY + row - planeY) / height;
    const middle = cx + rightmostY * share;
    // A row that misses an ellipse gives NaN, which fails each comparison.
    const larger = halfWidth * Math.sqrt(1 + ROUNDING - share * share) + doubt;
    const smallerSquared = halfWidth * halfWidth * (smallerScale * smallerScale - share * share);
    let first = Math.ceil(middle - larger);
    let last = Math.floor(middle + larger);
    // Math.max would take a branch that the processor cannot predict.
    const toFirst = middle - first + doubt;
    const toLast = last - middle + doubt;
    const areSure = toFirst * toFirst < smallerSquared && toLast * toLast < smallerSquared;
    if (first <= last && !areSure) {
      const smaller = Math.sqrt(smallerSquared) - doubt;
      settler ??= new Settler(placed, index);
      first = settler.rowEnd(row, middle, smaller, first);
      last = settler.rowEnd(row, middle, smaller, last);
    }
    if (first <= last) rows.set(row - top, first, last);
    else rows.set(row - top, FAR, -FAR);
  }
}

/** Decides the pixels that are too close to the curve for the formula. */
class Settler {
  readonly #locate: Locator;
  readonly #boxX: number;
  readonly #boxY: number;
  readonly #width: number;

  constructor({ block, shape, target }: Placed, index: number) {
    const { cx, cy, rx, ry, rotation } = FIELD;
    const read = ({ at }: typeof cx): number => block[at + index];
    this.#locate = locator(read(cx), read(cy), read(rx), read(ry), read(rotation));
    this.#boxX = target.originX + shape.left;
    this.#boxY = target.originY + shape.top;
    this.#width = shape.right - shape.left;
  }

  /** The farthest pixel inside the ellipse from a row's middle, up to `bound`. NaN if the row has none. */
  rowEnd(row: number, middle: number, sureReach: number, bound: number): number {
    const isIn = (x: number): boolean =>
      Math.abs(x - middle) < sureReach ||
      this.#locate(this.#boxX + x, this.#boxY + row) === "inside";
    let inner = Math.floor(middle);
    if (!isIn(inner) && !isIn(++inner)) return NaN;
    let outer = Math.min(Math.max(bound, 0), this.#width);
    const way = Math.sign(outer - inner);
    while (outer !== inner) {
      const probe = inner + way * Math.ceil(Math.abs(outer - inner) / 2);
      if (isIn(probe)) inner = probe;
      else outer = probe - way;
    }
    return inner;
  }
}
