/** Up to this size, F near the curve is an integer below 2⁵³, and a loop can update it exactly. */
export const MAX_INCREMENTAL = 65536;

/** F(x, y) = b²x² + a²y² − a²b² for integers. It is exact below 2⁵³, and its sign always is. */
export function implicit(a: number, b: number, x: number, y: number): number {
  const positive = b * x * b * x + a * y * a * y;
  const negative = a * b * a * b;
  if (Math.max(positive, negative) <= Number.MAX_SAFE_INTEGER) return positive - negative;
  const bx = BigInt(b * x);
  return Number(bx * bx - BigInt(a * (b - y)) * BigInt(a * (b + y)));
}
