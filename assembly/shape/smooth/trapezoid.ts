/**
 * Seen along an edge's normal, a pixel's square is a trapezoid, `span` across with ramps `narrow`
 * long, where span = narrow + wide. This is its area up to a depth, times 2·narrow·wide.
 */
@inline
export function areaBefore(rawDepth: v128, narrow: v128, wide: v128, span: v128): v128 {
  const zero = f32x4.splat(0);
  const depth = f32x4.pmin(f32x4.pmax(rawDepth, zero), span);
  const rising = f32x4.pmin(depth, narrow);
  const falling = f32x4.pmax(f32x4.sub(depth, wide), zero);
  return f32x4.sub(
    f32x4.mul(rising, f32x4.sub(f32x4.add(depth, depth), rising)),
    f32x4.mul(falling, falling),
  );
}
