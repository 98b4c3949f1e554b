// What is freed depends on the surfaces that a process has made, so this file gets one of its own.
import { createCanvas } from "@napi-rs/canvas";
import { createSurface } from "midpoint-ellipse";
import { accelerate } from "midpoint-ellipse/canvas";
import { createParallelSurface } from "midpoint-ellipse/parallel";
import { expect, test, vi } from "vitest";
import { assertSame, forRandom } from "../support/harness";
import { paintScene, randomScene, rowOf } from "../support/scenes";

test("a layer's memory is kept for a second, and then freed while its canvas lives", async () => {
  const memories = [];
  const { Memory } = WebAssembly;
  WebAssembly.Memory = new Proxy(Memory, {
    construct(_, args) {
      const memory = new Memory(...args);
      memories.push(new WeakRef(memory));
      return memory;
    },
  });
  const context = accelerate(createCanvas(2000, 2000), { antialias: false });
  context.arc(1000, 1000, 990, 0, 2 * Math.PI);
  context.fill();
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  context.flush();
  WebAssembly.Memory = Memory;
  const survivors = [];
  for (const ms of [900, 200]) {
    vi.advanceTimersByTime(ms);
    await new Promise((resolve) => setImmediate(resolve));
    globalThis.gc();
    survivors.push(memories.filter((memory) => memory.deref()).length);
  }
  vi.useRealTimers();
  expect(survivors).toEqual([1, 0]);
  expect(context.stats.layers).toBe(1);
});

async function collect() {
  // A WeakRef holds its target until the end of the task.
  await new Promise((resolve) => setTimeout(resolve));
  globalThis.gc();
}

const isGuest = ({ pixels }) => pixels.buffer.byteLength < pixels.byteLength + 4;

test("tiles that are kept hold one shared memory at most, and else only their own pixels", async () => {
  const kept = [];
  for (let tile = 0; tile < 1500; tile++) {
    const { pixels } = createSurface({ width: 256, height: 256, backend: "wasm" });
    if (tile % 100 === 0) kept.push(pixels.fill(7));
    if (tile % 300 === 299) await collect();
  }
  const buffers = [...new Set(kept.map(({ buffer }) => buffer))];
  expect(buffers.filter(({ byteLength }) => byteLength > 256 * 256 * 4)).toHaveLength(1);
  expect(kept.map((pixels) => pixels[0] + pixels.at(-1))).toEqual(Array(15).fill(14));
});

test("the shared memory is freed with its last view, and then a new one is used", async () => {
  await collect();
  const make = () => createSurface({ width: 512, height: 512, backend: "wasm" });
  const first = new WeakRef(make().pixels.buffer);
  expect(Array.from({ length: 40 }, () => isGuest(make())).at(-1)).toBe(true);
  await collect();
  expect(first.deref()).toBeUndefined();
  expect(isGuest(make())).toBe(false);
});

test("surfaces with buffers of their own share a work area, and get the reference's bytes", () => {
  const crowd = Array.from({ length: 33 }, () => createSurface({ width: 512, height: 512 }));
  forRandom(60, (random) => {
    const scene = randomScene(random, { maxSide: 300, maxCount: 60 });
    scene.clip = random.pick([null, { x: 5, y: 9, width: 200, height: 150 }]);
    const surfaces = ["wasm", "js"].map((backend) => createSurface({ ...scene.options, backend }));
    for (const surface of surfaces) {
      paintScene(surface, scene);
      crowd[32].draw({ cx: 0, cy: 0, rx: 400 }, { fill: "red" });
      for (const { ellipses, style } of scene.calls)
        surface.draw(rowOf(ellipses, 0), rowOf(style, 0));
    }
    expect(isGuest(surfaces[0])).toBe(true);
    assertSame(surfaces[0].pixels, surfaces[1].pixels, scene.options);
  });
});

test("a parallel surface asks for no more shared memory than it has", async () => {
  const requests = [];
  const { Memory } = WebAssembly;
  WebAssembly.Memory = new Proxy(Memory, {
    construct: (_, [limits]) => requests.push(limits) && new Memory(limits),
  });
  const surface = await createParallelSurface({ width: 1920, height: 1080, threads: 2 });
  WebAssembly.Memory = Memory;
  await surface.close();
  const pages = surface.pixels.buffer.byteLength / 2 ** 16;
  expect(requests.filter(({ shared }) => shared)).toEqual([
    { initial: pages, maximum: pages, shared: true },
  ]);
});

test("a kept thumbnail does not keep the frames that were made beside it", async () => {
  const thumbnails = [];
  const frames = Array.from({ length: 10 }, () => {
    thumbnails.push(createSurface({ width: 16, height: 16 }));
    return new WeakRef(createSurface({ width: 1920, height: 1080 }).pixels.buffer);
  });
  await collect();
  expect([thumbnails.length, frames.filter((frame) => frame.deref())]).toEqual([10, []]);
});

test("a frame has a memory of its own, however many were made and dropped in the same task", () => {
  const make = () => createSurface({ width: 1024, height: 512, backend: "wasm" });
  expect(Array.from({ length: 200 }, () => isGuest(make()))).not.toContain(true);
});
