// From a file's text to checked rows of numbers, one for each of ROW_NAMES.
import { QUARTER_TURN } from "../../core/angles";
import { quote } from "../../core/check";
import { log10 } from "../../core/logarithm";
import { NO_PAINT } from "../../input/fields";
import type { ColorColumn } from "../color-by";
import { InputError } from "../errors";
import { AT, FLAG_FIELDS, LABEL, ROW_NAMES } from "../fields";
import { CellReader, REFUSED_PAINT } from "./cells";
import { notesOnColumns } from "./column-notes";
import { openDelimited } from "./delimited";
import { looksLikeJson, openJson } from "./json";
import { type Mark, NumberReader } from "./numbers";
import { countUsed, type FieldFlags, findColorColumn, findSources, flaggedNames } from "./sources";
import type { Listener } from "./table";
import type { Text } from "./text";
import { isUndecoded, UNDECODED } from "./text";

export interface ReadFlags extends FieldFlags {
  decimal?: Mark;
  colorStroke?: boolean;
  density?: boolean;
  mask?: boolean;
}

const BLACK = 0x000000ff;
/** Under this alpha, a colour can hardly be seen. */
const FAINT_ALPHA = 48;

/** A row is valid only during the call. A paint that it lacks is NO_PAINT. */
export async function readRows(
  text: Text,
  flags: ReadFlags,
  colors: ColorColumn | undefined,
  { onRow, onInvalid, onNote }: Listener<Float64Array>,
): Promise<void> {
  if (text.head.trim() === "") throw new InputError("it is empty");
  const hasHeader = flags.header !== false;
  const countKnown = (names: string[]): number => countUsed(flags, names);
  const table = looksLikeJson(text)
    ? await openJson(text, flaggedNames(flags), countKnown, hasHeader)
    : openDelimited(text, countKnown, hasHeader);
  const hint = text.isEncodingGuessed ? " (read as windows-1252; see --encoding)" : "";
  const sources = findSources(flags, table, hint);
  const colorColumn = findColorColumn(flags, table, hint) ?? -1;
  notesOnColumns(sources, flags, table).forEach(onNote);
  const coloredPaint = colors && (flags.colorStroke ? AT.stroke : AT.fill);
  if (coloredPaint !== undefined) sources[coloredPaint] = { constant: BLACK };

  const used = sources.flatMap(({ column }, at) =>
    column === undefined ? [] : [{ column, at, field: FLAG_FIELDS[at] }],
  );
  const numberColumns = used.filter(({ field }) => field.range).map(({ column }) => column);
  const numbers = new NumberReader(flags.decimal, table, numberColumns);
  // Labels such as 1,2 must not decide how the other columns are read.
  const colorNumbers = new NumberReader(flags.decimal, table, [...numberColumns, colorColumn]);
  const columns = used.map((each) => ({
    ...each,
    reader: new CellReader(each.field, flags, numbers),
  }));
  const start = Float64Array.from(
    ROW_NAMES,
    (_, at) => sources[at]?.constant ?? FLAG_FIELDS[at]?.fallback ?? NaN,
  );
  const row = start.slice();
  const isNumbered = flags.mask && flags.label === undefined;
  let count = 0;
  let offLogAxis = 0;
  let isAnyVisible = false;

  function onCells(cells: readonly unknown[], rowNumber: number): void {
    for (let at = 0; at < row.length; at++) row[at] = start[at];
    let column = 0;
    try {
      for (const each of columns) {
        column = each.column;
        const value = each.reader.read(cells[column]);
        if (!Number.isNaN(value)) row[each.at] = value;
      }
      if (!takeLogarithms(row, flags)) {
        offLogAxis++;
        return;
      }
      column = colorColumn;
      colors?.read(cells[column], colorNumbers, row);
    } catch (error) {
      const message = isUndecoded(cells[column]) ? UNDECODED : (error as Error).message;
      onInvalid(
        new InputError(message, `row ${rowNumber}, column ${quote(table.names[column].trim())}`),
      );
      return;
    }
    colors?.checkCount();
    if (isNumbered && ++count > LABEL.max)
      throw new InputError(
        `a mask has at most ${LABEL.max} labels; give them with --label`,
        `row ${rowNumber}`,
      );
    if (isNumbered) row[AT.label] = count;
    if (Number.isNaN(row[AT.ry])) row[AT.ry] = row[AT.rx];
    // A bearing is from up, and a rotation from the right.
    if (flags.bearing) row[AT.rotation] -= QUARTER_TURN;
    settlePaints(row);
    isAnyVisible ||= isVisible(row[AT.fill]) || isVisible(row[AT.stroke]);
    onRow(row, rowNumber);
  }
  await table.read({ onRow: onCells, onInvalid, onNote }, numberColumns.includes(0));

  if (offLogAxis > 0)
    onNote(
      `Rows that are not above 0 on a log axis are left out (${offLogAxis.toLocaleString("en")}).`,
    );
  const isSeen = (column: number): boolean => table.seenNames.includes(table.names[column]);
  const paints = used
    .filter(({ field, column }) => !field.range && isSeen(column))
    .map(({ column }) => table.names[column].trim());
  if (!isAnyVisible && paints.length > 0 && !flags.density && !flags.mask)
    onNote(
      `The colours are all but invisible. A number is read as 0xRRGGBBAA; to colour by value, use --color-by ${paints[0]}`,
    );
}

/** From here on, a log axis is a linear one. Returns false if a centre has no logarithm. */
function takeLogarithms(row: Float64Array, { logX, logY }: ReadFlags): boolean {
  if (logX) row[AT.cx] = log10(row[AT.cx]);
  if (logY) row[AT.cy] = log10(row[AT.cy]);
  return !Number.isNaN(row[AT.cx] + row[AT.cy]);
}

function isVisible(color: number): boolean {
  return color !== NO_PAINT && (color & 255) >= FAINT_ALPHA;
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
