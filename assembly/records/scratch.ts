// The kernel allocates nothing. Each instance is given a work area of zeros, and as it starts,
// each module reserves its part.

import { AREA_BYTES, SCRATCH_OFFSET } from "./layout";

export declare const areaAddress: usize;
/** How many threads share the memory. */
export declare const threads: i32;

let reserved = SCRATCH_OFFSET;

export function reserve(bytes: i32): usize {
  const start = areaAddress + reserved;
  reserved += (bytes + 63) & ~63;
  assert(reserved <= AREA_BYTES, "AREA_BYTES is too small");
  return start;
}

/** Reserves an instance of an unmanaged class, and `extraBytes` after its fields. */
export function reserveView<View>(extraBytes: i32 = 0): View {
  return changetype<View>(reserve(<i32>offsetof<View>() + extraBytes));
}

const sink = reserve(4);

/** Wasm has no prefetch instruction, so loads stand in. Storing their bits keeps the compiler from dropping them. */
export function keepLoaded(bits: i32): void {
  store<i32>(sink, bits);
}

export function wordAt(table: usize, index: i32): i32 {
  return load<i32>(table + (index << 2));
}

export function setWord(table: usize, index: i32, value: i32): void {
  store<i32>(table + (index << 2), value);
}
