// The Canvas entry beside the native context, on any kind of canvas.
import { accelerate } from "midpoint-ellipse/canvas";
import { type Between, type CanvasContender, canvas2d } from "./contenders";
import { checkPictures, median, medians } from "./measure";
import type { Result } from "./report";
import { makeScene, RECIPES, type Recipe, type Size, shapesOf } from "./scenes";

type Draw = (context: CanvasRenderingContext2D) => CanvasContender;

const FEW = { ...RECIPES.scatter, count: 20_000 };
const calls =
  (recipe: Recipe, between?: Between): Draw =>
  (context) =>
    canvas2d(context, makeScene(recipe), between);

/** Rectangles, and short lines as the context's path and, where there is one, as a Path2D. */
const noEllipses: Draw = (context) => {
  const scene = makeScene(FEW);
  const shapes = shapesOf(scene);
  function draw(): void {
    for (const { cx, cy } of shapes) {
      context.fillStyle = cx < cy ? "#4682b4" : "teal";
      context.fillRect(cx, cy, 5, 5);
      const path = typeof Path2D === "function" && cx < cy ? new Path2D() : undefined;
      context.beginPath();
      (path ?? context).moveTo(cx, cy);
      for (let step = 1; step < 4; step++)
        (path ?? context).lineTo(cx + 3 * step, cy + (step % 2) * 4);
      if (path) context.stroke(path);
      else context.stroke();
    }
    context.getImageData(0, 0, 1, 1);
  }
  return { ...canvas2d(context, scene), draw };
};

const CASES: Record<string, Draw> = {
  scatter: calls(RECIPES.scatter),
  ringed: calls(RECIPES.ringed),
  rotated: calls(RECIPES.rotated),
  arcs: calls(RECIPES.arcs),
  dashes: calls(RECIPES.dashes),
  gauges: calls(RECIPES.gauges),
  streaks: calls(RECIPES.streaks),
  "blobs-alpha": calls(RECIPES["blobs-alpha"]),
  "a label after each marker": calls(FEW, (context, { cx, cy }) => context.fillText("a", cx, cy)),
  "a rectangle every 1000": calls(FEW, (context, { cx, cy }, index) => {
    if (index % 1000 === 0) context.fillRect(cx, cy, 3, 3);
  }),
  "no ellipses": noEllipses,
};

export async function measureCanvasCalls(
  createCanvas: (size: Size) => HTMLCanvasElement,
): Promise<Result[]> {
  const results = [];
  for (const [name, prepare] of Object.entries(CASES)) {
    const { frame } = makeScene(FEW);
    const contenders = {
      native: prepare(createCanvas(frame).getContext("2d") as CanvasRenderingContext2D),
      accelerated: prepare(accelerate(createCanvas(frame))),
    };
    checkPictures(contenders, frame);
    const ms = await medians(contenders, { rounds: 9, time: 100 });
    results.push({ name, ms: { ...ms, wait: median(contenders.accelerated.waits ?? []) } });
  }
  return results;
}
