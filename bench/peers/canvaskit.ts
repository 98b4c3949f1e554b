import { createRequire } from "node:module";
import type { Canvas, CanvasKit, Image, Paint } from "canvaskit-wasm";
import type { Contender } from "../measure";
import { channelsOf, RING_COLOR, type Scene, shapesOf } from "../scenes";
import { drawSprite } from "../sprite-loop";

const kit: CanvasKit = await createRequire(import.meta.url)("canvaskit-wasm")();

// Premultiplied pixels are Skia's fast case.
const INFO = {
  colorType: kit.ColorType.RGBA_8888,
  alphaType: kit.AlphaType.Premul,
  colorSpace: kit.ColorSpace.SRGB,
};

type Way = (canvas: Canvas) => void;

export function canvasKit(scene: Scene): Contender[] {
  const { width, height } = scene.frame;
  const memory = kit.Malloc(Uint8Array, width * height * 4);
  const canvas = kit
    .MakeRasterDirectSurface({ ...INFO, width, height }, memory, width * 4)
    ?.getCanvas() as Canvas;
  const { rx } = scene.ellipses;
  const ways = [oneAtATime(scene)];
  if (typeof rx === "number" && scene.color !== undefined) {
    ways.push(asSprites(scene, rx), asAtlas(scene, rx));
    if (!scene.isRinged) ways.push(asPoints(scene, rx));
  }
  return ways.map((way) => ({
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
    if (scene.strokeDash) paint.setPathEffect(kit.PathEffect.MakeDash(scene.strokeDash));
  }
  return paint;
}

function oneAtATime(scene: Scene): Way {
  const paint = createPaint(scene, Number(scene.color && scene.colors), scene.strokeWidth);
  const [start, sweep] = [scene.ellipses.startAngle, scene.sweep].map(
    (angle = 0) => (angle * 180) / Math.PI,
  );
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
      if (oval && sweep) canvas.drawArc(oval, start, sweep, false, paint);
      else if (oval) canvas.drawOval(oval, paint);
      else canvas.drawCircle(x, y, rx, paint);
      if (scene.isRinged) canvas.drawCircle(x, y, rx, ring);
      if (scene.isRotated) canvas.restore();
    }
  };
}

function asPoints(scene: Scene, radius: number): Way {
  const paint = createPaint(scene, Number(scene.colors), 2 * radius);
  paint.setStrokeCap(kit.StrokeCap.Round);
  const points = Float32Array.from(shapesOf(scene).flatMap(({ cx, cy }) => [cx + 0.5, cy + 0.5]));
  return (canvas) => canvas.drawPoints(kit.PointMode.Points, points, paint);
}

/** The sprite, and the top left of each copy of it, at whole pixels. */
function placeSprites(scene: Scene, radius: number): { image: Image; corners: number[][] } {
  const { data, width, height } = drawSprite(scene, radius);
  const info = { ...INFO, width, height };
  const premultiplied = Uint8Array.from(data, (level, at) =>
    at % 4 === 3 ? level : Math.round((level * data[at | 3]) / 255),
  );
  const place = (centre: number): number => Math.round(centre) - (width >> 1);
  return {
    image: kit.MakeImage(info, premultiplied, 4 * width) as Image,
    corners: shapesOf(scene).map(({ cx, cy }) => [place(cx), place(cy)]),
  };
}

function asSprites(scene: Scene, radius: number): Way {
  const { image, corners } = placeSprites(scene, radius);
  return (canvas) => {
    for (const corner of corners) canvas.drawImage(image, corner[0], corner[1]);
  };
}

function asAtlas(scene: Scene, radius: number): Way {
  const { image, corners } = placeSprites(scene, radius);
  const sources = Float32Array.from(corners.flatMap(() => [0, 0, image.width(), image.height()]));
  const places = Float32Array.from(corners.flatMap(([x, y]) => [1, 0, x, y]));
  const paint = new kit.Paint();
  const sampling = { filter: kit.FilterMode.Nearest };
  return (canvas) => canvas.drawAtlas(image, sources, places, paint, null, null, sampling);
}
