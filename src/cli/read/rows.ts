// From a file's text to checked rows of numbers, one for each of FLAG_FIELDS.

import { checkNumber, quote } from "../../core/check";
import { NO_PAINT } from "../../input/fields";
import { FORMATS } from "../../pixels/formats";
import { InputError } from "../errors";
import { AT, FLAG_FIELDS, type FlagField } from "../fields";
import { openDelimited } from "./delimited";
import { looksLikeJson, openJson } from "./json";
import { type Mark, NumberReader } from "./numbers";
import {
  colorOf,
  countUsed,
  type FieldFlags,
  findSources,
  flaggedNames,
  notesOnUnused,
  unitOf,
} from "./sources";
import { isBlank, type Listener } from "./table";
import type { Text } from "./text";

export interface ReadFlags extends FieldFlags {
  decimal?: Mark;
}

const BLACK = 0x000000ff;
/** What R, NumPy and databases write for a value that is missing. */
const MISSING = /^\s*(NA|N\/A|NaN|null)\s*$/i;
/** A cell that says `none`. It means no paint, whereas an empty cell gets the default. */
const REFUSED_PAINT = -2;

/** A row is valid only during the call. A paint that it lacks is NO_PAINT. */
export async function readRows(
  text: Text,
  flags: ReadFlags,
  { onRow, onInvalid, onNote }: Listener<Float64Array>,
): Promise<void> {
  if (text.head.trim() === "") throw new InputError("it is empty");
  const hasHeader = flags.header !== false;
  const table = looksLikeJson(text)
    ? await openJson(text, flaggedNames(flags), hasHeader)
    : openDelimited(text, (names) => countUsed(flags, names), hasHeader);
  const hint = text.isEncodingGuessed ? " (read as windows-1252; see --encoding)" : "";
  const sources = findSources(flags, table, hint);
  for (const note of notesOnUnused(sources, table)) onNote(note);
  const columns = sources.flatMap(({ column }, at) => {
    const field = FLAG_FIELDS[at];
    return column === undefined ? [] : [{ column, at, field, unit: unitOf(field, flags) }];
  });
  const numberColumns = columns.filter(({ field }) => field.range).map(({ column }) => column);
  const numberCells = table.sample.flatMap((cells) => numberColumns.map((column) => cells[column]));
  const numbers = new NumberReader(flags.decimal, numberCells, table.hasSemicolons);

  const start = Float64Array.from(
    FLAG_FIELDS,
    ({ fallback }, at) => sources[at].constant ?? fallback ?? NaN,
  );
  const row = start.slice();
  function onCells(cells: readonly unknown[], rowNumber: number): void {
    row.set(start);
    for (const { column, at, field, unit } of columns) {
      try {
        row[at] = readCell(cells[column], field, unit, numbers) ?? start[at];
      } catch (error) {
        const place = `row ${rowNumber}, column ${quote(table.names[column].trim())}`;
        onInvalid(new InputError((error as Error).message, place));
        return;
      }
    }
    if (Number.isNaN(row[AT.ry])) row[AT.ry] = row[AT.rx];
    settlePaints(row);
    onRow(row, rowNumber);
  }
  await table.read({ onRow: onCells, onInvalid, onNote }, numberColumns.includes(0));
}

function settlePaints(row: Float64Array): void {
  if (row[AT.stroke] === REFUSED_PAINT) row[AT.stroke] = NO_PAINT;
  if (row[AT.stroke] !== NO_PAINT) row[AT.fill] = Math.max(row[AT.fill], NO_PAINT);
  else if (row[AT.fill] === NO_PAINT) row[AT.fill] = BLACK;
  else if (row[AT.fill] === REFUSED_PAINT) {
    // A call must have a paint, and a stroke of no width draws nothing.
    row[AT.fill] = NO_PAINT;
    row[AT.stroke] = row[AT.strokeWidth] = 0;
  }
}

/** Returns undefined for an empty cell of an optional field. */
function readCell(
  cell: unknown,
  { name, range, isRequired }: FlagField,
  unit: number,
  numbers: NumberReader,
): number | undefined {
  if (cell instanceof InputError) throw cell;
  if (isBlank(cell)) {
    if (isRequired) throw new InputError("it is empty");
    return undefined;
  }
  if (typeof cell !== "string")
    return checkNumber(
      typeof cell === "number" ? cell * unit : cell,
      name,
      range ?? FORMATS.rgba8.paints,
    );
  if (!isRequired && MISSING.test(cell)) return undefined;
  if (range) return checkNumber(numbers.read(cell) * unit, name, range);
  const color = colorOf(cell);
  if (color !== undefined) return color;
  if (cell.trim().toLowerCase() === "none") return REFUSED_PAINT;
  throw new InputError(`${quote(cell)} is not a CSS colour`);
}
