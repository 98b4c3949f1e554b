// What is freed depends on the surfaces that a process has made, so this file gets one of its own.
import { createCanvas } from "@napi-rs/canvas";
import { createSurface } from "midpoint-ellipse";
import { accelerate } from "midpoint-ellipse/canvas";
import { expect, test, vi } from "vitest";

test("a large layer is kept for a second, and then freed while its canvas lives", async () => {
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

test("the memory of dropped surfaces is freed, and that of a kept view is not", async () => {
  const make = () => createSurface({ width: 256, height: 256, backend: "wasm" }).pixels;
  const kept = make().fill(7).subarray(0, 4);
  const buffers = Array.from({ length: 1000 }, () => new WeakRef(make().buffer));
  // A WeakRef holds its target until the end of the task.
  await new Promise((resolve) => setTimeout(resolve));
  globalThis.gc();
  // The kept view's arena remains, and so does the one now being filled.
  expect(new Set(buffers.map((buffer) => buffer.deref()).filter(Boolean)).size).toBeLessThanOrEqual(
    2,
  );
  expect([...kept]).toEqual([7, 7, 7, 7]);
});

test("a kept thumbnail does not keep the frames that were made beside it", async () => {
  const thumbnails = [];
  const frames = Array.from({ length: 10 }, () => {
    thumbnails.push(createSurface({ width: 16, height: 16 }));
    return new WeakRef(createSurface({ width: 1920, height: 1080 }).pixels.buffer);
  });
  await new Promise((resolve) => setTimeout(resolve));
  globalThis.gc();
  // If frames share an arena, the one being filled remains.
  const left = new Set(frames.map((frame) => frame.deref()).filter(Boolean));
  expect(left.size).toBeLessThanOrEqual(1);
  expect(thumbnails.filter(({ pixels }) => left.has(pixels.buffer))).toEqual([]);
});
