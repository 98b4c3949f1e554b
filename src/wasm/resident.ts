import type { ColumnType } from "../../assembly/records/layout";
import type { List } from "../input/sources/source";
import { TypedNumbers } from "../input/sources/source";

/** In the order of ColumnType. */
export const ARRAYS = [Float32Array, Float64Array, Uint32Array, Uint16Array];

/**
 * The address of a column that is in the kernel's memory already, and has this type. Threads read their
 * columns from there, with no copy. For any other column it is 0.
 */
export function residentAddress(source: List, type: ColumnType, memory: ArrayBuffer): number {
  if (!(source instanceof TypedNumbers)) return 0;
  const values: ArrayBufferView = source.values;
  // Reading `buffer` makes an engine move a small array off its heap.
  return values.byteOffset > 0 && values.buffer === memory && values instanceof ARRAYS[type]
    ? values.byteOffset
    : 0;
}
