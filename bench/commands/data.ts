// The data options and the image copies, each beside the loops that it saves.
import {
  createSurface,
  fitTransform,
  type PixelImage,
  type Surface,
  type Transform,
} from "midpoint-ellipse";
import { seeded } from "../../test/support/random";
import { CLUSTER_COUNT, CLUSTER_VIEW, clusters } from "../clusters";
import { importBuildOf, LAST_RELEASE } from "../earlier-build";
import { Preparer, rgbaToRgb, rgbToRgba, swapRedAndBlue } from "../peers/data-loops";
import { race } from "../race";
import { printMachine, printTable } from "../report";
import { FRAME } from "../scenes";

const COUNT = 10_000_000;
const BOX = { x: 0, y: 0, ...FRAME };
const ADD_ONE = { fill: 1, blend: "add" } as const;

async function dataJobs(): Promise<object[]> {
  const points = clusters(COUNT);
  const { cx, cy } = points;
  const loops = new Preparer(COUNT);
  const counts = createSurface({ ...FRAME, format: "float32" });
  const plot = createSurface(FRAME);
  plot.clear("white");
  const whole = fitTransform(CLUSTER_VIEW, BOX);
  const zoomed = zoomTo(
    1 / 1000,
    (transform) => loops.sparse(points, transform, 0).cx.length / COUNT,
  );
  const count = (
    centres: typeof points | { cx: Float32Array; cy: Float32Array },
    transform?: Transform,
  ): void => counts.drawMany({ cx: centres.cx, cy: centres.cy, rx: 0 }, ADD_ONE, { transform });

  const offScreen = { ...new Preparer(COUNT).dense(points, zoomed), rx: 0 };
  const earlier = (await importBuildOf(LAST_RELEASE)).createSurface({
    ...FRAME,
    format: "float32",
  });
  const million = clusters(1_000_000);
  const random = seeded(2);
  const palette = Array.from(
    { length: CLUSTER_COUNT },
    () => 256 * random.integer(0, 0xffffff) + 128,
  );
  const rows = Uint32Array.from({ length: 10_000 }, () => random.integer(0, COUNT - 1));
  const chosen = {
    cx: Float32Array.from(rows, (row) => cx[row]),
    cy: Float32Array.from(rows, (row) => cy[row]),
  };
  const marker = { fill: "#08f8", antialias: true };
  return [
    await race(
      "10 million points, 1 in 1,000 seen",
      "JS loop",
      () => count(points, zoomed),
      () => count(loops.sparse(points, zoomed, 1)),
    ),
    await race(
      "The same, given in pixels",
      "The last release",
      () => count(offScreen),
      () => earlier.drawMany(offScreen, ADD_ONE),
    ),
    await race(
      "10 million points, all seen",
      "JS loop",
      () => count(points, whole),
      () => count(loops.dense(points, whole)),
    ),
    await race(
      "A million markers by palette",
      "JS loop",
      () =>
        plot.drawMany(
          { cx: million.cx, cy: million.cy, rx: 2 },
          { fill: { values: million.category, palette }, antialias: true },
          { transform: whole },
        ),
      () =>
        plot.drawMany(
          { ...loops.dense(million, whole), rx: 2 },
          { fill: loops.colors(million, Uint32Array.from(palette)), antialias: true },
        ),
    ),
    await race(
      "10,000 rows of 10 million",
      "A batch of 10,000",
      () => plot.drawMany({ cx, cy, rx: 3 }, marker, { transform: whole, rows }),
      () => plot.drawMany({ ...chosen, rx: 3 }, marker, { transform: whole }),
    ),
  ];
}

/** Zooms in on the middle of the view, until about that share of the points is seen. */
function zoomTo(share: number, shareSeen: (transform: Transform) => number): Transform {
  for (let half = 9; ; half *= 0.95) {
    const transform = fitTransform({ left: -half, right: half, top: half, bottom: -half }, BOX, {
      keepAspect: true,
    });
    if (shareSeen(transform) <= share) return transform;
  }
}

async function imageJobs(): Promise<object[]> {
  const wordsOf = (bytes: Surface["pixels"] | Uint8Array): Int32Array =>
    new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
  const imageOf = (layout: PixelImage["layout"], bytes: number): PixelImage => ({
    ...FRAME,
    layout,
    data: new Uint8Array(bytes * FRAME.width * FRAME.height).fill(99),
  });
  const [rgb, bgra, rgba] = [imageOf("rgb", 3), imageOf("bgra", 4), imageOf("rgba", 4)];
  const surface = createSurface(FRAME);
  const deep = createSurface({ ...FRAME, format: "rgba16" });
  deep.clear("#08f8");
  const own = wordsOf(surface.pixels);
  return [
    await race(
      "copyFrom rgb",
      "JS loop",
      () => surface.copyFrom(rgb),
      () => rgbToRgba(wordsOf(rgb.data), own),
    ),
    await race(
      "copyTo rgb",
      "JS loop",
      () => surface.copyTo(rgb),
      () => rgbaToRgb(own, wordsOf(rgb.data)),
    ),
    await race(
      "copyFrom bgra",
      "JS loop",
      () => surface.copyFrom(bgra),
      () => swapRedAndBlue(wordsOf(bgra.data), own),
    ),
    await race(
      "copyTo bgra",
      "JS loop",
      () => surface.copyTo(bgra),
      () => swapRedAndBlue(own, wordsOf(bgra.data)),
    ),
    await race(
      "copyTo from rgba16",
      "toImageData",
      () => deep.copyTo(rgba),
      () => deep.toImageData(),
    ),
  ];
}

export async function run(): Promise<void> {
  printMachine();
  printTable("Median ms, at 1920 × 1080.", [...(await dataJobs()), ...(await imageJobs())]);
}
