import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { accelerate } from "../../dist/canvas.js";
import { useChromium } from "./use-chromium";

const chromium = useChromium();
const inPage = (name, argument, module = "canvas") =>
  chromium.call(`test/browser/${module}-in-page.ts`, name, argument);

test.each([
  ["a Path2D for each marker", 800],
  ["one Path2D under a Path2D clip", 1600],
  ["one current path", 800],
  ["helpers on the prototype", 400],
  ["bordered slices with round joins", 800],
  ["a progress ring", 0],
  ["a closed progress ring", 0],
  ["an empty last slice", 0],
  ["a colour outside the gamut", 0],
  ["even-odd", 0],
  ["opposite directions", 0],
  ["addPath of something unknown", 0],
  ["a copy, and a path that grows after use", 0],
  ["a Path2D amid a native current path", 0],
  ["square caps on an open circle", 0],
])("%s gives the native picture, with %i paints by the kernel", async (name, paints) => {
  const { flat, blocks, kernel } = await inPage("comparePath", name);
  expect(kernel).toBe(paints);
  expect(flat).toBeLessThanOrEqual(2);
  expect(blocks).toBeLessThan(paints ? 24 : 1);
});

test("many tiny hairline arcs go to the kernel", async () => {
  const { blocks, kernel } = await inPage("comparePath", "many tiny arcs");
  expect(kernel).toBe(900);
  // Skia's hairlines are lighter than their true area.
  expect(blocks).toBeLessThan(40);
});

test.each([
  "Leaflet",
  "p5",
  "uPlot",
  "Chart.js",
  "ECharts, large",
  "paper.js",
  "two.js",
  "d3, one path",
])(
  "%s reaches the kernel with only accelerateAll(), and gives the native picture",
  async (name) => {
    const { share, flat, blocks } = await inPage("compare", name, "libraries");
    expect(share).toBeGreaterThanOrEqual(0.95);
    expect(flat).toBeLessThanOrEqual(6);
    // Skia draws one-pixel strokes as hairlines, which are lighter than their true area.
    expect(blocks).toBeLessThan(40);
  },
);

test("antialias: false needs no beginPath on a new context", async () => {
  expect(await inPage("withoutBeginPath")).toEqual([0, 255]);
});

test("a canvas from a frame works, and both frames' drawImage see its pending ellipses", async () => {
  expect(await inPage("fromFrame")).toEqual(["255,0,0,255", "0,0,255,255"]);
});

test("so does createImageBitmap", async () => {
  expect(await inPage("toBitmap")).toBe("0,0,0,255");
});

test("accelerateAll keeps a context's attributes, leaves other kinds alone, and can be stopped", async () => {
  expect(await inPage("forAll")).toEqual({
    alphas: [false, false],
    drawn: [1, 1],
    untouched: [false, false],
    isRestored: true,
    arePaths: [true, true],
  });
});

test("odd calls, and sizes set as attributes, act as they do natively", async () => {
  const [native, accelerated] = await inPage("oddCalls");
  expect(native.errors[0]).toBe("TypeError");
  expect(native.stylesAfter).toEqual(["#000000", "#000000", "#ff0000"]);
  expect(accelerated).toEqual(native);
});

describe("other canvases for Node", () => {
  const require = createRequire(import.meta.url);
  function drawDisc(context) {
    context.beginPath();
    context.arc(10, 10, 6, 0, 7);
    context.fill();
    return [...context.getImageData(10, 10, 1, 1).data];
  }

  test("skia-canvas stays native", () => {
    const context = accelerate(new (require("skia-canvas").Canvas)(20, 20), { antialias: false });
    context.fillStyle = "red";
    expect([drawDisc(context), context.stats.kernel]).toEqual([[255, 0, 0, 255], 0]);
  });

  test("@napi-rs/canvas 0.1 forgets its colour on a resize", () => {
    const context = accelerate(require("napi-canvas-0.1").createCanvas(9, 9), { antialias: false });
    context.fillStyle = "red";
    context.fillRect(0, 0, 1, 1);
    Object.assign(context.canvas, { width: 20, height: 20 });
    expect([drawDisc(context), context.stats.kernel]).toEqual([[0, 0, 0, 255], 1]);
  });
});
