// A program written against release 0.1.0. It must compile and run on every later release, so it is
// never edited to fit one.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import {
  type Box,
  type Color,
  createSurface,
  type Ellipse,
  type EllipseColumns,
  foci,
  fromBox,
  fromFoci,
  locate,
  type Point,
  points,
  type Quadrant,
  type Style,
  type StyleColumns,
  type Surface,
  type SurfaceOptions,
  spans,
  type TraceRow,
  trace,
} from "midpoint-ellipse";
import { type AccelerateOptions, accelerate, type CanvasStats } from "midpoint-ellipse/canvas";
import {
  createParallelSurface,
  type ParallelSurface,
  type ParallelSurfaceOptions,
} from "midpoint-ellipse/parallel";
import { encodePng } from "midpoint-ellipse/png";

const origin: Point = { x: 0, y: 0 };
const box: Box = { ...origin, width: 4, height: 4 };
const options: SurfaceOptions = { width: 4, height: 4, format: "gray8", backend: "auto", origin };
const surface: Surface = createSurface(options);
const pixels: Uint8ClampedArray = surface.pixels;
const format: "rgba8" | "gray8" = surface.format;
const level: Color = 1;
const disc: Ellipse = fromBox(box);
const style: Style = { fill: level, stroke: 2, strokeWidth: 1, blend: "copy", algorithm: "exact" };
surface.draw(disc, style);
assert.equal(`${format} ${pixels.join("")}`, "gray8 0220211221120220");

const quadrants: Quadrant[] = ["top-left"];
const columns: EllipseColumns = { cx: [1.5], cy: Float32Array.of(1.5), rx: 1.5, quadrants };
const paints: StyleColumns = { fill: [3], opacity: 1, blend: "add", arcFill: "pie" };
surface.clip = { ...box, height: 1 };
surface.clear();
surface.drawMany(columns, paints);
surface.clip = null;
assert.equal(pixels.join(""), "0300211221120220");
const image: ImageData = surface.toImageData();
assert.deepEqual([...image.data.subarray(4, 8)], [3, 3, 3, 255]);

const colored: Uint8ClampedArray = createSurface({ width: 1, height: 1 }).pixels;
const png: Uint8Array = encodePng({ width: 1, height: 1, format: "rgba8", pixels: colored });
assert.deepEqual([png[1], encodePng(surface)[1]], [80, 80]);

const ellipse = fromFoci({ x: -4, y: 0 }, { x: 4, y: 0 }, 10);
const place: "inside" | "on" | "outside" = locate(ellipse, 0, 3);
const rows: TraceRow[] = trace(8, 6);
assert.deepEqual([place, foci(ellipse)[1].x, rows[0].p], ["on", 4, -332]);
assert.deepEqual([disc].map(spans)[0].join(), "0,1,2,1,0,3,2,0,3,3,1,2");
assert.equal([{ cx: 0, cy: 0, rx: 1 }].map(points)[0].join(), "1,0,0,1,-1,0,0,-1");

const threaded: ParallelSurfaceOptions = { ...options, threads: 2 };
const parallel: ParallelSurface = await createParallelSurface(threaded);
await parallel.clear(0);
await parallel.draw(disc, style);
await parallel.close();
const shared: Uint8ClampedArray = parallel.pixels;
assert.equal(shared.join(""), "0220211221120220");

export function inBrowser(canvas: HTMLCanvasElement, settings: AccelerateOptions): CanvasStats {
  const context = accelerate(canvas, settings);
  context.arc(5, 5, 3, 0, 7);
  context.flush();
  return context.stats;
}

const flags = "draw 1 0 --fill red --blend over --arc-fill pie --algorithm exact".split(" ");
assert.equal(String(execFileSync("node_modules/.bin/midpoint-ellipse", flags)), "██████\n");
console.log("done");
