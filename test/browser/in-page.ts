// Runs in the page, on the built package, and returns what it saw for the test to judge.
import { accelerate } from "../../dist/canvas.js";
import { createSurface } from "../../dist/index.js";
import { createParallelSurface } from "../../dist/parallel.js";
import { blockDifference, flatDifference, randomProgram, run } from "../support/canvas-calls";
import { checkLayers, LAYERED_SIZE } from "../support/layers";
import { seeded } from "../support/random";
import { paintScene, randomScene } from "../support/scenes";

const createCanvas = (kind, width, height = width) =>
  kind === "offscreen"
    ? new OffscreenCanvas(width, height)
    : Object.assign(document.createElement("canvas"), { width, height });
const pixelAt = (context, x, y) => [...context.getImageData(x, y, 1, 1).data];

/** Node runs this too. */
export async function hashScenes({ count, limits, isParallel, options }) {
  const hashes = [];
  let surface;
  for (let seed = 0; seed < count; seed++) {
    const scene = randomScene(seeded(seed), limits);
    surface = await (isParallel ? createParallelSurface : createSurface)({
      ...scene.options,
      ...options,
    });
    await Promise.all(paintScene(surface, scene));
    hashes.push(
      new Uint32Array(await crypto.subtle.digest("SHA-1", surface.pixels.slice())).join(),
    );
    if (seed < count - 1) await surface.close?.();
  }
  const { backend, threads } = surface;
  await surface.close?.();
  return { hashes, backend, threads };
}

export function manySurfaces() {
  const surfaces = Array.from({ length: 1000 }, () => createSurface({ width: 400, height: 300 }));
  for (const [index, surface] of surfaces.entries()) {
    surface.draw({ cx: 0, cy: 0, rx: 2 }, { fill: index, blend: "copy" });
  }
  return surfaces.map(({ backend, pixels }) => `${backend} ${pixels[2] * 256 + pixels[3]}`);
}

const FRAME = { width: 1920, height: 1080 };

/** Takes Wasm memories, as the page's other code would, until it has `most` or is refused. */
function takeMemories(most) {
  const taken = [];
  try {
    while (taken.length < most) taken.push(new WebAssembly.Memory({ initial: 1 }));
  } catch {}
  return taken;
}

export function roomBesideSurfaces({ count, keepsFrames }) {
  const kept = Array.from({ length: count }, () => {
    const frame = createSurface(FRAME);
    frame.draw({ cx: 8, cy: 8, rx: 5 }, { fill: "red" });
    return keepsFrames
      ? frame
      : Object.assign(createSurface({ width: 16, height: 16 }), { of: frame.backend });
  });
  const room = takeMemories(50).length;
  return {
    room,
    backends: [...new Set(kept.flatMap(({ backend, of = backend }) => [backend, of]))],
  };
}

/** A worker cannot make the page collect its garbage. */
export async function roomInWorker(count) {
  const kept = Array.from({ length: count }, () => createSurface({ width: 600, height: 600 }));
  const source = `${takeMemories}; postMessage(takeMemories(50).length);`;
  const worker = new Worker(URL.createObjectURL(new Blob([source])));
  const { data } = await new Promise((resolve) => worker.addEventListener("message", resolve));
  return { room: data, kept: kept.length };
}

export function fallBackToJs() {
  const taken = takeMemories(10_000);
  let attempts = 0;
  WebAssembly.Memory = new Proxy(WebAssembly.Memory, {
    construct(Memory, args) {
      attempts++;
      return new Memory(...args);
    },
  });
  // The clock stands still, so that the pool's wait cannot run out on a slow machine.
  Date.now = () => 0;
  const backends = Array.from(
    { length: 20 },
    () => createSurface({ width: 600, height: 600 }).backend,
  );
  return { wasRefused: taken.length < 10_000, attempts, backends: [...new Set(backends)] };
}

export async function showImageData(isParallel) {
  const size = { width: 9, height: 9 };
  const surface = isParallel
    ? await createParallelSurface({ ...size, threads: 2 })
    : createSurface(size);
  await surface.draw({ cx: 4, cy: 4, rx: 3 }, { fill: "red" });
  const image = surface.toImageData();
  const context = createCanvas("element", 9).getContext("2d");
  context.putImageData(image, 0, 0);
  surface.pixels[0] = 7;
  return {
    isImageData: image instanceof ImageData,
    isLive: image.data[0] === 7,
    centre: pixelAt(context, 4, 4),
  };
}

export function demandWasm() {
  try {
    return createSurface({ width: 1, height: 1, backend: "wasm" }).backend;
  } catch (error) {
    return error.message;
  }
}

export async function breakWorker() {
  const surface = await createParallelSurface({ width: 2000, height: 2000, threads: 2 });
  const { postMessage } = Worker.prototype;
  // A message that is no job makes the worker throw.
  Worker.prototype.postMessage = function () {
    Worker.prototype.postMessage = postMessage;
    this.postMessage(null);
  };
  const everywhere = { cx: 0, cy: 0, rx: 9000 };
  const message = await surface.draw(everywhere, { fill: "#f008" }).catch((error) => error.message);
  await surface.draw(everywhere, { fill: "blue" });
  return { message, threads: surface.threads, last: [...surface.pixels.subarray(-4)] };
}

export function comparePrograms(kind) {
  const total = { kernel: 0, tooFew: 0, native: 0, layers: 0 };
  let worstFlat = 0;
  const differences = Array.from({ length: 100 }, (_, seed) => {
    const program = randomProgram(seeded(seed), 120);
    // A canvas that an engine paints on a GPU would stay native.
    const contextAttributes = { willReadFrequently: true };
    const contexts = [
      createCanvas(kind, 120).getContext("2d", contextAttributes),
      accelerate(createCanvas(kind, 120), { contextAttributes }),
    ];
    for (const context of contexts) run(context, program);
    const difference = blockDifference(...contexts);
    worstFlat = Math.max(worstFlat, flatDifference(...contexts));
    for (const name in total) total[name] += contexts[1].stats[name];
    return difference;
  });
  return { worst: Math.max(...differences), worstFlat, ...total };
}

/** The centre pixel of a pending red disc, as each way out of the canvas shows it. */
export async function readBacks() {
  const load = (src) =>
    new Promise((resolve) => {
      const image = Object.assign(new Image(), { src, onload: () => resolve(image) });
    });
  const ways = {
    toDataURL: ["element", (canvas) => load(canvas.toDataURL())],
    toBlob: [
      "element",
      (canvas) => new Promise((resolve) => canvas.toBlob(resolve)).then(createImageBitmap),
    ],
    convertToBlob: ["offscreen", (canvas) => canvas.convertToBlob().then(createImageBitmap)],
    transferToImageBitmap: ["offscreen", (canvas) => canvas.transferToImageBitmap()],
    drawImage: [
      "offscreen",
      (canvas) => {
        const copy = createCanvas("element", 20);
        copy.getContext("2d").drawImage(canvas, 0, 0);
        return copy;
      },
    ],
    resize: ["element", (canvas) => Object.assign(canvas, { width: 20 })],
    setAttribute: ["element", (canvas) => canvas.setAttribute("height", "30") ?? canvas],
  };
  const seen = {};
  for (const [name, [kind, read]] of Object.entries(ways)) {
    const context = accelerate(createCanvas(kind, 20), { antialias: false });
    run(context, [["fillStyle=", "red"], ["beginPath"], ["arc", 10, 10, 6, 0, 7], ["fill"]]);
    const viewer = createCanvas("element", 20).getContext("2d");
    viewer.drawImage(await read(context.canvas), 0, 0);
    seen[name] = pixelAt(viewer, 10, 10).join();
  }
  return seen;
}

export function negativeRadius() {
  try {
    return accelerate(createCanvas("element", 9)).arc(1, 1, -1, 0, 1);
  } catch (error) {
    return error.name;
  }
}

/** Which of the two products is in the kernel that gets compiled. */
export function productsInKernel() {
  let kernel;
  WebAssembly.Module = new Proxy(WebAssembly.Module, {
    construct(Module, [bytes]) {
      kernel = Array.from(bytes, (byte) => byte.toString(16)).join(" ");
      return new Module(bytes);
    },
  });
  createSurface({ width: 1, height: 1, backend: "wasm" });
  return { saturating: kernel.includes("fd 82 1 "), relaxed: kernel.includes("fd 91 2 ") };
}

export function successiveLayers(kind) {
  const canvas = createCanvas(kind, LAYERED_SIZE.width, LAYERED_SIZE.height);
  return checkLayers(accelerate(canvas, { antialias: false }));
}

/** Enough smooth markers for a layer. */
export function crowdOfMarkers({ takesAllMemories }) {
  const taken = takesAllMemories ? takeMemories(10_000) : [];
  const context = accelerate(createCanvas("element", 100));
  for (let index = 0; index < 5000; index++) {
    context.beginPath();
    context.arc(index % 100, Math.floor(index / 50), 3, 0, 2 * Math.PI);
    context.fill();
  }
  const centre = pixelAt(context, 50, 50);
  return { centre, byKernel: context.stats.kernel, hasTakenMemories: taken.length > 0 };
}

/** The first of a layer's two parts is refused. Returns the error, and two alphas of the next layer's second part. */
export function afterRefusedLayer() {
  const context = accelerate(createCanvas("element", 3000, 60), { antialias: false });
  const drawEnds = (radius) => {
    for (const x of [30, 2970]) {
      context.beginPath();
      context.ellipse(x, 30, 25, radius, 0, 0, 2 * Math.PI);
      context.fill();
    }
    context.flush();
  };
  Object.defineProperty(ImageData.prototype, "constructor", {
    configurable: true,
    value: function Refusing() {
      throw new RangeError("out of memory");
    },
  });
  let refusal;
  try {
    drawEnds(25);
  } catch (error) {
    refusal = error.message;
  }
  Object.defineProperty(ImageData.prototype, "constructor", { value: ImageData });
  drawEnds(3);
  return { refusal, alphas: [30, 15].map((y) => pixelAt(context, 2970, y)[3]) };
}
