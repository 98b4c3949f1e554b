// Reads the fields of a batch's ellipses and style, each as a column or as one value for all.
import { between, checkNumber, mustBe, type Range } from "../core/check";
import type { EllipseData, StyleData } from "../core/types";
import type { PixelFormat } from "../pixels/formats";
import { checkColor } from "./color";
import { Column, isMissing } from "./column";
import { DATA_LENGTH } from "./data-radii";
import { FIELD, FIELDS, type Field } from "./fields";
import type { Options } from "./options";
import { paintColumn } from "./paint-columns";
import { sourceOf } from "./sources/index";

/** In the order of FIELDS. Single values are checked, and one that is missing is NaN. */
export function readValues(
  ellipses: EllipseData,
  style: StyleData,
  format: PixelFormat,
  options: Options,
): (Column | number)[] {
  const values: (Column | number)[] = [];
  for (const field of FIELDS) {
    const owner: Partial<EllipseData & StyleData> = field.owner === "style" ? style : ellipses;
    const given = owner[field.name];
    if (field === FIELD.ry && (given === undefined || given === ellipses.rx))
      values.push(values[FIELD.rx.index]);
    else if (given === undefined && field.fallback !== undefined) values.push(field.fallback);
    else values.push(readValue(given, field, format, options));
  }
  return values;
}

const ON_LOG_AXIS = between(
  Number.MIN_VALUE,
  Number.MAX_VALUE,
  false,
  "a finite number above 0, on a log axis",
);

function rangeOf(field: Field, { mapsRadii, skipsMissing, transform }: Options): Range | undefined {
  const isLog = field === FIELD.cx ? transform?.logX : field === FIELD.cy && transform?.logY;
  if (isLog && !skipsMissing) return ON_LOG_AXIS;
  return mapsRadii && (field === FIELD.rx || field === FIELD.ry) ? DATA_LENGTH : field.range;
}

export function checkSingleValue(
  value: unknown,
  field: Field,
  format: PixelFormat,
  options: Options,
): number {
  const range = rangeOf(field, options);
  return range ? checkNumber(value, field.name, range) : checkColor(value, field.name, format);
}

function readValue(
  given: unknown,
  field: Field,
  format: PixelFormat,
  options: Options,
): Column | number {
  const { name } = field;
  const { skipsMissing } = options;
  // A field that is not given at all is a mistake in the program, and no gap in its data.
  if (skipsMissing && given !== undefined && isMissing(given)) return NaN;
  if (typeof given !== "object" || given === null)
    return checkSingleValue(given, field, format, options);
  const range = rangeOf(field, options);
  const source = range && sourceOf(given, name);
  if (range && source) return new Column(source, name, range, skipsMissing);
  const column = !range && paintColumn(given, name, format, skipsMissing);
  if (column) return column;
  const others = range ? "" : ", or values with a palette or a ramp";
  throw new TypeError(
    mustBe(
      name,
      `one value, an array, a typed array or an Arrow vector of numbers${others}`,
      given,
    ),
  );
}

/** A batch with no columns is one ellipse. */
export function commonLength(values: (Column | number)[]): number {
  let first: Column | undefined;
  for (const column of values) {
    if (typeof column === "number") continue;
    first ??= column;
    if (column.length !== first.length)
      throw new RangeError(
        `${column.name} has ${column.length} values, but ${first.name} has ${first.length}`,
      );
  }
  return first ? first.length : 1;
}
