// The arithmetic that the 8-bit formats share.

/** round(n / 255) for a product of two bytes. */
export function divideBy255(n: number): number {
  return (n + 128 + ((n + 128) >> 8)) >> 8;
}

export function mixLevel(level: number, source: number, weight: number): number {
  return divideBy255(source * weight + level * (255 - weight));
}
