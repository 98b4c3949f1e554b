// The kernel allocates nothing. Each instance is given a scratch area of zeros, and as it starts,
// each module reserves its part.
import { SCRATCH_BYTES } from "./layout";

declare const scratchAddress: usize;

let reserved = 0;

export function reserve(bytes: i32): usize {
  const start = scratchAddress + reserved;
  reserved += (bytes + 63) & ~63;
  assert(reserved <= SCRATCH_BYTES, "SCRATCH_BYTES is too small");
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
