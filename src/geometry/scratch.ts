/** A longer array is left to the collector. */
const MAX_KEPT = 1 << 16;

/** Returns a function that lends one array again and again, as making one takes longer than listing a small ellipse. */
export function lender(): (length: number) => Int32Array {
  let kept: Int32Array | undefined;
  return (length) => {
    if (length > MAX_KEPT) return new Int32Array(length);
    kept ??= new Int32Array(MAX_KEPT);
    return kept.subarray(0, length);
  };
}
