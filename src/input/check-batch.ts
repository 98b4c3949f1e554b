// Checks a batch from end to end, before any of it is drawn.

import { BLOCK_ROWS } from "../../assembly/records/layout";
import { sweepBetween, TURN } from "../core/angles";
import { between, checkNumber, FINITE } from "../core/check";
import { MAX_RADIUS } from "../core/limits";
import type { DrawOptions, EllipseData, StyleData } from "../core/types";
import type { Pixels } from "../pixels/store";
import type { Target } from "../pixels/target";
import { type Batch, columnsOf, constantOf, largest, longestRadius } from "./batch";
import { chunksOf, loadBlock } from "./chunks";
import { Column, rowIn, rowsAt } from "./column";
import { type Culling, cullingOf } from "./culling";
import { checkDashedWidth, fitsDashes } from "./dashes";
import { MAPPED_LENGTH, mapShapes, SHAPE_FIELDS } from "./data-radii";
import { type Block, createBlock, FIELD, type Field } from "./fields";
import { checkOptions, IDENTITY } from "./options";
import { overlap } from "./overlap";
import { reading } from "./reentry";
import type { Scanner } from "./scanner";
import { checkSettings } from "./settings";
import { checkSoftRow } from "./soft";
import type { List } from "./sources/source";
import { Numbers } from "./sources/source";
import { checkTextbookRow } from "./textbook";
import { commonLength, readValues } from "./values";

/** What a check needs of a backend. */
export interface Destination {
  readonly pixels: Pixels;
  readonly scanner: Scanner;
  /** Before the check of a batch that has no rows to leave out, this may move its columns. It then returns their scanner. */
  hold?(batch: Batch): Scanner | undefined;
}

/** The fields that decide an ellipse's pixels, apart from its place. */
const FORM_FIELDS = [...SHAPE_FIELDS, FIELD.strokeWidth, FIELD.strokeDashOffset];

let spareBlock: Block | undefined;

export function checkBatch(
  ellipses: EllipseData,
  style: StyleData,
  options: DrawOptions | undefined,
  target: Target,
  destination: Destination,
): Batch {
  const settings = checkSettings(ellipses, style);
  const checkedOptions = checkOptions(options);
  const { transform, mapsRadii, skipsMissing } = checkedOptions;
  const values = readValues(ellipses, style, target.format, checkedOptions);
  const count = commonLength(values);
  const batch: Batch = {
    count,
    settings,
    values,
    rows: undefined,
    transform,
    mapsRadii,
    isSnapped: false,
    gappy: [],
    seen: undefined,
  };
  reading(() => {
    const { pixels } = destination;
    let { scanner } = destination;
    const columns = columnsOf(batch);
    // Drawing would change such a column while it is being read.
    for (const column of columns) if (overlaps(column, pixels)) column.detach();
    if (checkedOptions.rows) checkRowNumbers(batch, checkedOptions.rows, destination);
    else if (!skipsMissing) scanner = destination.hold?.(batch) ?? scanner;
    // The centres come last, as culling needs to know the largest shape.
    for (const column of columns) if (!isCentre(batch, column)) column.check(scanner, batch.rows);
    batch.gappy = columns.filter((column) => column.hasMissing);
    if (values.some(Number.isNaN)) batch.count = 0;
    simplify(batch);
    if (skipsMissing) batch.transform ??= IDENTITY;
    const seen = checkCentres(batch, target, scanner);
    checkCombinations(batch);
    batch.seen = seen;
    if (values[FIELD.rotation.index] === 0 && ellipses.rotation !== undefined)
      batch.settings = checkSettings({ ...ellipses, rotation: undefined }, style);
  });
  return batch;
}

function isCentre({ values }: Batch, column: Column): boolean {
  return column === values[FIELD.cx.index] || column === values[FIELD.cy.index];
}

function checkRowNumbers(batch: Batch, given: List, { pixels, scanner }: Destination): void {
  const description = `a row of the columns, which have ${batch.count}`;
  const rows = new Column(given, "rows", between(0, batch.count - 1, true, description), false);
  if (overlaps(rows, pixels)) rows.detach();
  rows.check(scanner);
  batch.rows = rows;
  batch.count = given.length;
}

function overlaps({ source }: Column, pixels: Pixels): boolean {
  return source instanceof Numbers && source.views.some((view) => overlap(view, pixels));
}

/** Constants allow the quicker methods. */
function simplify(batch: Batch): void {
  const { values, transform } = batch;
  // Data often has a column whose values are all the same.
  for (const { index } of FORM_FIELDS) {
    const column = values[index];
    if (typeof column !== "number" && column.least === column.most && !column.hasMissing)
      values[index] = column.least;
  }
  if (!(transform && batch.mapsRadii)) return;
  const shape = SHAPE_FIELDS.map((field) => Float64Array.of(constantOf(batch, field)));
  if (shape.some(([value]) => Number.isNaN(value))) return;
  mapShapes(shape, 1, transform);
  for (const [at, { index }] of SHAPE_FIELDS.entries()) values[index] = shape[at][0];
  for (const { name, index } of [FIELD.rx, FIELD.ry])
    checkNumber(values[index], name, MAPPED_LENGTH);
  batch.mapsRadii = false;
}

function checkCentres(batch: Batch, target: Target, scanner: Scanner): Culling | undefined {
  const centres = [batch.values[FIELD.cx.index], batch.values[FIELD.cy.index]];
  const columns = centres.filter((centre) => typeof centre !== "number");
  // Culling does not look for fractions, which the textbook refuses.
  const culling = batch.settings.isTextbook ? undefined : cullingOf(batch, target, scanner);
  if (culling && columns[0].skipsMissing) return culling;
  const finiteRows = culling?.checkAhead() ?? 0;
  for (const column of columns)
    column.check(scanner, batch.rows, column.range === FINITE ? finiteRows : 0);
  return culling;
}

/** The checks of values that depend on each other, or on the transform. Each is rarely needed. */
function checkCombinations(batch: Batch): void {
  const { isTextbook, isSoft, dashes } = batch.settings;
  const width = batch.values[FIELD.strokeWidth.index];
  if (dashes && typeof width === "number" && !Number.isNaN(width)) checkDashedWidth(width, dashes);
  const mayBeTooWide = dashes && !fitsDashes(largest(batch, FIELD.strokeWidth), dashes);
  const mayBeTooLong = batch.mapsRadii && !(longestRadius(batch) < MAX_RADIUS - 1);
  const sweep = sweepBetween(
    constantOf(batch, FIELD.startAngle),
    constantOf(batch, FIELD.endAngle),
  );
  if (
    !(
      (isTextbook && !suitsTextbook(batch)) ||
      (isSoft && sweep !== TURN) ||
      mayBeTooWide ||
      mayBeTooLong
    )
  )
    return;
  spareBlock ??= createBlock();
  for (const chunk of chunksOf(batch, BLOCK_ROWS)) {
    loadBlock(spareBlock, batch, chunk);
    const rows = rowsAt(batch.rows, chunk);
    for (let offset = 0; offset < chunk.count; offset++) {
      const row = rowIn(rows, offset);
      for (const { name, at } of [FIELD.rx, FIELD.ry])
        checkNumber(spareBlock[at + offset], name, MAPPED_LENGTH, row);
      if (isSoft) checkSoftRow(spareBlock, offset, row);
      if (isTextbook) checkTextbookRow(spareBlock, offset, row);
      if (dashes) checkDashedWidth(spareBlock[FIELD.strokeWidth.at + offset], dashes, row);
    }
  }
}

/** Whether the columns' checks have shown that no row needs a closer look. */
function suitsTextbook(batch: Batch): boolean {
  const isWhole = ({ index }: Field): boolean => {
    const values = batch.values[index];
    return typeof values === "number" ? Number.isInteger(values) : !values.hasFraction;
  };
  return (
    !batch.transform &&
    [FIELD.cx, FIELD.cy, FIELD.rx, FIELD.ry].every(isWhole) &&
    constantOf(batch, FIELD.rotation) === 0 &&
    constantOf(batch, FIELD.strokeWidth) === 1
  );
}
