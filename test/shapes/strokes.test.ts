import { createSurface, fromBox, points } from "midpoint-ellipse";
import { describe, expect, test } from "vitest";
import { halfPlane, pointAt, signedDistance, wedge } from "../oracles/area";
import {
  angleAfter,
  anyOf,
  arcLength,
  cap,
  dashAngles,
  dashedTrack,
  nearestAngles,
  nearLine,
  swept,
} from "../oracles/pen";
import {
  around,
  assertSame,
  FILL,
  forRandom,
  levelsOf,
  picture,
  STROKE,
  sum,
  windowAt,
} from "../support/harness";
import { assertRegion, pixelsOf } from "../support/regions";
import { watchTechniques } from "../support/techniques";

const { PI } = Math;
const DEGREE = PI / 180;
const SMOOTH = { stroke: 255, blend: "add", antialias: true };
const lit = (levels, window) => pixelsOf(levels, window).filter(({ level }) => level > 0);

/** One that snapping leaves as it is, and that is no circle. */
function randomArc(random, largest = 14) {
  const rx = random.integer(4, largest);
  const ry = random.pick([2, 3, rx - 1, rx + random.integer(1, 5)]);
  const startAngle = random.between(-7, 7);
  const rotation = random.pick([0, PI / 2, random.between(0.1, 1.4)]);
  return {
    cx: 0,
    cy: 0,
    rx,
    ry,
    rotation,
    startAngle,
    endAngle: startAngle + random.between(0.3, 6.2),
  };
}

describe.each([
  ["hard", STROKE],
  ["smooth", SMOOTH],
])("a wide, %s stroke", (_, paint) => {
  const randomStyle = (random) => ({
    ...paint,
    strokeWidth: random.scale(1.5, 12),
    strokeCap: random.pick(["butt", "round", "square"]),
  });
  function stretch(ellipse, [from, to], { strokeWidth, strokeCap }, middle = 0) {
    const radius = strokeWidth / 2;
    return anyOf([
      swept(ellipse, from, to, middle - radius, middle + radius),
      cap(ellipse, from, -1, middle, radius, strokeCap),
      cap(ellipse, to, 1, middle, radius, strokeCap),
    ]);
  }

  test("of an arc is what the normal sweeps over, with its caps", () => {
    forRandom(40, (random) => {
      const [arc, style] = [randomArc(random), randomStyle(random)];
      assertRegion(arc, style, stretch(arc, [arc.startAngle, arc.endAngle], style));
    });
  });

  test("has its dashes at their lengths along the curve", () => {
    forRandom(20, (random) => {
      const arc = { ...randomArc(random), ...random.pick([{}, { rx: 9, ry: 9 }]) };
      const strokeDash = random.pick([[7, 4], [5], [9, 2, 1, 6]]);
      const style = { ...randomStyle(random), strokeDash, strokeDashOffset: random.between(0, 9) };
      const dashes = dashAngles(
        arc,
        arc.startAngle,
        arc.endAngle,
        strokeDash,
        style.strokeDashOffset,
      );
      assertRegion(arc, style, anyOf(dashes.map((dash) => stretch(arc, dash, style))));
    });
  });

  test("that is closed follows the straight sides, with round joins", () => {
    forRandom(30, (random) => {
      const arc = randomArc(random);
      const style = {
        ...randomStyle(random),
        arcStroke: "closed",
        arcFill: random.pick(["pie", "chord"]),
      };
      const [start, end] = [pointAt(arc, arc.startAngle), pointAt(arc, arc.endAngle)];
      const corners = style.arcFill === "pie" ? [end, { x: 0, y: 0 }, start] : [end, start];
      const radius = style.strokeWidth / 2;
      const sides = corners.slice(1).map((to, index) => nearLine(corners[index], to, radius));
      assertRegion(
        arc,
        style,
        anyOf([swept(arc, arc.startAngle, arc.endAngle, -radius, radius), ...sides]),
      );
    });
  });

  test("that is closed carries its dashes along the sides, and round the corners", () => {
    forRandom(30, (random) => {
      const arc = { ...randomArc(random), rx: 14, ry: random.pick([9, 12, 14]) };
      const style = {
        ...randomStyle(random),
        strokeWidth: random.between(1.5, 6),
        strokeDash: random.pick([[14, 11], [5], [30, 2]]),
        strokeDashOffset: random.between(0, 30),
        arcStroke: "closed",
        arcFill: random.pick(["pie", "chord"]),
      };
      assertRegion(arc, style, dashedTrack(arc, style));
    });
  });

  test("keeps to the quadrants that are asked for", () => {
    forRandom(10, (random) => {
      const [arc, style] = [
        { ...randomArc(random), quadrants: ["top-left", "bottom-right"] },
        randomStyle(random),
      ];
      const isIn = stretch(arc, [arc.startAngle, arc.endAngle], style);
      assertRegion(arc, style, (x, y) => x * y >= 0 && isIn(x, y));
    });
  });
});

describe.each([false, true])(
  "a pen that reaches past a circle's centre (smooth: %s)",
  (antialias) => {
    const paint = antialias ? SMOOTH : STROKE;

    test.each([10, 10.0001])("sweeps both sides of it, with ry %d", (ry) => {
      const arc = { cx: 0.5, cy: 0.5, rx: 10, ry, startAngle: 0, endAngle: PI / 2 };
      const area =
        sum(levelsOf(around(arc, 32), arc, { ...paint, strokeWidth: 60 })) / paint.stroke;
      expect(area / ((PI / 4) * (40 ** 2 + 20 ** 2))).toBeCloseTo(1, antialias ? 2.5 : 1.3);
    });

    test("has the centre's pixel", () => {
      const arc = { cx: 0, cy: 0, rx: 3, rotation: PI / 2, startAngle: -1.85976, endAngle: 2.4 };
      const [level] = levelsOf({ x: 0, y: 0, width: 1, height: 1 }, arc, {
        ...paint,
        strokeWidth: 14.48,
      });
      expect(level).toBe(paint.stroke);
    });

    test("is what the normal sweeps over", () => {
      forRandom(12, (random) => {
        const rx = random.integer(2, 6);
        const arc = { ...randomArc(random), rx, ry: rx };
        const radius = rx * random.between(1.1, 3);
        const isIn = swept(arc, arc.startAngle, arc.endAngle, -radius, radius);
        assertRegion(arc, { ...paint, strokeWidth: 2 * radius }, (x, y) =>
          isIn(x + 1e-3, y + 1e-4),
        );
      });
    });
  },
);

test.each(["round", "square"])(
  "a hard pen has no pinhole between its sweep and a %s cap, near a sharp tip",
  (strokeCap) => {
    const needle = { cx: 20, cy: 20, rx: 1, ry: 11, startAngle: 4.7, endAngle: 4.8 };
    const style = { ...STROKE, strokeWidth: 12, strokeCap };
    expect(levelsOf({ x: 23, y: 6, width: 1, height: 1 }, needle, style)[0]).toBe(1);
    forRandom(25, (random) => {
      const startAngle = (3 * PI) / 2 + random.between(-0.3, 0.1);
      const arc = {
        ...needle,
        rx: random.integer(1, 3),
        startAngle,
        endAngle: startAngle + random.scale(0.02, 0.5),
      };
      const radius = random.between(1, 7);
      const isIn = anyOf([
        swept(arc, arc.startAngle, arc.endAngle, -radius, radius),
        cap(arc, arc.startAngle, -1, 0, radius, strokeCap),
        cap(arc, arc.endAngle, 1, 0, radius, strokeCap),
      ]);
      assertRegion(arc, { ...style, strokeWidth: 2 * radius }, isIn);
    });
  },
);

test("a hard arc or dash has only pixels of the whole stroke, and with its gaps has them all", () => {
  forRandom(150, (random) => {
    const ellipse = {
      cx: random(),
      cy: random(),
      rx: random.scale(1, 90),
      ry: random.scale(1, 90),
      rotation: random.pick([0, PI / 2, random.between(0, 7)]),
    };
    const style = {
      ...STROKE,
      strokeWidth: random.pick([1, 1.3, 2, random.scale(1, 12)]),
      algorithm: random.pick(["exact", "centers"]),
    };
    const window = around(ellipse, 8);
    const length = random.scale(0.3, 40);
    const [dashes, gaps] = [0, length].map((strokeDashOffset) =>
      levelsOf(window, ellipse, { ...style, strokeDash: [length], strokeDashOffset }),
    );
    assertSame(
      dashes.map((level, at) => Math.max(level, gaps[at])),
      levelsOf(window, ellipse, style),
      { ellipse, style, length },
    );
  });
});

test("a hard dash that turns a shallow corner has no hole there", () => {
  const arc = { cx: 0, cy: 0, rx: 14, ry: 9, startAngle: 4.4526289, endAngle: 10.3015975 };
  const closed = { arcStroke: "closed", arcFill: "chord" };
  const style = { ...STROKE, ...closed, strokeWidth: 2.74, strokeDash: [99, 1] };
  expect(levelsOf({ x: -9, y: -7, width: 1, height: 1 }, arc, style)[0]).toBe(1);
});

describe("alignment", () => {
  test("a smooth stroke lies on its side of the fill's edge", () => {
    forRandom(40, (random) => {
      const arc = { ...randomArc(random), ...random.pick([{}, {}, { rx: 9, ry: 9 }]) };
      const [width, side] = [random.scale(1.5, 8), random.pick([-1, 1])];
      const style = { ...SMOOTH, strokeWidth: width, strokeAlign: side < 0 ? "inside" : "outside" };
      const distance = signedDistance(arc);
      if (random() < 0.5) {
        const isIn = (x, y) => side * distance(x, y) >= 0 && side * distance(x, y) <= width;
        assertRegion({ ...arc, startAngle: 0, endAngle: 7 }, style, isIn);
        return;
      }
      const [start, end] = [pointAt(arc, arc.startAngle), pointAt(arc, arc.endAngle)];
      const arcFill = random.pick(["pie", "chord"]);
      const cut = arcFill === "pie" ? wedge(arc) : halfPlane(end, start);
      const corners = arcFill === "pie" ? [end, { x: 0, y: 0 }, start] : [end, start];
      const isNear = anyOf([
        swept(
          arc,
          arc.startAngle,
          arc.endAngle,
          Math.min(side * width, 0),
          Math.max(side * width, 0),
        ),
        ...corners.slice(1).map((to, index) => nearLine(corners[index], to, width)),
      ]);
      const isIn = (x, y) => Math.max(distance(x, y), cut(x, y)) < 0 === side < 0 && isNear(x, y);
      assertRegion(arc, { ...style, arcStroke: "closed", arcFill }, isIn);
    });
  });

  test("a hard stroke never crosses the fill's edge, and leaves no gap along it", () => {
    forRandom(200, (random) => {
      const isArc = random() < 0.4;
      const shape = {
        ...randomArc(random, 25),
        cx: random(),
        ry: random.scale(0.6, 20),
        ...(!isArc && { startAngle: 0, endAngle: 7 }),
      };
      const shared = {
        algorithm: random.pick(["exact", "exact", "centers"]),
        arcFill: random.pick(["pie", "chord"]),
      };
      const style = {
        ...STROKE,
        ...shared,
        strokeWidth: random.pick([1, 2, 3.3]),
        arcStroke: "closed",
      };
      const window = around(shape, 7);
      const fill = levelsOf(window, shape, { ...FILL, ...shared });
      const [inside, outside] = ["inside", "outside"].map((strokeAlign) =>
        levelsOf(window, shape, { ...style, strokeAlign }),
      );
      const wrong = [...fill.keys()].filter((at) => {
        if (inside[at] > fill[at] || outside[at] > 1 - fill[at]) return true;
        const isBorder = [-1, 1, -window.width, window.width].some(
          (step) => fill[at + step] === 1 - fill[at],
        );
        return isBorder && !(fill[at] ? inside : outside)[at];
      });
      expect(wrong, JSON.stringify({ shape, style })).toEqual([]);
    });
  });

  test("by the centers rule, an outside stroke has the pixels less than its width from the curve", () => {
    const style = { ...STROKE, strokeAlign: "outside", algorithm: "centers" };
    const circle = { cx: 0, cy: 0, rx: 10 };
    expect(sum(levelsOf(around(circle, 7), circle, { ...style, strokeWidth: 5 }))).toBe(392);
    forRandom(60, (random) => {
      const rx = random.integer(1, 30);
      const ellipse = random.pick([
        { cx: 0, cy: 0, rx },
        {
          cx: random(),
          cy: random(),
          rx,
          ry: random.scale(0.3, 30),
          rotation: random.between(0, 7),
        },
      ]);
      const strokeWidth = random.integer(1, 9);
      const distance = signedDistance(ellipse);
      const window = around(ellipse, strokeWidth + 2);
      const levels = levelsOf(window, ellipse, { ...style, strokeWidth });
      const wrong = pixelsOf(levels, window).filter(
        ({ x, y, level }) => level !== Number(distance(x, y) >= 0 && distance(x, y) < strokeWidth),
      );
      expect(wrong, JSON.stringify({ ellipse, strokeWidth })).toEqual([]);
    });
  });

  test("an inside stroke goes round a pie's centre pixel that is not in the fill", () => {
    const pie = { cx: 0, cy: 0, rx: 4, startAngle: 0.4, endAngle: 5.9 };
    const style = { ...STROKE, strokeAlign: "inside", arcStroke: "closed" };
    expect(picture(levelsOf({ x: -1, y: -1, width: 2, height: 3 }, pie, style), 2)).toEqual([
      ".#",
      "#.",
      ".#",
    ]);
  });

  test("an outside stroke goes round the point of a thin pie", () => {
    const pie = { cx: 0, cy: 0, rx: 25, ry: 1, startAngle: -1.4, endAngle: 1.2 };
    const style = { ...STROKE, strokeAlign: "outside", arcStroke: "closed" };
    expect(picture(levelsOf({ x: -2, y: 0, width: 3, height: 1 }, pie, style), 3)).toEqual([".#."]);
  });

  test.each([1, 2, 3, 6])(
    "a hard stroke of width %i is that thick on the axes, and symmetric",
    (strokeWidth) => {
      for (const strokeAlign of ["inside", "outside"]) {
        for (const width of [41, 40]) {
          const ellipse = fromBox({ x: 0, y: 0, width, height: 27 });
          const window = { x: -8, y: -8, width: width + 16, height: 43 };
          const rows = picture(
            levelsOf(window, ellipse, { ...STROKE, strokeWidth, strokeAlign }),
            window.width,
          );
          expect(rows[21].match(/#+/g)).toEqual(["#".repeat(strokeWidth), "#".repeat(strokeWidth)]);
          expect(rows[21].indexOf("#")).toBe(strokeAlign === "inside" ? 8 : 8 - strokeWidth);
          expect(rows.map((row) => [...row].reverse().join("")).reverse()).toEqual(rows);
          expect(rows.toReversed()).toEqual(rows);
        }
      }
    },
  );
});

describe("a hard outline", () => {
  test("of an arc has the pixels nearest to that part of the curve, and ends within a pixel of it", () => {
    forRandom(40, (random) => {
      const arc = randomArc(random, 30);
      const window = around(arc);
      const whole = levelsOf(window, { ...arc, startAngle: 0, endAngle: 7 }, STROKE);
      const part = levelsOf(window, arc, STROKE);
      const sweep = arc.endAngle - arc.startAngle;
      const major = arc.rotation + (arc.rx > arc.ry ? 0 : PI / 2);
      const nearestAngle = nearestAngles(arc);
      const wrong = pixelsOf(whole, window).filter(({ x, y, level }, at) => {
        if (!level) return part[at] !== 0;
        if (Math.abs(y * Math.cos(major) - x * Math.sin(major)) < 0.01) return false;
        const angle = (((nearestAngle(x, y) - arc.startAngle) % (2 * PI)) + 2 * PI) % (2 * PI);
        const isClear = [0, sweep, 2 * PI].every((bound) => Math.abs(angle - bound) > 0.005);
        return isClear && part[at] !== Number(angle < sweep);
      });
      expect(wrong, JSON.stringify(arc)).toEqual([]);
      for (const end of [pointAt(arc, arc.startAngle), pointAt(arc, arc.endAngle)]) {
        const gaps = lit(part, window).map(({ x, y }) =>
          Math.max(Math.abs(x - end.x), Math.abs(y - end.y)),
        );
        if (gaps.length > 1)
          expect(Math.min(...gaps), JSON.stringify(arc)).toBeLessThanOrEqual(1.5);
      }
    });
  });

  test("is tiled by a dash pattern and its inverse", () => {
    forRandom(60, (random) => {
      const ellipse = {
        ...randomArc(random, 60),
        ry: random.integer(8, 30),
        startAngle: 0,
        endAngle: 7,
      };
      const window = around(ellipse);
      const [dashes, gaps] = [0, 5].map((strokeDashOffset) =>
        levelsOf(window, ellipse, { ...STROKE, strokeDash: [5], strokeDashOffset }),
      );
      expect(Math.abs(sum(dashes) / sum(gaps) - 1)).toBeLessThan(0.5);
      assertSame(
        dashes.map((level, at) => level + gaps[at]),
        levelsOf(window, ellipse, STROKE),
        ellipse,
      );
    });
  });

  test("of a closed pie has sides one pixel thick", () => {
    const pie = { cx: 0, cy: 0, rx: 4, ry: 3, startAngle: 0, endAngle: PI / 2 };
    const levels = levelsOf({ x: -1, y: -1, width: 7, height: 6 }, pie, {
      ...STROKE,
      arcStroke: "closed",
    });
    expect(picture(levels, 7)).toEqual([
      ".......",
      ".#####.",
      ".#...#.",
      ".#..#..",
      ".###...",
      ".......",
    ]);
  });
});

describe("cases that were reported of other rasterizers", () => {
  const extent = (ellipse, style) => {
    const window = around(ellipse, 12);
    const xs = lit(levelsOf(window, ellipse, style), window).map(({ x }) => x);
    return { left: Math.min(...xs), right: Math.max(...xs), count: xs.length };
  };
  const arc = (rx, ry, start, end) => ({
    cx: 0,
    cy: 0,
    rx,
    ry,
    startAngle: start * DEGREE,
    endAngle: end * DEGREE,
  });

  test("100 × 20 from 0 to 45° at width 15 has a square end", () => {
    // The pen's inner end is at 70.7 − 7.5 · 0.196.
    expect(extent(arc(100, 20, 0, 45), { ...STROKE, strokeWidth: 15 }).left).toBe(70);
  });

  test("100 × 5 from 45° to 135° at width 10 is a bar", () => {
    expect(extent(arc(100, 5, 45, 135), { ...STROKE, strokeWidth: 10 })).toMatchObject({
      left: -70,
      right: 70,
    });
  });

  test("100 × 1 from 10° to 40° has its 22 pixels, in order", () => {
    expect(extent(arc(100, 1, 10, 40), STROKE)).toEqual({ left: 77, right: 98, count: 22 });
    const xs = points(arc(100, 1, 10, 40)).filter((_, at) => at % 2 === 0);
    expect([...xs]).toEqual(Array.from({ length: 22 }, (_, step) => 98 - step));
  });

  test("20 × 0 from 0 to 180° is the whole line", () => {
    expect(extent(arc(20, 0, 0, 180), STROKE)).toEqual({ left: -20, right: 20, count: 41 });
  });

  test("a full turn in 32-bit floats leaves no slit", () => {
    const disc = { cx: 0, cy: 0, rx: 9 };
    for (let quarter = -40; quarter < 40; quarter++) {
      const [startAngle, endAngle] = Float32Array.of(
        (quarter * PI) / 2,
        (quarter * PI) / 2 + 2 * PI,
      );
      assertSame(
        levelsOf(around(disc), { ...disc, startAngle, endAngle }, FILL),
        levelsOf(around(disc), disc, FILL),
        quarter,
      );
    }
  });

  test.each([
    [6, 2],
    [50, 4],
  ])("radius %i at width %i has no spike", (rx, strokeWidth) => {
    const window = around({ cx: 0, cy: 0, rx }, 4);
    const rows = picture(
      levelsOf(window, { cx: 0, cy: 0, rx }, { ...STROKE, strokeWidth }),
      window.width,
    );
    expect(rows.find((row) => row.includes("#"))).toMatch(/#{5}/);
  });

  test("boxes at 45° are symmetric about both of their axes, and mirror each other", () => {
    for (let width = 2; width <= 32; width += 2) {
      for (let height = 2; height < width; height += 2) {
        const shape = { cx: 17.5, cy: 17.5, rx: (width - 1) / 2, ry: (height - 1) / 2 };
        const [rows, mirrored] = [PI / 4, -PI / 4].map((rotation) =>
          picture(
            levelsOf({ x: 0, y: 0, width: 36, height: 36 }, { ...shape, rotation }, FILL),
            36,
          ),
        );
        expect(rows.map((_, x) => rows.map((row) => row[x]).join(""))).toEqual(rows);
        expect(rows.map((row) => [...row].reverse().join(""))).toEqual(mirrored);
        expect(rows.toReversed()).toEqual(mirrored);
      }
    }
  });
});

test.each([false, true])(
  "the largest stroke paints nothing beyond its reach (smooth: %s)",
  (antialias) => {
    const arc = { cx: 0, cy: 0, rx: 5e5, startAngle: 0.3, endAngle: 5.3 };
    const style = {
      stroke: 255,
      strokeWidth: 5e5,
      strokeAlign: "outside",
      strokeCap: "square",
      antialias,
    };
    const levelAt = (x, y) => levelsOf({ x, y, width: 1, height: 1 }, arc, style)[0];
    for (const far of [1.05e6, 1.15e6])
      expect([levelAt(far, 0), levelAt(-far, 0), levelAt(0, far), levelAt(0, -far)]).toEqual([
        0, 0, 0, 0,
      ]);
    expect([levelAt(-999_990, 0), levelAt(0, 999_990)]).toEqual([255, 255]);
  },
);

test("a huge dashed ellipse has its dashes in place, far from the start", () => {
  const ellipse = { cx: 0, cy: 0, rx: 500_000, ry: 200_000, rotation: 0.3 };
  const start = Math.ceil(arcLength(ellipse, 0, 4) / 20) * 20;
  const from = angleAfter(ellipse, 0, start);
  const isIn = swept(
    ellipse,
    from,
    from + 12 / (arcLength(ellipse, from, from + 1e-5) / 1e-5),
    -2,
    2,
  );
  const window = windowAt(pointAt(ellipse, from), 12);
  const pixels = pixelsOf(
    levelsOf(window, ellipse, { ...STROKE, strokeWidth: 4, strokeDash: [12, 8] }),
    window,
  );
  expect(pixels.filter(({ level }) => level).length).toBeGreaterThan(15);
  expect(
    pixels.filter(({ x, y, level }) => level !== Number(isIn(x, y))).length,
  ).toBeLessThanOrEqual(1);
});

test.each([false, true])(
  "more dashes than a payload holds give the pixels of small windows (smooth: %s)",
  (antialias) => {
    const ellipse = { cx: 400, cy: 300, rx: 390, ry: 290 };
    const style = {
      stroke: 200,
      blend: "add",
      strokeWidth: 4,
      strokeDash: [0.05, 0.2],
      strokeCap: "square",
      antialias,
    };
    const surface = createSurface({ width: 800, height: 600, format: "gray8" });
    const techniques = watchTechniques();
    surface.drawMany({ ...ellipse, cx: [400, -999, -999, -999, -999] }, style);
    expect([techniques().includes("Payload"), surface.pixels.some((level) => level > 200)]).toEqual(
      [true, false],
    );
    for (const angle of [0.3, PI / 2, PI, 4]) {
      const window = windowAt(pointAt(ellipse, angle), 16);
      const crop = pixelsOf(new Uint8Array(256), window).map(
        ({ x, y }) => surface.pixels[y * 800 + x],
      );
      expect(sum(crop)).toBeGreaterThan(8000);
      assertSame(levelsOf(window, ellipse, style), crop);
    }
  },
);

test.each([false, true])(
  "a dash that ends just past a corner ends square (smooth: %s)",
  (antialias) => {
    // The track runs up the y axis to the centre, and turns right. The dash ends at x = 1.5.
    const pie = { cx: 0, cy: 0, rx: 40, startAngle: 0, endAngle: PI / 2 };
    const strokeDash = [20 * PI + 41.5, 99];
    const style = { stroke: 255, antialias, strokeWidth: 13, arcStroke: "closed", strokeDash };
    const levelAt = (x, y) => levelsOf({ x, y, width: 1, height: 1 }, pie, style)[0];
    expect([levelAt(-4, -4), levelAt(1, -4), levelAt(3, -4)]).toEqual([255, 255, 0]);
  },
);
