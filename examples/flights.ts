// Counts 200,000 flights by hour of the day and by delay, and colours the counts.
import { writeFileSync } from "node:fs";
import { createSurface } from "midpoint-ellipse";
import { encodePng } from "midpoint-ellipse/png";
import { shade } from "midpoint-ellipse/shade";
import { flightCentres } from "./flight-data";

const [width, height] = [960, 480];
const output = process.argv[2] ?? "flights.png";

const counts = createSurface({ width, height, format: "float32" });
counts.drawMany(
  { ...flightCentres(width, height), rx: 3 },
  { fill: 1, blend: "add", antialias: true },
);
writeFileSync(output, encodePng(shade(counts)));

const most = Math.round(counts.pixels.reduce((a, b) => Math.max(a, b)));
console.log("200,000 flights (U.S. Bureau of Transportation Statistics, through vega-datasets)");
console.log(`Up to ${most} of them cover one pixel. Wrote ${output}`);
