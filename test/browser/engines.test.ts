import { beforeAll, describe, expect, test } from "vitest";
import { MAX_OVERDRAW_DRIFT } from "../support/canvas-calls";
import { FAULTLESS_LAYERS } from "../support/layers";
import { hashScenes } from "./in-page";
import { callIn } from "./other-engines";

const SMALL_SCENES = { count: 300 };
const BUSY_SCENES = { count: 8, limits: { maxSide: 1500, maxCount: 3000 } };
const CALLS = {
  wasm: ["hashScenes", { ...SMALL_SCENES, options: { backend: "wasm" } }],
  js: ["hashScenes", { ...SMALL_SCENES, options: { backend: "js" } }],
  threads: ["hashScenes", { ...BUSY_SCENES, isParallel: true, options: { threads: 3 } }],
  element: ["comparePrograms", "element"],
  offscreen: ["comparePrograms", "offscreen"],
  layers: ["successiveLayers", "element"],
};
const TIMEOUT = 280_000;

describe.each(["Firefox", "WebKit"])("in %s", (engine) => {
  let results;
  beforeAll(async () => {
    results = await callIn(engine, CALLS, TIMEOUT);
  }, TIMEOUT + 10_000);

  test.each(["wasm", "js"])("%s gives the bytes that it gives in Node", async (backend) => {
    const { hashes } = await hashScenes(SMALL_SCENES);
    expect(results[backend]).toEqual({ hashes, backend });
  });

  test("three threads give those bytes too", async () => {
    const { hashes } = await hashScenes(BUSY_SCENES);
    expect(results.threads).toEqual({ hashes, backend: "wasm", threads: 3 });
  });

  test("a layer has every pixel, and nothing of the layers before it", () => {
    expect(results.layers).toEqual(FAULTLESS_LAYERS);
  });

  test.each(["element", "offscreen"])(
    "the Canvas entry gives the native picture of random programs on an %s canvas",
    (kind) => {
      const { worst, worstFlat, ...counts } = results[kind];
      expect(worst).toBeLessThan(32);
      expect(worstFlat).toBeLessThanOrEqual(MAX_OVERDRAW_DRIFT);
      expect(Math.min(...Object.values(counts))).toBeGreaterThan(100);
    },
  );
});
