// The part of the browser benchmark that runs in the page.
import { measureCanvasCalls } from "./canvas-calls";
import { canvas2d, ours } from "./contenders";
import { checkPictures, medians } from "./measure";
import { spriteLoop } from "./peers/sprite-loop";
import type { Result } from "./report";
import { FRAME, type Size, sceneNamed } from "./scenes";

const createCanvas = ({ width, height }: Size): HTMLCanvasElement =>
  Object.assign(document.createElement("canvas"), { width, height });

export async function measureScenes({
  names,
  cx,
  cy,
}: {
  names: string[];
  cx: number[];
  cy: number[];
}): Promise<Result[]> {
  const zipCodes = { cx: Float32Array.from(cx), cy: Float32Array.from(cy) };
  const results = [];
  for (const name of names) {
    const scene = sceneNamed(name, () => zipCodes);
    const context = createCanvas(FRAME).getContext("2d", {
      willReadFrequently: true,
    }) as CanvasRenderingContext2D;
    const wasm = ours("wasm", scene);
    const sprites = spriteLoop(scene);
    const contenders = { wasm, ...(sprites && { sprites }), canvas: canvas2d(context, scene) };
    checkPictures(contenders, FRAME);
    const drawFrame = (): void => {
      wasm.clear();
      wasm.draw();
      context.putImageData(wasm.surface.toImageData(), 0, 0);
      context.getImageData(0, 0, 1, 1);
    };
    const frame = { clear: () => context.reset(), draw: drawFrame };
    results.push({ name, ms: await medians({ ...contenders, frame }) });
  }
  return results;
}

export const measureCanvasCallsHere = (): Promise<Result[]> => measureCanvasCalls(createCanvas);
