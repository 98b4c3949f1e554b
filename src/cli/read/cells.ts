// Reads one cell as the number or the colour of a field.
import { checkNumber, quote, type Range } from "../../core/check";
import { FORMATS } from "../../pixels/formats";
import { InputError } from "../errors";
import type { FlagField } from "../fields";
import type { NumberReader } from "./numbers";
import { colorOf, type FieldFlags, rangeOf, unitOf } from "./sources";
import { isBlank, MISSING } from "./table";

/** A cell that says `none`. It means no paint, whereas an empty cell gets the default. */
export const REFUSED_PAINT = -2;

export class CellReader {
  readonly #range: Range | undefined;
  readonly #unit: number;

  constructor(
    private readonly field: FlagField,
    flags: FieldFlags,
    private readonly numbers: NumberReader,
  ) {
    this.#range = rangeOf(field, flags);
    this.#unit = unitOf(field, flags);
  }

  /** Returns NaN for an empty cell of an optional field. */
  read(cell: unknown): number {
    const { flag, isRequired, needsFlag, fallback } = this.field;
    const range = this.#range;
    if (cell instanceof InputError) throw cell;
    if (isBlank(cell) || (typeof cell === "string" && mayBeWord(cell) && MISSING.test(cell))) {
      if (isRequired || (needsFlag && fallback === undefined))
        throw new InputError(isBlank(cell) ? "it is empty" : `${quote(cell)} is a missing value`);
      return NaN;
    }
    if (typeof cell !== "string")
      return checkNumber(
        typeof cell === "number" ? cell * this.#unit : cell,
        flag,
        range ?? FORMATS.rgba8.paints,
      );
    if (range) return checkNumber(this.numbers.read(cell) * this.#unit, flag, range);
    const color = colorOf(cell);
    if (color !== undefined) return color;
    if (cell.trim().toLowerCase() === "none") return REFUSED_PAINT;
    throw new InputError(
      `${quote(cell)} is not a CSS colour; --color-by gives colours to other values`,
    );
  }

  canRead(cell: unknown): boolean {
    try {
      this.read(cell);
      return true;
    } catch {
      return false;
    }
  }
}

/** Numbers and hex colours start with a character from # to 9, and need no further test. */
function mayBeWord(cell: string): boolean {
  const first = cell.charCodeAt(0);
  return first < 35 || first > 57;
}
