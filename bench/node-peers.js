// The peers that run in Node, each used at its best. See contenders.js for their shape.
import { createRequire } from "node:module";
import { createCanvas } from "@napi-rs/canvas";
import { ellipse as zinglEllipse } from "bresenham-zingl";
import { canvas2d } from "./contenders.js";
import { shapesOf } from "./scenes.js";

const require = createRequire(import.meta.url);
const kit = await require("canvaskit-wasm")();
const cv = require("@techstark/opencv-js");
await new Promise((resolve) => {
  cv.onRuntimeInitialized = resolve;
});

function napiCanvas(scene) {
  return canvas2d(createCanvas(scene.frame.width, scene.frame.height).getContext("2d"), scene);
}

function canvasKit(scene) {
  const { width, height } = scene.frame;
  // Premultiplied pixels are Skia's fast case, and the same bytes on an opaque background.
  const info = {
    width,
    height,
    colorType: kit.ColorType.RGBA_8888,
    alphaType: kit.AlphaType.Premul,
    colorSpace: kit.ColorSpace.SRGB,
  };
  const memory = kit.Malloc(Uint8Array, width * height * 4);
  const canvas = kit.MakeRasterDirectSurface(info, memory, width * 4).getCanvas();
  const paint = new kit.Paint();
  paint.setAntiAlias(Boolean(scene.isSmooth));
  if (scene.strokeWidth) {
    paint.setStyle(kit.PaintStyle.Stroke);
    paint.setStrokeWidth(scene.isSmooth ? scene.strokeWidth : 0);
  }
  const shapes = shapesOf(scene).map(({ cx, cy, rx, ry, rotation, rgba }) => ({
    oval: kit.XYWHRect(cx + 0.5 - rx, cy + 0.5 - ry, 2 * rx, 2 * ry),
    color: kit.ColorAsInt(...rgba),
    turn: scene.isRotated && [(rotation * 180) / Math.PI, cx + 0.5, cy + 0.5],
  }));
  return {
    clear: () => canvas.clear(kit.WHITE),
    draw() {
      for (const { oval, color, turn } of shapes) {
        paint.setColorInt(color);
        if (turn) {
          canvas.save();
          canvas.rotate(...turn);
        }
        canvas.drawOval(oval, paint);
        if (turn) canvas.restore();
      }
    },
    pixels: () => memory.toTypedArray(),
  };
}

function openCv(scene) {
  if (scene.alpha < 255) return undefined;
  const image = new cv.Mat(scene.frame.height, scene.frame.width, cv.CV_8UC4);
  const line = scene.isSmooth ? cv.LINE_AA : cv.LINE_8;
  const thickness = scene.strokeWidth ?? cv.FILLED;
  const shapes = shapesOf(scene).map(({ cx, cy, rx, ry, rotation, rgba }) => ({
    centre: new cv.Point(cx, cy),
    radii: new cv.Size(rx, ry),
    degrees: (rotation * 180) / Math.PI,
    color: new cv.Scalar(...rgba),
  }));
  return {
    clear: () => image.data.fill(255),
    draw() {
      for (const { centre, radii, degrees, color } of shapes) {
        cv.ellipse(image, centre, radii, degrees, 0, 360, color, thickness, line);
      }
    },
    pixels: () => image.data,
  };
}

function zingl(scene) {
  if (scene.strokeWidth !== 1) return undefined;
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
  const setPixel = (x, y) => {
    if (x >= 0 && x < width && y >= 0 && y < height) words[y * width + x] = current[0];
  };
  return {
    clear: () => words.fill(-1),
    draw() {
      for (const { cx, cy, rx, ry, word } of shapes) {
        current[0] = word;
        zinglEllipse(cx, cy, rx, ry, setPixel);
      }
    },
    pixels: () => new Uint8Array(words.buffer),
  };
}

export const PEERS = {
  "@napi-rs/canvas": napiCanvas,
  "canvaskit-wasm": canvasKit,
  "@techstark/opencv-js": openCv,
  "bresenham-zingl": zingl,
};
