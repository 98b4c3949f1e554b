import type { Bins } from "./bins";
import { RAMP_STEPS, type Shading } from "./options";
import { valueAtPlace } from "./scales";

export interface LegendStop {
  value: number;
  /** As `#rrggbb`, or `#rrggbbaa` if it is not opaque. */
  color: string;
}

/** Enough that a gradient through the stops looks like the ramp. It has halves, quarters and eighths, for labels. */
const STEPS = 16;

/** The stops are evenly spaced on the ramp. Equalized counts may skip parts of the ramp, and then there are fewer. */
export function stopsOf({ ramp, scale }: Shading, bins: Bins, places: Float32Array): LegendStop[] {
  const stops: LegendStop[] = [];
  for (let step = 0; step <= STEPS; step++) {
    const { value, place } = valueAtPlace(step / STEPS, scale, bins, places);
    const hex = ramp[Math.round(place * RAMP_STEPS)].toString(16).padStart(8, "0");
    if (stops.at(-1)?.value === value) stops.pop();
    stops.push({ value, color: `#${hex.replace(/ff$/, "")}` });
  }
  return stops;
}
