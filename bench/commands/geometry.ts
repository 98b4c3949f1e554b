// `spans` beside plain loops that return the same arrays, and `points` beside the last release.
import { points, spans } from "midpoint-ellipse";
import { seeded } from "../../test/support/random";
import { importBuildOf, LAST_RELEASE } from "../earlier-build";
import { medians, type Timed } from "../measure";
import { chordLoop, uprightLoop } from "../peers/span-loops";
import { printMachine, printTable, times } from "../report";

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

  const earlier = await importBuildOf(LAST_RELEASE);
  const huge = { cx: 0, cy: 0, rx: 500_000 };
  const ms = await medians({
    now: timed(() => points(huge)),
    before: timed(() => earlier.points(huge)),
  });
  console.log(
    `\n\`points\` at radius 500,000: ${times(ms.before / ms.now)} as fast as the last release`,
  );
}
