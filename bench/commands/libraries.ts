// Unmodified charting libraries in Chromium, with and without accelerateAll().
import { launchChromium, openModule, serve } from "../../test/browser/chromium";
import { median } from "../measure";
import { figure, printMachine, printTable, times } from "../report";

const CIRCLES = 20_000;
/** A page's heap grows over its first redraws, which makes them slow and uneven. */
const WARM_UPS = 10;
const ROUNDS = 25;

export async function run(): Promise<void> {
  const [server, browser] = await Promise.all([serve("."), launchChromium()]);
  const open = () => openModule(browser, server.url, "bench/libraries-in-page.ts", "isolated");
  try {
    const rows = [];
    const pages = [await open(), await open()];
    for (const name of await pages[0].call<string[]>("names")) {
      const samples: { ms: number; share: number }[][] = [[], []];
      // Each has a page of its own, as accelerating changes globals.
      for (const [index, page] of pages.entries()) {
        await page.reload();
        await page.call("start", [name, CIRCLES, index === 1]);
      }
      for (let round = 0; round < 2 * (WARM_UPS + ROUNDS); round++)
        samples[round % 2].push(await pages[round % 2].call("timeRedraw"));
      const [native, accelerated] = samples.map((all) =>
        median(all.slice(WARM_UPS).map(({ ms }) => ms)),
      );
      rows.push({
        Library: name,
        "On the kernel": `${Math.round(100 * samples[1][0].share)}%`,
        Native: figure(native),
        Accelerated: figure(accelerated),
        Gain: times(native / accelerated),
      });
    }
    printMachine();
    printTable(`A redraw of ${CIRCLES} circles in Chromium ${browser.version()}, median ms.`, rows);
  } finally {
    await browser.close();
    server.close();
  }
}
