// The rules for dashes that the walk and the general stroker share.

/** A gap that changes the stroke's edge by less than this many pixels may be drawn as part of a dash. */
const HIDDEN_NOTCH = 1 / 256;

export function periodOf(pattern: readonly number[]): number {
  let period = 0;
  for (let index = 0; index < pattern.length; index++) period += pattern[index];
  return period;
}

/** How far into the pattern a stroke starts. */
export function phaseOf(offset: number, period: number): number {
  return offset === 0 ? 0 : ((offset % period) + period) % period;
}

/** Lengths that are this near count as equal. It allows for a caller's 32-bit floats. */
export function slackOf(total: number): number {
  return total * 2 ** -21;
}

/** A dash that only touches an end of the track is not drawn, but a dot at the start is. */
export function isOnTrack(from: number, to: number, total: number): boolean {
  const slack = slackOf(total);
  return from < total - slack && (to > slack || from >= -slack);
}

/** Whether the round caps on either side of a gap hide it, where the curve bends at a radius. */
export function isGapHidden(gap: number, capRadius: number, bendRadius: number): boolean {
  return ((gap * gap) / 8) * (1 / capRadius + 1 / bendRadius) <= HIDDEN_NOTCH;
}
