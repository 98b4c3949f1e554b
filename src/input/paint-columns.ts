// The kinds of column that a fill or a stroke can be. Each loads the colours that commands take.

import { between, checkPair, FINITE, mustBe, objectWith, quote, type Range } from "../core/check";
import type { PixelFormat } from "../pixels/formats";
import { checkColor } from "./color";
import { Column } from "./column";
import { checkColors, checkRamp } from "./ramp";
import type { Scanner } from "./scanner";
import { checkSource, sourceOf } from "./sources/index";
import { namesIn } from "./sources/names";
import type { Chunk, List, NumberArray } from "./sources/source";
import { Numbers, TypedNumbers } from "./sources/source";

export const RAMP_STEPS = 256;
const checkPaletteFields = objectWith("a paint from a palette", ["values", "palette"]);
const checkRampFields = objectWith("a paint from a ramp", ["values", "ramp", "range"]);

class PaletteColumn extends Column {
  readonly #colors: Uint32Array;

  constructor(source: List, name: string, colors: Uint32Array, skipsMissing: boolean) {
    const last = colors.length - 1;
    const description = `an index into the palette, from 0 to ${last}`;
    super(
      source,
      name,
      between(skipsMissing ? -Infinity : 0, last, true, description),
      skipsMissing,
    );
    this.#colors = colors;
  }

  override get hasMissing(): boolean {
    return super.hasMissing || this.least < 0;
  }

  protected override get leastPresent(): number {
    return 0;
  }

  override load(into: NumberArray, at: number, rows: Chunk): void {
    super.load(into, at, rows);
    const colors = this.#colors;
    for (let place = at; place < at + rows.count; place++) into[place] = colors[into[place] | 0];
  }
}

/** Its source gives the places of the names. */
class NameColumn extends PaletteColumn {
  override valueAt(row: number): number {
    const place = (this.source as Numbers).numberAt(row);
    if (this.skipsMissing || !Number.isNaN(place)) return place;
    throw new TypeError(mustBe(this.name, "a name that the palette has", this.source.at(row), row));
  }
}

class RampColumn extends Column {
  readonly #colors: Uint32Array;
  readonly #ends: number[];

  constructor(
    source: List,
    name: string,
    colors: Uint32Array,
    ends: number[],
    skipsMissing: boolean,
  ) {
    super(source, name, FINITE, skipsMissing);
    this.#colors = colors;
    this.#ends = ends;
  }

  override load(into: NumberArray, at: number, rows: Chunk): void {
    const values = this.numbersOf(rows);
    const colors = this.#colors;
    const last = RAMP_STEPS - 1;
    // Halves stay finite even for the widest range.
    const start = this.#ends[0] / 2;
    const length = this.#ends[1] / 2 - start;
    for (let row = 0; row < rows.count; row++) {
      const step = ((values[row] / 2 - start) / length) * last + 0.5;
      // In a range of no length, its one value gives NaN, and gets the last colour.
      into[at + row] = colors[step < 0 ? 0 : step < last ? step | 0 : last];
    }
  }
}

class ColorColumn extends Column {
  readonly #format: PixelFormat;

  constructor(source: List, name: string, format: PixelFormat, skipsMissing: boolean) {
    super(source, name, format.paints, skipsMissing);
    this.#format = format;
  }

  override check(scanner: Scanner, rows?: Column): void {
    if (!fitsByType(this.source, this.range)) super.check(scanner, rows);
  }

  override load(into: NumberArray, at: number, rows: Chunk): void {
    const { fromNumber } = this.#format;
    if (!(fromNumber && this.source instanceof Numbers)) {
      super.load(into, at, rows);
      return;
    }
    const values = this.numbersOf(rows);
    for (let row = 0; row < rows.count; row++) into[at + row] = fromNumber(values[row]);
  }

  protected override checkValue(value: unknown, row: number): number {
    return checkColor(value, this.name, this.#format, row);
  }
}

/** Whether the range holds all that an unsigned array can, as with colours in a Uint32Array. */
function fitsByType(source: List, range: Range): boolean {
  if (!(source instanceof TypedNumbers) || source.values[Symbol.toStringTag][0] !== "U")
    return false;
  return range.max >= -1 >>> (32 - 8 * source.values.BYTES_PER_ELEMENT);
}

/** Returns nothing for an object that is no kind of column. */
export function paintColumn(
  paint: object,
  name: string,
  format: PixelFormat,
  skipsMissing: boolean,
): Column | undefined {
  const paints = sourceOf(paint, name);
  if (paints) return new ColorColumn(paints, name, format, skipsMissing);
  if (!("palette" in paint || "ramp" in paint)) return undefined;
  const { values, palette, ramp, range } = paint as Record<string, unknown>;
  ("palette" in paint ? checkPaletteFields : checkRampFields)(paint);
  const valuesName = `${name}.values`;
  const source = checkSource(values, valuesName);
  if (!("palette" in paint)) {
    const colors = checkRamp(ramp, `${name}.ramp`, RAMP_STEPS, format);
    return new RampColumn(
      source,
      valuesName,
      colors,
      checkPair(range, `${name}.range`, FINITE),
      skipsMissing,
    );
  }
  const isNamed = Object.prototype.toString.call(palette) === "[object Object]";
  if (!isNamed)
    return new PaletteColumn(
      source,
      valuesName,
      checkColors(palette, `${name}.palette`, format),
      skipsMissing,
    );
  const entries = Object.entries(palette as object);
  if (entries.length === 0)
    throw new TypeError(`${name}.palette must have at least one colour, but has none`);
  const colors = Uint32Array.from(entries, ([key, color]) =>
    checkColor(color, `${name}.palette[${quote(key)}]`, format),
  );
  const names = namesIn(
    source,
    entries.map(([key]) => key),
    valuesName,
  );
  return new NameColumn(names, valuesName, colors, skipsMissing);
}
