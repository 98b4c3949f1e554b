// Pages that hold more than a chart. Each case runs in a page of its own, with or without the library.
import Konva from "konva";
import { record } from "rrweb";
import { accelerate, accelerateAll } from "../../dist/canvas.js";
import { blockDifference, flatDifference, fourCurves, run } from "../support/canvas-calls";
import { seeded } from "../support/random";

const TURN = 2 * Math.PI;
const createCanvas = (side = 200) =>
  Object.assign(document.createElement("canvas"), { width: side, height: side });
const pixelAt = (context, x, y) => context.getImageData(x, y, 1, 1).data.join();
const nextTask = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));

/** Enough markers for a layer. */
function drawMarkers(context, colors = ["red", "#00f8"], count = 800) {
  for (let index = 0; index < count; index++) {
    context.fillStyle = colors[index % colors.length];
    context.beginPath();
    context.arc(10 + 9 * (index % 20), 10 + 9 * (Math.floor(index / 20) % 20), 4, 0, TURN);
    context.fill();
  }
}

const loadScript = (src) =>
  new Promise((onload, onerror) =>
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror })),
  );

/** The steps are "accelerate", "context" and "polyfill", in any order. */
export async function withHidpiCanvas(steps) {
  globalThis.devicePixelRatio = 2;
  let context;
  for (const step of steps) {
    if (step === "accelerate") accelerateAll();
    else if (step === "context") context = createCanvas().getContext("2d");
    else await loadScript("/test/browser/node_modules/hidpi-canvas/dist/hidpi-canvas.js");
  }
  context.translate(3, 2);
  drawMarkers(context);
  return context.canvas.toDataURL();
}

/** A member that was wrapped in a Proxy before we came, and that moves what it is given. */
export function withProxy(isAccelerated) {
  const { prototype } = CanvasRenderingContext2D;
  prototype.arc = new Proxy(prototype.arc, {
    apply: (arc, context, [x, ...rest]) => arc.call(context, x + 5, ...rest),
  });
  if (isAccelerated) accelerateAll();
  const context = createCanvas().getContext("2d");
  drawMarkers(context);
  return context.canvas.toDataURL();
}

/** The kernel's share of a frame once the clock is mended. Until then it ticks in steps of `ms`, or is paused. */
export async function afterBadClock(ms) {
  const context = accelerate(createCanvas());
  const now = performance.now.bind(performance);
  performance.now = () => (ms ? ms * Math.floor(now() / ms) : 0);
  async function frame() {
    const before = context.stats.kernel;
    drawMarkers(context);
    await nextTask();
    return context.stats.kernel - before;
  }
  for (let count = 0; count < 3; count++) await frame();
  performance.now = now;
  for (let count = 0; count < 9; count++) await frame();
  return frame();
}

/** Returns the commands that rrweb would replay. */
export async function withRecorder(isAccelerated) {
  if (isAccelerated) accelerateAll();
  const context = document.body.appendChild(createCanvas()).getContext("2d");
  drawMarkers(context);
  await nextTask();
  const commands = [];
  record({ recordCanvas: true, emit: ({ data }) => commands.push(...(data.commands ?? [])) });
  await nextTask(100);
  drawMarkers(context, ["teal", "gold"], 400);
  for (let wait = 0; wait < 100 && commands.length < 1600; wait++) await nextTask(50);
  return commands;
}

export function konvaPicks(isAccelerated) {
  // Konva gives its shapes random colours on the hit canvas.
  Math.random = seeded(1);
  if (isAccelerated)
    accelerateAll({
      filter: (canvas) => !canvas.getContext("2d").getContextAttributes().willReadFrequently,
    });
  const container = document.body.appendChild(document.createElement("div"));
  const layer = new Konva.Layer();
  new Konva.Stage({ container, width: 200, height: 200 }).add(layer);
  for (let index = 0; index < 1500; index++)
    layer.add(
      new Konva.Circle({
        id: String(index),
        x: (index * 7.3) % 200,
        y: (index * 13.7) % 199,
        radius: 3,
        fill: "red",
      }),
    );
  layer.draw();
  const picks = Array.from({ length: 2500 }, (_, at) =>
    layer.getIntersection({ x: 4 * (at % 50), y: 4 * Math.floor(at / 50) })?.id(),
  );
  const context = layer.getNativeCanvasElement().getContext("2d");
  context.flush?.();
  return { picks, kernel: context.stats?.kernel };
}

export function readsPending() {
  const gl = createCanvas().getContext("webgl2");
  function viaTexture(upload) {
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_3D, texture);
    upload();
    gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
    gl.framebufferTextureLayer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, texture, 0, 0);
    const pixel = new Uint8Array(4);
    gl.readPixels(10, 10, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
    return pixel.join();
  }
  const { TEXTURE_3D, RGBA, RGBA8, UNSIGNED_BYTE } = gl;
  const readers = [
    (canvas) =>
      viaTexture(() =>
        gl.texImage3D(TEXTURE_3D, 0, RGBA, 20, 20, 1, 0, RGBA, UNSIGNED_BYTE, canvas),
      ),
    (canvas) =>
      viaTexture(() => {
        gl.texStorage3D(TEXTURE_3D, 1, RGBA8, 20, 20, 1);
        gl.texSubImage3D(TEXTURE_3D, 0, 0, 0, 0, 20, 20, 1, RGBA, UNSIGNED_BYTE, canvas);
      }),
    (canvas) => HTMLCanvasElement.prototype.toDataURL.call(canvas) !== createCanvas(20).toDataURL(),
  ];
  return readers.map((read) => {
    const context = accelerate(createCanvas(20), { antialias: false });
    drawMarkers(context, ["red"], 1);
    return read(context.canvas);
  });
}

export function oddCanvases() {
  class Square extends OffscreenCanvas {
    constructor({ side }) {
      super(side, side);
    }
  }
  const svg = new DOMParser().parseFromString(
    '<svg xmlns="http://www.w3.org/2000/svg"/>',
    "image/svg+xml",
  );
  const inSvg = svg.createElementNS("http://www.w3.org/1999/xhtml", "canvas");
  const wide = accelerate(createCanvas(), { contextAttributes: { colorSpace: "display-p3" } });
  return [accelerate(inSvg), accelerate(new Square({ side: 200 })), wide].map((context) => {
    drawMarkers(context, ["red"]);
    return `${pixelAt(context, 10, 10).split(",")[3]} ${context.stats.kernel}`;
  });
}

export function secondCall() {
  const isHard = (context) => {
    drawMarkers(context, ["red"], 1);
    return new Set(context.getImageData(0, 0, 20, 20).data).size === 2;
  };
  const [early, chosen] = [createCanvas(), createCanvas()];
  accelerateAll();
  early.getContext("2d");
  accelerate(chosen);
  const stop = accelerateAll({ antialias: false, filter: (canvas) => canvas.width > 50 });
  const during = [early, chosen, createCanvas(), createCanvas(30)].map((canvas) =>
    isHard(canvas.getContext("2d")),
  );
  stop();
  const after = createCanvas(30).getContext("2d");
  return { during, after: [isHard(after), "stats" in after] };
}

/** `drawMarkers`, with colours and calls that the engine has beyond the standard's old ones. */
export function compareNewer(name) {
  const draw = {
    colors: (context) =>
      drawMarkers(
        context,
        [
          "oklch(70% 0.1 200)",
          "oklch(60% 0.17 30 / 0.5)",
          "color(display-p3 0.4 0.8 0.4)",
          "color(srgb 0.2 0.4 none / 25%)",
          "color-mix(in oklab, red 30%, blue)",
          "lab(50 30 -50)",
          "oklch(no colour)",
        ],
        399,
      ),
    curves(context) {
      for (let index = 0; index < 399; index++) {
        const path = new Path2D();
        run(path, fourCurves(10 + 9 * (index % 20), 10 + 9 * Math.floor(index / 20), 4, 3));
        context.fill(path);
      }
    },
  }[name];
  const contexts = [createCanvas().getContext("2d"), accelerate(createCanvas())];
  contexts.forEach(draw);
  return {
    flat: flatDifference(...contexts),
    blocks: blockDifference(...contexts),
    kernel: contexts[1].stats.kernel,
  };
}

let restored;

/** Draws on a native canvas and a hard-edged one, and again from a listener that was there before the library. */
export function drawUntilRestored() {
  restored = Promise.all(
    [false, true].map((isAccelerated) => {
      const canvas = document.body.appendChild(createCanvas(400));
      const done = new Promise((resolve) => {
        canvas.addEventListener("contextrestored", () => {
          run(context, [["beginPath"], ["arc", 50, 50, 9, 0, TURN], ["fill"]]);
          drawMarkers(context, ["blue"], 1);
          resolve([pixelAt(context, 50, 50), pixelAt(context, 10, 10), pixelAt(context, 150, 150)]);
        });
      });
      const context = isAccelerated
        ? accelerate(canvas, { antialias: false })
        : canvas.getContext("2d");
      context.translate(100, 100);
      const redraw = () => drawMarkers(context, ["red"]);
      redraw();
      // An animation keeps the layer and its carrier alive.
      const timer = setInterval(redraw, 200);
      canvas.addEventListener("contextlost", () => clearInterval(timer));
      return done;
    }),
  );
  return nextTask(300);
}

export const afterRestore = () => restored;

export async function framesOnEachKind() {
  accelerateAll();
  const contexts = [undefined, { willReadFrequently: true }].map((attributes) =>
    createCanvas(400).getContext("2d", attributes),
  );
  for (let frame = 0; frame < 2; frame++) {
    for (const context of contexts) drawMarkers(context, undefined, 2000);
    await nextTask();
  }
  const all = [...contexts, createCanvas(400).getContext("2d")];
  return {
    kernel: contexts.map(({ stats }) => stats.kernel),
    areNative: all.map(
      (context) => Object.getPrototypeOf(context) === CanvasRenderingContext2D.prototype,
    ),
    pixels: contexts.map((context) => pixelAt(context, 10, 10)),
  };
}

/** Whether each canvas that the library makes for a layer asks to stay off the GPU. */
export function kindsOfCarriers() {
  const context = accelerate(createCanvas(), { contextAttributes: { willReadFrequently: true } });
  const { getContext } = HTMLCanvasElement.prototype;
  const made = [];
  HTMLCanvasElement.prototype.getContext = function (...args) {
    made.push(getContext.apply(this, args));
    return made.at(-1);
  };
  for (let frame = 0; frame < 3; frame++) {
    drawMarkers(context, undefined, 2000);
    context.flush();
  }
  return made.map((carrier) => carrier.getContextAttributes().willReadFrequently);
}
