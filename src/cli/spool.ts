// Holds the rows until all are read: the picture's size and scale depend on every one of them.
import { mkdtempSync, openSync, readSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileError } from "./errors";
import { ROW_NAMES, type RowName } from "./fields";

export const CHUNK_ROWS = 32768;
export const MAX_MEMORY_BYTES = 32 * 2 ** 20;

/** A field that is the same in all rows of a chunk is one number. */
export type Column = number | Float64Array;
export type Chunk = Record<RowName, Column>;

export function mapColumn(column: Column, change: (value: number) => number): Column {
  if (typeof column === "number") return change(column);
  // The arrays' own `map` takes several times as long.
  const changed = new Float64Array(column.length);
  for (let row = 0; row < column.length; row++) changed[row] = change(column[row]);
  return changed;
}

function isConstant(values: Float64Array): boolean {
  // Each value equals the next if the bytes do. That also holds for a column of NaN.
  const bytes = Buffer.from(values.buffer, values.byteOffset, values.byteLength);
  return bytes.subarray(8).equals(bytes.subarray(0, -8));
}

interface StoredChunk {
  count: number;
  /** A number for a constant, an array while in memory, and else where the array is in the file. */
  columns: (Column | { position: number })[];
}

export class Spool {
  count = 0;
  readonly #chunks: StoredChunk[] = [];
  /** The chunk being filled, and later the one being read back. */
  readonly #columns = ROW_NAMES.map(() => new Float64Array(CHUNK_ROWS));
  #filled = 0;
  #memoryBytes = 0;
  #fileBytes = 0;
  #file: number | undefined;

  /** Takes a value for each of ROW_NAMES. */
  add(row: Float64Array): void {
    for (let field = 0; field < row.length; field++)
      this.#columns[field][this.#filled] = row[field];
    this.count++;
    if (++this.#filled === CHUNK_ROWS) this.#store();
  }

  /** Each chunk is valid until the next is asked for. */
  *chunks(): Generator<Chunk> {
    if (this.#filled > 0) this.#store();
    for (const { count, columns } of this.#chunks) {
      const entries = columns.map((column, field) => {
        if (typeof column === "number" || column instanceof Float64Array)
          return [ROW_NAMES[field], column];
        const values = this.#columns[field].subarray(0, count);
        readSync(this.#file as number, values, 0, values.byteLength, column.position);
        return [ROW_NAMES[field], values];
      });
      yield Object.fromEntries(entries);
    }
  }

  #store(): void {
    const count = this.#filled;
    const columns = this.#columns.map((column, field) => {
      const values = column.subarray(0, count);
      // One field stays an array, as that is what gives a batch its length.
      if (field > 0 && isConstant(values)) return values[0];
      this.#memoryBytes += values.byteLength;
      return this.#memoryBytes <= MAX_MEMORY_BYTES ? values.slice() : this.#write(values);
    });
    this.#chunks.push({ count, columns });
    this.#filled = 0;
  }

  #write(values: Float64Array): { position: number } {
    try {
      if (this.#file === undefined) {
        const folder = mkdtempSync(join(tmpdir(), "midpoint-ellipse-"));
        this.#file = openSync(join(folder, "rows"), "w+");
        // The open file outlives its name, so nothing is left behind however the process ends.
        rmSync(folder, { recursive: true });
      }
      writeFileSync(this.#file, values);
    } catch (error) {
      throw fileError("write", `a temporary file in ${tmpdir()}`, error);
    }
    this.#fileBytes += values.byteLength;
    return { position: this.#fileBytes - values.byteLength };
  }
}
