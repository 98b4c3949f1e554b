// The part of the browser benchmark that runs in the page.
import { measureAdapter } from "./adapter";
import { canvas2d, ours } from "./contenders";
import { checkPictures, medians } from "./measure";
import type { Result } from "./report";
import { FRAME, SCENE_NAMES, type Size, sceneNamed } from "./scenes";

const createCanvas = ({ width, height }: Size): HTMLCanvasElement =>
  Object.assign(document.createElement("canvas"), { width, height });

export async function measureScenes({ cx, cy }: Record<string, number[]>): Promise<Result[]> {
  const zipCodes = { cx: Float32Array.from(cx), cy: Float32Array.from(cy) };
  const results = [];
  for (const name of SCENE_NAMES) {
    const scene = sceneNamed(name, () => zipCodes);
    const context = createCanvas(FRAME).getContext("2d", {
      willReadFrequently: true,
    }) as CanvasRenderingContext2D;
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

export const measureAdapterHere = (): Promise<Result[]> => measureAdapter(createCanvas);
