import { createSurface } from "midpoint-ellipse";
import { describe, expect, test } from "vitest";
import { around, assertSame, BACKENDS, forRandom, levelsOf } from "../support/harness";

const EVERYWHERE = { cx: 0, cy: 0, rx: 9999 };
const pack = (r, g, b, a) => ((r << 24) | (g << 16) | (b << 8) | a) >>> 0;

/** Compositing in real numbers, on premultiplied colours from 0 to 1. */
function composite(blend, source, pixel, coverage) {
  const sourceAlpha = (source[3] / 255) * coverage;
  const kept = { over: 1 - sourceAlpha, copy: 1 - coverage, add: 1 }[blend];
  const pixelAlpha = (pixel[3] / 255) * kept;
  const alpha = Math.min(sourceAlpha + pixelAlpha, 1);
  const channel = (at) => Math.min(source[at] * sourceAlpha + pixel[at] * pixelAlpha, 255) / alpha;
  return [channel(0), channel(1), channel(2), 255 * alpha];
}

describe.each(BACKENDS)("painting on %s", (backend) => {
  const onePixel = (format, style, background) => {
    const surface = createSurface({ width: 1, height: 1, format, backend });
    surface.clear(background);
    surface.draw(EVERYWHERE, style);
    return [...surface.pixels];
  };

  test.each(["rgba8", "gray8"])("over and add round exactly on opaque %s pixels", (format) => {
    const surface = createSurface({ width: 256, height: 1, format, backend });
    const channels = surface.pixels.length / 256;
    const ramp = surface.pixels.map((_, at) =>
      at % channels === 3 ? 255 : Math.floor(at / channels),
    );
    const formulas = {
      over: (s, d, a) => Math.round((s * a + d * (255 - a)) / 255),
      add: (s, d, a) => Math.min(d + Math.round((s * a) / 255), 255),
    };
    for (const [blend, formula] of Object.entries(formulas)) {
      for (let a = 0; a < 256; a++) {
        for (const s of [0, 1, 127, 128, 254, 255, (a * 37) & 255]) {
          surface.pixels.set(ramp);
          surface.draw(EVERYWHERE, {
            fill: channels === 1 ? s : pack(s, s, s, 255),
            opacity: a / 255,
            blend,
          });
          const expected = ramp.map((d, at) => (at % channels === 3 ? 255 : formula(s, d, a)));
          assertSame(surface.pixels, expected, { blend, s, a });
        }
      }
    }
  });

  test.each(["over", "add"])(
    "%s on any alpha is the straight-alpha formula, and exact where opaque",
    (blend) => {
      forRandom(300, (random) => {
        const surface = createSurface({ width: 37, height: 1, backend });
        const byte = () => random.pick([0, 255, random.integer(0, 255), random.integer(0, 255)]);
        const before = surface.pixels.map(byte);
        const source = [byte(), byte(), byte(), random.integer(1, 255)];
        surface.pixels.set(before);
        surface.draw(EVERYWHERE, { fill: pack(...source), blend });
        const wrong = [];
        for (let at = 0; at < before.length; at += 4) {
          const expected = composite(blend, source, before.subarray(at, at + 4), 1);
          const most = before[at + 3] === 255 ? 0.5 : 1;
          const isNear = (level, channel) => Math.abs(surface.pixels[at + channel] - level) <= most;
          if (!expected.every(isNear)) wrong.push(at / 4);
        }
        expect(wrong).toEqual([]);
      });
    },
  );

  test.each(["over", "copy", "add"])("coverage scales the paint of %s", (blend) => {
    forRandom(30, (random) => {
      const ellipse = {
        cx: 12 + random(),
        cy: 12 + random(),
        rx: 9,
        ry: 5,
        rotation: random.pick([0, 1]),
      };
      const window = { x: 0, y: 0, width: 25, height: 25 };
      const coverage = levelsOf(window, ellipse, { fill: 255, antialias: true });
      const color = () =>
        [0, 0, 0].map(() => random.integer(0, 255)).concat(random.pick([255, 160]));
      const [source, pixel] = [color(), color()];
      const surface = createSurface({ width: 25, height: 25, backend });
      surface.clear(pack(...pixel));
      surface.draw(ellipse, { fill: pack(...source), blend, antialias: true });
      const errors = Array.from(surface.pixels, (level, at) =>
        Math.abs(level - composite(blend, source, pixel, coverage[at >> 2] / 255)[at & 3]),
      );
      expect(Math.max(...errors)).toBeLessThan(1.5);
    });
  });

  test("copy stores the colour as it is, and opacity scales its alpha", () => {
    expect(onePixel("rgba8", { fill: 0x01020300, blend: "copy" }, "white")).toEqual([1, 2, 3, 0]);
    expect(onePixel("rgba8", { fill: 0x010203c8, blend: "copy", opacity: 0.5 }, "white")).toEqual([
      1, 2, 3, 100,
    ]);
    expect(onePixel("gray8", { fill: 7, blend: "copy", opacity: 0.5 }, 200)).toEqual([7]);
  });

  test.each([
    ["rebeccapurple", [102, 51, 153, 255]],
    ["  Gold ", [255, 215, 0, 255]],
    ["transparent", [0, 0, 0, 0]],
    ["#f80", [255, 136, 0, 255]],
    ["#f808", [255, 136, 0, 136]],
    ["#0A0b0C", [10, 11, 12, 255]],
    ["#0a0b0c01", [10, 11, 12, 1]],
    ["rgb(1,2,3)", [1, 2, 3, 255]],
    ["rgba(1, 2, 300, 0.5)", [1, 2, 255, 128]],
    ["rgba(1, 2, 3, .25)", [1, 2, 3, 64]],
    ["rgba(1,2,3,7)", [1, 2, 3, 255]],
    ["rgb(1.6, 2, 3)", [2, 2, 3, 255]],
    ["rgb(100% 0% 20% / 20%)", [255, 0, 51, 51]],
    ["hsl(120deg 100% 25%)", [0, 128, 0, 255]],
    [0x11223344, [17, 34, 51, 68]],
  ])("the colour %s is %j", (fill, bytes) => {
    expect(onePixel("rgba8", { fill, blend: "copy" })).toEqual(bytes);
  });

  test("on gray8 a CSS colour gives its luma, and keeps its alpha", () => {
    expect(onePixel("gray8", { fill: "white" })).toEqual([255]);
    expect(onePixel("gray8", { fill: "lime" })).toEqual([182]);
    expect(onePixel("gray8", { fill: "#ffffff40" })).toEqual([64]);
  });

  test.each([4, 8, 16, 20, 60])("each paint of radius %i leaves one value throughout", (rx) => {
    const ellipse = { cx: 0, cy: 0, rx };
    const values = (style) =>
      [...new Set(levelsOf(around(ellipse), ellipse, style))].sort((a, b) => a - b);
    expect(values({ fill: 255, opacity: 200 / 255 })).toEqual([0, 200]);
    expect(values({ stroke: 255, opacity: 200 / 255 })).toEqual([0, 200]);
    expect(values({ fill: 10, stroke: 1, blend: "add" })).toEqual([0, 10, 11]);
  });
});
