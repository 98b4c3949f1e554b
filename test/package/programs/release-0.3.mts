// A program written against release 0.3.0. It must compile and run on every later release, so it is
// never edited to fit one.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import {
  type Box,
  bounds,
  createSurface,
  type DrawOptions,
  type EllipseData,
  fitTransform,
  fromBox,
  type PalettePaint,
  type PixelImage,
  points,
  type RampPaint,
  type SpanOptions,
  type StyleData,
  type Surface,
  spans,
  type Transform,
  type View,
} from "midpoint-ellipse";
import { createParallelSurface } from "midpoint-ellipse/parallel";
import { encodePng } from "midpoint-ellipse/png";
import { legend, shade, viridis } from "midpoint-ellipse/shade";

const row: Box = { x: 0, y: 0, width: 5, height: 1 };
const view: View = { left: 0, right: 100, top: 1, bottom: -1 };
const transform: Transform = fitTransform(view, row, { keepAspect: false });
assert.deepEqual(transform, { scaleX: 0.05, scaleY: -0.5, translateX: -0.5, translateY: 0 });

const strip = createSurface({ width: 5, height: 1, format: "gray8" });
const data: EllipseData = { cx: [10, 50, null, 90], cy: 0, rx: 0 };
const byPalette: PalettePaint = { values: [0, 1, 1, -1], palette: [7, 9] };
const options: DrawOptions = { transform, missing: "skip", radii: "pixels" };
strip.drawMany(data, { fill: byPalette }, options);
assert.equal(strip.pixels.join(), "7,0,9,0,0");
const colors: number = byPalette.palette.length + byPalette.values.length;
const byRamp: RampPaint = {
  values: Float32Array.of(0, 0, 0, 6),
  ramp: [0, 200],
  range: [0, colors],
};
const ramped: StyleData = { fill: byRamp, blend: "max" };
strip.drawMany(data, ramped, { ...options, rows: Uint32Array.of(3) });
assert.equal(strip.pixels[4], byRamp.ramp[1]);
strip.draw({ cx: 50, cy: 0, rx: 1 }, { fill: 1, blend: "erase" }, { transform, radii: "data" });
assert.equal(strip.pixels.join(), "7,0,0,0,200");

const image: PixelImage = {
  data: new Uint8Array(8),
  width: 1,
  height: 2,
  layout: "rgb",
  stride: 4,
};
strip.origin = { x: -4, y: 1 };
strip.copyTo(image, { x: 0, y: 0 });
assert.equal(image.data.join(), "0,0,0,0,200,200,200,0");
const threaded = await createParallelSurface({ width: 1, height: 2, threads: 2 });
await threaded.copyFrom(image);
await threaded.drawMany({ cx: [0, NaN], cy: 0, rx: 0 }, { fill: "red" }, { missing: "skip" });
await threaded.close();
assert.equal(threaded.pixels.join(), "255,0,0,255,200,200,200,255");

const sums: Surface<"rgba32f"> = createSurface({ width: 9, height: 9, format: "rgba32f" });
sums.drawMany({ cx: [4, 4], cy: 4, rx: 4 }, { fill: "red", blend: "add", falloff: "gaussian" });
const into = createSurface({ width: 9, height: 9 });
assert.equal(shade(sums, { into, fadeBelow: 0.5, empty: 0 }).pixels[4 * 40], 255);
const labels = createSurface({ width: 1, height: 1, format: "float32" });
labels.clear(300);
const stops: { value: number; color: string }[] = legend(labels, {
  colors: viridis,
  range: [0, 1],
  scale: "linear",
});
assert.deepEqual([stops.length, stops[16].value], [17, 1]);
assert.equal(encodePng(labels, { depth: 16, level: 9 })[24], 16);

const [disc] = [{ x: 0, y: 0, width: 3, height: 3 }].map(fromBox);
assert.deepEqual(bounds(disc, { fill: "red" }), { x: 0, y: 0, width: 3, height: 3 });
const clipped: SpanOptions = { clip: row, algorithm: "exact" };
assert.equal(`${spans(disc, clipped)} ${[disc].map(points)}`, "0,1,1 2,1,1,2,0,1,1,0");

writeFileSync("under.png", encodePng(image));
const input = "x,y,r,kind\n1,1,2,7\n5,7,2,8\n";
for (const flags of [
  "--x-range 0,9 --y-range 9,0 --equal-aspect --y-down --radii data --falloff gaussian --blend max",
  "--fit --color-by kind --color-as categories --colors navy,red --color-stroke",
  "--mask --label kind --algorithm centers",
  "--background-image under.png --fill red",
]) {
  const args = `render - -o - ${flags}`.split(" ");
  const png = execFileSync("node_modules/.bin/midpoint-ellipse", args, { input, stdio: "pipe" });
  assert.equal(png[1], 80);
}
console.log("done");
