import {
  foci,
  fromCovariance,
  fromFoci,
  locate,
  parametricAngle,
  points,
  spans,
} from "midpoint-ellipse";
import { describe, expect, test } from "vitest";
import { pointAt, signedDistance } from "../oracles/area";
import { angleFrom, outlineOf, rotatedFill, uprightFill } from "../oracles/exact";
import {
  around,
  assertSame,
  FILL,
  forRandom,
  levelsBy,
  levelsOf,
  STROKE,
} from "../support/harness";
import { groups, levelsOfPoints, levelsOfSpans } from "../support/lists";

const fillOf = (ellipse) => (ellipse.rotation ? rotatedFill(ellipse) : uprightFill(ellipse));
const isJump = ([x0, y0], [x1, y1]) => Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0)) > 1;

const randomEllipse = (random, smallest, largest) => ({
  cx: random.between(-9, 9),
  cy: random.between(-9, 9),
  rx: random.scale(smallest, largest),
  ry: random.scale(smallest, largest),
  rotation: random.pick([0, random.between(0.01, 7)]),
});

describe("spans and points", () => {
  test("are the fill and the outline, each pixel once", () => {
    forRandom(300, (random) => {
      const ellipse = randomEllipse(random, 0.1, 30);
      const window = around(ellipse);
      assertSame(
        levelsOfSpans(groups(spans(ellipse), 3), window),
        levelsBy(fillOf(ellipse), window),
        ellipse,
      );
      assertSame(
        levelsOfPoints(groups(points(ellipse), 2), window),
        levelsBy(outlineOf(fillOf(ellipse)), window),
        ellipse,
      );
    });
  });

  test("honour the sweep and the quadrants, as drawing does", () => {
    forRandom(300, (random) => {
      const arc = {
        ...randomEllipse(random, 0.1, 30),
        startAngle: random.between(-7, 7),
        endAngle: random.between(-7, 7),
        quadrants: random.pick([undefined, ["top-left", "bottom-right"], []]),
      };
      const window = around(arc);
      const triples = groups(spans(arc), 3);
      expect(triples).toEqual(triples.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]));
      assertSame(levelsOfSpans(triples, window), levelsOf(window, arc, FILL), arc);
      assertSame(
        levelsOfPoints(groups(points(arc), 2), window),
        levelsOf(window, arc, STROKE),
        arc,
      );
    });
  });

  test("a row of a pie may have two spans", () => {
    const pie = { cx: 0, cy: 0, rx: 10, startAngle: 2, endAngle: 1 };
    expect(groups(spans(pie), 3).filter(([y]) => y === 6)).toEqual([
      [6, -8, -3],
      [6, 4, 8],
    ]);
  });

  test("points start at angle 0 and go clockwise", () => {
    expect(groups(points({ cx: 0, cy: 0, rx: 1 }), 2)).toEqual([
      [1, 0],
      [0, 1],
      [-1, 0],
      [0, -1],
    ]);
  });

  test("each point touches the next, except where the shape is one pixel wide", () => {
    forRandom(500, (random) => {
      const ellipse = randomEllipse(random, 0.5, 80);
      const isIn = fillOf(ellipse);
      const isThin = ([x, y]) =>
        (!isIn(x - 1, y) && !isIn(x + 1, y)) || (!isIn(x, y - 1) && !isIn(x, y + 1));
      const path = groups(points(ellipse), 2);
      const jumps = path.filter((point, index) => isJump(point, path[(index + 1) % path.length]));
      // The way out along a thin part is listed, and the way back is jumped.
      expect(jumps.length, JSON.stringify(ellipse)).toBeLessThanOrEqual(path.filter(isThin).length);
    });
  });

  test("an arc's points run from its start to its end", () => {
    forRandom(200, (random) => {
      const startAngle = random.between(-7, 7);
      const sweep = random.between(0.5, 6);
      const arc = { ...randomEllipse(random, 15, 40), startAngle, endAngle: startAngle + sweep };
      const path = groups(points(arc), 2);
      const angles = path.map(([x, y]) => angleFrom(arc, startAngle - 0.1, x, y) - 0.1);
      expect(angles[0]).toBeLessThan(0.15);
      expect(angles.at(-1)).toBeGreaterThan(sweep - 0.15);
      expect(path.slice(1).filter((point, index) => isJump(point, path[index]))).toEqual([]);
    });
  });

  test("reach the limit, and refuse centres that an Int32Array cannot hold", () => {
    expect([...spans({ cx: 7, cy: 7, rx: 500_000, ry: 0 })]).toEqual([7, -499_993, 500_007]);
    expect(points({ cx: 0, cy: 0, rx: 0, ry: 500_000 }).length).toBe(2 * 1_000_001);
    expect(() => points({ cx: 2 ** 31, cy: 0, rx: 1 })).toThrow(/^cx must be/);
  });
});

describe("locate", () => {
  test("is exact on integers, however large", () => {
    const circle = { cx: 10, cy: -10, rx: 500_000 };
    expect(locate(circle, 300_010, 399_990)).toBe("on");
    expect(locate(circle, 500_010, -9)).toBe("outside");
    // 499,999² + 1,000² is one more than 500,000².
    expect(locate(circle, 500_009, 990)).toBe("outside");
    expect(locate(circle, 500_009, 989)).toBe("inside");
    expect(locate({ cx: 0, cy: 0, rx: 5, ry: 10, rotation: Math.PI / 2 }, 8, 3)).toBe("on");
    expect(locate({ cx: 2 ** 52, cy: 0, rx: 5 }, 2 ** 52 + 3, 3)).toBe("inside");
    expect(locate({ cx: 0, cy: 0, rx: 1 }, 1 - 2 ** -53, 0)).toBe("inside");
    expect(locate({ cx: -1e308, cy: 0, rx: 1 }, 1e308, 0)).toBe("outside");
  });

  test("ends a zero-width ellipse at its tips", () => {
    const line = { cx: 0, cy: 0, rx: 0, ry: 5 };
    expect([locate(line, 0, 5), locate(line, 0, 6), locate(line, 1, 0)]).toEqual([
      "on",
      "outside",
      "outside",
    ]);
  });

  test("follows rotation", () => {
    forRandom(500, (random) => {
      const ellipse = { ...randomEllipse(random, 1, 20), rotation: random.between(0.1, 1.5) };
      const [x, y] = [random.between(-20, 20), random.between(-20, 20)];
      expect(locate(ellipse, x, y)).toBe(signedDistance(ellipse)(x, y) < 0 ? "inside" : "outside");
      const on = pointAt(ellipse, random.between(0, 7));
      expect(locate(ellipse, on.x, on.y)).toBe("on");
    });
  });
});

describe("foci", () => {
  test("the distances from any point of the curve add up to the sum", () => {
    forRandom(200, (random) => {
      const given = [0, 1].map(() => ({ x: random.between(-50, 50), y: random.between(-50, 50) }));
      const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
      const distanceSum = distance(...given) + random.between(0, 50);
      const ellipse = fromFoci(...given, distanceSum);
      const point = pointAt(ellipse, random.between(0, 7));
      expect(distance(point, given[0]) + distance(point, given[1])).toBeCloseTo(distanceSum, 9);
      for (const [index, focus] of foci(ellipse).entries())
        expect(distance(focus, given[index])).toBeLessThan(1e-9);
    });
  });

  test("lie on the longer axis", () => {
    expect(foci({ cx: 1, cy: 1, rx: 3, ry: 5 })).toEqual([
      { x: 1, y: -3 },
      { x: 1, y: 5 },
    ]);
  });

  test("give a circle when they coincide, and a line when the sum is their distance", () => {
    expect(fromFoci({ x: 2, y: 3 }, { x: 2, y: 3 }, 10)).toEqual({
      cx: 2,
      cy: 3,
      rx: 5,
      ry: 5,
      rotation: 0,
    });
    expect(fromFoci({ x: 0, y: 0 }, { x: 3, y: 4 }, 5)).toMatchObject({ rx: 2.5, ry: 0 });
  });

  test("cannot be farther apart than the sum", () => {
    expect(() => fromFoci({ x: 0, y: 0 }, { x: 3, y: 4 }, 4.9)).toThrow(
      new RangeError("distanceSum must be at least the distance between the foci, 5, but is 4.9"),
    );
  });
});

describe("fromCovariance", () => {
  const ORIGIN = { x: 0, y: 0 };

  test("its points are that many standard deviations from the mean", () => {
    forRandom(200, (random) => {
      const [a, b, c, d] = [0, 1, 2, 3].map(() => random.between(-9, 9));
      const [xx, xy, yy] = [a * a + b * b, a * c + b * d, c * c + d * d];
      const sigmas = random.between(0.5, 3);
      const ellipse = fromCovariance(
        { x: 3, y: -2 },
        [
          [xx, xy],
          [xy, yy],
        ],
        { sigmas },
      );
      const point = pointAt(ellipse, random.between(0, 7));
      const [x, y] = [point.x - 3, point.y + 2];
      expect(
        Math.sqrt((yy * x * x - 2 * xy * x * y + xx * y * y) / (xx * yy - xy * xy)),
      ).toBeCloseTo(sigmas, 5);
    });
  });

  test.each([
    [100, 0, 0, -1e-15],
    [100, 1e-15, 1e-15, 0],
  ])("[[%d, %d], [%d, %d]] is a line, to within rounding", (xx, xy, yx, yy) => {
    const matrix = [
      [xx, xy],
      [yx, yy],
    ];
    expect(fromCovariance(ORIGIN, matrix)).toMatchObject({ rx: 10, ry: 0 });
  });

  test("takes the result of a Kalman update in 32-bit floats", () => {
    const { fround } = Math;
    forRandom(500, (random) => {
      const [a, b, c, d] = [0, 1, 2, 3].map(() => random.between(-9, 9));
      const prior = [
        [a * a + b * b + 1, a * c + b * d],
        [a * c + b * d, c * c + d * d + 1],
      ].map((row) => row.map(fround));
      // One coordinate is measured, so P becomes P − K·H·P.
      const update = (round) => {
        const gains = prior.map(([entry]) => round(entry / round(prior[0][0] + 0.5)));
        return prior.map((row, i) =>
          row.map((entry, j) => round(entry - round(gains[i] * prior[0][j]))),
        );
      };
      const [[xx], [, yy]] = update(Number);
      const { rx, ry } = fromCovariance(ORIGIN, update(fround));
      expect((rx * rx + ry * ry) / (xx + yy)).toBeCloseTo(1, 3);
    });
  });

  test("95% lies within √5.991, the chi-squared table's value, and one sigma is the default", () => {
    const matrix = [
      [4, 0],
      [0, 1],
    ];
    expect(fromCovariance(ORIGIN, matrix, { probability: 0.95 }).ry ** 2).toBeCloseTo(5.991, 3);
    expect(fromCovariance(ORIGIN, matrix)).toEqual({ cx: 0, cy: 0, rx: 2, ry: 1, rotation: 0 });
    expect(
      fromCovariance(ORIGIN, [
        [0, 0],
        [0, 0],
      ]),
    ).toMatchObject({ rx: 0, ry: 0 });
  });

  test.each([
    [
      [
        [1, 2],
        [2, 1],
      ],
      undefined,
      "its correlation is 2",
    ],
    [
      [
        [1, 0.5],
        [0.2, 1],
      ],
      undefined,
      "not symmetric",
    ],
    [
      [
        [-1, 0],
        [0, 1],
      ],
      undefined,
      "matrix[0][0] must be",
    ],
    [[1, 0, 0, 1], undefined, "two rows of two numbers"],
    [
      [
        [1, 0],
        [0, 1],
      ],
      { probability: 1 },
      "probability must be",
    ],
    [
      [
        [1, 0],
        [0, 1],
      ],
      { sigmas: 1, probability: 0.5 },
      "has both",
    ],
  ])("refuses %j with %j", (matrix, size, message) => {
    expect(() => fromCovariance(ORIGIN, matrix, size)).toThrow(message);
  });
});

test("parametricAngle finds the point in a direction, and keeps whole turns", () => {
  forRandom(200, (random) => {
    const ellipse = { ...randomEllipse(random, 1, 50), cx: 0, cy: 0 };
    const polar = random.between(-20, 20);
    const angle = parametricAngle(ellipse, polar);
    const { x, y } = pointAt({ ...ellipse, rotation: 0 }, angle);
    expect(Math.cos(Math.atan2(y, x) - polar)).toBeCloseTo(1, 12);
    expect(Math.abs(angle - polar)).toBeLessThan(Math.PI / 2);
  });
});

test("a huge ellipse has the rule's spans, and an unbroken list of points", () => {
  const ellipse = { cx: 0, cy: 0.5, rx: 90_000, ry: 70_000.5 };
  const isIn = uprightFill(ellipse);
  const triples = spans(ellipse);
  for (let at = 0; at < triples.length; at += 3 * 97) {
    const [y, first, last] = triples.subarray(at, at + 3);
    expect([first - 1, first, last, last + 1].map((x) => isIn(x, y))).toEqual([
      false,
      true,
      true,
      false,
    ]);
  }
  const path = groups(points(ellipse), 2);
  expect(path[0]).toEqual([90_000, 1]);
  expect(path.some((pixel, at) => isJump(pixel, path.at(at - 1)))).toBe(false);
});
