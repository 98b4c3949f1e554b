import { decode, encode } from "fast-png";
import { createSurface } from "midpoint-ellipse";
import { encodePng } from "midpoint-ellipse/png";
import { encodePng as encodeOnWeb } from "midpoint-ellipse/png-web";
import { describe, expect, test } from "vitest";
import { assertSame, BACKENDS, picture, sum } from "../support/harness";

test("the default is Wasm on rgba8", () => {
  expect(createSurface({ width: 3, height: 2 })).toMatchObject({
    width: 3,
    height: 2,
    format: "rgba8",
    backend: "wasm",
    clip: null,
  });
});

describe.each(BACKENDS)("a surface on %s", (backend) => {
  test("starts as zeros, with no padding", () => {
    const { pixels } = createSurface({ width: 3, height: 5, backend });
    expect(pixels).toEqual(new Uint8ClampedArray(60));
  });

  test("clears its clip, which is in the plane's coordinates", () => {
    const surface = createSurface({
      width: 4,
      height: 3,
      format: "gray8",
      backend,
      origin: { x: 10, y: -5 },
    });
    surface.clear(1);
    surface.clip = { x: 12, y: -9, width: 99, height: 6 };
    surface.clear();
    expect(picture(surface.pixels, 4)).toEqual(["##..", "##..", "####"]);
    surface.clip = null;
    surface.clear();
    expect(sum(surface.pixels)).toBe(0);
  });

  test.each([
    { x: 1, y: 1, width: 0, height: 2 },
    { x: 50, y: 0, width: 5, height: 5 },
    { x: 0, y: -9, width: 5, height: 5 },
  ])("paints nothing through the empty clip %j", (clip) => {
    const surface = createSurface({ width: 4, height: 4, backend });
    surface.clip = clip;
    surface.clear("red");
    surface.draw({ cx: 0, cy: 0, rx: 99 }, { fill: "red" });
    surface.drawMany({ cx: new Float32Array(99), cy: 0, rx: 99 }, { fill: "red" });
    expect(sum(surface.pixels)).toBe(0);
  });

  test("takes constants, arrays and typed arrays alike", () => {
    const draw = (make) => {
      const surface = createSurface({ width: 7, height: 1, format: "gray8", backend });
      surface.drawMany({ cx: make([1, 5]), cy: 0, rx: make([1, 0]) }, { fill: make([1, 2]) });
      surface.drawMany({ cx: make([]), cy: 0, rx: 9 }, { fill: 9 });
      surface.drawMany({ cx: 6, cy: 0, rx: 0 }, { fill: 3 });
      return picture(surface.pixels, 7);
    };
    for (const type of [
      Array,
      Uint8Array,
      Int16Array,
      Uint32Array,
      Float32Array,
      Float64Array,
      Buffer,
    ]) {
      expect(draw((values) => type.from(values))).toEqual(["###..23"]);
    }
  });

  test("keeps its view of the pixels through more surfaces and a million ellipses", () => {
    const surface = createSurface({ width: 8, height: 8, backend });
    const { pixels } = surface;
    for (const side of [1000, 1400, 1400, 1400, 1400, 3000])
      createSurface({ width: side, height: side, backend });
    surface.drawMany({ cx: new Uint8Array(1_000_000), cy: 0, rx: 0 }, { fill: "red" });
    expect(surface.pixels).toBe(pixels);
    expect([...pixels.subarray(0, 8)]).toEqual([255, 0, 0, 255, 0, 0, 0, 0]);
  });

  test("is one of 20,000 alive at once", () => {
    const surfaces = Array.from({ length: 20_000 }, () =>
      createSurface({ width: 32, height: 32, backend }),
    );
    for (const [index, surface] of surfaces.entries()) {
      surface.draw({ cx: 16, cy: 16, rx: 30 }, { fill: index, blend: "copy" });
    }
    const ends = ({ pixels }) => [pixels[2] * 256 + pixels[3], pixels.at(-2) * 256 + pixels.at(-1)];
    assertSame(
      surfaces.flatMap(ends),
      surfaces.flatMap((_, index) => [index, index]),
    );
  });

  test("draws in the far corner of the largest size", () => {
    const surface = createSurface({ width: 32768, height: 8192, backend });
    surface.drawMany({ cx: new Array(20).fill(32767), cy: 8191, rx: 3 }, { fill: "#010203" });
    expect([...surface.pixels.subarray(-4)]).toEqual([1, 2, 3, 255]);
  });

  test("gives its pixels as image data, expanding gray", () => {
    const color = createSurface({ width: 2, height: 1, backend });
    expect(color.toImageData().data).toBe(color.pixels);
    const gray = createSurface({ width: 1, height: 1, format: "gray8", backend });
    gray.clear(9);
    expect(gray.toImageData()).toEqual({
      data: Uint8ClampedArray.of(9, 9, 9, 255),
      width: 1,
      height: 1,
    });
  });

  test("copies them into a buffer of their own when asked", () => {
    const surface = createSurface({ width: 2, height: 1, backend });
    surface.clear("red");
    const { data } = surface.toImageData({ copy: true });
    surface.clear();
    expect([...new Uint8Array(data.buffer)]).toEqual([255, 0, 0, 255, 255, 0, 0, 255]);
    expect(() => surface.toImageData({ copy: 1 })).toThrow(/^copy must be/);
  });

  test.each([
    ["rgba8", 4],
    ["gray8", 1],
    ["rgba16", 4],
  ])("survives a PNG file as %s", (format, channels) => {
    const surface = createSurface({ width: 131, height: 77, format, backend });
    surface.draw({ cx: 60, cy: 50, rx: 50, ry: 25.5 }, { fill: "#ff800080", antialias: true });
    const bytes = format === "rgba16" ? surface.toImageData().data : surface.pixels;
    for (const ours of [encodePng, encodeOnWeb]) {
      for (const source of [surface, { ...surface }]) {
        const file = ours(source);
        expect(file.buffer.byteLength).toBe(file.length);
        const image = decode(file, { checkCrc: true });
        expect(image).toMatchObject({ width: 131, height: 77, channels, depth: 8 });
        assertSame(image.data, bytes);
      }
    }
  });
});

test("a flat picture's PNG is at most a tenth larger than fast-png's", () => {
  const surface = createSurface({ width: 1200, height: 600 });
  surface.clear("white");
  surface.drawMany({ cx: [300, 600, 900], cy: 300, rx: 250 }, { fill: ["red", "teal", "gold"] });
  const { length } = encode({ width: 1200, height: 600, data: surface.pixels });
  for (const ours of [encodePng, encodeOnWeb])
    expect(ours(surface).length).toBeLessThanOrEqual(1.1 * length);
});
