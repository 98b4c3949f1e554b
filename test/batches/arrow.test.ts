// Columns from the two Arrow libraries. What is expected is the picture of the values that their own `at` gives.
import * as flechette from "@uwdata/flechette";
import * as arrow from "apache-arrow";
import { createSurface, fitTransform, viewOf } from "midpoint-ellipse";
import { describe, expect, test } from "vitest";
import { assertSame, BACKENDS, forRandom } from "../support/harness";

const SIZE = { width: 40, height: 30 };
const BOX = { x: 0, y: 0, ...SIZE };
const SKIP = { missing: "skip" };

/** A slice of uneven batches. */
function apacheVector(random, values, type) {
  const padding = random.integer(0, 11);
  const padded = [...Array(padding).fill(values[0]), ...values, values[0]];
  const batches = [];
  for (let at = 0; at < padded.length; ) {
    const length = Math.ceil(random.scale(0.5, padded.length));
    batches.push(arrow.vectorFromArray(padded.slice(at, at + length), type));
    at += length;
  }
  return batches[0].concat(...batches.slice(1)).slice(padding, padding + values.length);
}

const flechetteColumn = (random, values, type) =>
  flechette.columnFromArray(values, type, {
    maxBatchRows: Math.ceil(random.scale(values.length / 9, values.length)),
  });

const wholes = (most) => (random) => random.integer(0, most);
const bigs = (least, most) => (random) => BigInt(Math.floor(random.between(least, most)));
const fractions = (random) => random.between(-50, 50);
const days = (random) => 86_400_000 * random.integer(-9000, 20_000);
const moments = (random) => 1000 * random.integer(-1e9, 2e9);

const LIBRARIES = {
  "apache-arrow": {
    columnOf: apacheVector,
    float: new arrow.Float64(),
    int: new arrow.Int32(),
    bigInt: new arrow.Int64(),
    numbers: [
      [new arrow.Int8(), wholes(127)],
      [new arrow.Uint32(), wholes(4e9)],
      [new arrow.Int64(), bigs(-9e15, 9e15)],
      [new arrow.Uint64(), bigs(0, 1.8e19)],
      [new arrow.Float16(), fractions],
      [new arrow.Float32(), fractions],
      [new arrow.Float64(), fractions],
      [new arrow.DateDay(), days],
      [new arrow.DateMillisecond(), days],
      [new arrow.TimeMicrosecond(), bigs(0, 8e10)],
      [new arrow.DurationSecond(), bigs(-9, 9)],
      ...[0, 1, 2, 3].map((unit) => [new arrow.Timestamp(unit), moments]),
      [new arrow.Dictionary(new arrow.Float64(), new arrow.Int16()), wholes(9)],
    ],
    texts: [
      new arrow.Utf8(),
      new arrow.LargeUtf8(),
      new arrow.Dictionary(new arrow.Utf8(), new arrow.Int8()),
    ],
    nested: arrow.vectorFromArray([[1], [2]]),
  },
  flechette: {
    columnOf: flechetteColumn,
    float: flechette.float64(),
    int: flechette.int32(),
    bigInt: flechette.int64(),
    numbers: [
      [flechette.uint8(), wholes(255)],
      [flechette.int64(), bigs(-9e15, 9e15)],
      [flechette.float16(), fractions],
      [flechette.float32(), fractions],
      [flechette.dateDay(), days],
      [flechette.timeSecond(), wholes(86_399)],
      [flechette.timestamp(0), moments],
      [flechette.timestamp(2), bigs(-2e15, 2e15)],
      [flechette.timestamp(3), bigs(-2e18, 2e18)],
      [flechette.timestamp(3), bigs(-2e6, 2e6)],
      ...[32, 64, 128, 256].map((bits) => [flechette.decimal(9, 3, bits), fractions]),
      [flechette.runEndEncoded(flechette.int32(), flechette.float64()), wholes(2)],
    ],
    texts: [flechette.utf8(), flechette.largeUtf8(), flechette.dictionary(flechette.utf8())],
    nested: flechette.columnFromArray([[1], [2]]),
  },
};

const withNulls = (random, length, make, share = random.pick([0, 0.01, 0.4])) =>
  Array.from({ length }, (_, row) => (row > 0 && random() < share ? null : make(random)));

const plain = (column) =>
  Array.from({ length: column.length }, (_, row) => {
    const value = column.at(row);
    return typeof value === "bigint" ? Number(value) : value;
  });

function drawn(ellipses, style, options, backend = "wasm") {
  const surface = createSurface({ ...SIZE, format: "rgba32f", backend });
  surface.drawMany(ellipses, { blend: "add", ...style }, options);
  return surface.pixels;
}

describe.each(Object.entries(LIBRARIES))(
  "%s",
  (_, { columnOf, float, int, bigInt, numbers, texts, nested }) => {
    test.each(numbers)("numbers of type %# are those of `at`, to the last bit", (type, make) => {
      forRandom(6, (random) => {
        const length = random.pick([9, 300, 5000]);
        const cx = columnOf(random, withNulls(random, length, make), type);
        const cy = Float32Array.from({ length }, random);
        const view = viewOf({ cx, cy });
        expect(view).toEqual(viewOf({ cx: plain(cx), cy }));
        const options = { ...SKIP, transform: fitTransform(view, BOX) };
        const expected = drawn({ cx: plain(cx), cy, rx: 0 }, { fill: "white" }, options);
        expect(expected.some(Boolean)).toBe(true);
        for (const backend of BACKENDS)
          assertSame(drawn({ cx, cy, rx: 0 }, { fill: "white" }, options, backend), expected);
        // A refusal quotes the value that was read.
        const first = plain(cx)[0];
        const refuse = () =>
          drawn({ cx: 0, cy: 0, rx: 0 }, { fill: { values: cx, palette: ["red"] } }, { rows: [0] });
        if (first !== 0)
          expect(refuse).toThrow(new RegExp(`but is ${String(first).replace("+", "\\+")}$`));
      });
    });

    test("every field, and rows, may be a column with its own batches and nulls", () => {
      forRandom(25, (random) => {
        const length = random.pick([5, 200, 4500]);
        const column = (least, most, type = float, make = () => random.between(least, most)) =>
          columnOf(random, withNulls(random, length, make, random.pick([0, 0, 0.02])), type);
        const colors = () => column(0, 0, bigInt, bigs(0, 2 ** 32));
        const ellipses = {
          cx: column(-9, 49),
          cy: column(-9, 39),
          rx: column(0, 4),
          ...(random() < 0.5 &&
            length < 1000 && {
              ry: column(0, 4),
              rotation: column(0, 3),
              startAngle: column(0, 3),
              endAngle: column(3, 6),
            }),
        };
        const columns = {
          stroke: colors(),
          strokeWidth: column(0, 1),
          strokeDashOffset: column(0, 9),
          opacity: column(0, 1),
        };
        const [values, paint] = random.pick([
          [column(0, 0, int, () => random.integer(-1, 2)), { palette: ["red", "lime", "blue"] }],
          [column(0, 1), { ramp: ["red", "blue"], range: [0, 1] }],
        ]);
        const rows = random.pick([
          undefined,
          columnOf(random, withNulls(random, length, bigs(0, length), 0), bigInt),
        ]);
        const plainly = (fields) =>
          Object.fromEntries(Object.entries(fields).map(([name, each]) => [name, plain(each)]));
        assertSame(
          drawn(
            ellipses,
            { ...columns, fill: { values, ...paint } },
            { ...SKIP, rows },
            random.pick(BACKENDS),
          ),
          drawn(
            plainly(ellipses),
            { ...plainly(columns), fill: { values: plain(values), ...paint } },
            { ...SKIP, rows: rows && plain(rows) },
          ),
        );
      });
    });

    test.each(texts)("names of type %# take their colours from a palette", (type) => {
      const names = ["ORD", "OR", "", "Zürich", "constructor", "ORDS", "SFO"];
      const palette = { ORD: "red", "": "lime", Zürich: "blue", unused: "gold" };
      forRandom(8, (random) => {
        const length = random.pick([9, 5000]);
        const given = withNulls(random, length, () => random.pick(names));
        const ellipses = {
          cx: given.map(() => random.between(0, 40)),
          cy: given.map(() => random.between(0, 30)),
          rx: random.pick([0, 1]),
        };
        const fill = given.map((name) => (Object.hasOwn(palette, name) ? palette[name] : null));
        for (const values of [columnOf(random, given, type), given])
          assertSame(
            drawn(ellipses, { fill: { values, palette } }, SKIP),
            drawn(ellipses, { fill }, SKIP),
          );
      });
    });

    test("bad columns are refused by name and row, and change no pixel", () => {
      forRandom(1, (random) => {
        const surface = createSurface(SIZE);
        const floats = (...values) => columnOf(random, values, float);
        const words = (type) => columnOf(random, ["ORD", "SFO"], type);
        const refusal = (ellipses, style, options) => () =>
          surface.drawMany(
            { cx: floats(1, 2), cy: 1, rx: 9, ...ellipses },
            { fill: "red", ...style },
            options,
          );
        for (const type of texts) {
          expect(refusal({ cx: words(type) }, {}, SKIP)).toThrow(
            'cx[0] must be a finite number, but is "ORD"',
          );
          expect(refusal({}, { fill: { values: words(type), palette: { ORD: "red" } } })).toThrow(
            'fill.values[1] must be a name that the palette has, but is "SFO"',
          );
        }
        expect(refusal({ cy: nested }, {}, SKIP)).toThrow(
          /^cy must have one value in each row, but is an Arrow column of type \w*List$/,
        );
        expect(refusal({ rx: floats(1, null) })).toThrow(/^rx\[1\] .* but is null$/);
        expect(refusal({ rx: floats(1, -1) }, {}, SKIP)).toThrow(/^rx\[1\] .* but is -1$/);
        expect(refusal({ cy: floats(1, 2, 3) })).toThrow("cy has 3 values, but cx has 2");
        expect(refusal({}, {}, { rows: floats(0, null), ...SKIP })).toThrow(
          /^rows\[1\] .* but is null$/,
        );
        expect(surface.pixels.some(Boolean)).toBe(false);
      });
    });
  },
);

test("a decimal of apache-arrow has its scale, and a table from a file is read as it was written", () => {
  const written = flechette.tableFromArrays(
    { x: [1.5, null, -2.25, 3] },
    { types: { x: flechette.decimal(9, 2) }, maxBatchRows: 3 },
  );
  const bytes = flechette.tableToIPC(written, { format: "file" });
  for (const table of [
    arrow.tableFromIPC(bytes),
    flechette.tableFromIPC(bytes, { useDecimalInt: true }),
  ])
    expect(viewOf({ cx: table.getChild("x"), cy: 0 })).toEqual(viewOf({ cx: [-2.25, 3], cy: 0 }));
});

test("a vector over the surface's own pixels is read as it was at the call", () => {
  const surface = createSurface({ width: 9000, height: 1, format: "float32" });
  surface.pixels.fill(8999);
  surface.drawMany(
    { cx: arrow.makeVector(surface.pixels), cy: 0, rx: 0 },
    { fill: -1, blend: "add" },
  );
  expect(surface.pixels[8999]).toBe(-1);
});
