import { assertFits } from "../../records/checks";
import { MAX_PIECE_STEPS } from "../../records/layout";
import { reserveView } from "../../records/scratch";

/** A vertex with this y parts two lines. No real vertex has it. */
export const BREAK = i32.MIN_VALUE;
/** A polyline is used up once it has this many bytes, so that it stays in the L1 cache. */
const FULL_BYTES = 2048;
/** There is room for one more piece after that. The padding keeps x and y in different cache sets. */
export const POLYLINE_BYTES = FULL_BYTES + 4 * MAX_PIECE_STEPS + 320;

/** Vertices in steps, from the top left of the pixels being listed. All the x come before all the y. */
@unmanaged
export class Polyline {
  /** The address of the next x. */
  end: usize;

  static reserve(): Polyline {
    return reserveView<Polyline>(16 + 2 * POLYLINE_BYTES);
  }

  @inline get first(): usize {
    return changetype<usize>(this) + 16;
  }

  @inline get isFull(): bool {
    return this.end >= this.first + FULL_BYTES;
  }

  @inline clear(): void {
    this.end = this.first;
  }

  @inline add(x: i32, y: i32): void {
    assertFits(this.end + 4, this.first, POLYLINE_BYTES);
    store<i32>(this.end, x);
    store<i32>(this.end, y, POLYLINE_BYTES);
    this.end += 4;
  }

  /** For a loop that keeps the end to itself. */
  @inline putFour(at: usize, x: v128, y: v128): void {
    assertFits(at + 16, this.first, POLYLINE_BYTES);
    v128.store(at, x);
    v128.store(at, y, POLYLINE_BYTES);
  }
}

export function xAt(vertex: usize): i32 {
  return load<i32>(vertex);
}

export function yAt(vertex: usize): i32 {
  return load<i32>(vertex, POLYLINE_BYTES);
}
