import type { InputError } from "../errors";

/** Rows are numbered as the user sees them. */
export interface Listener<Row> {
  onRow(row: Row, rowNumber: number): void;
  onInvalid(error: InputError): void;
  /** Reports what is drawn, but may not be what the user meant. */
  onNote(note: string): void;
}

/** Any input format, as named columns and rows of cells. */
export interface Table {
  names: readonly string[];
  /** The names that the file was seen to have, for messages. */
  seenNames: readonly string[];
  /** The first rows, to tell how numbers are written. */
  sample: readonly (readonly unknown[])[];
  /** Whether cells are separated by semicolons, which hints at decimal commas. */
  hasSemicolons: boolean;
  /** If cells are separated by commas, the first rows without their quoted cells. A point in those is a decimal one. */
  bareSample: readonly (readonly string[])[];
  read(listener: Listener<readonly unknown[]>, isFirstColumnNumeric: boolean): Promise<void>;
}

/** What R, NumPy and databases write for a value that is missing. */
export const MISSING = /^\s*(NA|N\/A|NaN|null)\s*$/i;

/** Column names match whatever their letter case, spaces, dashes and underscores. */
export function normalName(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s"_\-\u200b]/g, "");
}

export function isBlank(cell: unknown): boolean {
  if (typeof cell !== "string") return cell === undefined || cell === null;
  // Most cells start with a visible ASCII character, which saves trimming them.
  const first = cell.charCodeAt(0);
  return !(first > 32 && first < 127) && cell.trim() === "";
}
