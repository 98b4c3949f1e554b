// npm run bench:browser: the scenes and the Canvas adapter, beside Chromium's Canvas 2D.
import { zipCodeCentres } from "../examples/zip-code-data";
import { launchChromium, serve } from "../test/browser/chromium";
import { figure, printAdapterTable, printMachine, printTable, type Result, times } from "./report";
import { FRAME } from "./scenes";

const [server, browser] = await Promise.all([serve("."), launchChromium()]);

async function inPage(name: string, argument?: unknown): Promise<Result[]> {
  const page = await browser.newPage();
  // Isolation gives the page a fine clock.
  await page.goto(`${server.url}/test/browser/blank.html?isolated`);
  const result = await page.evaluate<Result[]>(
    `import("/bench/in-page.ts").then((page) => page.${name}(${JSON.stringify(argument)}))`,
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
    "Median ms. A whole frame is cleared, drawn and put on the canvas.",
    scenes.map(({ name, ms }) => ({
      Scene: name,
      Wasm: figure(ms.wasm),
      "Whole frame": figure(ms.frame),
      "Sprite loop": figure(ms.sprites),
      "Canvas 2D": figure(ms.canvas),
      "Lead over Canvas": times(ms.canvas / ms.wasm),
    })),
  );
  printAdapterTable(await inPage("measureAdapterHere"));
} finally {
  await browser.close();
  server.close();
}
