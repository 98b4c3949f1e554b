import { createRequire } from "node:module";
import type { Canvas, CanvasKit, Image, Paint } from "canvaskit-wasm";
import type { Contender } from "../measure";
import { channelsOf, RING_COLOR, type Scene, shapesOf } from "../scenes";
import { drawSprite } from "./sprite-loop";

const kit: CanvasKit = await createRequire(import.meta.url)("canvaskit-wasm")();

// Premultiplied pixels are Skia's fast case.
const INFO = {
  colorType: kit.ColorType.RGBA_8888,
  alphaType: kit.AlphaType.Premul,
  colorSpace: kit.ColorSpace.SRGB,
};

const BACKGROUNDS = { white: kit.WHITE, black: kit.BLACK, transparent: kit.TRANSPARENT };
const DEGREES = 180 / Math.PI;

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
    if (!scene.ringWidth) ways.push(asPoints(scene, rx));
  }
  return ways.map((way) => ({
    clear: () => canvas.clear(BACKGROUNDS[scene.background]),
    draw: () => way(canvas),
    pixels: () => memory.toTypedArray(),
    isPremultiplied: true,
  }));
}

function createPaint(scene: Scene, color: number, strokeWidth?: number): Paint {
  const paint = new kit.Paint();
  paint.setAntiAlias(Boolean(scene.isSmooth));
  paint.setColorInt(kit.ColorAsInt(...channelsOf(color)));
  const { blend, strokeCap, strokeDash } = scene.options ?? {};
  if (blend === "add") paint.setBlendMode(kit.BlendMode.Plus);
  if (strokeWidth) {
    if (strokeCap === "round") paint.setStrokeCap(kit.StrokeCap.Round);
    paint.setStyle(kit.PaintStyle.Stroke);
    paint.setStrokeWidth(scene.isSmooth || strokeWidth > 1 ? strokeWidth : 0);
    if (strokeDash) paint.setPathEffect(kit.PathEffect.MakeDash([...strokeDash]));
  }
  return paint;
}

function oneAtATime(scene: Scene): Way {
  const paint = createPaint(scene, Number(scene.color && scene.colors), scene.strokeWidth);
  const ring = createPaint(scene, RING_COLOR, scene.ringWidth);
  const shapes = shapesOf(scene).map(
    ({ cx, cy, rx, ry, rotation, startAngle, endAngle, rgba }) => ({
      x: cx + 0.5,
      y: cy + 0.5,
      rx,
      oval: scene.areCircles
        ? undefined
        : kit.XYWHRect(cx + 0.5 - rx, cy + 0.5 - ry, 2 * rx, 2 * ry),
      color: kit.ColorAsInt(...rgba),
      degrees: rotation * DEGREES,
      start: startAngle * DEGREES,
      sweep: (endAngle - startAngle) * DEGREES,
    }),
  );
  return (canvas) => {
    for (const { x, y, rx, oval, color, degrees, start, sweep } of shapes) {
      if (scene.color === undefined) paint.setColorInt(color);
      if (scene.isRotated) {
        canvas.save();
        canvas.rotate(degrees, x, y);
      }
      if (oval && scene.sweeps) canvas.drawArc(oval, start, sweep, !scene.strokeWidth, paint);
      else if (oval) canvas.drawOval(oval, paint);
      else canvas.drawCircle(x, y, rx, paint);
      if (scene.ringWidth && oval) canvas.drawOval(oval, ring);
      else if (scene.ringWidth) canvas.drawCircle(x, y, rx, ring);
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
