// One job, climbing from the textbook's loop in JS to the kernel. It runs in Node and in a page.

import { ours } from "../contenders";
import { type Contender, medians, type Times } from "../measure";
import { makeScene, RECIPES, type Recipe, type Scene, shapesOf } from "../scenes";
import { drawOutlines } from "./loop";

const TEXTBOOK: Partial<Recipe> = { options: { algorithm: "textbook" } };

function wordsOf(scene: Scene): Int32Array {
  return Int32Array.from(
    shapesOf(scene).flatMap(({ cx, cy, rx, ry, rgba }) => {
      const [pixel] = new Int32Array(Uint8Array.from(rgba).buffer);
      return [cx, cy, rx, ry, pixel];
    }),
  );
}

function loopOn(words: Uint32Array, draw: () => void): Contender {
  const bytes = new Uint8Array(words.buffer, 0, words.byteLength);
  return { clear: () => words.fill(-1), draw, pixels: () => bytes };
}

function jsLoop(scene: Scene): Contender {
  const { width, height } = scene.frame;
  const pixels = new Uint32Array(width * height);
  const outlines = wordsOf(scene);
  return loopOn(pixels, () => drawOutlines(pixels, width, height, outlines));
}

function wasmLoop(scene: Scene, code: number[]): Contender {
  const { width, height } = scene.frame;
  const outlines = wordsOf(scene);
  const first = 4 * width * height;
  const end = first + outlines.byteLength;
  const memory = new WebAssembly.Memory({ initial: Math.ceil(end / 65536) });
  new Int32Array(memory.buffer, first).set(outlines);
  const module = new WebAssembly.Module(Uint8Array.from(code));
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });
  const draw = exports.drawOutlines as (...numbers: number[]) => void;
  const pixels = new Uint32Array(memory.buffer, 0, width * height);
  return loopOn(pixels, () => draw(width, height, first, end));
}

/** `code` is the compiled wasm/loop.ts. */
export function stepsOf(code: number[]): Record<string, Contender> {
  const sceneWith = (changes: Partial<Recipe>): Scene =>
    makeScene({ ...RECIPES.outlines, ...changes });
  const kernel = (changes: Partial<Recipe>): Contender => ours("wasm", sceneWith(changes));
  const sameWalk = {
    "The loop in JS": jsLoop(sceneWith({})),
    "The loop in Wasm": wasmLoop(sceneWith({}), code),
    '`draw`, `"textbook"`': kernel({ ...TEXTBOOK, isOneByOne: true }),
    '`drawMany`, `"textbook"`': kernel(TEXTBOOK),
  };
  checkSameBytes(sameWalk);
  return {
    ...sameWalk,
    "`draw`": kernel({ isOneByOne: true }),
    "`drawMany`": kernel({}),
    "`drawMany`, translucent": kernel({ alpha: 128 }),
    "Our reference": ours("js", sceneWith({})),
  };
}

function checkSameBytes(contenders: Record<string, Contender>): void {
  let expected: ArrayLike<number> | undefined;
  for (const [name, { clear, draw, pixels }] of Object.entries(contenders)) {
    clear();
    draw();
    const bytes = pixels();
    expected ??= bytes;
    for (let at = 0; at < bytes.length; at++)
      if (bytes[at] !== expected[at]) throw new Error(`${name} drew other pixels`);
  }
}

export function measureSteps(code: number[]): Promise<Times> {
  return medians(stepsOf(code), { rounds: 10, time: 60 });
}
