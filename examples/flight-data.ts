// 200,000 flights in vega-datasets, which credits the U.S. Bureau of Transportation Statistics.
import { readFileSync } from "node:fs";

const FILE = new URL("../node_modules/vega-datasets/data/flights-200k.json", import.meta.url);

/** The hour of the day across, and the delay upward, from an hour early to three hours late. */
export function flightCentres(
  width: number,
  height: number,
): { cx: Float32Array; cy: Float32Array } {
  const flights: { time: number; delay: number }[] = JSON.parse(readFileSync(FILE, "utf8"));
  return {
    cx: Float32Array.from(flights, ({ time }) => (time / 24) * width),
    cy: Float32Array.from(flights, ({ delay }) => ((180 - delay) / 240) * height),
  };
}
