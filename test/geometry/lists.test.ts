// Each list has exactly the pixels that `draw` paints, which other tests hold to the oracles.
import { fromBox, points, spans, strokeSpans } from "midpoint-ellipse";
import { describe, expect, test } from "vitest";
import { textbookQuadrant } from "../oracles/exact";
import {
  around,
  assertSame,
  FILL,
  forRandom,
  levelsBy,
  levelsOf,
  picture,
  STROKE,
  sum,
} from "../support/harness";
import { groups, levelsOfPoints, levelsOfSpans } from "../support/lists";

const QUADRANTS = ["top-left", "top-right", "bottom-left", "bottom-right"];

function randomCase(random) {
  const algorithm = random.pick(["exact", "exact", "centers", "textbook"]);
  const isTextbook = algorithm === "textbook";
  const round = isTextbook || random() < 0.3 ? Math.round : (value) => value;
  const rx = round(random.scale(0.3, 70));
  const ellipse = {
    cx: round(random.between(-9, 9)),
    cy: round(random.between(-9, 9)),
    rx,
    ry: random() < 0.25 ? rx : round(random.scale(0.3, 70)),
    rotation: random.pick([0, 0, Math.PI / 2, isTextbook ? Math.PI : random.between(-7, 7)]),
  };
  if (random() < 0.7) {
    ellipse.startAngle = random.between(-7, 7);
    ellipse.endAngle = ellipse.startAngle + random.scale(0.02, 7);
  }
  if (random() < 0.15) ellipse.quadrants = QUADRANTS.filter(() => random() < 0.6);
  const pen = {
    strokeWidth: isTextbook ? 1 : random.pick([1, 0, 2, random.scale(0.3, 20)]),
    strokeAlign: isTextbook ? "center" : random.pick(["center", "inside", "outside"]),
    strokeCap: random.pick(["butt", "round", "square"]),
    strokeDash: random.pick([undefined, undefined, [3, 2], [0, 6], [9, 1, 1]]),
    strokeDashOffset: random.between(-9, 9),
    arcStroke: random.pick(["open", "closed"]),
  };
  const whole = around(ellipse, 36);
  const clip =
    random() < 0.3
      ? { x: random.integer(-30, 5), y: random.integer(-30, 5), width: 30, height: 25 }
      : null;
  return {
    ellipse,
    pen,
    rule: { algorithm, arcFill: random.pick(["pie", "chord"]) },
    clip,
    window: clip ?? whole,
  };
}

function assertOrderedAndApart(triples) {
  const isAfter = ([y, first], [yBefore, , lastBefore]) =>
    y > yBefore || (y === yBefore && first > lastBefore + 1);
  expect(
    triples.findIndex(
      (span, at) => span[1] > span[2] || (at > 0 && !isAfter(span, triples[at - 1])),
    ),
  ).toBe(-1);
}

function assertLists(list, ellipse, style, window) {
  const triples = groups(list, 3);
  const levels = levelsOf(window, ellipse, style);
  assertSame(levelsOfSpans(triples, window), levels, { ellipse, style });
  expect(sum(triples.map(([, first, last]) => last + 1 - first))).toBe(sum(levels));
  assertOrderedAndApart(triples);
}

test("spans are the pixels of a fill, as a pie or a chord", () => {
  forRandom(600, (random) => {
    const { ellipse, rule, clip, window } = randomCase(random);
    assertLists(spans(ellipse, { ...rule, clip }), ellipse, { ...FILL, ...rule }, window);
  });
});

test("strokeSpans are the pixels of a stroke, with any pen", () => {
  forRandom(900, (random) => {
    const { ellipse, pen, rule, clip, window } = randomCase(random);
    const list = strokeSpans(ellipse, { ...pen, ...rule, clip });
    assertLists(list, ellipse, { ...STROKE, ...pen, ...rule }, window);
  });
});

test("points are the pixels of an outline, by each rule", () => {
  forRandom(600, (random) => {
    const {
      ellipse,
      rule: { algorithm },
    } = randomCase(random);
    const window = around(ellipse);
    const levels = levelsOfPoints(groups(points(ellipse, { algorithm }), 2), window);
    assertSame(levels, levelsOf(window, ellipse, { ...STROKE, algorithm }), { ellipse, algorithm });
  });
});

test("an outline has one order, however its start is written", () => {
  forRandom(300, (random) => {
    const {
      ellipse: { cx, cy, rx, ry },
      rule: { algorithm },
    } = randomCase(random);
    const turned = { cx, cy, rx, ry, startAngle: 2 * Math.PI, endAngle: 4 * Math.PI };
    assertSame(points({ cx, cy, rx, ry }, { algorithm }), points(turned, { algorithm }), turned);
  });
});

test("the textbook's points run through its published table, from the right tip", () => {
  const pairs = groups(points({ cx: 0, cy: 0, rx: 8, ry: 6 }, { algorithm: "textbook" }), 2);
  expect(pairs.slice(0, 11).join(" ")).toBe("8,0 8,1 8,2 7,3 6,4 5,5 4,5 3,6 2,6 1,6 0,6");
});

test("a stroke with too many dashes for one payload is still in order", () => {
  const ellipse = { cx: 0, cy: 0, rx: 9000, ry: 20 };
  const pen = { strokeWidth: 3, strokeDash: [1, 1] };
  assertLists(strokeSpans(ellipse, pen), ellipse, { ...STROKE, ...pen }, around(ellipse, 3));
});

describe("at the largest radius", () => {
  const huge = { cx: 0, cy: 0, rx: 500_000 };

  test("many short arcs are listed, each at the cost of its own pixels", () => {
    forRandom(200, (random) => {
      const startAngle = random.between(0, 7);
      const arc = {
        ...huge,
        ry: random.pick([500_000, 300_000]),
        startAngle,
        endAngle: startAngle + 4e-5,
      };
      const [x, y] = points(arc);
      const window = { x: x - 30, y: y - 30, width: 61, height: 61 };
      assertSame(
        levelsOfPoints(groups(points(arc), 2), window),
        levelsOf(window, arc, STROKE),
        arc,
      );
      assertLists(strokeSpans(arc, { strokeWidth: 3 }), arc, { ...STROKE, strokeWidth: 3 }, window);
    });
  });

  test("the textbook's spans are its walk", () => {
    const ends = [];
    for (const [x, y] of textbookQuadrant(500_000, 40_000)) ends[y] = x;
    const triples = spans({ ...huge, ry: 40_000 }, { algorithm: "textbook" });
    assertSame(triples.filter((_, at) => at % 3 === 2).subarray(40_000), ends);
  });
});

describe("fromBox", () => {
  test("fills 7 × 7 to its edges, smooth or by centers", () => {
    const box = { x: 0, y: 0, width: 7, height: 7 };
    const style = { algorithm: "centers" };
    expect(picture(levelsOf(box, fromBox(box, style), { ...FILL, ...style }), 7)).toEqual([
      "..###..",
      ".#####.",
      "#######",
      "#######",
      "#######",
      ".#####.",
      "..###..",
    ]);
    expect(fromBox(box, { antialias: true })).toEqual({ cx: 3, cy: 3, rx: 3.5, ry: 3.5 });
  });

  test("by centers, has the pixels whose centres lie in the box's own ellipse", () => {
    forRandom(100, (random) => {
      const box = {
        x: random.integer(-9, 9),
        y: random.integer(-9, 9),
        width: random.integer(1, 40),
        height: random.integer(1, 40),
      };
      const { x: left, y: top, width, height } = box;
      const isIn = (x, y) =>
        ((2 * (x - left) + 1 - width) * height) ** 2 + ((2 * (y - top) + 1 - height) * width) ** 2 <
        (width * height) ** 2;
      const options = { algorithm: "centers" };
      assertSame(
        levelsOfSpans(groups(spans(fromBox(box, options), options), 3), box),
        levelsBy(isIn, box),
        box,
      );
    });
  });
});

test("each may be the callback of map", () => {
  const ellipses = [1, 2].map((width) => ({ x: 0, y: 0, width, height: 1 })).map(fromBox);
  expect(ellipses.map(strokeSpans).join(" ")).toBe("0,0,0 0,0,1");
  expect(ellipses.map(spans).join(" ")).toBe("0,0,0 0,0,1");
  expect(ellipses.map(points).join(" ")).toBe("0,0 1,0,0,0");
});

const circle = { cx: 0, cy: 0, rx: 5 };
const box = { x: 0, y: 0, width: 3, height: 3 };

test.each([
  [() => strokeSpans(circle, { strokeWidth: -1 }), RangeError, "strokeWidth must be"],
  [() => strokeSpans(circle, { strokeWidth: null }), TypeError, "strokeWidth must be"],
  [() => strokeSpans(circle, { strokeCap: "flat" }), TypeError, "strokeCap must be"],
  [() => strokeSpans(circle, { strokeDash: [1, NaN] }), RangeError, "strokeDash[1] must be"],
  [() => strokeSpans(circle, { stroke: "red" }), TypeError, 'options has no field "stroke"'],
  [
    () => strokeSpans(circle, { algorithm: "textbook", strokeWidth: 2 }),
    RangeError,
    "strokeWidth must be 1",
  ],
  [
    () => strokeSpans({ ...circle, cx: 2 ** 31 - 600_000 }, { strokeWidth: 400_000 }),
    RangeError,
    "cx must be",
  ],
  [
    () => strokeSpans(circle, { clip: { x: 0.5, y: 0, width: 1, height: 1 } }),
    RangeError,
    "clip.x must be",
  ],
  [() => spans(circle, { arcFill: "wedge" }), TypeError, "arcFill must be"],
  [() => spans(circle, { strokeWidth: 2 }), TypeError, 'options has no field "strokeWidth"'],
  [
    () => points({ ...circle, rx: 2.5 }, { algorithm: "textbook" }),
    RangeError,
    "rx must be an integer",
  ],
  [
    () => fromBox(box, { antialias: true, algorithm: "centers" }),
    RangeError,
    "antialias must be false",
  ],
  [() => fromBox(box, true), TypeError, "options must be an object"],
  [
    () => fromBox({ ...box, width: 1_000_001 }, { antialias: true }),
    RangeError,
    "box.width must be",
  ],
])("bad input %# is refused by name", (call, Type, message) => {
  expect(call).toThrow(Type);
  expect(call).toThrow(message);
});
