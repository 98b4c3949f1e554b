import { mustBe } from "../../core/check";
import { arrowSource, isArrow } from "./arrow";
import { numbersIn } from "./integers";
import type { List } from "./source";
import { IndexedList } from "./source";

/** Returns nothing for a value that is no kind of column. */
export function sourceOf(given: unknown, name: string): List | undefined {
  if (typeof given !== "object" || given === null) return undefined;
  const values = given as ArrayLike<unknown>;
  if (!(Number.isInteger(values.length) && values.length >= 0)) return undefined;
  if (ArrayBuffer.isView(given)) return numbersIn(given);
  if (Array.isArray(given)) return new IndexedList(given);
  if (isArrow(given)) return arrowSource(given, name);
  // Every row of such an object would pass for missing.
  if (hasNoRows(values))
    throw new TypeError(
      `${name} has a length, but no rows by index; pass an array, a typed array or an Arrow vector`,
    );
  return new IndexedList(values);
}

function hasNoRows(values: ArrayLike<unknown>): boolean {
  for (let row = 0; row < values.length; row++)
    if (row in values || values[row] !== undefined) return false;
  return values.length > 0;
}

export function checkSource(given: unknown, name: string, of = "numbers"): List {
  const source = sourceOf(given, name);
  if (source) return source;
  throw new TypeError(mustBe(name, `an array, a typed array or an Arrow vector of ${of}`, given));
}
