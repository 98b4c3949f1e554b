// Finds the place of a pixel along the curve, and the dash that it lies on. The kernel's file of this
// name explains how. Each step is rounded to a 32-bit float, as it is there.
import * as layout from "../../../assembly/records/layout";
import { nearestInt32 } from "../../pixels/floats";
import type { Command } from "../command";

const { abs, floor, fround: f, min, sqrt } = Math;

export class Ruler {
  /** How many times as long as the curve a parallel through the last pixel is. */
  spread = 0;
  /** How far the last place is past the start of its nearest dash, and short of that dash's end. */
  behind = 0;
  ahead = 0;
  readonly numbers: Float32Array;
  readonly dashCount: number;
  readonly #panelCount: number;

  constructor({ words, floats, pieces, rows }: Command) {
    this.numbers = floats.subarray(pieces, rows);
    this.dashCount = words[pieces + layout.RULER_DASH_COUNT];
    this.#panelCount = words[pieces + layout.RULER_PANEL_COUNT];
  }

  /** Takes a pixel from the ellipse's centre, and returns its length from the stroke's start, from −1 to a perimeter less 1. */
  placeOf(x: number, y: number): number {
    const { numbers } = this;
    const u = f(f(x * numbers[layout.RULER_MAP]) + f(y * numbers[layout.RULER_MAP + 1]));
    const v = f(f(x * numbers[layout.RULER_MAP + 2]) + f(y * numbers[layout.RULER_MAP + 3]));
    const square = f(f(u * u) + f(v * v));
    const beyond = f(f(sqrt(square)) - 1);
    const a = numbers[layout.RULER_A];
    const b = numbers[layout.RULER_B];
    const av = f(a * v);
    const bu = f(b * u);
    const speedSquared = f(f(av * av) + f(bu * bu));
    const turning = f(f(f(a * b) * square) / speedSquared);
    this.spread = f(1 + f(beyond * f(turning * turning)));
    const lean = f(f(bu * f(b * v)) - f(av * f(a * u)));
    const ahead = f(f(beyond * lean) / f(f(sqrt(f(speedSquared * square))) * this.spread));

    const perimeter = numbers[layout.RULER_PERIMETER];
    const inQuadrant = this.#lengthInQuadrant(abs(u), abs(v));
    const inHalf = u < 0 ? f(perimeter / 2 - inQuadrant) : inQuadrant;
    const place = f(f((v < 0 ? -inHalf : inHalf) + ahead) - numbers[layout.RULER_ORIGIN]);
    return f(place - f(perimeter * floor(f(f(place + 1) / perimeter))));
  }

  findEnds(place: number): void {
    const { numbers, dashCount } = this;
    const period = numbers[layout.RULER_PERIOD];
    let behind = -Infinity;
    let ahead = behind;
    for (let word = layout.RULER_DASHES; word < layout.RULER_DASHES + 2 * dashCount; word += 2) {
      const away = f(place - numbers[word]);
      const past = f(away - f(period * nearestInt32(away / period)));
      const half = numbers[word + 1];
      if (!(f(half - abs(past)) > min(behind, ahead))) continue;
      behind = f(half + past);
      ahead = f(half - past);
    }
    this.behind = min(behind, place);
    this.ahead = min(ahead, f(numbers[layout.RULER_LENGTH] - place));
  }

  #lengthInQuadrant(u: number, v: number): number {
    const steps = f(f(v / f(u + v)) * this.#panelCount);
    const panel = min(floor(steps), this.#panelCount - 1);
    let sum = 0;
    for (let power = 3; power >= 0; power--)
      sum = f(f(sum * (steps - panel)) + this.numbers[layout.RULER_PANELS + 4 * panel + power]);
    return sum;
  }
}
