// The kinds of column that a fill or a stroke can be. Each loads the colours that commands take.

import { COLUMN_ROWS } from "../../assembly/records/layout";
import { between, checkPair, FINITE, mustBe, objectWith, type Range } from "../core/check";
import type { PalettePaint, RampPaint } from "../core/types";
import type { PixelFormat } from "../pixels/formats";
import { checkColor } from "./color";
import { Column, isColumn, isTyped, type NumberArray, type Values } from "./column";
import { checkColors, sampleRamp } from "./ramp";
import type { Scanner } from "./scanner";

export const RAMP_STEPS = 256;
const checkPaletteFields = objectWith("a paint from a palette", ["values", "palette"]);
const checkRampFields = objectWith("a paint from a ramp", ["values", "ramp", "range"]);

/** A column of colours could not hold their fractions. */
let rampValues: Float64Array | undefined;

class PaletteColumn extends Column {
  readonly #colors: Uint32Array;

  constructor(values: Values, name: string, colors: Uint32Array, skipsMissing: boolean) {
    const last = colors.length - 1;
    const description = `an index into the palette, from 0 to ${last}`;
    super(
      values,
      name,
      between(skipsMissing ? -Infinity : 0, last, true, description),
      skipsMissing,
    );
    this.#colors = colors;
  }

  override get hasMissing(): boolean {
    return super.hasMissing || this.least < 0;
  }

  override isMissingAt(row: number): boolean {
    const value = this.values[row];
    return super.isMissingAt(row) || (Number.isInteger(value) && (value as number) < 0);
  }

  override load(
    into: NumberArray,
    at: number,
    rows: Uint32Array | undefined,
    first: number,
    count: number,
  ): void {
    super.load(into, at, rows, first, count);
    const colors = this.#colors;
    for (let place = at; place < at + count; place++) into[place] = colors[into[place] | 0];
  }
}

class RampColumn extends Column {
  readonly #colors: Uint32Array;
  readonly #ends: number[];

  constructor(
    values: Values,
    name: string,
    colors: Uint32Array,
    ends: number[],
    skipsMissing: boolean,
  ) {
    super(values, name, FINITE, skipsMissing);
    this.#colors = colors;
    this.#ends = ends;
  }

  override load(
    into: NumberArray,
    at: number,
    rows: Uint32Array | undefined,
    first: number,
    count: number,
  ): void {
    rampValues ??= new Float64Array(COLUMN_ROWS);
    const values = rampValues;
    super.load(values, 0, rows, first, count);
    const colors = this.#colors;
    const last = RAMP_STEPS - 1;
    // Halves stay finite even for the widest range.
    const start = this.#ends[0] / 2;
    const length = this.#ends[1] / 2 - start;
    for (let row = 0; row < count; row++) {
      const step = ((values[row] / 2 - start) / length) * last + 0.5;
      // In a range of no length, its one value gives NaN, and gets the last colour.
      into[at + row] = colors[step < 0 ? 0 : step < last ? step | 0 : last];
    }
  }
}

class ColorColumn extends Column {
  readonly #format: PixelFormat;

  constructor(values: Values, name: string, format: PixelFormat, skipsMissing: boolean) {
    super(values, name, format.paints, skipsMissing);
    this.#format = format;
  }

  override check(scanner: Scanner): void {
    if (!fitsByType(this.values, this.range)) super.check(scanner);
  }

  override checkRows(scanner: Scanner, rows: ArrayLike<number>): void {
    if (!fitsByType(this.values, this.range)) super.checkRows(scanner, rows);
  }

  override load(
    into: NumberArray,
    at: number,
    rows: Uint32Array | undefined,
    first: number,
    count: number,
  ): void {
    const { values } = this;
    const { fromNumber } = this.#format;
    if (!(fromNumber && isTyped(values))) super.load(into, at, rows, first, count);
    else
      for (let row = 0; row < count; row++)
        into[at + row] = fromNumber(values[rows ? rows[row] : first + row]);
  }

  protected override checkValue(value: unknown, row: number): number {
    return checkColor(value, this.name, this.#format, row);
  }
}

/** Whether the range holds all that an unsigned array can, as with colours in a Uint32Array. */
function fitsByType(values: Values, range: Range): boolean {
  if (!isTyped(values) || values[Symbol.toStringTag][0] !== "U") return false;
  return range.max >= -1 >>> (32 - 8 * values.BYTES_PER_ELEMENT);
}

/** Returns nothing for an object that is no kind of column. */
export function paintColumn(
  paint: object,
  name: string,
  format: PixelFormat,
  skipsMissing: boolean,
): Column | undefined {
  if (isColumn(paint)) return new ColorColumn(paint, name, format, skipsMissing);
  if (!("palette" in paint || "ramp" in paint)) return undefined;
  const { values, palette, ramp, range } = paint as PalettePaint & RampPaint;
  ("palette" in paint ? checkPaletteFields : checkRampFields)(paint);
  if (!isColumn(values))
    throw new TypeError(mustBe(`${name}.values`, "an array or a typed array of numbers", values));
  if ("palette" in paint) {
    const colors = checkColors(palette, `${name}.palette`, format);
    return new PaletteColumn(values, `${name}.values`, colors, skipsMissing);
  }
  const colors = sampleRamp(checkColors(ramp, `${name}.ramp`, format), RAMP_STEPS, format);
  const ends = checkPair(range, `${name}.range`, FINITE);
  return new RampColumn(values, `${name}.values`, colors, ends, skipsMissing);
}
