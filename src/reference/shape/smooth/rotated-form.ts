// The closed form of closed-form.ts, for a fill at any rotation. The kernel's file of this name has
// the formulas. Each step is rounded to a 32-bit float, as it is there.
import { SUBPIXELS } from "../../../../assembly/records/layout";
import { nearestInt32 } from "../../../pixels/floats";
import { cosOf, sinOf } from "../../trigonometry";
import { areaBeyond, MAX_LINES } from "./corners";

const { abs, fround: f, max, min, sqrt } = Math;

const QUARTER = f(Math.PI / 4);

export class RotatedOval {
  private area = 0;
  private skew = 0;
  private perY = 0;
  private insideBase = 0;
  private firstX = 0;
  // For each line between columns.
  private readonly insideTerms = new Int32Array(MAX_LINES);
  private readonly outsideTerms = new Int32Array(MAX_LINES);
  private readonly middles = new Float32Array(MAX_LINES);

  /** Takes radii in pixels, and the lines between columns, in subpixels. */
  set(radiusX: number, radiusY: number, halfTurns: number, firstX: number, count: number): void {
    const cos = cosOf(halfTurns);
    const sin = sinOf(halfTurns);
    const rx = max(radiusX * SUBPIXELS, 1 / 64);
    const ry = max(radiusY * SUBPIXELS, 1 / 64);
    const perX = f(1 / lengthOf(f(rx * cos), f(ry * sin)));
    const perY = f(1 / lengthOf(f(rx * sin), f(ry * cos)));
    const skew = f(f(f(rx - ry) * f(rx + ry)) * f(sin * cos));
    const area = f(rx * ry);
    const rho = min(f(f(abs(skew) * perX) * perY), 1);
    const triangle = f(rho * f(f(0.5 * area * perX) * perY));
    const sector = abs(f(f(f(QUARTER - areaBeyond(rho)) - triangle) * area));
    this.area = area;
    this.skew = skew;
    this.perY = perY;
    this.insideBase = f((skew < 0 ? -sector : sector) - 0.5);
    this.firstX = firstX;
    for (let line = 0, x = firstX; line < count; line++, x += SUBPIXELS) {
      const u = held(x * perX);
      this.insideTerms[line] = nearestInt32(f(u * u) * -0.5 * skew);
      this.outsideTerms[line] = this.outsideTerm(u);
      this.middles[line] = u * f(skew * perX);
    }
  }

  /** Adds G along the line at y. */
  addCorners(corners: Int32Array, count: number, y: number): void {
    const { skew, perY } = this;
    const v = held(y * perY);
    const middle = f(v * f(skew * perY));
    const half = f(f(sqrt(f(1 - f(v * v)))) * f(this.area * perY));
    const inside = nearestInt32(f(f(v * v) * -0.5 * skew) + this.insideBase);
    const outside = this.outsideTerm(v);
    const whole = this.outsideTerm(1);
    const [before, after] = [f(middle - half), f(middle + half)];
    for (let line = 0, x = this.firstX; line < count; line++, x += SUBPIXELS) {
      const p = x < middle ? -1 : 0;
      const q = y < this.middles[line] ? -1 : 0;
      corners[line] +=
        x > before && x < after
          ? x * y + this.insideTerms[line] + inside
          : (this.outsideTerms[line] ^ q) + (outside ^ p) - (whole ^ p ^ q);
    }
  }

  /** rx·ry·S(t), rounded down. */
  private outsideTerm(t: number): number {
    return nearestInt32(f(f(QUARTER - areaBeyond(abs(t))) * this.area) - 0.5) ^ (t < 0 ? -1 : 0);
  }
}

function lengthOf(x: number, y: number): number {
  return f(sqrt(f(f(x * x) + f(y * y))));
}

function held(share: number): number {
  return max(min(f(share), 1), -1);
}
