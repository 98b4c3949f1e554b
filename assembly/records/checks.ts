// What only the checked build does. In the release build, these compile to nothing.
import { Technique, USE_COUNTS_ADDRESS } from "./techniques";

export { Technique };

@inline
export function countUse(technique: Technique): void {
  if (ASC_NO_ASSERT) return;
  const counter = USE_COUNTS_ADDRESS + (technique << 2);
  store<u32>(counter, load<u32>(counter) + 1);
}

/** Asserts that what is used of a scratch area, up to `end`, fits its size. */
@inline
export function assertFits(end: usize, area: usize, bytes: i32): void {
  assert(end >= area && end <= area + bytes, "a scratch area is too small");
}
