// Batches that the kernel checks and encodes itself.
import { createSurface } from "midpoint-ellipse";
import { describe, expect, test } from "vitest";
import { COLUMN_ROWS } from "../../assembly/records/layout";
import { assertSame, forRandom, sum } from "../support/harness";
import { seeded } from "../support/random";
import { FORMATS, randomMarks, rowOf } from "../support/scenes";
import { assertLikeReference, watchTechniques } from "../support/techniques";

test("columns of every type give the reference's bytes, in any clip and at any origin", () => {
  const taken = new Set();
  forRandom(400, (random) => {
    const x = random.pick([0, 0, -77, 2 ** 22, 2 ** 40]);
    const options = {
      width: random.integer(1, 120),
      height: random.integer(1, random.pick([60, 600])),
      format: random.pick(FORMATS),
      origin: { x, y: random.pick([0, 0, -300]) },
    };
    const clip = random.pick([null, { x: x + 5, y: options.origin.y + 3, width: 50, height: 400 }]);
    const background = random.pick([undefined, options.format === "float32" ? 3 : "white"]);
    const call = randomMarks(random, options, random.integer(16, 300));
    for (const name of assertLikeReference(options, call, { clip, background })) taken.add(name);
  });
  expect([...taken]).toEqual(
    expect.arrayContaining([
      "HardMark",
      "SmoothMark",
      "CachedMask",
      "ClippedMask",
      "Bins",
      "RowMark",
      "RotatedForm",
    ]),
  );
});

test.each([false, true])(
  "marks are right at the ends of the widest surface (smooth: %s)",
  (antialias) => {
    const random = seeded(5);
    const origin = { x: -(2 ** 22), y: 0 };
    for (const Type of [Float32Array, Float64Array]) {
      const starts = [0, 32768, -8192, 57344, 65536, -1e30, 1e30];
      const cx = Type.from(
        { length: 600 },
        () => origin.x + random.pick(starts) + random.between(-30, 30),
      );
      const call = {
        ellipses: { cx, cy: 2.3, rx: 3.3 },
        style: { fill: 3, blend: "add", antialias },
      };
      const techniques = assertLikeReference(
        { width: 32768, height: 5, format: "gray8", origin },
        call,
      );
      expect(techniques).toContain(antialias ? "SmoothMark" : "HardMark");
    }
  },
);

test.each([
  ["translucent", { fill: "#4682b480" }],
  ["faded", { fill: Array(400).fill("teal"), opacity: 0.5 }],
  ["smooth", { fill: "teal", antialias: true }],
  ["opaque", { fill: "teal" }],
  ["ringed", { fill: "#4682b480", stroke: "black" }],
])("%s marks are right across bands of a few rows", (_, style) => {
  const random = seeded(3);
  const column = (side) => Float32Array.from({ length: 400 }, () => random.between(-9, side + 9));
  for (const [width, format] of [
    [2048, "rgba8"],
    [2048, "rgba16"],
    [8192, "rgba16"],
  ]) {
    const ellipses = { cx: column(90), cy: column(70), rx: 9.5 };
    const techniques = assertLikeReference({ width, height: 70, format }, { ellipses, style });
    expect(techniques).toContain(style.antialias ? "SmoothMark" : "HardMark");
  }
});

test("they give the bytes of `draw` in a loop", () => {
  forRandom(150, (random) => {
    const options = { width: 70, height: 50, format: random.pick(FORMATS) };
    const { ellipses, style } = randomMarks(random, options, 100);
    const [batch, loop] = [createSurface(options), createSurface(options)];
    batch.drawMany(ellipses, style);
    for (let row = 0; row < 100; row++) loop.draw(rowOf(ellipses, row), rowOf(style, row));
    assertSame(batch.pixels, loop.pixels, options);
  });
});

describe("tiny hard marks of one size and paint", () => {
  test("give the reference's bytes, in bands of any height", () => {
    forRandom(200, (random) => {
      const width = random.pick([1, 3, 40, 40, 32768]);
      const height = random.integer(1, width > 40 ? 12 : 600);
      const format = random.pick(FORMATS);
      const column = (side) =>
        Float32Array.from({ length: 700 }, () => random.pick([0, side - Math.min(side, 40)])).map(
          (start) => start + random.between(-4, Math.min(side, 40) + 4),
        );
      const ellipses = {
        cx: column(width),
        cy: column(height),
        rx: 2 * random(),
        ry: 2 * random(),
      };
      const style = {
        [random.pick(["fill", "stroke"])]: /^rgba/.test(format) ? "#4682b4" : 7,
        opacity: random.pick([1, random()]),
        blend: random.pick(["over", "add", "copy"]),
      };
      const clip = random.pick([null, { x: 0, y: 0, width: 30, height: 300 }]);
      const background = random.pick([undefined, format === "float32" ? 3 : "white"]);
      const options = { width, height, format };
      expect(assertLikeReference(options, { ellipses, style }, { clip, background })).toContain(
        "Clones",
      );
    });
  });

  test("are all counted when they overflow the bins, and leave the next batch alone", () => {
    const [side, rounds] = [300, 32];
    const places = new Uint32Array(side * side * rounds).map((_, row) => row % (side * side));
    const cx = places.map((place) => place % side);
    const cy = places.map((place) => place / side);
    const surface = createSurface({ width: side, height: side, format: "float32" });
    const techniques = watchTechniques();
    surface.drawMany({ cx, cy, rx: 1 }, { fill: 1, blend: "add" });
    expect(techniques()).toEqual(expect.arrayContaining(["Clones", "BinsFull"]));
    surface.drawMany({ cx: 0, cy: 0, rx: new Uint8Array(20) }, { fill: 1, blend: "add" });
    // A pixel is counted by itself and by each of its neighbours.
    const expected = surface.pixels.map((_, at) => {
      const edges = [at % side, Math.floor(at / side)].filter((value) => value % (side - 1) === 0);
      return rounds * (5 - edges.length) + (at === 0 ? 20 : 0);
    });
    assertSame(surface.pixels, expected);
  });
});

test.each(["exact", "centers"])(
  "rotated hard fills by the %s rule are right, also with pixels on the curve",
  (algorithm) => {
    // A batch with many rows that are too large for marks is left to the wrapper.
    const haveMarks = [];
    forRandom(60, (random) => {
      const step = random.pick([1, 0.5, 2 ** -20]);
      const column = (low, high) =>
        Float64Array.from(
          { length: 300 },
          () => step * Math.round(random.between(low, high) / step),
        );
      const largest = random.pick([3, 10, 29]);
      const angle = () =>
        random() < 0.03
          ? 0
          : random.pick([Math.PI / 4, Math.atan2(3, 4), 7 * random(), 7 * random()]);
      const ellipses = {
        cx: column(-9, 209),
        cy: column(-9, 309),
        rx: column(0.6, largest),
        ry: column(0.6, largest),
        rotation: Float64Array.from({ length: 300 }, angle),
      };
      const style = { fill: 1, blend: "add", algorithm };
      const options = { width: 200, height: 300, format: "gray8" };
      haveMarks.push(assertLikeReference(options, { ellipses, style }).includes("RowMark"));
    });
    expect(haveMarks.filter(Boolean).length / haveMarks.length).toBeGreaterThan(0.8);
  },
);

test("hard marks of one size share a wide, aligned or dashed stroke, whatever was drawn before", () => {
  forRandom(150, (random) => {
    const options = { width: 90, height: random.pick([70, 600]), format: random.pick(FORMATS) };
    const count = random.pick([130, 1500]);
    const column = (side) =>
      Float32Array.from({ length: count }, () => random.between(-9, side + 9));
    const colors = () =>
      Array.from({ length: count }, () =>
        /^rgba/.test(options.format) ? random.integer(0, 9999) * 256 + 255 : random.integer(0, 255),
      );
    // The sizes repeat, so that a stale stamp would fit.
    const ellipses = {
      cx: column(90),
      cy: column(options.height),
      rx: random.pick([4, 4.5]),
      ry: random.pick([4, 2]),
    };
    const style = {
      fill: random.pick([undefined, colors()]),
      stroke: colors(),
      strokeWidth: random.pick([1.5, 2, 3]),
      strokeAlign: random.pick(["center", "inside", "outside"]),
      strokeDash: random.pick([undefined, undefined, [3, 2]]),
      opacity: random.pick([1, 1, 0.5]),
      blend: random.pick(["over", "over", "add", "copy"]),
    };
    const clip = random.pick([null, { x: 5, y: 3, width: 50, height: 400 }]);
    expect(assertLikeReference(options, { ellipses, style }, { clip })).toContain("Template");
  });
});

test("columns of angles that are all the same take the ways of no angles", () => {
  const column = (value) => new Float32Array(40).fill(value);
  const ellipses = {
    cx: column(9),
    cy: 9,
    rx: 2,
    ry: 1,
    rotation: column(0),
    startAngle: column(0),
  };
  const techniques = assertLikeReference(
    { width: 20, height: 20 },
    { ellipses, style: { fill: "red" } },
  );
  expect(techniques).toContain("Clones");
});

test("a kept mask serves only its own size and parts", () => {
  const column = (step) => Array.from({ length: 40 }, (_, row) => 10 + ((row * step) % 5) * 12.25);
  const options = { width: 80, height: 80 };
  const calls = [
    [{ rx: 3 }, { fill: "red" }],
    [{ rx: 3, ry: 0.5 }, { fill: "red" }],
    [{ rx: 3 }, { stroke: "red" }],
    [{ rx: 3 }, { fill: "red", stroke: "blue" }],
    [{ rx: column(1).map((_, row) => (row < 30 ? 3 : 4)) }, { fill: "red" }],
    [{ rx: 3.001 }, { fill: "red" }],
    [{ rx: 0, cx: column(1).map((x) => x + 0.5), cy: 9.5 }, { fill: "red" }],
  ];
  for (const [size, paint] of [...calls, ...calls.toReversed().slice(1)]) {
    const ellipses = { cx: column(1), cy: column(2), ...size };
    const techniques = assertLikeReference(options, {
      ellipses,
      style: { ...paint, antialias: true },
    });
    expect(techniques).toContain("CachedMask");
  }
});

test("hard stamps are made by the incremental midpoint loop", () => {
  // No other test has a surface of this width, so no stamp is there yet.
  const ellipses = { cx: new Float32Array(99).fill(20), cy: 20, rx: 16, ry: 7 };
  const techniques = assertLikeReference(
    { width: 1237, height: 40 },
    { ellipses, style: { fill: 255 } },
  );
  expect(techniques).toEqual(expect.arrayContaining(["HardMark", "MidpointLoop"]));
  expect(techniques).not.toContain("MidpointLanes");
});

test.each([false, true])(
  "a batch that overflows the bins stays in order (smooth: %s)",
  (antialias) => {
    const random = seeded(4);
    const column = (make) => Float32Array.from({ length: 330_000 }, (_, row) => make(row));
    const ellipses = {
      cx: column(() => 600 * random()),
      cy: column(() => 600 * random()),
      rx: column((row) => (row % 9973 === 5 ? 40 : random())),
    };
    const style = { fill: column((row) => row % 256), stroke: 9, opacity: 0.5, antialias };
    const techniques = assertLikeReference(
      { width: 600, height: 600, format: "gray8" },
      { ellipses, style },
    );
    expect(techniques).toEqual(expect.arrayContaining(["BinsFull", "Bins"]));
  },
);

describe.each([Float32Array, Float64Array, Array])("a bad value in a %o", (Type) => {
  const BAD = {
    cx: [NaN, Infinity],
    cy: [-Infinity],
    rx: [-(2 ** -140), 500_000.0625, NaN],
    ry: [-1],
    fill: [0.5, -1, 2 ** 32, NaN],
    stroke: [2 ** 32],
    strokeWidth: [-1],
    opacity: [1 + 2 ** -23, NaN],
  };

  test("is named by field and row, before any pixel changes", () => {
    const random = seeded(1);
    const surface = createSurface({ width: 9, height: 9 });
    for (const [field, values] of Object.entries(BAD)) {
      for (const value of values) {
        for (const row of [0, COLUMN_ROWS - 1, COLUMN_ROWS, 5000, random.integer(1, 4999)]) {
          const column = Type.from({ length: 5001 }, (_, at) => (at === row ? value : 1));
          const isStyle = !/^[cr][xy]$/.test(field);
          const ellipses = { cx: 4, cy: 4, rx: 3, ...(!isStyle && { [field]: column }) };
          const style = { fill: "red", ...(isStyle && { [field]: column }) };
          expect(() => surface.drawMany(ellipses, style)).toThrow(`${field}[${row}] must be`);
        }
      }
    }
    expect(sum(surface.pixels)).toBe(0);
  });
});

test("columns of sizes and widths that are all the same share a stroke", () => {
  const column = (value) => new Float32Array(40).fill(value);
  const ellipses = { cx: column(9), cy: 9, rx: column(4), ry: column(3) };
  const style = {
    stroke: "red",
    strokeWidth: column(2),
    strokeDash: [3, 2],
    strokeDashOffset: column(1),
  };
  expect(assertLikeReference({ width: 20, height: 20 }, { ellipses, style })).toContain("Template");
});

test.each([
  { rx: 5, ry: 3, rotation: Math.atan2(3, 4) },
  { rx: 13, ry: 5, rotation: -Math.atan2(12, 5) - 3 * Math.PI },
  { rx: 0, ry: 3, rotation: 1 },
])("by the centers rule, the kernel itself settles %j", (shape) => {
  const places = Array.from({ length: 100 }, (_, row) => 40 + row);
  const call = {
    ellipses: { cx: places, cy: places.toReversed(), ...shape },
    style: { fill: 1, blend: "add", algorithm: "centers" },
  };
  const techniques = assertLikeReference({ width: 160, height: 160, format: "gray8" }, call);
  expect([techniques.includes("RowMark"), techniques.includes("Payload")]).toEqual([
    shape.rx > 0,
    false,
  ]);
});
