// Lists the pixels of spans that may overlap, each once. A bitmap has the pixels that are claimed.
import { Runs } from "./runs";

/**
 * Claims and lists what is still open of a span, whose first pixel has the bit `bit` of the bitmap.
 * Each word of the bitmap adds at most 32 spans to `runs`.
 */
@inline
export function claim(runs: Runs, bitmap: usize, bit: i32, pixel: i32, count: i32): void {
  const after = pixel + count;
  let word = bitmap + ((bit >> 6) << 3);
  let inSpan = (<u64>-1) << bit;
  let base = pixel - (bit & 63);
  do {
    let open = inSpan & (<u64>-1 >> <u64>max(base + 64 - after, 0)) & ~load<u64>(word);
    store<u64>(word, load<u64>(word) | open);
    while (open) {
      // Adding the lowest bit carries through the lowest run of ones.
      const carried = open + (open & -open);
      runs.addPixels(base + <i32>ctz(open), <i32>(ctz(carried) - ctz(open)));
      open &= carried;
    }
    inSpan = -1;
    word += 8;
    base += 64;
  } while (base < after);
}
