export const TURN = 2 * Math.PI;
export const QUARTER_TURN = Math.PI / 2;
const TOLERANCE = 1e-12;

/** The rotation in quarter turns from 0 to 3, or −1 if it is not a whole number of them. */
export function quarterTurns(rotation: number): number {
  // Engines call into C for a remainder, and branch in Math.round.
  const rest = Math.abs(rotation) < TURN ? rotation : rotation % TURN;
  const turns = Math.floor(rest / QUARTER_TURN + 0.5);
  return Math.abs(rest - turns * QUARTER_TURN) <= TOLERANCE ? turns & 3 : -1;
}

/** The clockwise sweep from start to end, from 0 to TURN. */
export function sweepBetween(start: number, end: number): number {
  const sweep = end - start;
  // (start + 2π) − start can round to just under 2π.
  if (sweep >= TURN - TOLERANCE) return TURN;
  if (sweep > 6.28 && isTurnIn32Bits(start, end)) return TURN;
  return sweep >= 0 ? sweep : wrappedSweep(start, end);
}

/** Angles from a Float32Array can be a turn apart only to within their own rounding. */
function isTurnIn32Bits(start: number, end: number): boolean {
  const areRounded = Math.fround(start) === start && Math.fround(end) === end;
  return areRounded && end - start >= TURN - 2 ** -23 * (Math.abs(start) + Math.abs(end));
}

function wrappedSweep(start: number, end: number): number {
  const sweep = ((end % TURN) - (start % TURN) + 2 * TURN) % TURN;
  return sweep < TOLERANCE || sweep > TURN - TOLERANCE ? 0 : sweep;
}

/** The cosine and sine of a rotation, exact at quarter turns. */
export function axisOf(rotation: number): [cos: number, sin: number] {
  const turns = quarterTurns(rotation);
  const cos = Math.cos(rotation);
  const sin = Math.sin(rotation);
  return turns < 0 ? [cos, sin] : [Math.round(cos) + 0, Math.round(sin) + 0];
}

/** The same direction, as an angle that is small enough to add to. */
export function withinTurns(angle: number): number {
  return Math.abs(angle) < 8 * TURN ? angle : Math.atan2(Math.sin(angle), Math.cos(angle));
}
