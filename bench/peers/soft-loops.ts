// Soft ellipses as a careful programmer would draw them in plain JS.
import { FRAME } from "../scenes";
import { HEAT_RADIUS, type Streaks } from "../soft-scenes";

const STEPS = 1024;
const { width, height } = FRAME;

const falloff = (q: number): number =>
  Math.max(Math.exp(-4.5 * q) - Math.exp(-4.5), 0) / (1 - Math.exp(-4.5));

/** Adds to opaque pixels. Each row visits only its chord, and a table holds the light for each step of q. */
export function streakLoop(
  { cx, cy, rx, ry, rotation }: Streaks,
  color: number[],
  pixels: Int32Array,
): () => void {
  const lights = new Int32Array(STEPS + 1).map((_, step) =>
    color.reduce(
      (word, level, channel) =>
        word | (Math.round(level * falloff((step + 0.5) / STEPS)) << (8 * channel)),
      0,
    ),
  );
  return () => {
    for (let row = 0; row < cx.length; row++) {
      const cos = Math.cos(rotation[row]);
      const sin = Math.sin(rotation[row]);
      const perRx = 1 / (rx[row] * rx[row]);
      const perRy = 1 / (ry * ry);
      const a = cos * cos * perRx + sin * sin * perRy;
      const shear = (cos * sin * (perRy - perRx)) / a;
      const k = (perRx * perRy) / a;
      const reach = Math.sqrt(1 / k);
      const bottom = Math.min(Math.floor(cy[row] + reach), height - 1) | 0;
      for (let y = Math.max(Math.ceil(cy[row] - reach), 0) | 0; y <= bottom; y++) {
        const dy = y - cy[row];
        const middle = cx[row] + shear * dy;
        const base = k * dy * dy;
        const half = Math.sqrt(Math.max(1 - base, 0) / a);
        const right = Math.min(Math.floor(middle + half), width - 1) | 0;
        for (let x = Math.max(Math.ceil(middle - half), 0) | 0; x <= right; x++) {
          const light = lights[((base + a * (x - middle) * (x - middle)) * STEPS) | 0];
          const pixel = pixels[y * width + x];
          // The four bytes are added at once, and each is held to 255.
          const low = (pixel & 0x7f7f7f7f) + (light & 0x7f7f7f7f);
          const carries = ((pixel & light) | ((pixel | light) & low)) & 0x80808080;
          pixels[y * width + x] =
            (low ^ ((pixel ^ light) & 0x80808080)) | Math.imul(carries >>> 7, 255);
        }
      }
    }
  };
}

/** Adds a ready-made sprite at whole pixels, and skips its empty corners. */
export function spriteHeatLoop({ cx, cy }: Streaks, heat: Float32Array): () => void {
  const reach = HEAT_RADIUS - 1;
  const side = 2 * reach + 1;
  const sprite = new Float32Array(side * side).map((_, at) =>
    falloff((((at % side) - reach) ** 2 + (Math.floor(at / side) - reach) ** 2) / HEAT_RADIUS ** 2),
  );
  const halves = new Int32Array(side).map((_, line) =>
    Math.min(Math.sqrt(HEAT_RADIUS ** 2 - (line - reach) ** 2), reach),
  );
  return () => {
    for (let row = 0; row < cx.length; row++) {
      const x = (cx[row] + 0.5) | 0;
      const top = ((cy[row] + 0.5) | 0) - reach;
      for (
        let line = Math.max(-top, 0), lines = Math.min(side, height - top);
        line < lines;
        line++
      ) {
        const left = Math.max(x - halves[line], 0);
        const end = (top + line) * width + Math.min(x + halves[line] + 1, width);
        let from = line * side + left - x + reach;
        for (let at = (top + line) * width + left; at < end; at++) heat[at] += sprite[from++];
      }
    }
  };
}
