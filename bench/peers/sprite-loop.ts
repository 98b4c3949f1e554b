// What a capable user would write without a library: stamp one sprite at whole pixels. It is less
// exact than we are, and the fastest rival on markers that come in few sizes.
import { createSurface } from "../../dist/index.js";
import type { Contender } from "../measure";
import { type Scene, shapesOf } from "../scenes";

interface Sprite {
  /** How far it reaches from its middle pixel. */
  reach: number;
  dx: Int32Array;
  offsets: Int32Array;
  /** Premultiplied. */
  colors: Int32Array;
}

/** A marker of the scene in the middle of a square, as straight RGBA. */
export function drawSprite(scene: Scene, rx: number, ry = rx): ImageData {
  const reach = Math.ceil(Math.max(rx, ry)) + 1;
  const surface = createSurface({ width: 2 * reach + 1, height: 2 * reach + 1 });
  const fill = typeof scene.colors === "number" ? scene.colors : 255;
  surface.drawMany({ cx: reach, cy: reach, rx, ry }, { ...scene.style, fill });
  return surface.toImageData();
}

function listSprite({ data, width: side }: ImageData, frameWidth: number): Sprite {
  const reach = side >> 1;
  const shown = [...Array(side * side).keys()].filter((pixel) => data[4 * pixel + 3] > 0);
  const premultiplied = data.map((level, at) =>
    at % 4 === 3 ? level : (level * data[at | 3]) / 255,
  );
  const words = new Int32Array(premultiplied.buffer);
  const dx = Int32Array.from(shown, (pixel) => (pixel % side) - reach);
  const offsets = dx.map((x, at) => (Math.floor(shown[at] / side) - reach) * frameWidth + x);
  return { reach, dx, offsets, colors: Int32Array.from(shown, (pixel) => words[pixel]) };
}

/** Two channels to a multiply. */
function blendSprites(
  frame: Int32Array,
  width: number,
  cx: Float32Array,
  cy: Float32Array,
  { reach, dx, offsets, colors }: Sprite,
): void {
  for (let index = 0; index < cx.length; index++) {
    const x = (cx[index] + 0.5) | 0;
    const middle = ((cy[index] + 0.5) | 0) * width + x;
    const isInside = x >= reach && x + reach < width;
    for (let pixel = 0; pixel < offsets.length; pixel++) {
      const at = middle + offsets[pixel];
      if (at >>> 0 >= frame.length || (!isInside && (x + dx[pixel]) >>> 0 >= width)) continue;
      const color = colors[pixel];
      const kept = 256 - (color >>> 24);
      const before = frame[at];
      const even = (Math.imul(before & 0xff00ff, kept) >>> 8) & 0xff00ff;
      frame[at] = color + (even | (Math.imul((before >>> 8) & 0xff00ff, kept) & 0xff00ff00));
    }
  }
}

/** The opaque twin, with a sprite for each size and a colour for each marker. */
function storeSprites(
  frame: Int32Array,
  width: number,
  cx: Float32Array,
  cy: Float32Array,
  sprites: Sprite[],
  colors: Int32Array,
): void {
  for (let index = 0; index < cx.length; index++) {
    const { reach, dx, offsets } = sprites[index];
    const x = cx[index] | 0;
    const middle = (cy[index] | 0) * width + x;
    const isInside = x >= reach && x + reach < width;
    const color = colors[index];
    for (let pixel = 0; pixel < offsets.length; pixel++) {
      const at = middle + offsets[pixel];
      if (at >>> 0 < frame.length && (isInside || (x + dx[pixel]) >>> 0 < width)) frame[at] = color;
    }
  }
}

/** Nothing for a scene that has no one sprite, unless it is of small, hard, opaque fills. */
export function spriteLoop(scene: Scene): Contender | undefined {
  const { width, height } = scene.frame;
  const { cx, cy, rx } = scene.ellipses;
  const frame = new Int32Array(width * height);
  const shared = {
    clear: () => frame.fill(scene.background === "transparent" ? 0 : -1),
    pixels: () => new Uint8Array(frame.buffer),
    isPremultiplied: true,
  };
  if (typeof rx === "number" && scene.color !== undefined) {
    const sprite = listSprite(drawSprite(scene, rx), width);
    return { ...shared, draw: () => blendSprites(frame, width, cx, cy, sprite) };
  }
  const isOpaqueFill = scene.alpha === 255 && !scene.isSmooth && !scene.strokeWidth;
  if (!isOpaqueFill || scene.isOneByOne || scene.isRotated || scene.radii[1] > 16) return undefined;
  const shapes = shapesOf(scene);
  const bySize: Record<string, Sprite> = {};
  const sprites = shapes.map(({ rx, ry }) => {
    bySize[`${rx} ${ry}`] ??= listSprite(drawSprite(scene, rx, ry), width);
    return bySize[`${rx} ${ry}`];
  });
  const colors = new Int32Array(Uint8Array.from(shapes.flatMap(({ rgba }) => rgba)).buffer);
  return { ...shared, draw: () => storeSprites(frame, width, cx, cy, sprites, colors) };
}
