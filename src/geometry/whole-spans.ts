// The fill of an uncut ellipse is its table of rows. Asking the methods for that table directly is
// several times as fast as staging a command.

import { MAX_BAND_ROWS, Method } from "../../assembly/records/layout";
import { centerRows } from "../encode/centers";
import { Shape } from "../encode/shape";
import type { CheckedEllipse } from "../input/ellipse";
import { createBlock, FIELD } from "../input/fields";
import { rotatedRows } from "../reference/shape/hard/rotated";
import { quadrantRows } from "../reference/shape/hard/upright";
import { Rows } from "../reference/shape/rows";
import type { Rule } from "./listable";

const block = createBlock();
const shape = new Shape();
const rows = new Rows();
const origin = { originX: 0, originY: 0 };
const placed = { block, shape, target: origin };

/** Returns y, first x, last x triples, one for each row that has pixels. `allocate` gives the array for them. */
export function wholeSpans(
  ellipse: CheckedEllipse,
  rule: Rule,
  allocate: (length: number) => Int32Array = newList,
): Int32Array {
  placeShape(ellipse, rule);
  return shape.method <= Method.Textbook ? mirroredSpans(allocate) : listedSpans(allocate);
}

function newList(length: number): Int32Array {
  return new Int32Array(length);
}

function mirroredSpans(allocate: typeof newList): Int32Array {
  const a = (2 * shape.rx) | 0;
  const b = (2 * shape.ry) | 0;
  const left = origin.originX + (shape.left | 0);
  const top = origin.originY + (shape.top | 0);
  const triples = allocate(3 * (b + 1));
  const reaches = rows.last;
  for (let first = 0; 2 * first <= b; first += MAX_BAND_ROWS) {
    const count = Math.min((b >> 1) + 1 - first, MAX_BAND_ROWS);
    quadrantRows(shape.method)(a, b, b - 2 * first, count, reaches);
    for (let row = first; row < first + count; row++) {
      const inset = (a - reaches[row - first]) >> 1;
      const twin = b - row;
      triples[3 * row] = top + row;
      triples[3 * twin] = top + twin;
      triples[3 * row + 1] = triples[3 * twin + 1] = left + inset;
      triples[3 * row + 2] = triples[3 * twin + 2] = left + a - inset;
    }
  }
  return triples;
}

function listedSpans(allocate: typeof newList): Int32Array {
  const { originX, originY } = origin;
  const left = originX + (shape.method === Method.Centers ? shape.left | 0 : 0);
  let top = shape.top | 0;
  let end = (shape.bottom | 0) + 1;
  // The box may have an empty row at each end. Leaving those out now mostly saves a copy later.
  if (isEmptyRow(top)) top++;
  if (end > top && isEmptyRow(end - 1)) end--;
  const triples = allocate(3 * (end - top));
  const { first, last } = rows;
  let at = 0;
  for (; top < end; top += MAX_BAND_ROWS) {
    const count = Math.min(end - top, MAX_BAND_ROWS);
    findRows(top, count);
    for (let row = 0; row < count; row++) {
      if (first[row] > last[row]) continue;
      triples[at++] = originY + top + row;
      triples[at++] = left + first[row];
      triples[at++] = left + last[row];
    }
  }
  return at === triples.length ? triples : triples.slice(0, at);
}

function isEmptyRow(y: number): boolean {
  findRows(y, 1);
  return rows.first[0] > rows.last[0];
}

function findRows(top: number, count: number): void {
  if (shape.method === Method.Centers) centerRows(placed, 0, top - shape.top, count, rows);
  else rotatedRows(shape, top, count, rows);
}

function placeShape({ cx, cy, rx, ry, rotation }: CheckedEllipse, rule: Rule): void {
  block[FIELD.cx.at] = cx;
  block[FIELD.cy.at] = cy;
  block[FIELD.rx.at] = rx;
  block[FIELD.ry.at] = ry;
  block[FIELD.rotation.at] = rotation;
  origin.originX = Math.floor(cx) | 0;
  origin.originY = Math.floor(cy) | 0;
  shape.orient(block, 0);
  shape.findAxis();

  if (rule === "centers") shape.method = Method.Centers;
  else if (shape.isRotated) shape.method = Method.Rotated;
  else shape.method = rule === "textbook" ? Method.Textbook : Method.Midpoint;
  if (shape.method <= Method.Textbook) shape.snap();
  shape.place(block, 0, origin);
}
