// What only the checked build does. In the release build, these compile to nothing.
import { PATH_COUNTS_ADDRESS, Path } from "./paths";

export { Path };

@inline
export function countPath(path: Path): void {
  if (ASC_NO_ASSERT) return;
  const counter = PATH_COUNTS_ADDRESS + (path << 2);
  store<u32>(counter, load<u32>(counter) + 1);
}

/** Asserts that what is used of a scratch area, up to `end`, fits its size. */
@inline
export function assertFits(end: usize, area: usize, bytes: i32): void {
  assert(end >= area && end <= area + bytes, "a scratch area is too small");
}
