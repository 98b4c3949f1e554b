import { describe, expect, test } from "vitest";
import { MAX_OVERDRAW_DRIFT } from "../support/canvas-calls";
import { FAULTLESS_LAYERS } from "../support/layers";
import { hashScenes } from "./in-page";
import { useChromium } from "./use-chromium";

const RED = [255, 0, 0, 255];
const SMALL_SCENES = { count: 300 };
const BUSY_SCENES = { count: 8, limits: { maxSide: 1500, maxCount: 3000 } };
const NO_WASM = "csp=script-src 'self'";

const chromium = useChromium();
const inPage = (...call) => chromium.call("test/browser/in-page.ts", ...call);

test.each(["wasm", "js"])("%s gives the bytes that it gives in Node", async (backend) => {
  const { hashes } = await hashScenes(SMALL_SCENES);
  expect(await inPage("hashScenes", { ...SMALL_SCENES, options: { backend } })).toEqual({
    hashes,
    backend,
  });
});

test("the kernel takes the product of relaxed SIMD", async () => {
  expect(await inPage("productsInKernel")).toEqual({ saturating: false, relaxed: true });
});

test("1,000 live surfaces are all on Wasm", async () => {
  expect(await inPage("manySurfaces")).toEqual(
    Array.from({ length: 1000 }, (_, index) => `wasm ${index}`),
  );
});

test.each([
  ["500 frames are dropped and their thumbnails kept", { count: 500 }],
  ["150 frames are kept", { count: 150, keepsFrames: true }],
])("when %s, all are on Wasm, and the page can still have 50 memories", async (_, request) => {
  expect(await inPage("roomBesideSurfaces", request)).toEqual({ room: 50, backends: ["wasm"] });
});

test.each([33, 52, 150])("beside %i surfaces, a worker can have 50 memories", async (count) => {
  expect(await inPage("roomInWorker", count)).toEqual({ room: 50, kept: count });
});

test("on a page that has used up its memories, surfaces take JS and ask the engine only once", async () => {
  expect(await inPage("fallBackToJs")).toEqual({ wasRefused: true, attempts: 1, backends: ["js"] });
});

test("toImageData makes no copy", async () => {
  expect(await inPage("showImageData", false)).toEqual({
    isImageData: true,
    isLive: true,
    centre: RED,
  });
});

test("under a policy that forbids Wasm, auto takes JS, and wasm says why it cannot", async () => {
  const { hashes } = await hashScenes(SMALL_SCENES);
  expect(await inPage("hashScenes", SMALL_SCENES, NO_WASM)).toEqual({ hashes, backend: "js" });
  expect(await inPage("demandWasm", null, NO_WASM)).toMatch(
    /^backend "wasm" cannot run here: .*Content Security/i,
  );
});

test.each([
  ["on an element", "element", ""],
  ["off the screen", "offscreen", ""],
  ["where Wasm is forbidden", "element", NO_WASM],
])("a layer %s has every pixel, and nothing of the layers before it", async (_, kind, query) => {
  expect(await inPage("successiveLayers", kind, query)).toEqual(FAULTLESS_LAYERS);
});

test("a layer that the browser refuses leaves nothing for the next", async () => {
  expect(await inPage("afterRefusedLayer")).toEqual({ refusal: "out of memory", alphas: [255, 0] });
});

test.each([
  ["go to the kernel on an ordinary page", "", false, 5000],
  ["stay native where Wasm is forbidden", NO_WASM, false, 0],
  ["stay native where the memories are used up", "", true, 0],
])("smooth markers %s", async (_, query, takesAllMemories, byKernel) => {
  expect(await inPage("crowdOfMarkers", { takesAllMemories }, query)).toEqual({
    centre: [0, 0, 0, 255],
    byKernel,
    hasTakenMemories: takesAllMemories,
  });
});

describe("the parallel surface", () => {
  test.each([
    ["on an isolated page", "isolated", 3, "wasm"],
    ["on an ordinary page", "", 1, "wasm"],
    ["where workers are forbidden", "isolated&csp=worker-src 'none'", 1, "wasm"],
    ["where Wasm is forbidden", `isolated&${NO_WASM}`, 1, "js"],
  ])("gives the bytes of Node %s", async (_, query, threads, backend) => {
    const { hashes } = await hashScenes(BUSY_SCENES);
    const request = { ...BUSY_SCENES, isParallel: true, options: { threads: 3 } };
    expect(await inPage("hashScenes", request, query)).toEqual({ hashes, backend, threads });
  });

  test("copies its shared pixels into an ImageData", async () => {
    expect(await inPage("showImageData", true, "isolated")).toEqual({
      isImageData: true,
      isLive: false,
      centre: RED,
    });
  });

  test("rejects the call of a worker that fails, and goes on", async () => {
    expect(await inPage("breakWorker", null, "isolated")).toEqual({
      message: expect.stringContaining("a painting thread died"),
      threads: 1,
      last: [0, 0, 255, 255],
    });
  });
});

describe("the Canvas entry", () => {
  test.each(["element", "offscreen"])(
    "gives the native picture of random programs on an %s canvas",
    async (kind) => {
      const { worst, worstFlat, ...counts } = await inPage("comparePrograms", kind);
      expect(worst).toBeLessThan(32);
      expect(worstFlat).toBeLessThanOrEqual(MAX_OVERDRAW_DRIFT);
      expect(Math.min(...Object.values(counts))).toBeGreaterThan(100);
    },
  );

  test("flushes before every read-back, and resets on a resize", async () => {
    const [red, none] = [RED.join(), "0,0,0,0"];
    expect(await inPage("readBacks")).toEqual({
      toDataURL: red,
      toBlob: red,
      convertToBlob: red,
      transferToImageBitmap: red,
      drawImage: red,
      resize: none,
      setAttribute: none,
    });
  });

  test("throws Canvas's own error for a negative radius", async () => {
    expect(await inPage("negativeRadius")).toBe("IndexSizeError");
  });
});
