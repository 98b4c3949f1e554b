// Clears a box of shared memory, where the engine's own fill is 3 to 18 times as slow as elsewhere.

/** A source of this size stays in the nearest cache. */
const MAX_SOURCE_BYTES: usize = 1 << 14;

/** Gives a box the colour of its first pixel. */
export function spreadPixel(
  first: usize,
  pixelBytes: usize,
  rowBytes: usize,
  stride: usize,
  rows: usize,
): void {
  const runBytes = rowBytes === stride ? rows * stride : rowBytes;
  if (memory.compare(first, first + 1, pixelBytes - 1) === 0) {
    memory.fill(first, load<u8>(first), runBytes);
  } else {
    for (let done = pixelBytes; done < runBytes; ) {
      const bytes = min(min(done, MAX_SOURCE_BYTES), runBytes - done);
      memory.copy(first + done, first, bytes);
      done += bytes;
    }
  }
  if (rowBytes === stride) return;
  for (let row: usize = 1; row < rows; row++) memory.copy(first + row * stride, first, rowBytes);
}
