// An engine copies into shared memory at half of its usual speed, and a check copies each column that it scans.
// So columns that fit are copied once, into the hold, where the check and then every thread read them in place.
// Longer ones are scanned in a memory that is not shared.

import { copyValues } from "../core/bytes";
import type { Backend } from "../encode/backend";
import type { Batch } from "../input/batch";
import { columnsOf } from "../input/batch";
import type { Destination } from "../input/check-batch";
import { Column } from "../input/column";
import { FIELDS } from "../input/fields";
import type { Scanner } from "../input/scanner";
import type { TypedValues } from "../input/sources/source";
import { TypedNumbers } from "../input/sources/source";
import { Arena } from "../wasm/arena";
import { typeFor } from "../wasm/columns";
import { kernelModule } from "../wasm/module";
import { ARRAYS } from "../wasm/resident";
import type { Ring } from "./job";
import { HOLD_BYTES } from "./job";

/** The hold also copies rows that are out of sight, which would be up to a quarter of a shorter call. */
const MIN_HELD_ROWS = 1 << 15;

let unsharedScanner: Scanner | undefined;

export class Intake {
  readonly #scanner: Scanner;

  constructor(
    private readonly backend: Backend,
    private readonly ring: Ring,
  ) {
    unsharedScanner ??= new Arena(kernelModule(), 0, 0).area.scanner;
    this.#scanner = unsharedScanner;
  }

  /** `isIdle` says whether no thread is reading the ring, so that the batch will be drawn at once. */
  destination(isIdle: () => boolean): Destination {
    const { pixels, scanner } = this.backend;
    const hold = (batch: Batch): Scanner | undefined =>
      isIdle() && holdColumns(batch, this.ring) ? scanner : undefined;
    return { pixels, scanner: this.#scanner, hold };
  }
}

function holdColumns(batch: Batch, ring: Ring): boolean {
  const columns = columnsOf(batch).filter(
    (column) => column.constructor === Column && column.source instanceof TypedNumbers,
  );
  const views = columns.map(
    (column) => ARRAYS[typeFor(FIELDS[batch.values.indexOf(column)], column, false)],
  );
  // The kernel reads whole vectors.
  const rows = (batch.count + 3) & ~3;
  const bytes = views.reduce((sum, View) => sum + rows * View.BYTES_PER_ELEMENT, 0);
  if (rows < MIN_HELD_ROWS || bytes === 0 || bytes > HOLD_BYTES) return false;
  // An engine converts numbers up to four times as slowly into shared memory, and many rows may be out of sight.
  if (
    columns.some(({ source }, index) => !((source as TypedNumbers).values instanceof views[index]))
  )
    return false;
  let address = ring.byteOffset;
  for (const [index, column] of columns.entries()) {
    const held = new views[index](ring.buffer, address, rows).fill(0, batch.count);
    copyValues(held, 0, (column.source as TypedNumbers).values);
    column.source = new TypedNumbers(held.subarray(0, batch.count) as TypedValues);
    address += held.byteLength;
  }
  return true;
}
