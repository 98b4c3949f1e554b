// The Canvas entry by the page thread's time for a whole frame, on a software canvas and on SwiftShader.
import { launchChromium, openModule, serve } from "../../test/browser/chromium";
import type { Animation } from "../frames-in-page";
import { median } from "../measure";
import { figure, printMachine, printTable } from "../report";

const COUNTS = [100, 1000, 2000, 5000, 20_000, 100_000];
const SIZES = [
  { width: 1920, height: 1080 },
  { width: 2000, height: 1200 },
  { width: 3840, height: 2160 },
];
const ROUNDS = 9;

type Page = Awaited<ReturnType<typeof openModule>>;

/** The time with `accelerateAll` over that without, and the latter in brackets. */
async function compare(
  pages: Page[],
  animation: Omit<Animation, "isAccelerated">,
): Promise<string> {
  const frames = Math.min(Math.ceil(30_000 / animation.count), 8);
  const samples: number[][] = [[], []];
  for (const [index, page] of pages.entries()) {
    await page.reload();
    await page.call("start", { ...animation, isAccelerated: index === 1 });
    await page.call("play", 2 + frames);
  }
  for (let round = 0; round < 2 * ROUNDS; round++) {
    const page = pages[round % 2];
    const before = await page.threadTime();
    await page.call("play", frames);
    samples[round % 2].push(((await page.threadTime()) - before) / frames);
  }
  const [native, accelerated] = samples.map(median);
  return `${(accelerated / native).toFixed(2)} (${figure(native)})`;
}

export async function run(kinds: string[]): Promise<void> {
  const server = await serve(".");
  printMachine();
  for (const kind of kinds.length > 0 ? kinds : ["software", "gpu"]) {
    const browser = await launchChromium({ hasGpu: kind === "gpu" });
    try {
      const open = (): Promise<Page> =>
        openModule(browser, server.url, "bench/frames-in-page.ts", "isolated");
      const pages = [await open(), await open()];
      const rows = [];
      for (const count of COUNTS) {
        const row: Record<string, string> = { Markers: figure(count) };
        for (const size of SIZES)
          row[`${size.width} × ${size.height}`] = await compare(pages, { ...size, count });
        rows.push(row);
      }
      printTable(
        `On ${kind}: the time of a frame over the native one, which is in brackets in ms.`,
        rows,
      );
      const almostWhole = await compare(pages, { ...SIZES[0], count: 20_000, endAngle: 6.28 });
      const context = await pages[1].call<number>("timeContexts");
      console.log(
        `\n20,000 arcs up to 6.28: ${almostWhole}. A new context takes ${context.toFixed(3)} ms.`,
      );
    } finally {
      await browser.close();
    }
  }
  server.close();
}
