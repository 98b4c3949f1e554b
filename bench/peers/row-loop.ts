// What a capable user would write for a mask: a quadratic gives the ends of each row.
import type { Contender } from "../measure";
import { channelsOf, type Scene, shapesOf } from "../scenes";

/** Nothing for a scene that is not of fills by the "centers" rule, in one opaque colour. */
export function rowLoop(scene: Scene): Contender | undefined {
  const { colors, frame } = scene;
  if (scene.options?.algorithm !== "centers" || typeof colors !== "number") return undefined;
  const { width, height } = frame;
  const words = new Int32Array(width * height);
  const [word] = new Int32Array(Uint8Array.from(channelsOf(colors)).buffer);
  const shapes = shapesOf(scene);
  function draw(): void {
    for (const { cx, cy, rx, ry, rotation } of shapes) {
      const cos = Math.cos(rotation);
      const sin = Math.sin(rotation);
      const heightSquared = rx * rx * sin * sin + ry * ry * cos * cos;
      const shear = ((rx * rx - ry * ry) * sin * cos) / heightSquared;
      const scale = (rx * ry) / heightSquared;
      const reach = Math.sqrt(heightSquared);
      const bottom = Math.min(Math.ceil(cy + reach), height) | 0;
      for (let y = Math.max(Math.floor(cy - reach) + 1, 0) | 0; y < bottom; y++) {
        const middle = cx + shear * (y - cy);
        const half = scale * Math.sqrt(heightSquared - (y - cy) * (y - cy));
        const end = y * width + (Math.min(Math.ceil(middle + half), width) | 0);
        for (let at = y * width + (Math.max(Math.floor(middle - half) + 1, 0) | 0); at < end; at++)
          words[at] = word;
      }
    }
  }
  return { clear: () => words.fill(-1), draw, pixels: () => new Uint8Array(words.buffer) };
}
