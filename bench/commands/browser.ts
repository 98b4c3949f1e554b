// The scenes and the Canvas entry, beside Chromium's Canvas 2D.
import { zipCodeCentres } from "../../examples/zip-code-data";
import { launchChromium, openModule, serve } from "../../test/browser/chromium";
import { figure, printCanvasTable, printMachine, printTable, type Result, times } from "../report";
import { FRAME, orAll } from "../scenes";

export async function run(names: string[]): Promise<void> {
  const [server, browser] = await Promise.all([serve("."), launchChromium()]);

  async function inPage(name: string, argument?: unknown): Promise<Result[]> {
    // Isolation gives the page a fine clock.
    const page = await openModule(browser, server.url, "bench/in-page.ts", "isolated");
    return page.call<Result[]>(name, argument).finally(page.close);
  }

  try {
    printMachine();
    console.log(`Chromium ${browser.version()}, without a GPU`);
    const { cx, cy } = zipCodeCentres(FRAME.width, FRAME.height);
    if (names[0] !== "canvas") {
      const scenes = await inPage("measureScenes", {
        names: orAll(names),
        cx: [...cx],
        cy: [...cy],
      });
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
    }
    if ((names[0] ?? "canvas") === "canvas")
      printCanvasTable(await inPage("measureCanvasCallsHere"));
  } finally {
    await browser.close();
    server.close();
  }
}
