// The blends `max` and `erase`, and the format rgba32f.
import { createCanvas, ImageData } from "@napi-rs/canvas";
import { decode } from "fast-png";
import { createSurface } from "midpoint-ellipse";
import { encodePng } from "midpoint-ellipse/png";
import { describe, expect, test } from "vitest";
import { assertSame, BACKENDS, forRandom } from "../support/harness";
import { randomScene } from "../support/scenes";

const SIZE = { width: 24, height: 20 };
const cssOf = ([red, green, blue, alpha]) =>
  `#${[red, green, blue, alpha].map((level) => level.toString(16).padStart(2, "0")).join("")}`;

/** A pixel's premultiplied channels, in levels of 255. */
function lightAt({ format, pixels }, at) {
  if (format === "gray8" || format === "float32") return [pixels[at]];
  const [red, green, blue, alpha] = pixels.subarray(4 * at, 4 * at + 4);
  if (format === "rgba8")
    return [...[red, green, blue].map((level) => (level * alpha) / 255), alpha];
  return [red, green, blue, alpha].map(
    (value) => (255 * value) / (format === "rgba16" ? 32767 : 1),
  );
}

const FORMULAS = {
  max: (before, paint, share) => (share > 0 ? Math.max(before, paint * share) : before),
  erase: (before, _, share) => before * (1 - share),
  over: (before, paint, share) => before + (paint - before) * share,
  add: (before, paint, share) => before + paint * share,
};

describe.each(BACKENDS)("on %s", (backend) => {
  // The 8-bit formats round the alpha, the weight and the result, and rgba8 also its straight colour.
  const TOLERANCES = { rgba8: 2, gray8: 1.5, rgba16: 0.05, float32: 1e-3, rgba32f: 1e-3 };
  const pairs = Object.keys(TOLERANCES).flatMap((format) =>
    ["max", "erase"].map((blend) => [blend, format]),
  );

  test.each([...pairs, ["over", "rgba32f"], ["add", "rgba32f"]])(
    "%s on %s follows its formula",
    (blend, format) => {
      forRandom(30, (random) => {
        const isNumber = format === "gray8" || format === "float32";
        const level = () => random.integer(format === "float32" ? -255 : 0, 255);
        const color = () =>
          isNumber ? [level()] : [level(), level(), level(), random.pick([255, level()])];
        const paintOf = (levels) => (isNumber ? levels[0] : cssOf(levels));
        const ellipse = {
          cx: random.between(5, 19),
          cy: random.between(5, 15),
          rx: random.between(1, 14),
          ry: random.between(1, 9),
          rotation: random(),
        };
        const edges = random.pick([{}, { antialias: true }, { falloff: "gaussian" }]);
        const [paint, opacity] = [color(), random.pick([1, random.between(0.05, 1)])];
        if (edges.falloff) Object.assign(ellipse, { rx: ellipse.rx + 1, ry: ellipse.ry + 1 });
        // A soft ellipse has finer levels on the float formats.
        const mask = createSurface({
          ...SIZE,
          format: format.includes("32") ? "float32" : "gray8",
        });
        mask.draw(ellipse, { fill: 255, ...edges });
        const coverage = mask.pixels;
        const surface = createSurface({ ...SIZE, format, backend });
        surface.clear(paintOf(color()));
        const before = lightAt(surface, 0);
        surface.draw(ellipse, { fill: paintOf(paint), opacity, blend, ...edges });
        const errors = Array.from(coverage, (covered, at) => {
          const share = ((paint[3] ?? 255) / 255) * opacity * (covered / 255);
          return lightAt(surface, at).map((light, channel) =>
            Math.abs(
              light - FORMULAS[blend](before[channel], channel < 3 ? paint[channel] : 255, share),
            ),
          );
        });
        expect(Math.max(...errors.flat())).toBeLessThanOrEqual(TOLERANCES[format]);
      });
    },
  );

  test("max does not depend on the order", () => {
    forRandom(60, (random) => {
      const { options, background, calls } = randomScene(random, { maxSide: 40 });
      const [forward, backward] = [false, true].map((isReversed) => {
        const surface = createSurface({ ...options, backend });
        surface.clear(background);
        for (const { ellipses, style } of isReversed ? calls.toReversed() : calls) {
          const rows = [...ellipses.cx.keys()];
          surface.drawMany(
            ellipses,
            { ...style, blend: "max" },
            { rows: isReversed ? rows.reverse() : rows },
          );
        }
        return surface.pixels;
      });
      assertSame(forward, backward, options);
    });
  });

  test("erase is Canvas's destination-out", () => {
    forRandom(40, (random) => {
      const level = () => random.integer(0, 255);
      const [background, paint] = [0, 1].map(() =>
        cssOf([level(), level(), level(), random.pick([255, level()])]),
      );
      const ellipse = { cx: 11.3, cy: 9.6, rx: 9, ry: 6, rotation: random() };
      const [surface, brush] = [0, 1].map(() => createSurface({ ...SIZE, backend }));
      surface.clear(background);
      surface.draw(ellipse, { fill: paint, blend: "erase", antialias: true });
      // Canvas erases with our own coverage, so that only the blends are compared.
      brush.draw(ellipse, { fill: paint, antialias: true });
      const [context, carrier] = [0, 1].map(() =>
        createCanvas(SIZE.width, SIZE.height).getContext("2d"),
      );
      carrier.putImageData(new ImageData(brush.pixels.slice(), SIZE.width, SIZE.height), 0, 0);
      context.fillStyle = background;
      context.fillRect(0, 0, SIZE.width, SIZE.height);
      context.globalCompositeOperation = "destination-out";
      context.drawImage(carrier.canvas, 0, 0);
      const native = {
        format: "rgba8",
        pixels: context.getImageData(0, 0, SIZE.width, SIZE.height).data,
      };
      const errors = Array.from({ length: SIZE.width * SIZE.height }, (_, at) =>
        lightAt(surface, at).map((light, channel) =>
          Math.abs(light - lightAt(native, at)[channel]),
        ),
      );
      expect(Math.max(...errors.flat())).toBeLessThanOrEqual(2);
    });
  });

  test("rgba32f sums without a limit, and clamps only what it gives out", () => {
    const surface = createSurface({ width: 2, height: 1, format: "rgba32f", backend });
    surface.drawMany({ cx: new Uint8Array(1000), cy: 0, rx: 0 }, { fill: "yellow", blend: "add" });
    surface.draw({ cx: 1, cy: 0, rx: 0 }, { fill: "#f00", opacity: 0.25 });
    expect(surface.pixels).toEqual(Float32Array.of(1000, 1000, 0, 1000, 0.25, 0, 0, 0.25));
    for (const { data } of [
      surface.toImageData(),
      decode(encodePng(surface)),
      decode(encodePng({ ...surface })),
    ])
      expect([...data]).toEqual([255, 255, 0, 255, 255, 0, 0, 64]);
  });

  test("rgba32f has at most 2²⁷ pixels, and draws in the last of them", () => {
    const options = { width: 32768, height: 4096, format: "rgba32f", backend };
    expect(() => createSurface({ ...options, height: 4097 })).toThrow("at most 134217728 pixels");
    const surface = createSurface(options);
    surface.drawMany({ cx: Array(20).fill(32751), cy: 4079, rx: 16 }, { fill: "white" });
    surface.draw({ cx: 32767, cy: 4095, rx: 40 }, { fill: "blue", antialias: true });
    expect([...surface.pixels.subarray(-4)]).toEqual([0, 0, 1, 1]);
  });
});
