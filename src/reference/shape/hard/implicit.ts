/** Up to this size, F near the curve is an integer below 2⁵³, and a loop can update it exactly. */
export const MAX_INCREMENTAL = 65536;

const { imul } = Math;

/** F(x, y) = b²x² + a²y² − a²b² for integers. It is exact below 2⁵³, and its sign always is. */
export function implicit(a: number, b: number, x: number, y: number): number {
  const bx = b * x;
  const ay = a * y;
  const ab = a * b;
  const positive = bx * bx + ay * ay;
  const rounded = positive - ab * ab;
  if (Math.max(positive, ab * ab) <= Number.MAX_SAFE_INTEGER) return rounded;
  // The terms are under 2⁸¹, so rounding is off by less than 2³¹. The exact low 32 bits correct that.
  const lowBits = square(imul(b, x)) + square(imul(a, y)) - square(imul(a, b));
  return rounded + ((lowBits - (rounded | 0)) | 0);
}

function square(word: number): number {
  return imul(word, word);
}
