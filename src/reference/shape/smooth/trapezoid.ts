const { fround: f, max, min } = Math;

/**
 * Seen along an edge's normal, a pixel's square is a trapezoid, `span` across with ramps `narrow`
 * long, where span = narrow + wide. This is its area up to a depth, times 2·narrow·wide.
 */
export function areaBefore(rawDepth: number, narrow: number, wide: number, span: number): number {
  const depth = min(max(rawDepth, 0), span);
  const rising = min(depth, narrow);
  const falling = max(f(depth - wide), 0);
  return f(f(rising * f(2 * depth - rising)) - f(falling * falling));
}
