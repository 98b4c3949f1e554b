import { axisOf, quarterTurns } from "./angles";

export type Place = "inside" | "on" | "outside";
export type Locator = (x: number, y: number) => Place;

/** Says where points lie against one checked ellipse. `locate` and the "centers" rule share it. */
export function locator(cx: number, cy: number, rx: number, ry: number, rotation: number): Locator {
  const turns = rx === ry ? 0 : quarterTurns(rotation);
  const [cos, sin] = rx === ry ? [1, 0] : axisOf(rotation);
  const level = (u: number, v: number): number => (ry * u) ** 2 + (rx * v) ** 2 - (rx * ry) ** 2;
  return (x, y) => {
    const u = Math.abs((x - cx) * cos + (y - cy) * sin);
    const v = Math.abs((y - cy) * cos - (x - cx) * sin);
    // What rounding may have moved the point by, in making it or in turning it.
    const slack = 4 * Number.EPSILON * (Math.max(Math.abs(x), Math.abs(y)) + Math.max(rx, ry));
    // Checking the box also ends a zero-width ellipse at its tips, where F alone would not.
    if (!(u <= rx + slack && v <= ry + slack)) return "outside";
    if (level(u + slack, v + slack) < 0) return "inside";
    if (level(Math.max(u - slack, 0), Math.max(v - slack, 0)) > 0) return "outside";
    if (turns < 0) return "on";
    const numbers = turns % 2 === 0 ? [x, cx, y, cy, rx, ry] : [x, cx, y, cy, ry, rx];
    // Small multiples of a quarter are exact in floats, and are the usual way to land on the curve.
    const isExact = numbers.every(
      (number) => Number.isInteger(4 * number) && Math.abs(number) < 2 ** 30,
    );
    if (isExact && rx * ry < 2 ** 21 && level(u, v) === 0) return "on";
    return locateExactly(numbers);
  };
}

function locateExactly(numbers: number[]): Place {
  const [x, cx, y, cy, a, b] = toCommonIntegers(numbers);
  const xx = (x - cx) ** 2n;
  const yy = (y - cy) ** 2n;
  const level = b * b * xx + a * a * yy - a * a * b * b;
  if (level > 0n || xx > a * a || yy > b * b) return "outside";
  return level < 0n ? "inside" : "on";
}

/** Every float is an integer over a power of two. This scales them all by the same one. */
function toCommonIntegers(numbers: number[]): bigint[] {
  const fractions = numbers.map((number) => {
    let numerator = number;
    let shift = 0;
    for (; !Number.isInteger(numerator); shift++) numerator *= 2;
    return { numerator: BigInt(numerator), shift };
  });
  const most = Math.max(...fractions.map(({ shift }) => shift));
  return fractions.map(({ numerator, shift }) => numerator << BigInt(most - shift));
}
