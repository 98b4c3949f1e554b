export const groups = (list, size) =>
  Array.from({ length: list.length / size }, (_, index) => [
    ...list.subarray(index * size, (index + 1) * size),
  ]);

export function levelsOfSpans(triples, window) {
  const levels = new Uint8ClampedArray(window.width * window.height);
  for (const [y, first, last] of triples) {
    for (let x = first; x <= last; x++) levels[(y - window.y) * window.width + x - window.x]++;
  }
  return levels;
}

export const levelsOfPoints = (pairs, window) =>
  levelsOfSpans(
    pairs.map(([x, y]) => [y, x, x]),
    window,
  );
