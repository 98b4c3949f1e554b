export const MAX_RADIUS = 500_000;
/** Stands in for a radius of 0 where that would put all of an arc's rays on one line. */
export const MIN_RADIUS = 1e-6;
