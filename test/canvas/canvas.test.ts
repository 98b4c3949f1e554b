import { createCanvas, Path2D, SvgExportFlag } from "@napi-rs/canvas";
import { Chart, registerables } from "chart.js";
import * as d3 from "d3-shape";
import { decode } from "fast-png";
import { accelerate } from "midpoint-ellipse/canvas";
import { describe, expect, test } from "vitest";
import {
  coverage,
  coverageError,
  halfPlane,
  pointAt,
  signedDistance,
  union,
  wedge,
} from "../oracles/area";
import { outlineOf, uprightFill } from "../oracles/exact";
import { swept } from "../oracles/pen";
import { alphas, disc, drawBoth, makeLayerPay, TURN } from "../support/both-canvases";
import { flatDifference, MAX_OVERDRAW_DRIFT, randomProgram, run } from "../support/canvas-calls";
import { assertSame, forRandom, levelsBy } from "../support/harness";
import { seeded } from "../support/random";
import { assertPixels, pixelsOf } from "../support/regions";

/** A canvas with one hard red disc pending. */
function withPendingDisc() {
  const canvas = createCanvas(20, 20);
  const context = accelerate(canvas, { antialias: false });
  context.fillStyle = "red";
  disc(context);
  expect(context.stats.kernel).toBe(0);
  return { canvas, context };
}

test("the context itself is accelerated, and still passes for one", () => {
  const canvas = createCanvas(9, 9);
  const earlier = canvas.getContext("2d");
  const { constructor: NativeContext } = earlier;
  const context = accelerate(canvas);
  expect(canvas.getContext("2d")).toBe(context);
  expect(
    [earlier, accelerate(canvas), accelerate(earlier)].map((each) => each === context),
  ).toEqual([true, true, true]);
  expect(context.canvas).toBe(canvas);
  expect(context).toBeInstanceOf(NativeContext);
  expect(() => accelerate({})).toThrow(/^canvas must be a canvas/);
  expect(() => accelerate(canvas, { smooth: true })).toThrow('no field "smooth"');
});

test("random programs give the native picture, and leave the native state", () => {
  const total = { kernel: 0, tooFew: 0, native: 0 };
  forRandom(200, (random) => {
    const program = randomProgram(random, 120);
    const { difference, stats, native, wrapped } = drawBoth((context) => run(context, program));
    expect(flatDifference(native, wrapped)).toBeLessThanOrEqual(MAX_OVERDRAW_DRIFT);
    // The edges of a path of many circles are 20 levels too heavy in Skia, on average.
    expect(difference).toBeLessThan(32);
    for (const name of [
      "fillStyle",
      "strokeStyle",
      "lineCap",
      "globalCompositeOperation",
      "shadowOffsetX",
      "miterLimit",
    ]) {
      expect(wrapped[name]).toBe(native[name]);
    }
    for (const name of ["globalAlpha", "lineWidth"])
      expect(wrapped[name]).toBeCloseTo(native[name], 2);
    for (const name of "abcdef")
      expect(wrapped.getTransform()[name]).toBeCloseTo(native.getTransform()[name], 2);
    for (const name in total) total[name] += stats[name];
  });
  expect(Math.min(...Object.values(total))).toBeGreaterThan(1000);
});

/** What the Canvas standard paints for the arguments of `ellipse`, with a pen 3 wide. */
function regionOfCall([cx, cy, rx, ry, rotation, start, end, isAnticlockwise], isPie, paint) {
  const [startAngle, last] = isAnticlockwise ? [end, start] : [start, end];
  const sweep = last - startAngle >= TURN ? TURN : (last - startAngle + 2 * TURN) % TURN;
  const arc = { cx, cy, rx, ry, rotation, startAngle, endAngle: startAngle + sweep };
  if (paint === "stroke") return swept(arc, startAngle - 1e-9, arc.endAngle, -1.5, 1.5);
  const chord = halfPlane(pointAt(arc, arc.endAngle), pointAt(arc, startAngle));
  const [distance, cut] = [signedDistance(arc), isPie ? wedge(arc) : chord];
  return (x, y) => (sweep === TURN || cut(x, y) < 0) && distance(x, y) < 0;
}

test("the kernel gets each shape right under any transform", () => {
  let drawnByKernel = 0;
  forRandom(120, (random) => {
    const matrix = random.pick([
      [0, 1, 1, 0],
      [1.5, 0, 0, -1.5],
      [1, 0.3, -0.4, 0.8],
      [2, 0, 0, 1],
      [0.6, 0.8, -0.8, 0.6],
    ]);
    const ellipse = [
      3,
      -2,
      20,
      random.pick([20, 12]),
      random.between(0, 3),
      random.between(-3, 3),
      random.between(-3, 9),
      random() < 0.5,
    ];
    const [isPie, paint] = [random() < 0.5, random.pick(["fill", "stroke"])];
    const { difference, stats, wrapped } = drawBoth((context) => {
      makeLayerPay(context);
      context.setTransform(...matrix, 60, 60);
      context.lineWidth = 3;
      context.beginPath();
      if (isPie) context.moveTo(3, -2);
      context.ellipse(...ellipse);
      context[paint]();
    });
    if (stats.kernel === 300) return expect(difference).toBe(0);
    drawnByKernel++;
    const isIn = regionOfCall(ellipse, isPie, paint);
    const [a, b, c, d] = matrix;
    const isOnCanvas = (x, y) => {
      const [dx, dy] = [x + 0.5 - 60, y + 0.5 - 60];
      return isIn((d * dx - c * dy) / (a * d - b * c), (a * dy - b * dx) / (a * d - b * c));
    };
    const pixels = pixelsOf(alphas(wrapped), { x: 0, y: 0, width: 120 });
    assertPixels(pixels, true, isOnCanvas, JSON.stringify({ matrix, ellipse, isPie, paint }));
  });
  expect(drawnByKernel).toBeGreaterThan(60);
});

test("a stroke stays above its fill when a short run has just been drawn", () => {
  const { native, wrapped } = drawBoth((context) => {
    Object.assign(context, { fillStyle: "cyan", lineWidth: 10 });
    run(context, [["beginPath"], ["arc", 20, 20, 9, 0, 2], ["lineTo", 20, 20], ["fill"]]);
    run(context, [["beginPath"], ["arc", 70, 70, 30, 0, 3], ["fill"], ["stroke"]]);
  });
  expect(flatDifference(native, wrapped)).toBe(0);
});

test("a fill and its stroke keep their own global alphas", () => {
  for (const alphas of [
    [0.2, 1],
    [1, 0.5],
    [0.01, 1],
  ]) {
    const { native, wrapped, stats } = drawBoth((context) => {
      makeLayerPay(context);
      Object.assign(context, { strokeStyle: "red", lineWidth: 12, globalAlpha: alphas[0] });
      disc(context, 60, 60, 30);
      context.globalAlpha = alphas[1];
      context.stroke();
    });
    expect([flatDifference(native, wrapped) <= 1, stats.kernel]).toEqual([true, 302]);
  }
});

describe.each([
  [5, "tooFew"],
  [400, "kernel"],
])("after %i like discs", (count, drawer) => {
  test.each([
    ["another like them", (context) => disc(context, 110, 110)],
    ["a larger one", (context) => disc(context, 108, 108, 10)],
    ["a blue one", (context) => disc(Object.assign(context, { fillStyle: "blue" }), 110, 110)],
    ["a faint one", (context) => disc(Object.assign(context, { globalAlpha: 0.3 }), 110, 110)],
    ["a stroke of the last", (context) => Object.assign(context, { lineWidth: 5 }).stroke()],
  ])("%s is drawn as it is, and so are they", (_, drawLast) => {
    const { difference, stats } = drawBoth((context) => {
      context.fillStyle = "red";
      for (let index = 0; index < count; index++)
        disc(context, 10 + 4 * (index % 20), 10 + 4 * Math.floor(index / 20));
      drawLast(context);
    });
    expect(difference).toBeLessThan(32);
    expect(stats[drawer]).toBe(count + 1);
  });
});

test("a path of many ellipses paints each pixel once, with no seams, and a repeat changes nothing", () => {
  const random = seeded(3);
  const circles = Array.from({ length: 200 }, () => ({
    cx: 60 * random(),
    cy: 60 * random(),
    rx: 3,
  }));
  const [once, twice] = [circles, [...circles, ...circles]].map((all) => {
    const context = accelerate(createCanvas(60, 60));
    context.fillStyle = "#ff000080";
    for (const { cx, cy, rx } of all)
      run(context, [
        ["moveTo", cx, cy],
        ["arc", cx + 0.5, cy + 0.5, rx, 0, TURN],
      ]);
    context.fill();
    expect(context.stats.kernel).toBe(all.length);
    return alphas(context);
  });
  assertSame(twice, once);
  const wrong = once.filter((alpha, at) => {
    const [x, y] = [at % 60, Math.floor(at / 60)];
    const near = circles.filter(({ cx, cy }) => Math.hypot(cx - x, cy - y) < 4);
    const truth = near.length ? coverage(near.map(signedDistance).reduce(union), x, y) : 0;
    return truth === 1 ? Math.abs(alpha - 128) > 2 : truth === 0 && alpha > 1;
  });
  expect([wrong.length, Math.max(...once)]).toEqual([0, 128]);
});

test("1,000 black discs at a global alpha of 0.02 reach black", () => {
  const context = accelerate(createCanvas(20, 20));
  run(context, [
    ["fillStyle=", "white"],
    ["fillRect", 0, 0, 20, 20],
    ["fillStyle=", "black"],
    ["globalAlpha=", 0.02],
  ]);
  for (let index = 0; index < 1000; index++) disc(context);
  expect(context.getImageData(10, 10, 1, 1).data[0]).toBeLessThanOrEqual(2);
  expect(context.stats.kernel).toBe(1000);
});

test("a path of more ellipses than a record holds goes native, whole", () => {
  const context = accelerate(createCanvas(30, 9), { antialias: false });
  for (let index = 0; index <= 2 ** 18; index++) {
    const x = index === 0 ? 5 : index === 2 ** 18 ? 25 : -99;
    context.moveTo(x + 3, 4);
    context.arc(x, 4, 3, 0, TURN);
  }
  expect([5, 15, 25].map((x) => context.isPointInPath(x, 4))).toEqual([true, false, true]);
});

test("an SVG canvas stays native, and keeps its shapes", () => {
  const canvas = createCanvas(20, 20, SvgExportFlag.NoPrettyXML);
  const context = accelerate(canvas, { antialias: false });
  disc(context);
  context.flush();
  expect(String(canvas.getContent())).toMatch(/<(path|ellipse|circle)/);
});

test("pixel centres are at halves", () => {
  const { wrapped } = drawBoth(
    (context) => {
      makeLayerPay(context);
      disc(context, 10.25, 10, 6);
    },
    { side: 20 },
  );
  const window = { x: 0, y: 0, width: 20, height: 20 };
  expect(
    coverageError(alphas(wrapped), window, signedDistance({ cx: 9.75, cy: 9.5, rx: 6 })).worst,
  ).toBeLessThan(3);
});

test("antialias: false gives the exact hard pixels, even for one ellipse", () => {
  const context = accelerate(createCanvas(30, 20), { antialias: false });
  context.beginPath();
  context.ellipse(14.5, 9.5, 12, 7, 0, 0, TURN);
  context.stroke();
  const isOn = outlineOf(uprightFill({ cx: 14, cy: 9, rx: 12, ry: 7 }));
  assertSame(
    alphas(context),
    levelsBy((x, y) => 255 * isOn(x, y), { x: 0, y: 0, width: 30, height: 20 }),
  );
  expect(context.stats).toEqual({ kernel: 1, tooFew: 0, native: 0, layers: 1 });
});

test("what plots do for each point stays on the fast path, in one layer", () => {
  const { difference, stats } = drawBoth(
    (context) => {
      for (let index = 0; index < 400; index++) {
        context.save();
        context.translate(10 + 10 * (index % 20), 10 + 10 * Math.floor(index / 20));
        context.scale(2, 2);
        context.fillStyle = `hsl(${index}, 70%, 50%)`;
        context.globalAlpha = 0.8;
        context.lineJoin = "round";
        context.shadowBlur = 0;
        context.beginPath();
        context.moveTo(2, 0);
        context.arc(0, 0, 2, 0, TURN);
        context.closePath();
        context.fill();
        context.stroke();
        context.restore();
      }
    },
    { side: 210 },
  );
  expect(stats).toEqual({ kernel: 800, tooFew: 0, native: 0, layers: 1 });
  expect(difference).toBeLessThan(24);
});

test.each([
  [
    "a gradient",
    (context) => {
      const gradient = context.createLinearGradient(0, 0, 20, 0);
      gradient.addColorStop(0, "red");
      gradient.addColorStop(1, "blue");
      context.fillStyle = gradient;
      disc(context);
    },
  ],
  [
    "a shadow",
    (context) => {
      Object.assign(context, { shadowBlur: 3, shadowColor: "red" });
      disc(context);
    },
  ],
  [
    "a filter",
    (context) => {
      context.filter = "blur(2px)";
      disc(context);
    },
  ],
  ["a Path2D", (context) => context.fill(new Path2D("M2 2h9v9z"))],
  ["text", (context) => context.fillText("Ab", 2, 12)],
])("%s is drawn natively, and counted", (_, draw) => {
  const { difference, stats } = drawBoth(draw, { antialias: false });
  expect(difference).toBe(0);
  expect(stats).toMatchObject({ kernel: 0, native: 1 });
});

test("a negative radius throws as it does natively, and the path can still be asked about", () => {
  const { context } = withPendingDisc();
  expect([context.isPointInPath(10, 10), context.isPointInPath(1, 1)]).toEqual([true, false]);
  expect(() => context.arc(5, 5, -1, 0, 1)).toThrow("negative");
  expect([...context.getImageData(10, 10, 1, 1).data]).toEqual([255, 0, 0, 255]);
});

describe("pending ellipses are flushed", () => {
  const centreOf = (png) => [...decode(png).data.subarray(4 * 210, 4 * 211)];
  test.each([
    ["toBuffer", (canvas) => canvas.toBuffer("image/png")],
    ["encode", (canvas) => canvas.encode("png")],
    ["toDataURL", (canvas) => Buffer.from(canvas.toDataURL().split(",")[1], "base64")],
    [
      "toBlob",
      (canvas) => new Promise((resolve) => canvas.toBlob((blob) => resolve(blob.arrayBuffer()))),
    ],
    [
      "drawImage on another canvas",
      (canvas) => {
        const other = createCanvas(20, 20);
        other.getContext("2d").drawImage(canvas, 0, 0);
        return other.toBuffer("image/png");
      },
    ],
  ])("by %s", async (_, read) => {
    const { canvas, context } = withPendingDisc();
    const reading = read(canvas);
    expect(context.stats.kernel).toBe(1);
    expect(centreOf(await reading)).toEqual([255, 0, 0, 255]);
  });

  test("by flush, and by the end of the task", async () => {
    const [first, second] = [withPendingDisc().context, withPendingDisc().context];
    first.flush();
    expect([first.stats.kernel, second.stats.kernel]).toEqual([1, 0]);
    await Promise.resolve();
    expect(second.stats.kernel).toBe(1);
  });

  test("when there are very many", () => {
    const context = accelerate(createCanvas(600, 500), { antialias: false });
    for (let index = 0; index < 300_000; index++)
      disc(context, (index % 600) + 0.5, Math.floor(index / 600) + 0.5, 0.1);
    expect(alphas(context).every((alpha) => alpha === 255)).toBe(true);
  });
});

test.each([
  ["resizing", ({ canvas }) => Object.assign(canvas, { width: 30 })],
  ["setting the same size", ({ canvas }) => Object.assign(canvas, { height: 20 })],
  ["reset", ({ context }) => context.reset()],
])("%s wipes the pixels, the path and the state", (_, reset) => {
  const { canvas, context } = withPendingDisc();
  context.save();
  context.translate(5, 5);
  reset({ canvas, context });
  context.restore();
  context.fill();
  expect(alphas(context).some(Boolean)).toBe(false);
  disc(context, 1.5, 1.5, 0.1);
  expect([...context.getImageData(1, 1, 1, 1).data]).toEqual([0, 0, 0, 255]);
});

test("state, saves and a path from before the wrapping carry over", () => {
  const canvas = createCanvas(20, 20);
  const native = canvas.getContext("2d");
  native.fillStyle = "blue";
  native.save();
  native.fillStyle = "red";
  native.rect(0, 0, 2, 2);
  const context = accelerate(canvas, { antialias: false });
  context.fill();
  context.restore();
  disc(context);
  const pixel = (x, y) => [...context.getImageData(x, y, 1, 1).data];
  expect([pixel(0, 0), pixel(10, 10)]).toEqual([
    [255, 0, 0, 255],
    [0, 0, 255, 255],
  ]);
});

test.each(["scatter", "bubble"])("an unmodified Chart.js %s chart", (type) => {
  Chart.register(...registerables);
  const { difference, stats } = drawBoth(
    (context) => {
      const random = seeded(1);
      const data = () =>
        Array.from({ length: 1000 }, () => ({ x: random(), y: random(), r: random.between(2, 7) }));
      const datasets = ["#e1575980", "#4e79a780"].map((color) => ({
        label: color,
        data: data(),
        backgroundColor: color,
        borderColor: "#333",
      }));
      new Chart(context.canvas, {
        type,
        data: { datasets },
        options: { animation: false, responsive: false },
      }).stop();
    },
    { side: 600 },
  );
  expect(stats.kernel).toBeGreaterThanOrEqual(3900);
  // Skia draws one-pixel strokes as hairlines, which are lighter than their true area.
  expect(difference).toBeLessThan(40);
});

test("unmodified d3-shape symbols, pies and rings", () => {
  const { difference, stats } = drawBoth(
    (context) => {
      const at = (x, y, color, trace) => {
        context.save();
        context.translate(x, y);
        context.fillStyle = color;
        context.beginPath();
        trace();
        context.fill();
        context.restore();
      };
      const symbol = d3.symbol(d3.symbolCircle, 40).context(context);
      for (let index = 0; index < 600; index++)
        at(5 + 10 * (index % 30), 5 + 10 * Math.floor(index / 30), "steelblue", symbol);
      for (const [x, innerRadius] of [
        [80, 0],
        [220, 25],
      ]) {
        const arc = d3.arc().innerRadius(innerRadius).outerRadius(60).context(context);
        for (const slice of d3.pie()([5, 3, 2, 1]))
          at(x, 200, `hsl(${80 * slice.index}, 70%, 50%)`, () => arc(slice));
      }
    },
    { side: 300 },
  );
  expect(stats).toMatchObject({ kernel: 604, native: 4 });
  expect(difference).toBeLessThan(24);
});
