/** Whether the first is a typed array that shares bytes with the second. */
export function overlap(values: unknown, pixels: ArrayBufferView): boolean {
  if (!ArrayBuffer.isView(values)) return false;
  // Offsets are compared first: reading `buffer` makes an engine move a small array off its heap.
  const { byteOffset: start, byteLength: length } = values;
  const isApart =
    start >= pixels.byteOffset + pixels.byteLength || pixels.byteOffset >= start + length;
  return !isApart && values.buffer === pixels.buffer;
}
