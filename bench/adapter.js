// The Canvas adapter beside the native context, on any kind of canvas.
import { accelerate } from "midpoint-ellipse/canvas";
import { canvas2d } from "./contenders.js";
import { checkPictures, medians } from "./measure.js";
import { makeScene, RECIPES } from "./scenes.js";

const SMOOTH = RECIPES["markers-smooth"];
const rectangleEvery =
  (period) =>
  (context, { cx, cy }, index) => {
    if (index % period === 0) context.fillRect(cx, cy, 3, 3);
  };

const CASES = {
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

export async function measureAdapter(createCanvas) {
  const results = [];
  for (const [name, [recipe, between]] of Object.entries(CASES)) {
    const scene = makeScene(recipe);
    const canvas = () => createCanvas(scene.frame.width, scene.frame.height);
    const contenders = {
      native: canvas2d(canvas().getContext("2d"), scene, between),
      adapter: canvas2d(accelerate(canvas()), scene, between),
    };
    checkPictures(contenders, scene.frame);
    results.push({ name, ms: await medians(contenders, { rounds: 5 }) });
  }
  return results;
}
