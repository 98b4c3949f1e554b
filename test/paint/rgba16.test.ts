import { createSurface } from "midpoint-ellipse";
import { describe, expect, test } from "vitest";
import { assertSame, BACKENDS, forRandom, levelsOf } from "../support/harness";

const FULL = 32767;
const pack = ([r, g, b, a]) => ((r << 24) | (g << 16) | (b << 8) | a) >>> 0;
const premultiplied = (color, opacity = 1) =>
  [...color.slice(0, 3), 255].map((level) => (FULL * level * color[3] * opacity) / 255 ** 2);

describe.each(BACKENDS)("rgba16 on %s", (backend) => {
  const create = (side) => createSurface({ width: side, height: side, format: "rgba16", backend });

  test.each(["over", "copy", "add"])("%s is the premultiplied formula, to 15 bits", (blend) => {
    forRandom(40, (random) => {
      const color = () => [0, 0, 0, 0].map(() => random.pick([0, 255, random.integer(0, 255)]));
      const [fill, background, opacity] = [color(), color(), random.pick([1, random() ** 4])];
      const ellipse = { cx: 12 + random(), cy: 12, rx: 9, ry: 5, rotation: random.pick([0, 1]) };
      const antialias = random() < 0.7;
      const window = { x: 0, y: 0, width: 25, height: 25 };
      const levels = levelsOf(window, ellipse, { fill: 255, antialias });
      const surface = create(25);
      surface.clear(pack(background));
      surface.draw(ellipse, { fill: pack(fill), opacity, blend, antialias });

      const [source, pixel] = [premultiplied(fill, opacity), premultiplied(background)];
      const errors = Array.from(surface.pixels, (value, at) => {
        const coverage = levels[at >> 2] / 255;
        const kept = { over: 1 - (coverage * source[3]) / FULL, copy: 1 - coverage, add: 1 }[blend];
        return Math.abs(value - Math.min(source[at & 3] * coverage + pixel[at & 3] * kept, FULL));
      });
      expect(Math.max(...errors)).toBeLessThan(2.5);
    });
  });

  test.each([
    ["steelblue", 0.004, [70, 130, 180], 2],
    ["black", 0.01, [0, 0, 0], 1],
    ["black", 0.001, [0, 0, 0], 5],
  ])(
    "5,000 %s markers at opacity %d pile up to the true colour",
    (fill, opacity, color, within) => {
      const surface = create(5);
      surface.clear("white");
      surface.drawMany(
        { cx: new Float32Array(5000).fill(2), cy: 2, rx: 2 },
        { fill, opacity, antialias: true },
      );
      const centre = surface.toImageData().data.subarray(48, 52);
      const truth = [...color, 255].map((level) => level + (255 - level) * (1 - opacity) ** 5000);
      for (const [at, level] of truth.entries())
        expect(Math.abs(centre[at] - level)).toBeLessThanOrEqual(within);
    },
  );

  test("every 8-bit colour that is not nearly transparent comes back as it went in", () => {
    const surface = createSurface({ width: 256, height: 248, format: "rgba16", backend });
    const pixels = Array.from({ length: 256 * 248 }, (_, at) => at);
    const colors = pixels.map((at) => [at & 255, 255 - (at & 255), (at * 7) & 255, 8 + (at >> 8)]);
    const places = { cx: pixels.map((at) => at & 255), cy: pixels.map((at) => at >> 8), rx: 0 };
    surface.drawMany(places, { fill: colors.map(pack), blend: "copy" });
    assertSame(surface.toImageData().data, colors.flat());
  });

  test("its pixels are a Uint16Array, with 32767 as the full scale", () => {
    const surface = create(1);
    surface.clear("red");
    expect(surface.pixels).toEqual(Uint16Array.of(FULL, 0, 0, FULL));
  });

  test("draws in the far corner of the largest size", () => {
    const surface = createSurface({ width: 32768, height: 8192, format: "rgba16", backend });
    for (const rx of [3, 99]) {
      const corner = { cx: new Array(20).fill(32767), cy: 8191, rx };
      surface.drawMany(corner, { fill: rx === 3 ? "red" : "blue", antialias: true });
      expect([...surface.pixels.subarray(-4)]).toEqual(
        rx === 3 ? [FULL, 0, 0, FULL] : [0, 0, FULL, FULL],
      );
    }
    for (const rx of [1, 3]) {
      surface.drawMany({ cx: new Array(20).fill(32760), cy: 8191 - rx, rx }, { fill: "white" });
      expect([...surface.pixels.subarray(-32, -28)]).toEqual([FULL, FULL, FULL, FULL]);
      surface.pixels.fill(0, -32);
    }
    surface.draw({ cx: 32767, cy: 8191 - 99, rx: 99 }, { stroke: "lime" });
    expect([...surface.pixels.subarray(-4)]).toEqual([0, FULL, 0, FULL]);
    expect(surface.backend).toBe(backend);
  });
});
