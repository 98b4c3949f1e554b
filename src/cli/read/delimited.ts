// CSV and its relatives.

import { quote } from "../../core/check";
import { InputError } from "../errors";
import type { Dialect } from "./dialect";
import { FENCE, FENCE_PROBLEM, findDialect } from "./dialect";
import { parseRows } from "./parse-rows";
import { findRowNames } from "./row-names";
import { isBlank, type Table } from "./table";
import { MAX_ROW_LENGTH, type Text } from "./text";

const HEX_COLOR = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})\s*$/i;
const SPREADSHEET_ERROR = /^#(N\/A|[A-Z/0_]+[!?])$/;

/** Counts the rows of one kind, for a note. */
class Tally {
  #count = 0;
  #firstRow = 0;

  add(row: number): void {
    if (this.#count++ === 0) this.#firstRow = row;
  }

  /** The phrases are what the first row does, and what the others do. */
  notes(first: string, others: string): string[] {
    const more = this.#count > 1 ? `, and so ${others} ${this.#count - 1} more` : "";
    return this.#count > 0 ? [`Row ${this.#firstRow} ${first}${more}.`] : [];
  }
}

export function openDelimited(
  text: Text,
  countKnown: (names: string[]) => number,
  hasHeader: boolean,
): Table {
  if (!text.isWhole && !text.head.includes("\n"))
    throw new InputError(`it is longer than ${MAX_ROW_LENGTH} characters`, "row 1");
  const dialect = findDialect(text, countKnown, hasHeader);
  const rowNames = hasHeader
    ? findRowNames(dialect, countKnown(dialect.names.slice(0, 1)) > 0)
    : undefined;
  const names = rowNames?.areThere ? ["", ...dialect.names] : dialect.names;
  const width = names.length;
  const measure = hasHeader ? "the header" : "the first row";
  const fullRows = (rows: string[][]): string[][] =>
    rows.filter(
      (cells) => cells.length >= width && cells[0][0] !== "#" && cells.slice(width).every(isBlank),
    );
  return {
    names,
    seenNames: dialect.names,
    sample: fullRows(dialect.rows),
    bareSample: fullRows(dialect.bareRows),
    hasSemicolons: dialect.delimiter === ";",
    async read({ onRow, onInvalid, onNote }, isFirstColumnNumeric) {
      const [short, comments] = [new Tally(), new Tally()];
      await parseRows(text, dialect, (cells, row) => {
        if (isBlank(cells[0]) && cells.every(isBlank)) return;
        if (cells[0][0] === "#" && isComment(cells, width, isFirstColumnNumeric))
          return comments.add(row);
        if (cells.length !== width) {
          if (FENCE.test(cells[0])) return onInvalid(new InputError(FENCE_PROBLEM, `row ${row}`));
          if (!cells.slice(width).every(isBlank))
            return onInvalid(
              new InputError(
                `it has ${cells.length} cells, but ${measure} has ${dialect.names.length}`,
                `row ${row}`,
              ),
            );
          if (cells.length < width && !isBlank(names[width - 1])) short.add(row);
        }
        onRow(cells, row);
      });
      notesOnTitle(text, dialect).forEach(onNote);
      if (rowNames?.note) onNote(rowNames.note);
      short.notes(`has fewer cells than ${measure}`, "have").forEach(onNote);
      comments.notes("is taken as a comment", "are").forEach(onNote);
    },
  };
}

/** A name, a colour and a spreadsheet's error may start with # too, so a line that has a row's cells is a row. */
function isComment(cells: string[], width: number, isFirstColumnNumeric: boolean): boolean {
  const [first] = cells;
  if (SPREADSHEET_ERROR.test(first) || (HEX_COLOR.test(first) && !isFirstColumnNumeric))
    return false;
  return cells.length !== width || (isFirstColumnNumeric && /^#(\s|$)/.test(first));
}

/** What is above the header may be another table. */
function notesOnTitle({ head }: Text, { skippedRows }: Dialect): string[] {
  const title = head.split("\n", Math.max(skippedRows - 1, 0));
  const row = title.findIndex((line) => {
    const cells = line.split(/[,;|"\s]+/).filter(Boolean);
    const numbers = cells.filter((cell) => !Number.isNaN(Number(cell)));
    return line[0] !== "#" && numbers.length >= Math.max(2, cells.length / 4);
  });
  if (row < 0) return [];
  return [
    `Row ${skippedRows} is taken as the header, and all above it is skipped. But row ${row + 1} looks like data: ${quote(title[row])}`,
  ];
}
