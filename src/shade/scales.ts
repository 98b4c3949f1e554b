import type { Bins } from "./bins";
import type { Shader } from "./shader";

export type Scale = "linear" | "log" | "equalize";
/** The first is the default. */
export const SCALES: readonly Scale[] = ["equalize", "linear", "log"];

/** Where each bin lies on the ramp, from 0 to 1. The top of the range is always at 1. */
export function placesOf(scale: Scale, bins: Bins, shader: Shader): Float32Array {
  const places = new Float32Array(bins.count);
  if (scale === "equalize") placeByRank(places, shader.histogram(bins));
  else placeByValue(places, bins, scale === "linear" ? (value) => value : logFor(bins.range.low));
  places[bins.count - 1] = 1;
  return places;
}

/**
 * A range that does not start above zero has no logarithm,
 * so it gets a signed one that passes through zero.
 */
function logFor(low: number): (value: number) => number {
  return low > 0 ? Math.log : (value) => Math.sign(value) * Math.log1p(Math.abs(value));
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
