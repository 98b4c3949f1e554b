import type { Bins } from "./bins";

export type Scale = "linear" | "log" | "equalize";
/** The first is the default. */
export const SCALES: readonly Scale[] = ["equalize", "linear", "log"];

/** Where each bin lies on the ramp, from 0 to 1. The top of the range is always at 1. */
export function placesOf(scale: Scale, bins: Bins, histogram: () => Int32Array): Float32Array {
  // The histogram may split the bins.
  const counts = scale === "equalize" ? histogram() : undefined;
  const places = new Float32Array(bins.count);
  if (counts) placeByRank(places, counts);
  else placeByValue(places, bins, axisOf(scale, bins).stretch);
  places[bins.count - 1] = 1;
  return places;
}

/** The least value that lies at a place on the ramp or after it, and where that value lies. */
export function valueAtPlace(
  place: number,
  scale: Scale,
  bins: Bins,
  places: Float32Array,
): { value: number; place: number } {
  const { low, high } = bins.range;
  if (place === 0 || place === 1) return { value: place ? high : low, place };
  if (scale === "equalize") {
    const bin = places.findIndex((binPlace) => binPlace >= place);
    return { value: bins.roundestIn(bin), place: places[bin] };
  }
  const { stretch, shrink } = axisOf(scale, bins);
  const value = shrink(stretch(low) + place * (stretch(high) - stretch(low)));
  return { value: Math.min(Math.max(value, low), high), place };
}

/** The function that makes a scale linear, and its inverse. */
interface Axis {
  stretch(value: number): number;
  shrink(value: number): number;
}

function axisOf(scale: Scale, { range }: Bins): Axis {
  if (scale === "linear") return { stretch: (value) => value, shrink: (value) => value };
  if (range.low > 0) return { stretch: Math.log, shrink: Math.exp };
  // A range that does not start above zero has no logarithm, so it gets a signed one that passes through zero.
  return {
    stretch: (value) => Math.sign(value) * Math.log1p(Math.abs(value)),
    shrink: (value) => Math.sign(value) * Math.expm1(Math.abs(value)),
  };
}

function placeByValue(places: Float32Array, bins: Bins, stretch: (value: number) => number): void {
  const low = stretch(bins.range.low);
  const span = stretch(bins.range.high) - low;
  for (let bin = 0; span > 0 && bin < places.length; bin++)
    places[bin] = (stretch(bins.valueIn(bin)) - low) / span;
}

/**
 * The lowest value is left out of the ranks.
 * Otherwise, a large area of ones would use up most of the ramp.
 */
function placeByRank(places: Float32Array, counts: Int32Array): void {
  const first = counts.findIndex((count, bin) => bin > 0 && count > 0);
  let total = 0;
  for (let bin = first + 1; bin < counts.length; bin++) total += counts[bin];
  for (let bin = first + 1, passed = 0; total > 0 && bin < counts.length; bin++) {
    passed += counts[bin];
    places[bin] = passed / total;
  }
}
