// Paths that stand for an ellipse, dashes, `lighter`, and layers that are mostly empty.
import { createCanvas } from "@napi-rs/canvas";
import { createSurface } from "midpoint-ellipse";
import { accelerate } from "midpoint-ellipse/canvas";
import { expect, test } from "vitest";
import { coverageError, signedDistance } from "../oracles/area";
import { alphas, disc, drawBoth, makeLayerPay, TURN } from "../support/both-canvases";
import { flatDifference, fourCurves, run } from "../support/canvas-calls";
import { assertSame, forRandom } from "../support/harness";
import { checkLayers, FAULTLESS_LAYERS, LAYERED_SIZE } from "../support/layers";
import { seeded } from "../support/random";

const WINDOW = { x: 0, y: 0, width: 120, height: 120 };

function afterLayerPays(program) {
  const both = drawBoth((context) => {
    makeLayerPay(context);
    run(context, [["lineWidth=", 3], ["beginPath"], ...program]);
  });
  return { ...both, byKernel: both.stats.kernel - 300 };
}

test("four Béziers are their ellipse, under any transform and in either direction", () => {
  forRandom(40, (random) => {
    const [rx, ry, rotation] = [random.between(3, 50), random.between(3, 50), random.between(0, 7)];
    const { wrapped, byKernel } = afterLayerPays([
      ["translate", 60, 60],
      ["rotate", rotation],
      ["scale", rx, ry],
      ...fourCurves(0, 0, 1, random.pick([1, -1])),
      ["fill"],
    ]);
    expect(byKernel).toBe(1);
    expect(
      coverageError(
        alphas(wrapped),
        WINDOW,
        signedDistance({ cx: 59.5, cy: 59.5, rx, ry, rotation }),
      ).worst,
    ).toBeLessThan(6);
  });
});

test.each([
  ["handles that are too short", fourCurves(60, 60, 40, 40, 0.55)],
  ["a radius at which the curves stray by more than 1/32 pixel", fourCurves(60, 160, 130, 130)],
  ["three curves", fourCurves(60, 60, 40, 40).slice(0, 4)],
  [
    "a fifth curve",
    [...fourCurves(60, 60, 40, 40).slice(0, 5), ["bezierCurveTo", 0, 0, 9, 0, 9, 9]],
  ],
  [
    "a pie with a slit that can be seen",
    [
      ["moveTo", 60, 60],
      ["arc", 60, 60, 50, 0, 6.27],
      ["lineTo", 60, 60],
      ["moveTo", 9, 9],
      ["arc", 9, 9, 5, 0, 6.27],
    ],
  ],
])("a path with %s is drawn natively", (_, steps) => {
  const { difference, byKernel } = afterLayerPays([...steps, ["fill"]]);
  expect([difference, byKernel]).toEqual([0, 0]);
});

test("a circle up to 6.28 is whole, unless its gap can be seen", () => {
  const drawn = (radius, end, paint) =>
    alphas(afterLayerPays([["arc", 60, 60, radius, 0, end], [paint]]).wrapped);
  assertSame(drawn(50, 6.28, "fill"), drawn(50, TURN, "fill"));
  assertSame(drawn(5, 6.28, "stroke"), drawn(5, TURN, "stroke"));
  // The gap is 50 × 0.0032 pixels long, and lies in the pixel above the start.
  expect(drawn(50, 6.28, "stroke")[120 * 59 + 110] / 255).toBeCloseTo(1 - 50 * (TURN - 6.28), 1);
});

test("dashes are scaled with the pen, and start where the arc does", () => {
  forRandom(30, (random) => {
    const [start, offset, turn] = [
      random.between(-3, 3),
      random.between(-9, 9),
      random.between(0, 7),
    ];
    const [sweep, strokeCap] = [random.pick([7, 4]), random.pick(["butt", "round"])];
    const { wrapped, byKernel } = afterLayerPays([
      ["translate", 60, 60],
      ["rotate", turn],
      ["scale", 2, 2],
      ["setLineDash", [7, 5, 2]],
      ["lineDashOffset=", offset],
      ["lineCap=", strokeCap],
      ["ellipse", 0, 0, 25, 18, 0, start, start + sweep],
      ["stroke"],
    ]);
    const expected = createSurface({ width: 120, height: 120, format: "gray8" });
    expected.draw(
      {
        cx: 59.5,
        cy: 59.5,
        rx: 50,
        ry: 36,
        rotation: turn,
        startAngle: start,
        endAngle: start + sweep,
      },
      {
        stroke: 255,
        strokeWidth: 6,
        strokeDash: [14, 10, 4],
        strokeDashOffset: 2 * offset,
        strokeCap,
        antialias: true,
      },
    );
    expect(byKernel).toBe(1);
    expect(
      alphas(wrapped).filter((alpha, at) => Math.abs(alpha - expected.pixels[at]) > 6),
    ).toHaveLength(0);
  });
});

test.each([
  ["run anticlockwise", [["arc", 60, 60, 40, 3, 0, true]]],
  [
    "are mirrored",
    [
      ["scale", -1, 1],
      ["arc", -60, 60, 40, 0, 3],
    ],
  ],
])("dashes that %s are drawn natively", (_, steps) => {
  const { difference, byKernel } = afterLayerPays([["setLineDash", [9, 4]], ...steps, ["stroke"]]);
  expect([difference, byKernel]).toEqual([0, 0]);
});

test("strokes of different patterns keep their own, also when they are too few for a layer", () => {
  const { difference, stats } = drawBoth((context) => {
    context.lineWidth = 3;
    for (const [index, dashes] of [[], [9, 9], [9, 9], [3, 12], []].entries())
      run(context, [
        ["setLineDash", dashes],
        ["lineDashOffset=", 4 * index],
        ["beginPath"],
        ["arc", 60, 60, 15 + 10 * index, 0, 7],
        ["stroke"],
      ]);
  });
  expect([difference < 8, stats.tooFew]).toEqual([true, 5]);
});

test("`lighter` adds to the other ellipses, and to what is under them", () => {
  const { native, wrapped, stats } = drawBoth((context) => {
    run(context, [
      ["fillStyle=", "#104"],
      ["fillRect", 0, 0, 120, 60],
      ["globalCompositeOperation=", "lighter"],
    ]);
    makeLayerPay(context);
    for (const [index, color] of ["#a00", "#8a08", "#80f", "#fff2"].entries())
      disc(Object.assign(context, { fillStyle: color }), 40 + 12 * index, 60, 30);
  });
  expect([flatDifference(native, wrapped) <= 2, stats.kernel]).toEqual([true, 304]);
});

test("a layer that is touched in a few places has every pixel, and leaves none for the next", () => {
  const size = { width: 500, height: 400 };
  forRandom(25, (random) => {
    const context = accelerate(createCanvas(size.width, size.height), { antialias: false });
    const expected = createSurface({ ...size, format: "gray8" });
    const largest = random.pick([0, 40]);
    for (let count = random.integer(1, 14); count > 0; count--) {
      const ellipse = {
        cx: random.integer(-20, 520),
        cy: random.integer(-20, 420),
        rx: 4 + random.integer(0, largest),
      };
      disc(context, ellipse.cx + 0.5, ellipse.cy + 0.5, ellipse.rx);
      expected.draw(ellipse, { fill: 255 });
    }
    assertSame(alphas(context), expected.pixels);
  });
});

test("a layer has every pixel, and nothing of the layers before it", () => {
  const canvas = createCanvas(LAYERED_SIZE.width, LAYERED_SIZE.height);
  expect(checkLayers(accelerate(canvas, { antialias: false }))).toEqual(FAULTLESS_LAYERS);
});

test.each([
  [32_767, 150],
  [9, 32_767],
])("a layer reaches every corner of a canvas of %i × %i", (width, height) => {
  const context = accelerate(createCanvas(width, height), { antialias: false });
  const corners = [0, width - 1].flatMap((x) => [0, height - 1].map((y) => [x, y]));
  for (const [x, y] of corners) disc(context, x + 0.5, y + 0.5, 2);
  const alphaAt = ([x, y]) => context.getImageData(x, y, 1, 1).data[3];
  expect([...corners, [4, 4]].map(alphaAt)).toEqual([255, 255, 255, 255, 0]);
});

test("smooth shapes that cross from strip to strip have the alphas of one whole surface", () => {
  const size = { width: 1700, height: 300 };
  const context = accelerate(createCanvas(size.width, size.height));
  const whole = createSurface({ ...size, format: "rgba16" });
  const random = seeded(2);
  context.lineWidth = 2;
  for (let index = 0; index < 2500; index++) {
    const [cx, cy] = [size.width * random(), size.height * random()];
    const shape = { cx, cy, rx: 4 + random(), ry: 4, rotation: 3 * random() };
    const endAngle = random.pick([TURN, 4]);
    context.beginPath();
    context.ellipse(cx + 0.5, cy + 0.5, shape.rx, shape.ry, shape.rotation, 0, endAngle);
    context.stroke();
    whole.draw({ ...shape, endAngle }, { stroke: "black", strokeWidth: 2, antialias: true });
  }
  const expected = whole.toImageData().data.filter((_, at) => at % 4 === 3);
  assertSame(alphas(context), expected);
  expect(context.stats).toMatchObject({ kernel: 2500, layers: 1 });
});

test("after runs that were too few, one that is enough gets a layer again", () => {
  const context = accelerate(createCanvas(600, 600));
  const kernelShares = [200, 200, 240, 4000, 4000].map((count) => {
    const before = context.stats.kernel;
    for (let index = 0; index < count; index++)
      disc(context, (index * 37) % 600, (index * 91) % 599, 3);
    context.flush();
    return Math.round((10 * (context.stats.kernel - before)) / count);
  });
  expect(kernelShares).toEqual([0, 0, 0, 9, 10]);
});
