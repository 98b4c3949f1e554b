// The options of `draw` and `drawMany`. Each is held to the plain loops that a user would write without it.
import { createSurface, fitTransform } from "midpoint-ellipse";
import { createParallelSurface } from "midpoint-ellipse/parallel";
import { describe, expect, test } from "vitest";
import { assertSame, BACKENDS, forRandom, picture, sum } from "../support/harness";
import { seeded } from "../support/random";
import { FORMATS, randomMarks, randomScene, rowOf } from "../support/scenes";

const COUNT = { fill: 1, blend: "add" };
const IDENTITY = { scaleX: 1, scaleY: 1, translateX: 0, translateY: 0 };
const isColumn = (name, value) =>
  typeof value === "object" && name !== "quadrants" && name !== "strokeDash";
const mapColumns = (fields, map) =>
  Object.fromEntries(
    Object.entries(fields).map(([name, value]) => [
      name,
      isColumn(name, value) ? map(value, name) : value,
    ]),
  );

function drawn(options, ...call) {
  const surface = createSurface(options);
  surface.drawMany(...call);
  return surface.pixels;
}

/** Both backends must give, with the options, what the reference gives for the prepared call. */
function assertLike(options, call, prepared) {
  const expected = drawn({ ...options, backend: "js" }, ...prepared);
  for (const backend of BACKENDS)
    assertSame(drawn({ ...options, backend }, ...call), expected, {
      backend,
      options,
      with: call[2]?.transform,
    });
  return expected;
}

/** A batch of marks, or one with any style. */
function randomCall(random) {
  if (random() < 0.4) {
    const { options, calls } = randomScene(random, { maxCount: 60 });
    return { options, ...calls[0] };
  }
  const origin = { x: random.integer(-500, 500), y: random.integer(-500, 500) };
  const options = { width: 70, height: 50, format: random.pick(FORMATS), origin };
  return { options, ...randomMarks(random, options, random.pick([3, 40, 200])) };
}

function randomTransform(random) {
  const scale = () => random.pick([-1, 1]) * random.pick([1, 0.5, random.scale(0.01, 100)]);
  return {
    scaleX: scale(),
    scaleY: scale(),
    translateX: random.between(-99, 99),
    translateY: random.between(-99, 99),
  };
}

const mapped = (values, scale, translate) =>
  Array.from(values, (value) => scale * value + translate);

describe("transform", () => {
  test("gives the bytes of centres that were mapped in 64-bit floats", () => {
    forRandom(150, (random) => {
      const { options, ellipses, style } = randomCall(random);
      if (style.algorithm === "textbook") return;
      const transform = randomTransform(random);
      const { scaleX, scaleY, translateX, translateY } = transform;
      const inData = (values, scale, translate) =>
        random
          .pick([Float32Array, Float32Array, Float64Array, Array])
          .from(values, (value) => Math.min((value - translate) / scale, 3e38))
          .map((value) => Math.max(value, -3e38));
      const cx = inData(
        Array.from(ellipses.cx).map((x) => Math.min(x, 1e30)),
        scaleX,
        translateX,
      );
      const cy = inData(
        Array.from(ellipses.cy).map((y) => Math.min(y, 1e30)),
        scaleY,
        translateY,
      );
      const inPixels = { cx: mapped(cx, scaleX, translateX), cy: mapped(cy, scaleY, translateY) };
      assertLike(
        options,
        [{ ...ellipses, cx, cy }, style, { transform }],
        [{ ...ellipses, ...inPixels }, style],
      );
    });
  });

  test.each(BACKENDS)(
    "drops a centre that overflows, and maps one that is the same for all, on %s",
    (backend) => {
      const cx = new Float64Array(40).fill(1e300).fill(2e-300, 39);
      const transform = { ...IDENTITY, scaleX: 1e300, scaleY: -2, translateY: 6 };
      const pixels = drawn(
        { width: 4, height: 1, format: "gray8", backend },
        { cx, cy: 3, rx: 0 },
        COUNT,
        { transform },
      );
      expect(picture(pixels, 4)).toEqual(["..#."]);
    },
  );

  test("fitTransform puts the view on the outer edges of the box", () => {
    const view = { left: -10, right: 30, top: 5, bottom: 0 };
    const box = { x: 100, y: 20, width: 200, height: 50 };
    expect(fitTransform(view, box)).toEqual({
      scaleX: 5,
      scaleY: -10,
      translateX: 149.5,
      translateY: 69.5,
    });
    // The middle of the view, y = 2.5, stays at the middle of the box, 44.5.
    expect(fitTransform(view, box, { keepAspect: true })).toEqual({
      scaleX: 5,
      scaleY: -5,
      translateX: 149.5,
      translateY: 57,
    });
    expect(() => fitTransform({ ...view, right: -10 }, box)).toThrow(
      /^view.right must be apart from view.left/,
    );
    expect(() => fitTransform(view, { ...box, height: 0 })).toThrow(/^box.height/);
    expect(() => fitTransform({ ...view, top: NaN }, box)).toThrow(/^view.top/);
  });
});

describe("culling", () => {
  /** Stretches of rows that are all seen, partly seen and unseen. Arrays are not culled, so they are the oracle. */
  function patchy(random, count, shares) {
    const [cx, cy] = [new Float32Array(count), new Float32Array(count)];
    for (let row = 0, share = 0; row < count; row++) {
      if (row % 3000 === 0) share = random.pick(shares);
      cx[row] = random() < share ? random.between(-12, 72) : random.between(100, 9000);
      cy[row] = random.between(-12, 52);
    }
    return { cx, cy };
  }

  test("keeps the order, and every ellipse that reaches in from outside", () => {
    forRandom(14, (random) => {
      const options = { width: 60, height: 40, format: "rgba8" };
      const count = random.integer(5000, 22_000);
      const { cx, cy } = patchy(random, count, [0, 0.002, 0.02, 0.02, 0.6]);
      const rx =
        random() < 0.5 ? 2 : Float32Array.from(cx, () => (random() < 0.0003 ? 300 : 4 * random()));
      const fill =
        random() < 0.5 ? 0x20406080 : Uint32Array.from(cx, () => random.integer(0, 2 ** 32 - 1));
      const style = random.pick([
        { fill },
        { fill, antialias: true },
        { fill, stroke: "red", strokeWidth: 5 },
      ]);
      assertLike(options, [{ cx, cy, rx }, style], [{ cx: [...cx], cy: [...cy], rx }, style]);
    });
  });

  test("counts every row when more are seen than its list holds", () => {
    const { cx, cy } = patchy(seeded(1), 700_000, [0.45]);
    const expected = new Float32Array(60 * 40);
    cx.forEach((x, row) => {
      const [column, line] = [Math.floor(x + 0.5), Math.floor(cy[row] + 0.5)];
      if (column >= 0 && column < 60 && line >= 0 && line < 40) expected[60 * line + column]++;
    });
    const surface = createSurface({ width: 60, height: 40, format: "float32" });
    surface.drawMany({ cx, cy, rx: 0 }, COUNT);
    assertSame(surface.pixels, expected);
    cy[699_999] = Infinity;
    expect(() => surface.drawMany({ cx, cy, rx: 0 }, COUNT)).toThrow(/^cy\[699999\]/);
    assertSame(surface.pixels, expected);
  });

  test("allows for the rounding of a transform whose terms nearly cancel", () => {
    const cx = Float64Array.from({ length: 64 }, (_, row) => 1e15 + row / 8);
    const transform = { ...IDENTITY, scaleX: 1000.1, translateX: -1000.1 * (1e15 + 4) };
    const options = { width: 300, height: 1, format: "gray8" };
    const cy = new Float64Array(64);
    const prepared = [
      { cx: mapped(cx, transform.scaleX, transform.translateX), cy: 0, rx: 0 },
      COUNT,
    ];
    expect(
      sum(assertLike(options, [{ cx, cy, rx: 0 }, COUNT, { transform }], prepared)),
    ).toBeGreaterThan(1);
  });
});

describe('radii: "data"', () => {
  /** Whether a pixel's centre, taken back to data units, is in the pie. It is undefined near an edge. */
  function isInside({ cx, cy, rx, ry, rotation, startAngle, endAngle }, transform, x, y) {
    const dx = (x - transform.translateX) / transform.scaleX - cx;
    const dy = (y - transform.translateY) / transform.scaleY - cy;
    const u = (dx * Math.cos(rotation) + dy * Math.sin(rotation)) / rx;
    const v = (dy * Math.cos(rotation) - dx * Math.sin(rotation)) / ry;
    const past = (((Math.atan2(v, u) - startAngle) % (2 * Math.PI)) + 2 * Math.PI) % (2 * Math.PI);
    const margins = [1 - Math.hypot(u, v), endAngle - startAngle - past, past];
    return margins.some((margin) => Math.abs(margin) < 1e-5)
      ? undefined
      : margins.every((margin) => margin > 0);
  }

  test("maps the whole ellipse and its arc, under unequal scales and flips", () => {
    forRandom(300, (random) => {
      const sign = () => random.pick([-1, 1]);
      const scaleX = sign() * random.between(2, 9);
      const scaleY = sign() * (random() < 0.3 ? scaleX : random.between(2, 9));
      const transform = { scaleX, scaleY, translateX: 25.3, translateY: 24.1 };
      const rx = random.between(0.5, 2.5);
      const startAngle = random.between(-7, 7);
      const ellipse = {
        cx: random.between(-0.2, 0.2),
        cy: random.between(-0.2, 0.2),
        rx,
        ry: random() < 0.3 ? rx : random.between(0.5, 2.5),
        rotation: random.pick([
          0,
          (random.integer(-4, 4) * Math.PI) / 2,
          random.between(-7, 7),
          random.between(-7, 7),
        ]),
        startAngle,
        endAngle: startAngle + random.pick([7, random.between(0.1, 6.2)]),
      };
      const surface = createSurface({ width: 50, height: 50, format: "gray8" });
      surface.draw(ellipse, { fill: 1, algorithm: "centers" }, { transform, radii: "data" });
      const expected = surface.pixels.map(
        (level, at) => isInside(ellipse, transform, at % 50, Math.floor(at / 50)) ?? level,
      );
      assertSame(surface.pixels, expected, { ellipse, transform });
    });
  });

  test("gives in a batch the bytes of `draw` in a loop", () => {
    forRandom(120, (random) => {
      const { options, ellipses, style } = randomCall(random);
      if (style.algorithm === "textbook") return;
      const { origin = { x: 0, y: 0 } } = options;
      const [scaleX, scaleY] = random.pick([
        [1, -1],
        [-1, -1],
        [1.5, 0.75],
        [-0.5, 1],
      ]);
      const translateX = (1 - scaleX) * (origin.x + options.width / 2);
      const translateY = (1 - scaleY) * (origin.y + options.height / 2);
      const mapping = { transform: { scaleX, scaleY, translateX, translateY }, radii: "data" };
      const looped = createSurface(options);
      for (let row = 0; row < ellipses.cx.length; row++)
        looped.draw(rowOf(ellipses, row), rowOf(style, row), mapping);
      for (const backend of BACKENDS)
        assertSame(
          drawn({ ...options, backend }, ellipses, style, mapping),
          looped.pixels,
          mapping,
        );
    });
  });

  test("holds a radius to its limit in pixels, and leaves the stroke's width in pixels", () => {
    const options = { width: 21, height: 21, format: "gray8" };
    const transform = { scaleX: 2 ** -20, scaleY: -(2 ** -20), translateX: 10, translateY: 10 };
    const ring = { stroke: 255, strokeWidth: 3 };
    assertLike(
      options,
      [{ cx: 0, cy: 0, rx: [2 ** 23] }, ring, { transform, radii: "data" }],
      [{ cx: 10, cy: 10, rx: 8 }, ring],
    );
    const huge = [{ cx: 0, cy: 0, rx: [1, 1e12] }, ring, { transform, radii: "data" }];
    expect(() => drawn(options, ...huge)).toThrow(
      /^rx\[1\] must be at most 500000 pixels under the transform/,
    );
  });
});

describe("rows and missing values", () => {
  const pick = (fields, rows) =>
    mapColumns(fields, (values) => Array.from(rows, (row) => values[row]));

  test("`rows` draws those rows in that order, and checks no others", () => {
    forRandom(120, (random) => {
      const { options, ellipses, style } = randomCall(random);
      const count = ellipses.cx.length;
      const list = Array.from({ length: random.pick([0, 2, 50, 90]) }, () =>
        random.integer(0, count - 1),
      );
      const rows = random.pick([Array, Uint32Array, Int16Array, Float64Array]).from(list);
      const cx = ellipses.cx.map((x, row) => (list.includes(row) ? x : NaN));
      assertLike(
        options,
        [{ ...ellipses, cx }, style, { rows }],
        [pick(ellipses, rows), pick(style, rows)],
      );
    });
  });

  test('"skip" leaves out a row with a gap in any column', () => {
    forRandom(150, (random) => {
      const { options, ellipses, style } = randomCall(random);
      const all = Array.from(ellipses.cx, (_, row) => row);
      const dropped = new Set();
      const withGaps = (values) => {
        const holdsNaN = Array.isArray(values) || /Float/.test(values.constructor.name);
        if (!holdsNaN || random() < 0.5) return values;
        const gaps = [
          NaN,
          Infinity,
          -Infinity,
          ...(Array.isArray(values) ? [null, undefined] : []),
        ];
        return values.map((value, row) =>
          random() < 0.1 && dropped.add(row) ? random.pick(gaps) : value,
        );
      };
      const rows = random() < 0.3 ? all.toReversed() : undefined;
      const call = [
        mapColumns(ellipses, withGaps),
        mapColumns(style, withGaps),
        { missing: "skip", rows },
      ];
      const kept = (rows ?? all).filter((row) => !dropped.has(row));
      assertLike(options, call, [pick(ellipses, kept), pick(style, kept)]);
    });
  });

  test.each(BACKENDS)(
    "`draw` skips an ellipse with a gap on %s, but still refuses a bad value",
    (backend) => {
      const surface = createSurface({ width: 3, height: 1, format: "gray8", backend });
      const skip = { missing: "skip" };
      for (const gap of [{ cx: NaN }, { cy: undefined }, { rx: null }, { rotation: Infinity }])
        surface.draw({ cx: 0, cy: 0, rx: 0, ...gap }, COUNT, skip);
      surface.drawMany({ cx: [0, 1], cy: NaN, rx: 0 }, COUNT, skip);
      surface.draw({ cx: 2, cy: 0, rx: 0 }, COUNT, skip);
      expect(picture(surface.pixels, 3)).toEqual(["..#"]);
      expect(() => surface.draw({ cx: NaN, cy: 0, rx: -1 }, COUNT, skip)).toThrow(/^rx must be/);
      expect(() => surface.draw({ cx: 0, cy: 0, rx: 0 }, COUNT, { rows: [0] })).toThrow(
        /rows is for drawMany/,
      );
    },
  );
});

describe("paints from values", () => {
  test("a palette gives each row the colour at its index, and a negative index is missing", () => {
    forRandom(100, (random) => {
      const { options, ellipses, style } = randomCall(random);
      const palette = /gray8|float32/.test(options.format)
        ? [3, 200, 0, 77]
        : ["red", 0x00ff0080, "#00f", "hsl(50 80% 50% / 0.3)"];
      const name = style.fill === undefined ? "stroke" : "fill";
      const least = random.pick([0, -2]);
      const values = random
        .pick([Array, Int8Array, Int32Array, Float32Array])
        .from(ellipses.cx, () => random.integer(least, 3));
      const rows = Array.from(values.keys()).filter((row) => values[row] >= 0);
      const call = [
        ellipses,
        { ...style, [name]: { values, palette } },
        { missing: least < 0 ? "skip" : "throw" },
      ];
      assertLike(options, call, [
        ellipses,
        { ...style, [name]: Array.from(values, (index) => palette[index]) },
        { rows },
      ]);
    });
  });

  describe.each(BACKENDS)("a ramp on %s", (backend) => {
    const paints = (format, fill) => {
      const cx = Array.from(fill.values, (_, row) => row);
      return [
        ...drawn(
          { width: cx.length, height: 1, format, backend },
          { cx, cy: 0, rx: 0 },
          { fill, blend: "copy" },
        ),
      ];
    };

    test("is linear and clamped, in 256 steps", () => {
      const values = Float32Array.from({ length: 300 }, (_, row) => 2 * (row - 20) + 0.9);
      const levels = Array.from(values, (_, row) => Math.min(Math.max(row - 20, 0), 255));
      expect(paints("gray8", { values, ramp: [0, 255], range: [0, 510] })).toEqual(levels);
      expect(paints("float32", { values, ramp: [-255, 0], range: [510, 0] })).toEqual(
        levels.map((level) => 0 - level),
      );
    });

    test("passes through its colours, weighted by their alphas", () => {
      const fill = {
        values: [0, 0.5, 1, 3],
        ramp: ["red", "transparent", "lime", "blue"],
        range: [0, 3],
      };
      // The step nearest to 0.5 is 43, which is 43/85 of the way to the second colour.
      expect(paints("rgba8", fill)).toEqual([
        255, 0, 0, 255, 255, 0, 0, 126, 0, 0, 0, 0, 0, 0, 255, 255,
      ]);
    });

    test("takes a range of no length, and the widest one", () => {
      expect(paints("gray8", { values: [4, 5, 6], ramp: [1, 9], range: [5, 5] })).toEqual([
        1, 9, 9,
      ]);
      expect(
        paints("gray8", { values: [-1e308, 1.7e308], ramp: [0, 255], range: [-1.7e308, 1.7e308] }),
      ).toEqual([53, 255]);
    });
  });
});

describe.each(BACKENDS)("bad input on %s", (backend) => {
  const cx = Float32Array.from({ length: 100 }, (_, row) => row % 9);
  const ending = (value, Type = Float32Array) => Type.from(cx, (_, row) => (row < 99 ? 0 : value));
  const byPalette = (values) => ({ fill: { values, palette: ["red", "blue"] } });
  const RED = { fill: "red" };

  test.each([
    [
      {},
      byPalette(ending(2, Uint8Array)),
      {},
      RangeError,
      "fill.values[99] must be an index into the palette, from 0 to 1, but is 2",
    ],
    [{}, byPalette(ending(-1)), {}, RangeError, /^fill.values\[99\]/],
    [{}, byPalette(ending(0.5)), { missing: "skip" }, RangeError, /^fill.values\[99\]/],
    [{}, byPalette([0]), {}, RangeError, "fill.values has 1 values, but cx has 100"],
    [{}, byPalette(3), {}, TypeError, /^fill.values must be an array/],
    [
      {},
      { stroke: { values: cx, palette: [] } },
      {},
      TypeError,
      /^stroke.palette must be an array of at least one/,
    ],
    [
      {},
      { fill: { values: cx, ramp: ["red", "nope"], range: [0, 1] } },
      {},
      TypeError,
      /^fill.ramp\[1\] .*"nope"/,
    ],
    [
      {},
      { fill: { values: cx, ramp: ["red"] } },
      {},
      TypeError,
      /^fill.range must be an array of two/,
    ],
    [
      {},
      { fill: { values: cx, ramp: ["red"], palette: ["red"] } },
      {},
      TypeError,
      /no field "ramp"/,
    ],
    [{}, { fill: { values: cx } }, {}, TypeError, /^fill must be .* a palette or a ramp/],
    [
      {},
      RED,
      { rows: [0, 100] },
      RangeError,
      "rows[1] must be a row of the columns, which have 100, but is 100",
    ],
    [{}, RED, { rows: ending(-1, Int32Array), missing: "skip" }, RangeError, /^rows\[99\]/],
    [{}, RED, { rows: 3 }, TypeError, /^rows must be an array/],
    [{ rx: ending(-1) }, RED, { rows: [0, 99] }, RangeError, /^rx\[99\]/],
    [{ rx: ending(-1) }, RED, { rows: ending(99) }, RangeError, /^rx\[99\]/],
    [{ rx: ending(-1) }, RED, { missing: "skip" }, RangeError, /^rx\[99\]/],
    [{ rx: ending("3", Array) }, RED, { missing: "skip" }, TypeError, /^rx\[99\]/],
    [{ cy: undefined }, RED, { missing: "skip" }, TypeError, /^cy must be/],
    [{ cy: ending(NaN) }, RED, { transform: IDENTITY }, RangeError, /^cy\[99\]/],
    [
      {},
      RED,
      { transform: { ...IDENTITY, scaleY: 0 } },
      RangeError,
      "transform.scaleY must be a finite number other than 0, but is 0",
    ],
    [{}, RED, { transform: { scaleX: 1, scaleY: 1 } }, TypeError, /^transform.translateX/],
    [
      {},
      { stroke: "red", algorithm: "textbook" },
      { transform: { ...IDENTITY, scaleX: 0.5 }, rows: [2, 3] },
      RangeError,
      /^cx\[3\] must be an integer/,
    ],
    [{}, RED, { radii: "world" }, TypeError, /^radii must be one of/],
    [{}, RED, { skip: true }, TypeError, 'options has no field "skip"'],
  ])("case %#", (fields, style, options, type, message) => {
    const surface = createSurface({ width: 9, height: 9, backend });
    const call = () => surface.drawMany({ cx, cy: 4, rx: 2, ...fields }, style, options);
    expect(call).toThrow(type);
    expect(call).toThrow(message);
    expect(sum(surface.pixels)).toBe(0);
  });
});

describe.each(BACKENDS)("odd columns on %s", (backend) => {
  const strip = () => createSurface({ width: 64, height: 1, format: "gray8", backend });

  test("any object with a length is one", () => {
    const surface = strip();
    surface.drawMany(
      { cx: { length: 1, 0: 3 }, cy: 0, rx: 0 },
      { fill: { length: 1, 0: "white" } },
      { rows: { length: 1, 0: 0 } },
    );
    expect([surface.pixels[3], sum(surface.pixels)]).toEqual([255, 255]);
  });

  test.each([1, 2])(
    "a getter that draws during read %i is refused, and the batch goes to its own surface",
    (turn) => {
      const [outer, inner] = [strip(), strip()];
      const cx = Array.from(outer.pixels.keys());
      const errors = [];
      let reads = 0;
      const get = () => {
        try {
          if (++reads === turn) inner.draw({ cx: 0, cy: 0, rx: 9 }, COUNT);
        } catch (error) {
          errors.push(error.message);
        }
        return 40;
      };
      outer.drawMany({ cx: Object.defineProperty(cx, 40, { get }), cy: 0, rx: 0 }, COUNT);
      expect(errors).toEqual(["a surface cannot be used while drawMany is reading its columns"]);
      expect([sum(outer.pixels), sum(inner.pixels)]).toEqual([64, 0]);
    },
  );

  test("a view of the surface's own pixels is read as it was at the call", () => {
    const [surface, twin] = [0, 1].map(() =>
      createSurface({ width: 200, height: 40, format: "gray8", backend }),
    );
    const cx = Uint8Array.from(surface.pixels, (_, row) => (row * 7) % 200);
    const cy = cx.map((_, row) => 39 - (row % 40));
    for (const { pixels } of [surface, twin]) pixels.set(cx);
    surface.drawMany({ cx: surface.pixels, cy, rx: 1 }, COUNT);
    twin.drawMany({ cx, cy, rx: 1 }, COUNT);
    assertSame(surface.pixels, twin.pixels);
  });
});

test("a parallel surface takes the options, with its input as it was at each call", async () => {
  const random = seeded(2);
  const options = { width: 300, height: 900 };
  const count = 400_000;
  const [cx, cy] = [0, 1].map(() =>
    Float32Array.from({ length: count }, () => (random() < 0.01 ? NaN : random())),
  );
  const values = Int8Array.from(cx, () => random.integer(-1, 2));
  const rows = Uint32Array.from({ length: 9000 }, () => random.integer(0, count - 1));
  const rx = cx.map(() => (random() < 0.001 ? 40 : 1.5));
  const style = { fill: { values, palette: ["#f008", "#0f08", "#00f8"] }, antialias: true };
  const view = (side) =>
    fitTransform({ left: 0, right: side, top: side, bottom: 0 }, { x: 0, y: 0, ...options });
  const calls = [{ transform: view(1) }, { transform: view(0.6) }, { transform: view(1), rows }];
  const [plain, parallel] = [
    createSurface(options),
    await createParallelSurface({ ...options, threads: 2 }),
  ];
  const done = [plain, parallel].flatMap((surface) => [
    ...calls.map((call) => surface.drawMany({ cx, cy, rx }, style, { ...call, missing: "skip" })),
    surface.draw(
      { cx: 0.5, cy: 0.5, rx: 0.1 },
      { fill: "gold" },
      { transform: view(1), radii: "data" },
    ),
  ]);
  for (const column of [cx, cy, rx, values, rows]) column.fill(0);
  await Promise.all(done);
  await parallel.close();
  assertSame(parallel.pixels, plain.pixels);
});
