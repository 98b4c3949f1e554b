import { execSync } from "node:child_process";
import { createServer } from "vite";
import { afterEach, beforeAll, expect, test } from "vitest";
import { useChromium } from "./use-chromium";

const chromium = useChromium("build");
let problems = [];
beforeAll(() => void execSync("npm run playground:build"));
afterEach(async () => {
  for (const context of chromium.browser.contexts()) await context.close();
  expect(problems).toEqual([]);
});

async function open(options, url = `${chromium.url}/playground/index.html`) {
  const page = await chromium.browser.newPage({
    viewport: { width: 1200, height: 900 },
    ...options,
  });
  problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  await page.goto(url);
  await allTimed(page);
  return page;
}

const allTimed = (page) => page.locator(".time", { hasText: "ms" }).nth(3).waitFor();
const currentRow = (page) => page.locator("tr[aria-current] td").allTextContents();

test("the race times four renderers, again for each count", async () => {
  const page = await open();
  expect((await page.locator(".result").allTextContents()).join()).toMatch(
    /^Wasm[\d.]+ ms,JS[\d.]+ ms,Canvas 2D[\d.]+ ms,Accelerated Canvas[\d.]+ ms$/,
  );
  await page.screenshot({ path: "build/playground-wide.png", fullPage: true });
  await page.locator("#renderer").selectOption("JS");
  await page.locator("#count").press("Home");
  expect(await page.locator("#count-value").textContent()).toBe("100");
  await expect
    .poll(() => page.locator(".time").allTextContents(), { timeout: 20_000 })
    .toEqual(["–", expect.stringContaining("ms"), "–", "–"]);
});

test("the walk steps through the published table by keyboard alone", async () => {
  const page = await open({ reducedMotion: "reduce" });
  expect(await page.locator("#pause").textContent()).toBe("Play");
  await page.locator("#ry").focus();
  for (const key of ["Tab", "Enter", "Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  expect(await currentRow(page)).toEqual(["1", "0", "-332", "(1, 6)"]);
  expect(await page.locator("#decision").textContent()).toContain("(1, 5.5) is inside");
  expect(await page.locator("svg .mirror").count()).toBe(1 + 3);
  for (const key of ["Tab", "Space"]) await page.keyboard.press(key);
  expect(await currentRow(page)).toEqual(["2", "2", "297", "(8, 0)"]);
  await page.locator("#rx").press("ArrowRight");
  expect(await page.locator("#rx-value").textContent()).toBe("9");
});

test("dragging a handle changes the radius, and shows where the textbook differs", async () => {
  const page = await open({ reducedMotion: "reduce" });
  expect(await page.locator("svg .exact-only").count()).toBe(0);
  await page.locator("#ry-handle").dragTo(page.locator("#grid"));
  expect(await page.locator("#ry-value").textContent()).toBe("1");
  // 8 × 1 is the smallest ellipse whose tips the textbook walk loses.
  expect(await page.locator("svg .exact-only").count()).toBe(2);
});

test("the density mode colours the counts by the chosen scale", async () => {
  const page = await open({ reducedMotion: "reduce" });
  const countColors = () =>
    page.locator("#counts").evaluate((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return new Set(new Uint32Array(data.buffer)).size;
    });
  expect(await countColors()).toBeGreaterThan(20);
  await page.locator("#scale").selectOption("one colour");
  expect(await countColors()).toBe(2);
});

test("it fits a narrow screen", async () => {
  const page = await open({ viewport: { width: 340, height: 700 } });
  await page.locator("#fault").click();
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(340);
  await page.screenshot({ path: "build/playground-narrow.png", fullPage: true });
});

test("the development server serves it too", async () => {
  const vite = await createServer({
    root: "examples/playground",
    server: { host: "127.0.0.1" },
    logLevel: "error",
  });
  await vite.listen();
  const page = await open({}, vite.resolvedUrls.local[0]);
  expect(await currentRow(page)).toEqual(["2", "0", "-23", "(8, 2)"]);
  await page.close();
  await vite.close();
});
