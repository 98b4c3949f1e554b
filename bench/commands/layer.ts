// What a layer of the Canvas entry costs in Chromium, beside the build of a commit.
import { relative } from "node:path";
import { launchChromium, openModule, serve } from "../../test/browser/chromium";
import { buildOf } from "../earlier-build";
import { LAYOUTS } from "../layer-in-page";
import { median } from "../measure";
import { figure, printMachine, printTable } from "../report";

const ROUNDS = 9;

/** The median milliseconds of each timer's frames. They take turns, and the first round warms up. */
async function inTurns(timers: (() => Promise<number[]>)[]): Promise<number[]> {
  const samples = timers.map((): number[] => []);
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [index, time] of timers.entries()) {
      const frames = await time();
      if (round > 0) samples[index].push(...frames);
    }
  }
  return samples.map(median);
}

export async function run({ ref }: { ref: string }): Promise<void> {
  const builds = ["dist", relative(".", buildOf(ref))];
  const server = await serve(".");
  const browser = await launchChromium();
  try {
    const open = (): ReturnType<typeof openModule> =>
      openModule(browser, server.url, "bench/layer-in-page.ts", "isolated");
    const [bare, ...pages] = [await open(), await open(), await open()];
    for (const [index, page] of pages.entries()) await page.call("start", builds[index]);
    const rows = [];
    for (const name of Object.keys(LAYOUTS)) {
      const [now, before, least] = await inTurns([
        ...pages.map((page) => () => page.call<number[]>("timeLayout", name)),
        () => bare.call("timeBareCalls"),
      ]);
      rows.push({
        Markers: name,
        Now: figure(now),
        [ref]: figure(before),
        Share: figure(now / before),
        "A full image alone": figure(least),
      });
    }
    printMachine();
    printTable("A frame with one layer on 2000 × 1200, median ms.", rows);
  } finally {
    await browser.close();
    server.close();
  }
}
