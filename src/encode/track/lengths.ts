import { QUARTER_TURN } from "../../core/angles";
import { MAX_RADIUS } from "../../core/limits";

const { abs, ceil, floor, PI, sqrt } = Math;

/** With this many panels in a quadrant, lengths are good to about 1/256 pixel, even on a needle. */
const panelsFor = (a: number): number => ceil(3.5 * sqrt(a)) + 1;

const MAX_PANELS = panelsFor(MAX_RADIUS);
const MIN_TIP_SHARE = 1 / 1000;
/** Unlike Math.sign, this takes no branch. */
const signOf = (value: number): number => 2 * +(value > 0) - 1;

/**
 * Converts between angles and lengths along an ellipse, quickly and without garbage. In each panel of
 * the first quadrant, the speed is taken as a parabola through its values at the ends and the middle.
 */
export class Lengths {
  readonly #speeds = new Float64Array(2 * MAX_PANELS + 1);
  readonly #lengths = new Float64Array(MAX_PANELS + 1);
  /** A circle has no panels. */
  #panels = 0;
  #panelAngle = 0;
  #halfPerimeter = 0;
  /** Multiplying is quicker than dividing. */
  #perHalfPerimeter = 0;

  /** Takes the longer radius first. `penWidth` is 0 if only places on the curve matter, and not its normals. */
  measure(a: number, b: number, penWidth: number): void {
    this.#halfPerimeter = halfPerimeter(a, b);
    this.#perHalfPerimeter = 1 / this.#halfPerimeter;
    // Round a sharp tip, a slight error in a length swings the pen far. The tip of a line has no length to err in.
    const forTips = b > a * MIN_TIP_SHARE ? ceil(((2 * a) / b) * sqrt(sqrt(penWidth))) : 0;
    const panels = a === b ? 0 : Math.min(Math.max(panelsFor(a), forTips), MAX_PANELS);
    this.#panels = panels;
    if (panels === 0) return;
    const speeds = this.#speeds;
    const lengths = this.#lengths;
    this.#panelAngle = QUARTER_TURN / panels;
    // The speed² is mean − swing · cos 2t, and Chebyshev's recurrence steps the cosine.
    const mean = (a * a + b * b) / 2;
    const swing = (a * a - b * b) / 2;
    const factor = 2 * Math.cos(this.#panelAngle);
    for (let node = 0, cos = 1, before = factor / 2; node <= 2 * panels; node++) {
      speeds[node] = sqrt(abs(mean - swing * cos));
      const next = factor * cos - before;
      before = cos;
      cos = next;
    }
    for (let panel = 0, node = 0; panel < panels; panel++, node += 2)
      lengths[panel + 1] =
        lengths[panel] + (speeds[node] + 4 * speeds[node + 1] + speeds[node + 2]) * (1 / 6);
  }

  get perimeter(): number {
    return 2 * this.#halfPerimeter;
  }

  /** The length from angle 0. */
  lengthTo(angle: number): number {
    const panels = this.#panels;
    if (panels === 0) return (angle / PI) * this.#halfPerimeter;
    const halfTurns = floor(angle * (1 / PI) + 0.5);
    const rest = angle - halfTurns * PI;
    const place = abs(rest) / this.#panelAngle;
    const panel = Math.min(place | 0, panels - 1);
    const length = this.#lengths[panel] + this.#lengthInto(panel, place - panel);
    return (
      (halfTurns + (signOf(rest) * length) / (2 * this.#lengths[panels])) * this.#halfPerimeter
    );
  }

  angleAt(length: number): number {
    const panels = this.#panels;
    const halves = length * this.#perHalfPerimeter;
    if (panels === 0) return halves * PI;
    const lengths = this.#lengths;
    const halfTurns = floor(halves + 0.5);
    const wanted = 2 * abs(halves - halfTurns) * lengths[panels];
    let panel = 0;
    for (let count = panels; count > 1; ) {
      const half = count >> 1;
      panel += half & -+(lengths[panel + half] <= wanted);
      count -= half;
    }
    // The first guess takes the speed as a straight line, and one step of Newton's method follows.
    const rest = wanted - lengths[panel];
    const speed = this.#speeds[2 * panel];
    const gain = 2 * (lengths[panel + 1] - lengths[panel] - speed);
    const there = sqrt(abs(speed * speed + 2 * gain * rest));
    const guess = (2 * rest) / (speed + there);
    const share = guess - (this.#lengthInto(panel, guess) - rest) / there;
    return halfTurns * PI + signOf(halves - halfTurns) * (panel + share) * this.#panelAngle;
  }

  /** In the table's own unit, which is a pixel over the panel's angle. */
  #lengthInto(panel: number, share: number): number {
    const speeds = this.#speeds;
    const first = speeds[2 * panel];
    const bend = 2 * (first + speeds[2 * panel + 2]) - 4 * speeds[2 * panel + 1];
    const slope = speeds[2 * panel + 2] - first - bend;
    return share * (first + share * (slope / 2 + share * bend * (1 / 3)));
  }
}

/** By the arithmetic-geometric mean. It is exact, so that a dash of the true perimeter fits. */
function halfPerimeter(a: number, b: number): number {
  let sum = (a * a + b * b) / 2;
  let arithmetic = a;
  let geometric = b;
  for (let weight = 1; arithmetic - geometric > 1e-9 * a; weight *= 2) {
    const gap = (arithmetic - geometric) / 2;
    sum -= weight * gap * gap;
    geometric = sqrt(arithmetic * geometric);
    arithmetic -= gap;
  }
  return (PI * sum) / arithmetic;
}
