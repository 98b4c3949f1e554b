// From a file's text to checked rows of numbers, one for each of FLAG_FIELDS.

import { checkNumber, quote } from "../../input/check";
import { NO_PAINT } from "../../input/fields";
import { FORMATS } from "../../input/formats";
import { InputError } from "../errors";
import { AT, FLAG_FIELDS, type FlagField } from "../fields";
import { openDelimited } from "./delimited";
import { looksLikeJson, openJson } from "./json";
import { type Mark, NumberReader } from "./numbers";
import { colorOf, countUsed, type FieldFlags, findSources } from "./sources";
import { isBlank } from "./table";
import type { Text } from "./text";

export interface ReadFlags extends FieldFlags {
  decimal?: Mark;
}

interface Listener {
  /** The row is valid only during the call. A paint that it lacks is NO_PAINT. */
  onRow(row: Float64Array): void;
  onInvalid(error: InputError): void;
}

const BLACK = 0x000000ff;

export async function readRows(
  text: Text,
  flags: ReadFlags,
  { onRow, onInvalid }: Listener,
): Promise<void> {
  if (text.head.trim() === "") throw new InputError("it is empty");
  const table = looksLikeJson(text)
    ? await openJson(text)
    : openDelimited(text, (names) => countUsed(flags, names));
  const hint = text.isEncodingGuessed ? " (read as windows-1252; see --encoding)" : "";
  const sources = findSources(flags, table, hint);
  const columns = sources.flatMap(({ column }, at) =>
    column === undefined ? [] : [{ column, at, field: FLAG_FIELDS[at] }],
  );
  const numberCells = table.sample.flatMap((cells) =>
    columns.filter(({ field }) => field.range).map(({ column }) => cells[column]),
  );
  const numbers = new NumberReader(flags.decimal, numberCells, table.hasSemicolons);

  const start = Float64Array.from(
    FLAG_FIELDS,
    ({ fallback }, at) => sources[at].constant ?? fallback ?? NaN,
  );
  const row = start.slice();
  await table.read((cells, rowNumber) => {
    row.set(start);
    for (const { column, at, field } of columns) {
      try {
        row[at] = readCell(cells[column], field, numbers) ?? start[at];
      } catch (error) {
        const place = `row ${rowNumber}, column ${quote(table.names[column].trim())}`;
        onInvalid(new InputError((error as Error).message, place));
        return;
      }
    }
    if (Number.isNaN(row[AT.ry])) row[AT.ry] = row[AT.rx];
    if (row[AT.fill] === NO_PAINT && row[AT.stroke] === NO_PAINT) row[AT.fill] = BLACK;
    onRow(row);
  }, onInvalid);
}

/** Returns undefined for an empty cell of an optional field. */
function readCell(
  cell: unknown,
  { name, range, isRequired }: FlagField,
  numbers: NumberReader,
): number | undefined {
  if (cell instanceof InputError) throw cell;
  if (isBlank(cell)) {
    if (isRequired) throw new InputError("it is empty");
    return undefined;
  }
  if (typeof cell !== "string") return checkNumber(cell, name, range ?? FORMATS.rgba8.paints);
  if (range) return checkNumber(numbers.read(cell), name, range);
  const color = colorOf(cell);
  if (color === undefined) throw new InputError(`${quote(cell)} is not a CSS colour`);
  return color;
}
