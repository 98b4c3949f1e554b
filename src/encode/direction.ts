export interface Direction {
  /** The cosine and the sine of its angle. */
  u: number;
  v: number;
}

/**
 * Sets a direction to an angle of up to a few turns, and returns it. Taylor's series for half of the
 * angle from the nearest half turn are good to 10⁻¹², and take a fraction of the engine's time.
 */
export function turnTo(angle: number, direction: Direction): Direction {
  const halfTurns = Math.floor(angle * (1 / Math.PI) + 0.5);
  const rest = angle - halfTurns * Math.PI;
  const sign = 1 - 2 * (halfTurns & 1);
  const x = rest / 2;
  const x2 = x * x;
  const x4 = x2 * x2;
  const halfSin =
    x *
    (1 -
      x2 * (1 / 6) +
      x4 *
        (1 / 120 -
          x2 * (1 / 5040) +
          x4 * (1 / 362880 - x2 * (1 / 39916800) + x4 * (1 / 6227020800))));
  const halfCos =
    1 -
    x2 * (1 / 2) +
    x4 * (1 / 24 - x2 * (1 / 720) + x4 * (1 / 40320 - x2 * (1 / 3628800) + x4 * (1 / 479001600)));
  direction.u = sign * (1 - 2 * halfSin * halfSin);
  direction.v = sign * 2 * halfSin * halfCos;
  return direction;
}
