// Whole scenes: every way of drawing one must give the same bytes.

import { readFileSync } from "node:fs";
import { createSurface } from "midpoint-ellipse";
import { describe, expect, test } from "vitest";
import * as layout from "../../assembly/records/layout";
import { Staging } from "../../src/encode/staging";
import { instantiate } from "../../src/wasm/instance";
import { assertSame, BACKENDS, forRandom } from "../support/harness";
import { seeded } from "../support/random";
import { paintScene, randomScene, rowOf } from "../support/scenes";
import { assertLikeReference, watchTechniques } from "../support/techniques";

function render(scene, options) {
  const surface = createSurface({ ...scene.options, ...options });
  paintScene(surface, scene);
  return surface.pixels;
}

/** Returns the techniques that the kernel used. */
function assertBackendsAgree(scene) {
  const expected = render(scene, { backend: "js" });
  const surface = createSurface({ ...scene.options, backend: "wasm" });
  const techniques = watchTechniques();
  paintScene(surface, scene);
  assertSame(surface.pixels, expected, scene.options);
  return techniques();
}

function expectTechniques(runs, property, techniques) {
  const taken = [];
  forRandom(runs, (random) => taken.push(...property(random)));
  expect([...new Set(taken)]).toEqual(expect.arrayContaining(techniques));
}

function randomBox(random, { width, height }) {
  const [x, y] = [random.integer(0, width - 1), random.integer(0, height - 1)];
  return { x, y, width: random.integer(1, width - x), height: random.integer(1, height - y) };
}

describe("Wasm and JS give the same bytes", () => {
  test("on small scenes", () => {
    expectTechniques(600, (random) => assertBackendsAgree(randomScene(random)), [
      "Stamp",
      "Crossings",
      "MidpointLanes",
      "ClosedForm",
      "Distance",
      "Walk",
      "Payload",
    ]);
  });

  test("on busy scenes of many bands", () => {
    expectTechniques(
      25,
      (random) => assertBackendsAgree(randomScene(random, { maxSide: 900, maxCount: 700 })),
      ["Bins", "MidpointLoop"],
    );
  });

  test.each([
    ["many smooth strokes", 300, { stroke: "teal", antialias: true }, true],
    ["many large translucent fills", 300, { fill: "#00808080" }, true],
    ["a few hard strokes", 80, { stroke: "teal" }, false],
  ])(
    "on an opaque band, which is surveyed only if that pays: %s",
    (_, length, style, isSurveyed) => {
      const random = seeded(1);
      const column = (most) => Float32Array.from({ length }, () => most * random());
      const ellipses = { cx: column(400), cy: column(200), rx: 60, ry: 40, rotation: column(3) };
      const techniques = assertLikeReference(
        { width: 400, height: 200 },
        { ellipses, style },
        { background: "white" },
      );
      expect([techniques.includes("Bins"), techniques.includes("OpaqueBand")]).toEqual([
        true,
        isSurveyed,
      ]);
    },
  );

  test("on opaque shapes that hide each other, in any clip", () => {
    const property = (random) => {
      const scene = randomScene(random, { maxSide: 700 });
      const { width, height } = scene.options;
      const column = (make) => Array.from({ length: 600 }, make);
      const ellipses = {
        cx: column(() => random.between(0, width)),
        cy: column(() => random.between(0, height)),
        rx: column(() => random.between(0, 150)),
        ry: column(() => random.between(0, 150)),
        rotation: random.pick([0, 1]),
        endAngle: random.pick([7, 7, 4]),
      };
      const colors = () =>
        column(() =>
          scene.options.format === "float32"
            ? random()
            : `hsl(${random.integer(0, 359)} 70% 50% / ${random() < 0.003 ? 0.5 : 1})`,
        );
      const style = {
        fill: colors(),
        stroke: random.pick([undefined, colors()]),
        blend: random.pick(["over", "copy"]),
      };
      const clip = random.pick([null, randomBox(random, scene.options)]);
      return assertBackendsAgree({ options: scene.options, clip, calls: [{ ellipses, style }] });
    };
    expectTechniques(30, property, ["Occlusion"]);
  });

  test.each(["4", "f"])("on more small sizes than the stamp cache holds, at alpha %s", (alpha) => {
    const sizes = Array.from({ length: 33 * 33 }, (_, index) => index);
    const ellipses = {
      cx: sizes.map((index) => 20 + 34 * (index % 33)),
      cy: sizes.map((index) => 20 + 34 * Math.floor(index / 33)),
      rx: sizes.map((index) => (index % 33) / 2),
      ry: sizes.map((index) => Math.floor(index / 33) / 2),
    };
    const fills = [
      undefined,
      ["top-left", "top-right"],
      undefined,
      ["top-left", "bottom-right"],
      undefined,
    ].map((quadrants) => ({
      ellipses: { ...ellipses, quadrants },
      style: { fill: `#f00${alpha}` },
    }));
    // The outlines are cached first, and must not be used after the fills have taken their place.
    const outlines = { ellipses, style: { stroke: `#00f${alpha}` } };
    const calls = [outlines, ...fills, outlines];
    expect(assertBackendsAgree({ options: { width: 1160, height: 1160 }, calls })).toContain(
      "StampCacheFull",
    );
  });

  test("on a busy batch that erases an opaque background", () => {
    const random = seeded(2);
    const column = () => Array.from({ length: 500 }, () => 60 * random());
    const style = { fill: "#f004", blend: "copy", antialias: true };
    const calls = [{ ellipses: { cx: column(), cy: column(), rx: 2 }, style }];
    assertBackendsAgree({ options: { width: 60, height: 60 }, background: "white", calls });
  });

  test("on extreme values", () => {
    forRandom(1500, (random) => {
      const size = () =>
        random.pick([
          0,
          5e-324,
          1e-170,
          1e-20,
          1e-3,
          0.5,
          1,
          16,
          1024,
          500_000,
          random.scale(1e-4, 500_000),
        ]);
      const angle = () =>
        random.pick([0, 1e-300, 2e-12, Math.PI, 1e9, -1e308, 1e308, random.between(-7, 7)]);
      const [rx, ry, strokeWidth, rotation] = [size(), size(), size(), angle()];
      // Either the centre or a tip is in view.
      const away = random.pick([0, rx, rx + strokeWidth / 2]);
      const near = () => random.pick([8, 8.5, 16 * random()]);
      const ellipses = {
        cx: near() - away * Math.cos(rotation),
        cy: near() - away * Math.sin(rotation),
        rx,
        ry,
        rotation,
        ...random.pick([
          {},
          {},
          { startAngle: angle(), endAngle: angle() },
          { quadrants: ["top-left", "bottom-right"] },
        ]),
      };
      const style = {
        fill: 40,
        stroke: 100,
        strokeWidth,
        blend: "add",
        antialias: random() < 0.5,
        arcFill: random.pick(["pie", "chord"]),
        arcStroke: random.pick(["open", "closed"]),
        strokeCap: random.pick(["butt", "round", "square"]),
        strokeAlign: random.pick(["center", "center", "inside", "outside"]),
        strokeDash: random.pick([undefined, undefined, [Math.max(strokeWidth / 8, 3)]]),
      };
      const scene = {
        options: { width: 17, height: 17, format: "gray8" },
        calls: [{ ellipses, style }],
      };
      const pixels = render(scene, { backend: "wasm" });
      assertSame(pixels, render(scene, { backend: "js" }), scene.calls);
      expect(Math.max(...pixels)).toBeLessThanOrEqual(140);
    });
  });

  test.each([
    [32768, 9],
    [3, 32768],
  ])("on a %i × %i surface", (width, height) => {
    const random = seeded(width);
    const column = (make) => Array.from({ length: 24 }, make);
    const ellipses = {
      cx: column(() => random.between(0, width)),
      cy: column(() => random.between(0, height)),
      rx: column(() => random.scale(1, 40_000)),
      ry: column(() => random.scale(1, 40_000)),
    };
    const calls = [false, true].map((antialias) => ({
      ellipses,
      style: { fill: "#f008", stroke: "blue", strokeWidth: 0.1, antialias },
    }));
    calls.unshift({ ellipses, style: { fill: column(() => random.pick(["red", "lime"])) } });
    assertBackendsAgree({ options: { width, height }, calls });
  });

  test.each([
    [32768, 12],
    [1024, 300],
  ])("on strokes that fill the bands of a %i × %i surface", (width, height) => {
    const rx = [0.5, 0.3, 0.2, 0.1, 0.05].map((share) => share * width);
    const ellipses = { cx: width / 2, cy: height / 2, rx, ry: height / 2 };
    const strokes = [{}, { strokeWidth: 2 * height }, { strokeDash: [width / 99] }];
    const calls = strokes.flatMap((stroke) =>
      [false, true].map((antialias) => ({
        ellipses,
        style: { stroke: 200, opacity: 0.1, antialias, ...stroke },
      })),
    );
    // These have memories of their own. A smaller surface may not, and then so few rows are not sorted.
    const options = { width, height, format: "rgba8" };
    expect(assertBackendsAgree({ options, calls })).toContain("Bins");
  });

  test("on batches that overflow the bins", () => {
    const random = seeded(5);
    const column = (count, make) => Float64Array.from({ length: count }, make);
    const batch = (count, rx, ry, style) => ({
      ellipses: {
        cx: column(count, () => random() * 4100),
        cy: column(count, () => random() * 400),
        rx,
        ry,
      },
      style: { fill: column(count, () => random.integer(0, 255)), opacity: 0.5, ...style },
    });
    const strokeWidth = column(100_000, () => random.between(1.1, 1.2));
    const calls = [batch(100_000, 1, 0.5, { stroke: 3, strokeWidth }), batch(25_000, 0, 150)];
    const options = { width: 4100, height: 400, format: "gray8" };
    for (const call of calls)
      expect(assertBackendsAgree({ options, calls: [call] })).toContain("BinsFull");
  });
});

describe.each(BACKENDS)("on %s", (backend) => {
  test("a batch equals a loop, and both paints equal the fill, then the stroke", () => {
    forRandom(200, (random) => {
      const scene = randomScene(random, { maxCount: 100 });
      const surface = createSurface({ ...scene.options, backend });
      surface.clear(scene.background);
      for (const { ellipses, style } of scene.calls) {
        for (let index = 0; index < ellipses.cx.length; index++) {
          const { fill, stroke, ...rest } = rowOf(style, index);
          if (fill !== undefined) surface.draw(rowOf(ellipses, index), { fill, ...rest });
          if (stroke !== undefined) surface.draw(rowOf(ellipses, index), { stroke, ...rest });
        }
      }
      assertSame(render(scene, { backend }), surface.pixels);
    });
  });

  test("a window or a clip equals the crop of the whole", () => {
    forRandom(250, (random) => {
      const scene = randomScene(random, { maxSide: random.pick([60, 60, 300]) });
      const { width } = scene.options;
      const channels = scene.options.format.startsWith("rgba") ? 4 : 1;
      const box = randomBox(random, scene.options);
      const whole = render(scene, { backend });
      const crop = new whole.constructor(channels * box.width * box.height);
      const inPlace = whole.slice().fill(77);
      for (let row = 0; row < box.height; row++) {
        const start = channels * ((box.y + row) * width + box.x);
        const line = whole.subarray(start, start + channels * box.width);
        crop.set(line, row * line.length);
        inPlace.set(line, start);
      }

      const window = render(scene, { backend, width: box.width, height: box.height, origin: box });
      assertSame(window, crop, box);

      const clipped = createSurface({ ...scene.options, backend });
      clipped.pixels.fill(77);
      clipped.clip = box;
      paintScene(clipped, scene);
      assertSame(clipped.pixels, inPlace, box);
    });
  });
});

test("the kernel writes nothing before or after a surface's pixels", () => {
  forRandom(300, (random) => {
    const scene = randomScene(random, { maxSide: 40 });
    const guard = () => createSurface({ width: 64, height: 16, backend: "wasm" }).pixels;
    const [before, surface, after] = [
      guard(),
      createSurface({ ...scene.options, backend: "wasm" }),
      guard(),
    ];
    if (before.buffer !== after.buffer) return;
    const memory = new Uint8ClampedArray(before.buffer);
    const { byteOffset, byteLength: length } = surface.pixels;
    const guards = [
      memory.subarray(before.byteOffset, byteOffset),
      memory.subarray(byteOffset + length, after.byteOffset + after.length),
    ];
    for (const bytes of guards) bytes.fill(0x5a);
    paintScene(surface, scene);
    for (const bytes of guards) assertSame(bytes, bytes.slice().fill(0x5a));
  });
});

test("the checked kernel reports a store outside its band", () => {
  const memory = new WebAssembly.Memory({ initial: 1024, maximum: 1024 });
  const module = new WebAssembly.Module(readFileSync("build/checked/kernel.wasm"));
  const kernel = instantiate(module, memory, layout.FIRST_AREA_ADDRESS, 1);
  const staging = new Staging(memory.buffer, layout.FIRST_AREA_ADDRESS);
  staging.add(0, 0, 99, 0, -1, 255, 0, layout.BOX_BYTES);
  // The clip is wider than the surface, which the wrapper never allows.
  kernel.setTarget(1000 * 65536, 8, layout.FormatCode.Rgba8, 4, layout.BlendCode.Over, 0, 0, 99, 1);
  const first = layout.FIRST_AREA_ADDRESS;
  const draw = () => kernel.drawCommands(first, first + staging.bytes);
  expect(draw).toThrow(/outside its band at assembly\/.*\.ts/);
});
