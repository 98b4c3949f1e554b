// A program written against release 0.2.0. It must compile and run on every later release, so it is
// never edited to fit one.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import {
  type ByteFormat,
  type Column,
  createSurface,
  type Format,
  fromCovariance,
  type PixelRuleOptions,
  parametricAngle,
  points,
  type Style,
  type Surface,
  spans,
} from "midpoint-ellipse";
import { type Accelerated, accelerate, accelerateAll } from "midpoint-ellipse/canvas";
import { createParallelSurface, type ParallelSurface } from "midpoint-ellipse/parallel";
import { encodePng } from "midpoint-ellipse/png";
import { type ShadeOptions, type ShadeSource, shade } from "midpoint-ellipse/shade";

const counts: Surface<"float32"> = createSurface({ width: 5, height: 1, format: "float32" });
const cx: Column<number> = Float32Array.of(1, 2);
counts.drawMany({ cx, cy: 0, rx: 1 }, { fill: 1.5, blend: "add" });
const values: Float32Array = counts.pixels;
assert.equal(values.join(), "1.5,3,3,1.5,0");

const shading: ShadeOptions = { colors: ["black", "white"], scale: "linear", range: [1.5, 3] };
const source: ShadeSource = { width: 5, height: 1, format: "float32", pixels: values };
const picture: Surface = shade(source, shading);
const format: ByteFormat = picture.format;
assert.equal(`${format} ${picture.pixels.subarray(0, 8)}`, "rgba8 0,0,0,255,255,255,255,255");

const deep: ParallelSurface<"rgba16"> = await createParallelSurface({
  width: 1,
  height: 1,
  format: "rgba16",
});
await deep.clear("red");
await deep.close();
const channels: Uint16Array = deep.pixels;
assert.equal(`${channels} ${deep.toImageData({ copy: true }).data}`, "32767,0,0,32767 255,0,0,255");
const any: Surface<Format> = createSurface<Format>({ width: 1, height: 1, format: "rgba16" });
assert.equal([any, { ...any }].map(encodePng)[1][1], 80);

const ring = createSurface({ width: 9, height: 1, format: "gray8", origin: { x: -4, y: 0 } });
const pen: Style = {
  stroke: 1,
  strokeWidth: 2,
  strokeAlign: "inside",
  strokeCap: "round",
  strokeDash: [99, 1],
  strokeDashOffset: 3,
  arcStroke: "closed",
};
ring.draw({ cx: 0, cy: 0, rx: 4 }, pen);
assert.equal(ring.pixels.join(""), "110000011");

const rule: PixelRuleOptions = { algorithm: "centers" };
assert.equal(spans({ cx: 0, cy: 0, rx: 1 }, rule).join(), "0,0,0");
assert.equal(points({ cx: 0, cy: 0, rx: 1 }, rule).join(), "0,0");
const spread = fromCovariance(
  { x: 0, y: 0 },
  [
    [4, 0],
    [0, 1],
  ],
  { sigmas: 2 },
);
assert.deepEqual([spread.rx, spread.ry, parametricAngle(spread, 0)], [4, 2, 0]);

const stop: () => void = accelerateAll({ antialias: false });
stop();
export function inBrowser(context: CanvasRenderingContext2D): Accelerated {
  return accelerate(context, { antialias: true, contextAttributes: { alpha: false } });
}

const flags = `render - -o - --fit --size 9x9 --density --scale log --weight w --colors red,blue --range 1,2
  --radius-scale 0.5 --degrees --anticlockwise --skip-invalid --background white --decimal .`;
const input = "x,y,r,w\n1,1,2,1\n5,7,2,2\n";
const png = execFileSync("node_modules/.bin/midpoint-ellipse", flags.split(/\s+/), { input });
assert.equal(png[1], 80);
console.log("done");
