// npm run bench:browser: the scenes and the Canvas adapter, beside Chromium's Canvas 2D.
import { zipCodeCentres } from "../examples/zip-code-data.js";
import { launchChromium, serve } from "../test/support/browser.js";
import { figure, printAdapterTable, printMachine, printTable, times } from "./report.js";
import { FRAME } from "./scenes.js";

const [server, browser] = await Promise.all([serve("."), launchChromium()]);

async function inPage(name, argument) {
  const page = await browser.newPage();
  // Isolation gives the page a fine clock.
  await page.goto(`${server.url}/bench/browser.html?isolated`);
  const result = await page.evaluate(
    async ([name, argument]) => (await import("./in-page.js"))[name](argument),
    [name, argument],
  );
  await page.close();
  return result;
}

try {
  printMachine();
  console.log(`Chromium ${browser.version()}, without a GPU`);
  const { cx, cy } = zipCodeCentres(FRAME.width, FRAME.height);
  const scenes = await inPage("measureScenes", { cx: [...cx], cy: [...cy] });
  printTable(
    "Median ms. Canvas 2D can only draw smooth edges.",
    scenes.map(({ name, ms }) => ({
      Scene: name,
      Wasm: figure(ms.wasm),
      JS: figure(ms.js),
      "Canvas 2D": figure(ms.canvas),
      "Lead over Canvas": times(ms.canvas / ms.wasm),
    })),
  );
  printAdapterTable(await inPage("measureAdapterHere"));
} finally {
  await browser.close();
  server.close();
}
