/** A Canvas transform. It is never changed, so the same object means the same transform. */
export class Matrix {
  constructor(
    readonly a: number,
    readonly b: number,
    readonly c: number,
    readonly d: number,
    readonly e: number,
    readonly f: number,
  ) {}

  times(a: number, b: number, c: number, d: number, e: number, f: number): Matrix {
    return new Matrix(
      this.a * a + this.c * b,
      this.b * a + this.d * b,
      this.a * c + this.c * d,
      this.b * c + this.d * d,
      this.a * e + this.c * f + this.e,
      this.b * e + this.d * f + this.f,
    );
  }

  get determinant(): number {
    return this.a * this.d - this.b * this.c;
  }

  /** The most that it lengthens anything by. */
  get largestScale(): number {
    const { a, b, c, d } = this;
    return (Math.sqrt((a + d) ** 2 + (b - c) ** 2) + Math.sqrt((a - d) ** 2 + (b + c) ** 2)) / 2;
  }

  /** How much it scales a pen, or NaN if it does not keep the pen round. */
  get penScale(): number {
    const { a, b, c, d } = this;
    const squared = a * a + b * b;
    const distortion = Math.abs(c * c + d * d - squared) + Math.abs(a * c + b * d);
    return distortion <= 1e-6 * squared ? Math.sqrt(squared) : NaN;
  }
}

export const IDENTITY = new Matrix(1, 0, 0, 1, 0, 0);
