import { describe, expect, test } from "vitest";
import { FAULTLESS_LAYERS } from "../support/layers";
import { openModule } from "./chromium";
import { useChromium } from "./use-chromium";

const MODULE = "test/browser/pages-in-page.ts";
const RED = "255,0,0,255";

describe("without a GPU", () => {
  const chromium = useChromium();
  const inPage = (name, argument) => chromium.call(MODULE, name, argument);

  test.each([
    "polyfill accelerate context",
    "accelerate polyfill context",
    "accelerate context polyfill",
  ])("hidpi-canvas gives its own picture, in the order: %s", async (order) => {
    const steps = order.split(" ");
    const native = await inPage(
      "withHidpiCanvas",
      steps.filter((step) => step !== "accelerate"),
    );
    expect(native).not.toBe(await inPage("withHidpiCanvas", ["context"]));
    expect(await inPage("withHidpiCanvas", steps)).toBe(native);
  });

  test("a Proxy around a member is noticed", async () => {
    expect(await inPage("withProxy", true)).toBe(await inPage("withProxy", false));
  });

  test.each([0, 100])("a clock with steps of %i ms is not taken for a GPU", async (ms) => {
    expect(await inPage("afterBadClock", ms)).toBe(800);
  });

  test("rrweb records the page's own commands", async () => {
    const native = await inPage("withRecorder", false);
    expect(native).toContainEqual({ property: "fillStyle", args: ["gold"], setter: true });
    expect(await inPage("withRecorder", true)).toEqual(native);
  });

  test("with the manual's filter, Konva is accelerated and picks as it does natively", async () => {
    const [native, accelerated] = [
      await inPage("konvaPicks", false),
      await inPage("konvaPicks", true),
    ];
    expect(new Set(native.picks).size).toBeGreaterThan(500);
    expect(accelerated.picks).toEqual(native.picks);
    expect(accelerated.kernel).toBeGreaterThanOrEqual(1500);
  });

  test("a canvas in an SVG document and a subclass work, and display-p3 stays native", async () => {
    expect(await inPage("oddCanvases")).toEqual(["255 800", "255 800", "255 0"]);
  });

  test("a second accelerateAll is in force until it is stopped, except where `accelerate` has decided", async () => {
    expect(await inPage("secondCall")).toEqual({
      during: [true, false, true, false],
      after: [false, true],
    });
  });

  test.each(["colors", "curves"])("the kernel takes the newer %s", async (name) => {
    const { flat, blocks, kernel } = await inPage("compareNewer", name);
    expect(kernel).toBe(399);
    expect(flat).toBeLessThanOrEqual(2);
    expect(blocks).toBeLessThan(24);
  });

  test("every canvas is accelerated", async () => {
    expect(await inPage("framesOnEachKind")).toEqual({
      kernel: [4000, 4000],
      areNative: [false, false, false],
      pixels: [RED, RED],
    });
  });
});

describe("on SwiftShader", () => {
  const chromium = useChromium(".", { hasGpu: true });

  test("a canvas on the GPU is given back, and one that is read frequently is accelerated", async () => {
    expect(await chromium.call(MODULE, "framesOnEachKind")).toEqual({
      kernel: [0, 4000],
      areNative: [true, false, true],
      pixels: [RED, RED],
    });
  });

  test("the GPU is found once a paused clock runs", async () => {
    expect(await chromium.call(MODULE, "afterBadClock", 0)).toBe(0);
  });

  test("layers share one carrier, which stays off the GPU", async () => {
    expect(await chromium.call(MODULE, "kindsOfCarriers")).toEqual([true]);
  });

  test("a layer with hard edges has every pixel, and nothing of the layers before it", async () => {
    const result = await chromium.call("test/browser/in-page.ts", "successiveLayers", "element");
    expect(result).toEqual(FAULTLESS_LAYERS);
  });

  test("textures and the prototype's own toDataURL see pending ellipses", async () => {
    expect(await chromium.call(MODULE, "readsPending")).toEqual([RED, RED, true]);
  });

  test("a redraw after a lost context gives the native picture", async () => {
    const page = await openModule(chromium.browser, chromium.url, MODULE);
    await page.call("drawUntilRestored");
    await (await chromium.browser.newBrowserCDPSession()).send("Browser.crashGpuProcess");
    const expected = ["0,0,0,255", "0,0,255,255", "0,0,0,0"];
    expect(await page.call("afterRestore")).toEqual([expected, expected]);
  });
});
