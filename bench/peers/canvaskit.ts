import { createRequire } from "node:module";
import type { Canvas, CanvasKit, Paint } from "canvaskit-wasm";
import type { Contender } from "../measure";
import { channelsOf, RING_COLOR, type Scene, shapesOf } from "../scenes";

const kit: CanvasKit = await createRequire(import.meta.url)("canvaskit-wasm")();

type Way = (canvas: Canvas) => void;

export function canvasKit(scene: Scene): Contender[] {
  const { width, height } = scene.frame;
  // Premultiplied pixels are Skia's fast case.
  const info = {
    width,
    height,
    colorType: kit.ColorType.RGBA_8888,
    alphaType: kit.AlphaType.Premul,
    colorSpace: kit.ColorSpace.SRGB,
  };
  const memory = kit.Malloc(Uint8Array, width * height * 4);
  const canvas = kit.MakeRasterDirectSurface(info, memory, width * 4)?.getCanvas() as Canvas;
  return [oneAtATime(scene)].map((way) => ({
    clear: () => canvas.clear(scene.isTransparent ? kit.TRANSPARENT : kit.WHITE),
    draw: () => way(canvas),
    pixels: () => memory.toTypedArray(),
    isPremultiplied: true,
  }));
}

function createPaint(scene: Scene, color: number, strokeWidth?: number): Paint {
  const paint = new kit.Paint();
  paint.setAntiAlias(Boolean(scene.isSmooth));
  paint.setColorInt(kit.ColorAsInt(...channelsOf(color)));
  if (strokeWidth) {
    paint.setStyle(kit.PaintStyle.Stroke);
    paint.setStrokeWidth(scene.isSmooth ? strokeWidth : 0);
  }
  return paint;
}

function oneAtATime(scene: Scene): Way {
  const paint = createPaint(scene, Number(scene.color && scene.colors), scene.strokeWidth);
  const ring = createPaint(scene, RING_COLOR, 1);
  const shapes = shapesOf(scene).map(({ cx, cy, rx, ry, rotation, rgba }) => ({
    x: cx + 0.5,
    y: cy + 0.5,
    rx,
    oval: scene.areCircles ? undefined : kit.XYWHRect(cx + 0.5 - rx, cy + 0.5 - ry, 2 * rx, 2 * ry),
    color: kit.ColorAsInt(...rgba),
    degrees: (rotation * 180) / Math.PI,
  }));
  return (canvas) => {
    for (const { x, y, rx, oval, color, degrees } of shapes) {
      if (scene.color === undefined) paint.setColorInt(color);
      if (scene.isRotated) {
        canvas.save();
        canvas.rotate(degrees, x, y);
      }
      if (oval) canvas.drawOval(oval, paint);
      else canvas.drawCircle(x, y, rx, paint);
      if (scene.isRinged) canvas.drawCircle(x, y, rx, ring);
      if (scene.isRotated) canvas.restore();
    }
  };
}
