// Numbers as people write them. A file has one decimal mark; the other groups thousands.

import { quote } from "../../core/check";
import { InputError } from "../errors";
import type { Table } from "./table";

export type Mark = "." | ",";

/** Up to this many digits are exact as a whole number, so one division rounds them as `Number` would. */
const MAX_EXACT_DIGITS = 15;
/** A number such as 1.234 or 1,234, whose mark may be a decimal one or group thousands. */
const EITHER = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const WRITTEN_WITH: Record<Mark, RegExp> = {
  ".": /^[-+]?((\d+|[1-9]\d{0,2}([, '’]\d{3})+)(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i,
  ",": /^[-+]?((\d+|[1-9]\d{0,2}([. '’]\d{3})+)(,\d*)?|,\d+)(e[-+]?\d+)?$/i,
};

export class NumberReader {
  #mark: Mark | undefined;
  readonly #usualMark: Mark;
  /** A point cannot group thousands. */
  readonly #arePointsDecimal: boolean;

  /**
   * If no mark is given, the sample decides it.
   * Failing that, the first cell that can be read only one way does.
   */
  constructor(mark: Mark | undefined, table: Table, columns: number[]) {
    const cellsOf = <Cell>(rows: readonly (readonly Cell[])[]): Cell[] =>
      rows.flatMap((cells) => columns.map((column) => cells[column]));
    const bare = cellsOf(table.bareSample).filter((cell) => /\d/.test(cell ?? ""));
    this.#usualMark = table.hasSemicolons ? "," : ".";
    this.#arePointsDecimal = mark === undefined && bare.length > 0;
    this.#mark =
      mark ??
      (bare.some((cell) => cell.includes("."))
        ? "."
        : electMark(cellsOf(table.sample), this.#usualMark));
  }

  read(cell: string): number {
    const plain = plainNumber(cell, this.#mark);
    return Number.isNaN(plain) ? this.#readAnyForm(cell) : plain;
  }

  #readAnyForm(cell: string): number {
    const text = tidy(cell);
    this.#mark ??= onlyMarkOf(text);
    if (this.#mark === undefined && EITHER.test(text)) {
      if (!text.includes(this.#usualMark)) {
        throw new InputError(
          `${quote(cell)} could be a fraction or thousands; give the decimal mark with --decimal`,
        );
      }
      this.#mark = this.#usualMark;
    }
    const mark = this.#mark ?? ".";
    const isLonePoint = this.#arePointsDecimal && mark === "," && /^[^,]*\.[^,]*$/.test(text);
    if (WRITTEN_WITH[mark].test(text) && !isLonePoint) {
      return Number(
        mark === "." ? text.replace(/[, '’]/g, "") : text.replace(/[. '’]/g, "").replace(",", "."),
      );
    }
    const clash =
      isLonePoint || onlyMarkOf(text) ? ` in a file whose decimal mark is "${mark}"` : "";
    throw new InputError(`${quote(cell)} is not a number${clash}`);
  }
}

/** Reads digits, with a minus and the file's decimal mark, and returns NaN for all else. Nearly every cell is one. */
function plainNumber(cell: string, mark: Mark | undefined): number {
  const markCode = mark === undefined ? -1 : mark.charCodeAt(0);
  const first = cell.charCodeAt(0) === 45 ? 1 : 0;
  let digits = 0;
  let scale = 0;
  for (let at = first; at < cell.length; at++) {
    const code = cell.charCodeAt(at);
    if (code >= 48 && code <= 57) {
      digits = 10 * digits + (code - 48);
      scale *= 10;
    } else if (code === markCode && scale === 0 && at > first) scale = 1;
    else return NaN;
  }
  if (cell.length === first) return NaN;
  if (cell.length - first > MAX_EXACT_DIGITS)
    return Number(mark === "," ? cell.replace(",", ".") : cell);
  return (first ? -digits : digits) / (scale || 1);
}

/** The cells vote, so that one odd cell cannot change how all the others are read. */
function electMark(sample: readonly unknown[], usual: Mark): Mark | undefined {
  const votes = { ".": 0, ",": 0 };
  let first: Mark | undefined;
  for (const cell of sample) {
    const text = typeof cell === "string" ? tidy(cell) : "";
    const only = onlyMarkOf(text);
    first ??= only;
    if (only) votes[only]++;
    // 1.234 could also mean 1234, so it gets a third of a vote.
    else if (EITHER.test(text) && text.includes(usual)) votes[usual] += 1 / 3;
  }
  if (first === undefined || votes["."] === votes[","]) return first;
  return votes["."] > votes[","] ? "." : ",";
}

/** Evens out wide digits, no-break spaces and the typographic minus. */
function tidy(cell: string): string {
  return cell.normalize("NFKC").trim().replace("−", "-");
}

function onlyMarkOf(text: string): Mark | undefined {
  const fitsPoint = WRITTEN_WITH["."].test(text);
  return fitsPoint === WRITTEN_WITH[","].test(text) ? undefined : fitsPoint ? "." : ",";
}
