import { createSurface, fromBox } from "midpoint-ellipse";
import { describe, expect, test } from "vitest";
import { pointAt } from "../oracles/area";
import { boxFill, outlineOf, snappedBox, uprightFill } from "../oracles/exact";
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
  windowAt,
} from "../support/harness";
import { watchTechniques } from "../support/techniques";

describe("upright, hard-edged ellipses", () => {
  function assertExact(ellipse, window) {
    const filled = levelsBy(uprightFill(ellipse), {
      x: window.x - 1,
      y: window.y - 1,
      width: window.width + 2,
      height: window.height + 2,
    });
    const isIn = (x, y) => filled[(y - window.y + 1) * (window.width + 2) + x - window.x + 1] === 1;
    const about = { ellipse, window };
    assertSame(levelsOf(window, ellipse, FILL), levelsBy(isIn, window), about);
    assertSame(levelsOf(window, ellipse, STROKE), levelsBy(outlineOf(isIn), window), about);
  }

  test.each([
    [17, 3, ["..#############..", "##ooooooooooooo##", "..#############.."]],
    [10, 6, ["..######..", ".#oooooo#.", "#oooooooo#", "#oooooooo#", ".#oooooo#.", "..######.."]],
    [4, 4, [".##.", "#oo#", "#oo#", ".##."]],
  ])("the box %i × %i looks as the rule's illustration", (width, height, rows) => {
    const box = { x: 0, y: 0, width, height };
    const levels = levelsOf(box, fromBox(box), { fill: 2, stroke: 1 });
    expect(picture(levels, width).map((row) => row.replaceAll("2", "o"))).toEqual(rows);
  });

  test("every box up to 64 × 64 follows the rule", () => {
    for (let width = 1; width <= 64; width++) {
      for (let height = 1; height <= 64; height++) {
        // The room on the right lets small shapes take the path for those that are not clipped.
        const window = { x: 2, y: -6, width: width + 18, height: height + 2 };
        assertExact(fromBox({ x: 3, y: -5, width, height }), window);
      }
    }
  });

  test("windows on random radii up to the limit follow the rule", () => {
    forRandom(400, (random) => {
      const radius = () => random.pick([random.scale(0.3, 500_000), random.between(1, 500_000)]);
      const ellipse = {
        cx: random.between(-99, 99),
        cy: random.between(-99, 99),
        rx: radius(),
        ry: radius(),
      };
      const angle = random.pick([random.between(0, 7), (random.integer(0, 3) * Math.PI) / 2]);
      assertExact(ellipse, windowAt(pointAt(ellipse, angle)));
    });
  });

  test.each([
    [23, 27],
    [200, 50],
    [801, 801],
    [1024, 1024],
    [32768, 32767],
    [500_000, 499_999],
    [500_000, 500_000],
    [500_000, 1],
    [1, 500_000],
  ])("radii %i × %i do not overflow", (rx, ry) => {
    const ellipse = { cx: 0, cy: 0, rx, ry };
    for (let step = 0; step < 32; step++) {
      assertExact(ellipse, windowAt(pointAt(ellipse, (step * Math.PI) / 16)));
    }
    // (300000, 400000) is exactly on the largest circle.
    assertExact(ellipse, windowAt({ x: 0.6 * rx, y: 0.8 * ry }));
  });

  test("radii about the limit of 32-bit lanes follow the rule", () => {
    forRandom(600, (random) => {
      const radius = () => random.pick([random.between(280, 320), random.between(0, 900)]);
      const ellipse = { cx: 0, cy: 0, rx: radius(), ry: radius() };
      assertExact(ellipse, windowAt(pointAt(ellipse, random.between(0, 7))));
    });
  });

  test("opaque outlines follow the rule, whole and clipped", () => {
    forRandom(500, (random) => {
      const ellipse = { cx: 0, cy: 0, rx: random.scale(0.5, 320), ry: random.scale(0.5, 320) };
      const isSmall = ellipse.rx * ellipse.ry < 1500;
      const window = isSmall
        ? around(ellipse)
        : windowAt(pointAt(ellipse, random.between(0, 7)), 40);
      const expected = levelsBy(outlineOf(uprightFill(ellipse)), window);
      assertSame(levelsOf(window, ellipse, { stroke: 1 }), expected, { ellipse, window });
    });
  });

  test.each([90, 32768])("a batch of outlines follows the rule, %i pixels across", (width) => {
    forRandom(12, (random) => {
      const window = { x: width - 90, y: 0, width: 90, height: 40 };
      // Tiny, huge and translucent outlines break up the groups that are listed together.
      const radius = () => (random() < 0.8 ? random.between(1, 50) : random.pick([0.5, 301]));
      const rows = Array.from({ length: 30 }, () => ({
        cx: window.x + random.between(-30, 120),
        cy: random.between(-30, 70),
        rx: radius(),
        ry: radius(),
        stroke: random.integer(1, 255),
        opacity: random.pick([1, 1, 1, 1, 0.2]),
      }));
      const expected = levelsBy(() => 0, window);
      for (const row of rows) {
        levelsBy(outlineOf(uprightFill(row)), window).forEach((isIn, at) => {
          if (isIn) expected[at] += (row.stroke - expected[at]) * row.opacity;
        });
      }
      const surface = createSurface({ width, height: 40, format: "gray8", backend: "wasm" });
      const techniques = watchTechniques();
      const columns = (...names) =>
        Object.fromEntries(names.map((name) => [name, rows.map((row) => row[name])]));
      surface.drawMany(columns("cx", "cy", "rx", "ry"), columns("stroke", "opacity"));
      assertSame(
        levelsBy((x, y) => surface.pixels[y * width + x], window),
        expected,
      );
      expect(techniques()).toContain("Crossings");
    });
  });

  test.each(["rgba8", "gray8", "rgba16", "float32", "rgba32f"])(
    "a single outline that is stored straight into %s follows the rule, within its clip",
    (format) => {
      forRandom(40, (random) => {
        const window = { x: -40, y: -30, width: 80, height: 60 };
        const radii = random.pick([
          [random.between(17, 60), random.scale(0.1, 50)],
          [random.scale(0.1, 50), random.between(17, 60)],
        ]);
        const ellipse = {
          cx: random.between(-9, 9),
          cy: random.between(-9, 9),
          rx: radii[0],
          ry: radii[1],
        };
        const surface = createSurface({ width: 80, height: 60, format, origin: window });
        const techniques = watchTechniques();
        surface.clip = { x: -33, y: -20, width: 60, height: 45 };
        surface.draw(ellipse, { stroke: format === "float32" ? 1 : "white" });
        const isOn = outlineOf(uprightFill(ellipse));
        const channels = surface.pixels.length / (80 * 60);
        assertSame(
          levelsBy((x, y) => surface.pixels[channels * (80 * (y + 30) + x + 40)] > 0, window),
          levelsBy((x, y) => isOn(x, y) && x >= -33 && x < 27 && y >= -20 && y < 25, window),
          ellipse,
        );
        expect(techniques()).toContain("DirectOutline");
      });
    },
  );

  test("tall shapes follow the rule across many bands", () => {
    forRandom(4, (random) => {
      const ellipse = { cx: 0, cy: 0, rx: random.between(20, 330), ry: random.between(260, 400) };
      assertExact(ellipse, around(ellipse));
    });
  });

  test.each([
    [8, 1],
    [15, 1],
    [60, 1],
    [60, 3],
    [80, 2],
    [100, 4],
    [1000, 1],
  ])("radii %i × %i reach their tips, and transpose", (rx, ry) => {
    const flat = { cx: 0, cy: 0, rx, ry };
    const tall = { cx: 0, cy: 0, rx: ry, ry: rx };
    assertExact(flat, around(flat));
    const rows = picture(levelsOf(around(flat, 0), flat, STROKE), 2 * rx + 1);
    expect([rows[ry][0], rows[ry][2 * rx], rows[0][rx], rows[2 * ry][rx]].join("")).toBe("####");
    const columns = [...rows[0]].map((_, x) => rows.map((row) => row[x]).join(""));
    expect(picture(levelsOf(around(tall, 0), tall, STROKE), 2 * ry + 1)).toEqual(columns);
  });

  test.each([
    [0, 0, 1],
    [0, 5, 11],
    [5, 0, 11],
    [0.2, 0.7, 2],
  ])("radii %f × %f give %i pixels", (rx, ry, count) => {
    const ellipse = { cx: 0, cy: 0, rx, ry };
    expect(sum(levelsOf(around(ellipse), ellipse, FILL))).toBe(count);
    expect(sum(levelsOf(around(ellipse), ellipse, STROKE))).toBe(count);
  });

  test("fractional centres and radii snap, halves rounding up", () => {
    forRandom(300, (random) => {
      const quarter = (low, high) => random.integer(4 * low, 4 * high) / 4;
      const ellipse = {
        cx: quarter(-5, 5),
        cy: quarter(-5, 5),
        rx: quarter(0, 9),
        ry: quarter(0, 9),
      };
      assertExact(ellipse, around(ellipse));
    });
    const justUnderHalf = { cx: 0.49999999999999994, cy: 0.5, rx: 0 };
    const window = { x: 0, y: 0, width: 2, height: 2 };
    expect(picture(levelsOf(window, justUnderHalf, FILL), 2)).toEqual(["..", "#."]);
  });

  test.each([-1e-20, -Number.MIN_VALUE, 1e-20])("a centre of %d snaps by the rule", (cx) => {
    const window = { x: -2, y: 0, width: 5, height: 1 };
    // Naming a rotation takes the ellipse through the general encoder.
    for (const rotation of [undefined, 0]) {
      const row = (rx) => picture(levelsOf(window, { cx, cy: 0, rx, ry: 0, rotation }, FILL), 5)[0];
      expect([row(1), row(0.5)]).toEqual([".###.", cx < 0 ? ".##.." : "..##."]);
    }
  });

  test("a radius and its box are one shape", () => {
    const box = { x: 0, y: 0, width: 11, height: 11 };
    expect(fromBox(box)).toEqual({ cx: 5, cy: 5, rx: 5, ry: 5 });
    assertSame(levelsOf(box, { cx: 5, cy: 5, rx: 5 }, FILL), levelsBy(boxFill(box), box));
  });

  test("quarter turns swap the radii, and a circle ignores rotation", () => {
    const window = windowAt({ x: 0, y: 0 });
    const shape = (rx, ry, rotation) =>
      levelsOf(window, { cx: 0.3, cy: 0.6, rx, ry, rotation }, FILL);
    const upright = (rx, ry) => levelsBy(uprightFill({ cx: 0.3, cy: 0.6, rx, ry }), window);
    for (const turns of [-3, -1, 1, 3, 5])
      assertSame(shape(9.3, 4, (turns * Math.PI) / 2 + 1e-13), upright(4, 9.3));
    assertSame(shape(9.3, 4, Math.PI), upright(9.3, 4));
    assertSame(shape(7.2, 7.2, 0.4), upright(7.2, 7.2));
  });

  test("quadrants keep the pixels on their axes", () => {
    const names = ["top-left", "top-right", "bottom-left", "bottom-right"];
    forRandom(200, (random) => {
      const quadrants = names.filter(() => random() < 0.5);
      const whole = {
        cx: random(),
        cy: random(),
        rx: random.between(0, 20),
        ry: random.between(0, 20),
      };
      const box = snappedBox(whole);
      const isShown = (x, y) =>
        quadrants.some(
          (name) =>
            (x - box.x - (box.width - 1) / 2) * (name.endsWith("left") ? -1 : 1) >= 0 &&
            (y - box.y - (box.height - 1) / 2) * (name.startsWith("top") ? -1 : 1) >= 0,
        );
      const window = around(whole, 20);
      for (const [style, isIn] of [
        [FILL, boxFill(box)],
        [STROKE, outlineOf(boxFill(box))],
      ]) {
        const expected = levelsBy((x, y) => isShown(x, y) && isIn(x, y), window);
        assertSame(levelsOf(window, { ...whole, quadrants }, style), expected, whole);
      }
    });
  });

  test.each([
    [-50, 300],
    [2 ** 31, 5],
    [5, -(2 ** 31)],
    [2 ** 32 + 5, 5],
    [1e300, -1e300],
    [Number.MAX_VALUE, 5],
  ])("a centre at (%d, %d) paints nothing", (cx, cy) => {
    const window = { x: 0, y: 0, width: 64, height: 640 };
    for (const antialias of [false, true]) {
      expect(sum(levelsOf(window, { cx, cy, rx: 5 }, { fill: 9, stroke: 9, antialias }))).toBe(0);
    }
  });

  test("a far origin shows far ellipses", () => {
    const ellipse = { cx: 2 ** 40, cy: -(2 ** 40), rx: 9, ry: 4.5 };
    assertExact(ellipse, around(ellipse));
  });

  test("radius 400,000 crosses a 64 × 64 surface", () => {
    assertExact({ cx: 32, cy: 400_032, rx: 400_000 }, { x: 0, y: 0, width: 64, height: 64 });
  });
});
