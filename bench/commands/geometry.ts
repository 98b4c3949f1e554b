// `spans` beside plain loops that return the same arrays, and `points` beside bresenham-zingl.
import { points, spans } from "midpoint-ellipse";
import { seeded } from "../../test/support/random";
import { medians, type Timed } from "../measure";
import { chordLoop, uprightLoop } from "../peers/span-loops";
import { zinglEllipse } from "../peers/zingl";
import { figure, printMachine, printTable, times } from "../report";
import { makeScene, RECIPES, shapesOf } from "../scenes";

const timed = (draw: () => unknown): Timed => ({ clear: () => {}, draw });

async function compareSpans(
  radius: number,
  isRotated: boolean,
  isCenters: boolean,
): Promise<string> {
  const random = seeded(1);
  const ellipses = Array.from({ length: Math.ceil(30_000 / radius) }, () => ({
    cx: 999 * random(),
    cy: 999 * random(),
    rx: radius * random.between(0.5, 1),
    ry: radius * random.between(0.5, 1),
    rotation: isRotated ? 6 * random() : 0,
  }));
  const options = { algorithm: isCenters ? "centers" : "exact" } as const;
  const loop: typeof uprightLoop =
    isRotated || isCenters ? (ellipse) => chordLoop(ellipse, isCenters) : uprightLoop;
  if (ellipses.some((ellipse) => loop(ellipse).join() !== spans(ellipse, options).join()))
    throw new Error("the loop returns other spans");
  const ms = await medians(
    {
      ours: timed(() => ellipses.forEach((ellipse) => void spans(ellipse, options))),
      loop: timed(() => ellipses.forEach((ellipse) => void loop(ellipse))),
    },
    { rounds: 5, time: 40 },
  );
  return times(ms.ours / ms.loop);
}

export async function run(): Promise<void> {
  printMachine();
  const rows = [];
  for (const radius of [3, 10, 30, 200, 3000]) {
    rows.push({
      Radius: radius,
      Upright: await compareSpans(radius, false, false),
      Rotated: await compareSpans(radius, true, false),
      Centers: await compareSpans(radius, true, true),
    });
  }
  printTable("The time of `spans`, over that of a plain loop.", rows);

  await comparePoints();
}

async function comparePoints(): Promise<void> {
  const ellipses = shapesOf(makeScene(RECIPES.outlines)).map(({ cx, cy, rx, ry }) => ({
    cx,
    cy,
    rx,
    ry,
  }));
  const pairs = new Int32Array(4096);
  let end = 0;
  const add = (x: number, y: number): void => {
    pairs[end++] = x;
    pairs[end++] = y;
  };
  function zinglPoints({ cx, cy, rx, ry }: (typeof ellipses)[0]): Int32Array {
    end = 0;
    zinglEllipse(cx, cy, rx, ry, add);
    return pairs.slice(0, end);
  }
  const ms = await medians(
    {
      ours: timed(() => ellipses.forEach((ellipse) => void points(ellipse))),
      zingl: timed(() => ellipses.forEach((ellipse) => void zinglPoints(ellipse))),
    },
    { rounds: 10, time: 300 },
  );
  printTable("Median ms to list 10,000 outlines, each in an array of its own.", [
    {
      points: figure(ms.ours),
      "bresenham-zingl": figure(ms.zingl),
      Lead: times(ms.zingl / ms.ours),
    },
  ]);
}
