// Empties a Canvas layer into 8-bit pixels. It takes one pass, which writes to the layer only where that was drawn on.
import { DRAINED_PIXELS } from "../records/layout";
import { straightBytes } from "./convert";

/**
 * Converts rgba16 pixels to RGBA, and leaves zeros in their place. `count` is a multiple of DRAINED_PIXELS.
 * What was drawn on keeps the bits of `kept` and gets those of `added`, which can give a mask its colour.
 */
export function drain(source: usize, result: usize, count: i32, kept: i32, added: i32): void {
  const keptBits = i32x4.splat(kept);
  const addedBits = i32x4.splat(added);
  const zeros = i32x4.splat(0);
  const end = result + (count << 2);
  let from = source;
  let to = result;
  do {
    const next = to + 4 * DRAINED_PIXELS;
    if (v128.any_true(v128.or(bitsOfEight(from), bitsOfEight(from + 64)))) {
      do {
        const bytes = straightBytes(v128.load(from), v128.load(from, 16));
        v128.store(to, v128.or(v128.and(bytes, keptBits), addedBits));
        v128.store(from, zeros);
        v128.store(from, zeros, 16);
        from += 32;
        to += 16;
      } while (to < next);
    } else {
      v128.store(to, zeros);
      v128.store(to, zeros, 16);
      v128.store(to, zeros, 32);
      v128.store(to, zeros, 48);
      from += 8 * DRAINED_PIXELS;
      to = next;
    }
  } while (to < end);
}

@inline
function bitsOfEight(pixels: usize): v128 {
  return v128.or(
    v128.or(v128.load(pixels), v128.load(pixels, 16)),
    v128.or(v128.load(pixels, 32), v128.load(pixels, 48)),
  );
}
