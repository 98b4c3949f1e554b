// The 42,049 US zip codes in vega-datasets, which credits GeoNames (CC BY 4.0).
import { readFileSync } from "node:fs";

const FILE = new URL("../node_modules/vega-datasets/data/zipcodes.csv", import.meta.url);

/** The centres on a map of the 48 contiguous states. Alaska and the islands fall outside it. */
export function zipCodeCentres(
  width: number,
  height: number,
): { cx: Float32Array; cy: Float32Array } {
  const rows = readFileSync(FILE, "utf8").trim().split("\n").slice(1);
  const column = (index: number, project: (degrees: number) => number): Float32Array =>
    Float32Array.from(rows, (row) => project(Number(row.split(",")[index])));
  return {
    cx: column(2, (longitude) => ((longitude + 126) / 60) * width),
    cy: column(1, (latitude) => ((50.5 - latitude) / 27) * height),
  };
}
