import { COLUMN_ROWS } from "../records/layout";
import { Mark } from "../records/mark";
import { keepLoaded, reserveView } from "../records/scratch";

const LIST_BYTES = 4 * (COLUMN_ROWS + 4);

/** Shapes of one pixel, in the order of drawing. Each has its pixel's address, and that of a mark with its paint. */
@unmanaged
export class PixelList {
  end: usize;
  /** If not, they have no marks. */
  paintsVary: bool;

  static reserve(): PixelList {
    return reserveView<PixelList>(64 + 2 * LIST_BYTES);
  }

  @inline get first(): usize {
    return changetype<usize>(this) + 64;
  }

  /** Reads each pixel, in a loop so short that many cache misses are under way at once. */
  prefetch(): void {
    let sum = 0;
    for (let at = this.first, end = this.end; at < end; at += 4) sum |= load<u8>(load<usize>(at));
    keepLoaded(sum);
  }

  @inline static markAt(entry: usize): Mark {
    return load<Mark>(entry, LIST_BYTES);
  }

  @inline static putMarks(entry: usize, marks: v128): void {
    v128.store(entry, marks, LIST_BYTES);
  }
}
