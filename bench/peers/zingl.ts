import { ellipse } from "bresenham-zingl";
import type { Contender } from "../measure";
import { type Scene, shapesOf } from "../scenes";

export { ellipse as zinglEllipse };

/** It draws only hard outlines. */
export function zingl(scene: Scene): Contender[] {
  if (scene.strokeWidth !== 1 || scene.isSmooth) return [];
  const { width, height } = scene.frame;
  const words = new Int32Array(width * height);
  const shapes = shapesOf(scene).map(({ cx, cy, rx, ry, rgba }) => ({
    cx: cx | 0,
    cy: cy | 0,
    rx: rx | 0,
    ry: ry | 0,
    word: new Int32Array(Uint8Array.from(rgba).buffer)[0],
  }));
  const current = new Int32Array(1);
  const setPixel = (x: number, y: number): void => {
    if (x >= 0 && x < width && y >= 0 && y < height) words[y * width + x] = current[0];
  };
  const draw = (): void => {
    for (const { cx, cy, rx, ry, word } of shapes) {
      current[0] = word;
      ellipse(cx, cy, rx, ry, setPixel);
    }
  };
  return [{ clear: () => words.fill(-1), draw, pixels: () => new Uint8Array(words.buffer) }];
}
