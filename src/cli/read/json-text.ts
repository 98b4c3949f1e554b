// From JSON text to a list of records.
import { quote } from "../../core/check";
import { InputError } from "../errors";

const MAX_DEPTH = 200;
/** Each object or array takes 50 bytes or more, however short its text is. */
const MAX_CONTAINERS = 6_000_000;
const STRING_OR_WORD = /"[^"\\]*(?:\\.[^"\\]*)*"|\bNaN\b|\bInfinity\b/g;
/** Python writes these words, which JSON lacks. */
const STAND_INS: Record<string, string> = { NaN: "null", Infinity: "1e999999" };

export function isRecord(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype
  );
}

/** Returns the error for text that is not JSON. */
export function parseLine(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch (error) {
    const mended = line.replace(STRING_OR_WORD, (match) => STAND_INS[match] ?? match);
    return mended === line ? error : parseLine(mended);
  }
}

export function parseWhole(text: string): unknown {
  checkNesting(text);
  const value = parseLine(text);
  if (!(value instanceof SyntaxError)) return value;
  const position = /position (\d+)/.exec(value.message)?.[1];
  const place = position && `line ${text.slice(0, Number(position)).split("\n").length}`;
  throw new InputError(`it is not JSON: ${value.message}`, place);
}

/** Too deep or too many objects are refused before parsing, as they can make the parser run out of memory. */
function checkNesting(text: string): void {
  for (let at = 0, depth = 0, containers = 0, isInString = false; at < text.length; at++) {
    const character = text[at];
    if (character === '"') isInString = !isInString;
    else if (isInString) at += Number(character === "\\");
    else if (character === "]" || character === "}") depth--;
    else if (character === "[" || character === "{") {
      if (++depth > MAX_DEPTH)
        throw new InputError(`it is nested more than ${MAX_DEPTH} levels deep`);
      if (++containers > MAX_CONTAINERS)
        throw new InputError(
          `JSON is read whole, up to ${MAX_CONTAINERS.toLocaleString("en")} objects and arrays; use JSON Lines or CSV for more`,
        );
    }
  }
}

/** Takes an array of records, an object that holds one such array, columns, the forms of pandas, or a single record. */
export function recordsIn(
  value: unknown,
  wanted: string[],
  countKnown: (names: string[]) => number,
): unknown[] {
  if (Array.isArray(value)) return value;
  if (!isRecord(value))
    throw new InputError(`it must hold an array of objects, but holds ${quote(value)}`);
  const { columns: names, data } = value;
  if (Array.isArray(names) && Array.isArray(data) && data.every(Array.isArray))
    return data.map((cells) => Object.fromEntries(names.map((name, at) => [name, cells[at]])));
  if (isTableOfObjects(value, wanted)) {
    const columns = Object.entries(value);
    // The names are the outer keys in the form that pandas calls `columns`, and the inner ones in `index`.
    if (countKnown(Object.keys(columns[0][1])) > countKnown(Object.keys(value)))
      return Object.values(value);
    return Object.keys(columns[0][1]).map((index) =>
      Object.fromEntries(columns.map(([name, cells]) => [name, cells[index]])),
    );
  }
  const arrays = Object.entries(value).filter((entry): entry is [string, unknown[]] =>
    Array.isArray(entry[1]),
  );
  const lists = arrays.filter(([, items]) => isRecord(items[0]));
  if (lists.length > 1)
    throw new InputError(`both ${quote(lists[0][0])} and ${quote(lists[1][0])} could be its rows`);
  if (lists.length === 1) return lists[0][1];
  if (arrays.length === 0) return [value];

  const [firstName, first] = arrays[0];
  for (const [name, { length }] of arrays) {
    if (length !== first.length)
      throw new InputError(
        `it has ${length} values, but ${quote(firstName)} has ${first.length}`,
        `column ${quote(name)}`,
      );
  }
  return first.map((_, index) => ({
    ...value,
    ...Object.fromEntries(arrays.map(([name, items]) => [name, items[index]])),
  }));
}

/** Whether all the values are objects with the same keys, and no wanted dotted path shows it to be one record. */
export function isTableOfObjects(
  value: Record<string, unknown>,
  wanted: string[],
): value is Record<string, Record<string, unknown>> {
  const keys = Object.values(value).map((cells) => isRecord(cells) && Object.keys(cells).join());
  const isOneRecord = wanted.some(
    (name) =>
      !Object.hasOwn(value, name) && name.includes(".") && Object.hasOwn(value, name.split(".")[0]),
  );
  return Boolean(keys[0]) && keys.every((list) => list === keys[0]) && !isOneRecord;
}
