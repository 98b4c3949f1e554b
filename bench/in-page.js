// The part of the browser benchmark that runs in the page.
import { measureAdapter } from "./adapter.js";
import { canvas2d, ours } from "./contenders.js";
import { checkPictures, medians } from "./measure.js";
import { FRAME, makeScene, RECIPES, zipCodeScene } from "./scenes.js";

const createCanvas = (width, height) =>
  Object.assign(document.createElement("canvas"), { width, height });

export async function measureScenes({ cx, cy }) {
  const zipCodes = zipCodeScene({ cx: Float32Array.from(cx), cy: Float32Array.from(cy) });
  const results = [];
  for (const name of [...Object.keys(RECIPES), "zip-codes"]) {
    const scene = name === "zip-codes" ? zipCodes : makeScene(RECIPES[name]);
    const context = createCanvas(FRAME.width, FRAME.height).getContext("2d", {
      willReadFrequently: true,
    });
    const contenders = {
      wasm: ours("wasm", scene),
      js: ours("js", scene),
      canvas: canvas2d(context, scene),
    };
    checkPictures(contenders, FRAME);
    results.push({ name, ms: await medians(contenders) });
  }
  return results;
}

export const measureAdapterHere = () => measureAdapter(createCanvas);
