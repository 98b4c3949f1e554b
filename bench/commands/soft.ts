// Soft ellipses, and density by category.
import { createSurface, fitTransform } from "midpoint-ellipse";
import { shade } from "midpoint-ellipse/shade";
import { launchChromium, openModule, serve } from "../../test/browser/chromium";
import { CLUSTER_COLORS, CLUSTER_VIEW, clusters } from "../clusters";
import { checkPictures, type Times } from "../measure";
import { spriteHeatLoop, streakLoop } from "../peers/soft-loops";
import { race, raceRow } from "../race";
import { printMachine, printTable } from "../report";
import { FRAME } from "../scenes";
import { heatMap, streaks } from "../soft-scenes";

function raceStreaks(): Promise<object> {
  const shapes = streaks();
  const [ours, theirs] = [0, 1].map(() => createSurface(FRAME));
  const words = new Int32Array(
    theirs.pixels.buffer,
    theirs.pixels.byteOffset,
    FRAME.width * FRAME.height,
  );
  const paints = [
    () => ours.drawMany(shapes, { fill: "rgb(120 60 20)", blend: "add", falloff: "gaussian" }),
    streakLoop(shapes, [120, 60, 20], words),
  ];
  const [wasm, loop] = [ours, theirs].map((surface, index) => ({
    clear: () => surface.clear("black"),
    draw: paints[index],
    // The check looks for dark ink on white.
    pixels: () => surface.pixels.map((level, at) => (at % 4 < 3 ? 255 - level : level)),
  }));
  checkPictures({ wasm, loop }, FRAME);
  return race("100,000 soft streaks", "JS loop", wasm.draw, loop.draw);
}

function raceHeatMap(): Promise<object> {
  const points = streaks();
  const { heat, picture, draw } = heatMap(points);
  const addSprites = spriteHeatLoop(points, heat.pixels);
  const rival = (): void => {
    heat.clear();
    addSprites();
    shade(heat, { scale: "linear", into: picture });
  };
  const [ourSum, theirSum] = [draw, rival].map((job) => {
    job();
    return heat.pixels.reduce((sum, value) => sum + value, 0);
  });
  if (Math.abs(ourSum / theirSum - 1) > 0.01) throw new Error("the heat maps differ");
  return race("A heat map of 100,000 points", "JS sprites, and shade", draw, rival);
}

async function raceSimpleheat(): Promise<object> {
  const [server, browser] = await Promise.all([serve("."), launchChromium()]);
  try {
    const page = await openModule(browser, server.url, "bench/peers/heat-in-page.ts", "isolated");
    return raceRow(
      "The same, in Chromium",
      "simpleheat",
      await page.call<Times>("measureHeatMaps"),
    );
  } finally {
    await browser.close();
    server.close();
  }
}

function raceCategories(): Promise<object> {
  const { cx, cy, category } = clusters(10_000_000);
  const transform = fitTransform(CLUSTER_VIEW, { x: 0, y: 0, ...FRAME });
  const into = createSurface(FRAME);
  const [mixed, counted] = (["rgba32f", "float32"] as const).map((format) => {
    const sums = createSurface({ ...FRAME, format });
    const fill = format === "float32" ? 1 : { values: category, palette: CLUSTER_COLORS };
    return (): void => {
      sums.clear();
      sums.drawMany({ cx, cy, rx: 0 }, { fill, blend: "add" }, { transform });
      shade(sums, { into });
    };
  });
  return race("10 million points in 20 categories", "Our count and shade", mixed, counted);
}

export async function run(): Promise<void> {
  printMachine();
  const rows = [
    await raceStreaks(),
    await raceHeatMap(),
    await raceSimpleheat(),
    await raceCategories(),
  ];
  printTable("Median ms, at 1920 × 1080.", rows);
}
