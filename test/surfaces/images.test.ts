// Pixels to and from other people's buffers.
import { decode } from "fast-png";
import { createSurface } from "midpoint-ellipse";
import { createParallelSurface } from "midpoint-ellipse/parallel";
import { encodePng } from "midpoint-ellipse/png";
import { encodePng as encodeOnWeb } from "midpoint-ellipse/png-web";
import { describe, expect, test } from "vitest";
import { assertSame, BACKENDS, forRandom, picture, sum } from "../support/harness";
import { seeded } from "../support/random";

/** Where each layout has red, green, blue and alpha. */
const CHANNELS = { rgba: [0, 1, 2, 3], bgra: [2, 1, 0, 3], rgb: [0, 1, 2], gray: [0, 0, 0] };
const BYTES = { rgba: 4, bgra: 4, rgb: 3, gray: 1 };
const luma = ([red, green, blue]) => Math.round((2126 * red + 7152 * green + 722 * blue) / 10000);

function randomImage(random, width, height, layout = random.pick(Object.keys(BYTES))) {
  const stride = width * BYTES[layout] + random.pick([0, 0, 1, 7]);
  const length = (height - 1) * stride + width * BYTES[layout];
  const data = random
    .pick([Uint8Array, Uint8ClampedArray])
    .from({ length: length + 3 }, () => random.integer(0, 255));
  return { data: data.subarray(3), width, height, layout, stride };
}

const offsetOf = ({ layout, stride }, x, y) => y * stride + x * BYTES[layout];

function colorAt(image, x, y) {
  const [red, green, blue, alpha = 255] = CHANNELS[image.layout].map(
    (channel) => image.data[offsetOf(image, x, y) + channel],
  );
  return [red, green, blue, alpha];
}

function eachPixel({ width, height }, visit) {
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) visit(x, y);
}

const contains = (box, x, y) =>
  x >= box.x && y >= box.y && x < box.x + box.width && y < box.y + box.height;

function randomCase(random, backend) {
  const isWide = random() < 0.04;
  const size = () => ({
    width: random.integer(1, isWide ? 2600 : 24),
    height: random.integer(1, isWide ? 2 : 9),
  });
  const origin = { x: random.integer(-50, 50), y: random.integer(-50, 50) };
  const near = () => ({ x: origin.x + random.integer(-6, 6), y: origin.y + random.integer(-3, 3) });
  const options = {
    ...size(),
    origin,
    backend,
    format: random.pick(["rgba8", "gray8", "rgba16", "rgba32f"]),
  };
  const { width, height } = random() < 0.4 ? options : size();
  const clip = random() < 0.4 ? { ...near(), ...size() } : null;
  return {
    options,
    clip,
    image: randomImage(random, width, height),
    at: random() < 0.6 ? near() : undefined,
  };
}

describe.each(BACKENDS)("images on %s", (backend) => {
  test("copyFrom gives each pixel of the overlap what `clear` with its colour would", () => {
    forRandom(200, (random) => {
      const { options, clip, image, at } = randomCase(random, backend);
      const [surface, expected] = [0, 1].map(() => createSurface(options));
      for (const each of [surface, expected]) each.clear("#3698");
      surface.clip = clip;
      surface.copyFrom(image, at);
      const corner = at ?? options.origin;
      eachPixel(image, (x, y) => {
        const color = colorAt(image, x, y);
        expected.clip = { x: corner.x + x, y: corner.y + y, width: 1, height: 1 };
        if (!clip || contains(clip, corner.x + x, corner.y + y))
          expected.clear(
            options.format === "gray8"
              ? luma(color)
              : color.reduce((word, level) => 256 * word + level),
          );
      });
      assertSame(surface.pixels, expected.pixels, { options, clip, at, layout: image.layout });
    });
  });

  test("copyTo writes the overlap, whatever the clip, and no other byte", () => {
    forRandom(200, (random) => {
      const { options, clip, image, at } = randomCase(random, backend);
      const surface = createSurface(options);
      surface.copyFrom(randomImage(random, options.width, options.height, "rgba"));
      const own = { ...surface.toImageData(), layout: "rgba", stride: 4 * options.width };
      const expected = image.data.slice();
      const corner = at ?? options.origin;
      eachPixel(image, (x, y) => {
        const [ownX, ownY] = [corner.x + x - options.origin.x, corner.y + y - options.origin.y];
        if (!contains({ x: 0, y: 0, ...options }, ownX, ownY)) return;
        const color = colorAt(own, ownX, ownY);
        for (const [channel, place] of CHANNELS[image.layout].entries())
          expected[offsetOf(image, x, y) + place] =
            image.layout === "gray" ? luma(color) : color[channel];
      });
      surface.clip = clip;
      surface.copyTo(image, at);
      assertSame(image.data, expected, { options, at, layout: image.layout });
    });
  });

  test("every colour comes back from rgba16, from an alpha of 4 on", () => {
    const data = Uint8Array.from({ length: 4 * 256 * 252 }, (_, at) =>
      at % 4 < 3 ? at >> 2 : 4 + (at >> 10),
    );
    const surface = createSurface({ width: 256, height: 252, format: "rgba16", backend });
    surface.copyFrom({ data, width: 256, height: 252 });
    assertSame(surface.toImageData().data, data);
  });

  test("a surface can be scrolled by copying from itself", () => {
    const surface = createSurface({ width: 3, height: 3, format: "gray8", backend });
    surface.pixels.set([1, 2, 3, 4, 5, 6, 7, 8, 9]);
    surface.copyFrom({ data: surface.pixels, width: 3, height: 3, layout: "gray" }, { x: 1, y: 1 });
    expect(picture(surface.pixels, 3)).toEqual(["#23", "4#2", "745"]);
  });

  const IMAGE = { data: new Uint8Array(16).fill(9), width: 2, height: 2 };
  test.each([
    [
      { ...IMAGE, height: 3 },
      RangeError,
      'image.data must have 24 bytes for 2 × 3 pixels with layout "rgba" and stride 8, but has 16',
    ],
    [{ ...IMAGE, stride: 9 }, RangeError, /^image.data must have 17 bytes/],
    [{ ...IMAGE, stride: 7 }, RangeError, /^image.stride must be an integer of at least 8/],
    [{ ...IMAGE, layout: "argb" }, TypeError, /^image.layout must be one of/],
    [{ ...IMAGE, width: 1.5 }, RangeError, /^image.width/],
    [{ ...IMAGE, data: new Uint16Array(16) }, TypeError, /^image.data must be a Uint8Array/],
    [IMAGE, RangeError, /^at.x/, { x: 0.5, y: 0 }],
    [
      IMAGE,
      TypeError,
      /^a float32 surface has no colours for image.layout "rgba"/,
      undefined,
      "float32",
    ],
  ])("bad input %# is refused", (image, type, message, at, format) => {
    const surface = createSurface({ width: 2, height: 2, format, backend });
    for (const method of ["copyFrom", "copyTo"]) {
      expect(() => surface[method](image, at)).toThrow(type);
      expect(() => surface[method](image, at)).toThrow(message);
    }
    expect([sum(surface.pixels), sum(IMAGE.data)]).toEqual([0, 144]);
  });

  test("one surface serves tile after tile", () => {
    const draw = (surface) => {
      surface.clear("white");
      surface.drawMany(
        { cx: [9, 20, 28, 15, 3], cy: [5, 20, 9, 15, 28], rx: 7 },
        { fill: "#08f8", antialias: true },
      );
    };
    const [whole, tile] = [32, 16].map((side) =>
      createSurface({ width: side, height: side, backend }),
    );
    const joined = { data: new Uint8ClampedArray(4 * 32 * 32), width: 32, height: 32 };
    whole.clip = tile.clip = { x: 2, y: 3, width: 25, height: 20 };
    draw(whole);
    eachPixel({ width: 2, height: 2 }, (x, y) => {
      tile.origin = { x: 16 * x, y: 16 * y };
      tile.pixels.fill(0);
      draw(tile);
      tile.copyTo(joined, { x: 0, y: 0 });
    });
    assertSame(joined.data, whole.pixels);
    expect(() => Object.assign(tile, { origin: { x: 0.5, y: 0 } })).toThrow(/^origin.x/);
    expect(() => Object.assign(tile.origin, { x: 1 })).toThrow(TypeError);
    expect(tile.origin).toEqual({ x: 16, y: 16 });
  });

  test("its fixed fields cannot be assigned, even by code that is not strict", () => {
    const surface = createSurface({ width: 2, height: 2, backend });
    const assign = new Function("surface", "name", "surface[name] = 9");
    for (const name of ["width", "height", "format", "backend"])
      expect(() => assign(surface, name)).toThrow(TypeError);
    expect(() => assign(surface, "pixels")).toThrow(
      /^surface.pixels cannot be assigned; use copyFrom/,
    );
    expect(Object.keys(surface)).toEqual(["width", "height", "format", "backend", "pixels"]);
    expect(new Proxy(surface, {}).width).toBe(2);
  });
});

test("a parallel surface copies in call order, and takes an image as it was at the call", async () => {
  const options = { width: 900, height: 700 };
  const [plain, parallel] = [
    createSurface(options),
    await createParallelSurface({ ...options, threads: 2 }),
  ];
  const results = [plain, parallel].map((surface) => {
    const photo = randomImage(seeded(1), 90, 70, "rgb");
    const result = { ...options, data: new Uint8Array(4 * 900 * 700), layout: "bgra" };
    const veil = () =>
      surface.drawMany({ cx: [100, 200, 300, 400], cy: 300, rx: 500 }, { fill: "#f004" });
    veil();
    surface.copyFrom(photo, { x: 5, y: 5 });
    photo.data.fill(0);
    veil();
    surface.copyTo(result);
    surface.clear();
    return result.data;
  });
  await parallel.close();
  assertSame(results[1], results[0]);
});

describe.each([
  ["Node", encodePng],
  ["the web", encodeOnWeb],
])("PNG files for %s", (_, encode) => {
  test.each(Object.keys(BYTES))("hold an image with layout %s", (layout) => {
    const image = randomImage(seeded(3), 13, 7, layout);
    const expected = [];
    eachPixel(image, (x, y) => expected.push(...colorAt(image, x, y).slice(0, BYTES[layout])));
    const png = decode(encode(image), { checkCrc: true });
    expect([png.width, png.height, png.channels, [...png.data]]).toEqual([
      13,
      7,
      BYTES[layout],
      expected,
    ]);
  });

  test("are smaller at a higher level, with the same pixels", () => {
    const surface = createSurface({ width: 200, height: 200 });
    surface.draw({ cx: 99, cy: 99, rx: 80 }, { fill: "teal", antialias: true });
    const files = [0, 1, 9].map((level) => encode(surface, { level }));
    expect(files[0].length).toBeGreaterThan(surface.pixels.length);
    expect(files[2].length).toBeLessThan(files[1].length);
    for (const file of [...files, ...[surface, surface].map(encode)])
      assertSame(decode(file).data, surface.pixels);
    expect(() => encode(surface, { level: 10 })).toThrow(/^level must be an integer from 0 to 9/);
    expect(() => encode(surface, { depth: 16 })).toThrow(
      /^depth must be 8 for a surface of format "rgba8"/,
    );
    expect(() => encode(surface, { depth: 4 })).toThrow(/^depth must be one of 8, 16/);
  });

  test("hold labels in 16 bits, and refuse any other value by its position", () => {
    const labels = createSurface({ width: 3, height: 2, format: "float32" });
    labels.pixels.set([0, 1, 255, 256, 40_000, 65_535]);
    const png = decode(encode(labels, { depth: 16 }), { checkCrc: true });
    expect([png.depth, png.channels, ...png.data]).toEqual([16, 1, ...labels.pixels]);
    for (const value of [-1, 0.5, 65_536, NaN]) {
      labels.pixels[5] = value;
      expect(() => encode(labels, { depth: 16 })).toThrow(
        `the pixel at x 2, y 1 must be a whole number from 0 to 65535 with depth 16, but is ${value}`,
      );
    }
  });
});
