// The Canvas adapter beside the native context, on any kind of canvas.
import { accelerate } from "midpoint-ellipse/canvas";
import { type Between, canvas2d } from "./contenders";
import { checkPictures, medians } from "./measure";
import type { Result } from "./report";
import { makeScene, RECIPES, type Recipe, type Size } from "./scenes";

const SMOOTH = RECIPES["markers-smooth"];
const rectangleEvery =
  (period: number): Between =>
  (context, { cx, cy }, index) => {
    if (index % period === 0) context.fillRect(cx, cy, 3, 3);
  };

const CASES: Record<string, [Recipe, Between?]> = {
  "markers-smooth": [SMOOTH],
  rotated: [RECIPES.rotated],
  "blobs-alpha": [RECIPES["blobs-alpha"]],
  ...Object.fromEntries(
    [1, 50, 1000, 10_000].map((period) => [
      `a rectangle every ${period}`,
      [{ ...SMOOTH, count: 30_000 }, rectangleEvery(period)],
    ]),
  ),
};

export async function measureAdapter(
  createCanvas: (size: Size) => HTMLCanvasElement,
): Promise<Result[]> {
  const results = [];
  for (const [name, [recipe, between]] of Object.entries(CASES)) {
    const scene = makeScene(recipe);
    const canvas = (): HTMLCanvasElement => createCanvas(scene.frame);
    const contenders = {
      native: canvas2d(canvas().getContext("2d") as CanvasRenderingContext2D, scene, between),
      adapter: canvas2d(accelerate(canvas()), scene, between),
    };
    checkPictures(contenders, scene.frame);
    results.push({ name, ms: await medians(contenders, { rounds: 5 }) });
  }
  return results;
}
