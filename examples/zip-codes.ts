// Draws every US zip code as a smooth, translucent marker, with the Wasm kernel and with the reference.
import { writeFileSync } from "node:fs";
import { createSurface, type Surface } from "midpoint-ellipse";
import { encodePng } from "midpoint-ellipse/png";
import { zipCodeCentres } from "./zip-code-data";

const [width, height] = [1920, 1080];
const output = process.argv[2] ?? "zip-codes.png";
const markers = { ...zipCodeCentres(width, height), rx: 2 };

function render(backend: Surface["backend"]): Surface {
  const surface = createSurface({ width, height, backend });
  const times = Array.from({ length: 21 }, () => {
    surface.clear("#0b1020");
    const start = performance.now();
    surface.drawMany(markers, { fill: "#ffc857", opacity: 0.25, antialias: true });
    return performance.now() - start;
  });
  const first = times[0].toFixed(1);
  const median = times.sort((a, b) => a - b)[10].toFixed(1);
  console.log(`${backend.padEnd(4)} ${median} ms (median of 21; the first took ${first} ms)`);
  return surface;
}

console.log(
  `${markers.cx.length.toLocaleString("en")} zip codes (GeoNames, through vega-datasets)`,
);
const wasm = render("wasm");
const js = render("js");
if (Buffer.compare(new Uint8Array(wasm.pixels), new Uint8Array(js.pixels)) !== 0) {
  throw new Error("The kernel and the reference drew different pictures");
}
writeFileSync(output, encodePng(wasm));
console.log(`Both gave the same bytes. Wrote ${output}`);
console.log(
  '"js" is our reference, which is written to be read. For a loop in JS that is written to be fast,',
);
console.log("see docs/performance.md#js-and-wasm, or run: npm run bench -- ladder Node");
