import { execSync } from "node:child_process";
import { createServer } from "vite";
import { afterEach, beforeAll, expect, test } from "vitest";
import { useChromium } from "./use-chromium";

const chromium = useChromium("build");
const onGpu = useChromium("build", { hasGpu: true });
let problems = [];
beforeAll(() => void execSync("npm run playground:build"));
afterEach(async () => {
  for (const context of [chromium, onGpu].flatMap(({ browser }) => browser.contexts()))
    await context.close();
  expect(problems).toEqual([]);
});

async function open(
  { browser = chromium.browser, script, ...options } = {},
  url = `${chromium.url}/playground/index.html`,
) {
  const page = await browser.newPage({
    viewport: { width: 1200, height: 900 },
    ...options,
  });
  problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  if (script) await page.addInitScript(script);
  await page.goto(url);
  await allTimed(page);
  return page;
}

const allTimed = (page) =>
  page.locator(".time", { hasText: "ms" }).nth(3).waitFor({ timeout: 120_000 });
const PHONE = {
  viewport: { width: 340, height: 700 },
  hasTouch: true,
  isMobile: true,
  reducedMotion: "reduce",
};
const pictureOf = (page, id) => page.locator(id).evaluate((canvas) => canvas.toDataURL());
const textOf = (page, id) => expect.poll(() => page.locator(id).textContent(), { timeout: 60_000 });

/** Puts fingers down, moves each in a straight line, and lifts them. */
async function touch(page, ...strokes) {
  const session = await page.context().newCDPSession(page);
  for (let step = 0; step <= 10; step++) {
    const touchPoints = strokes.map(([from, dx, dy], id) => ({
      x: from.x + (dx * step) / 10,
      y: from.y + (dy * step) / 10,
      id,
    }));
    await session.send("Input.dispatchTouchEvent", {
      type: step ? "touchMove" : "touchStart",
      touchPoints,
    });
  }
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

async function middleOf(page, id) {
  await page.locator(id).scrollIntoViewIfNeeded();
  const { x, y, width, height } = await page.locator(id).boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

const currentRow = (page) => page.locator("tr[aria-current] td").allTextContents();

test("the race times four renderers, again for each count", async () => {
  const page = await open();
  expect((await page.locator(".result").allTextContents()).join()).toMatch(
    /^Wasm[\d.]+ ms,JS[\d.]+ ms,Canvas 2D[\d.]+ ms,Accelerated Canvas[\d.]+ ms$/,
  );
  await textOf(page, "#winner").toMatch(/^[\w ]+ is [\d.]+ times as fast as [\w ]+\.$/);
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

test("paused, the race redraws the same swarm for each renderer, shape and kind of edge", async () => {
  const page = await open({ reducedMotion: "reduce" });
  await page.locator("#count").fill("1");
  await allTimed(page);
  await textOf(page, ".remark >> nth=3").toContain("too few");
  async function choose(id, value) {
    const before = await pictureOf(page, "#swarm");
    await (id === "#smooth"
      ? page.locator(id).setChecked(value)
      : page.locator(id).selectOption(value));
    await expect.poll(async () => (await pictureOf(page, "#swarm")) !== before).toBe(true);
    return pictureOf(page, "#swarm");
  }
  const byWasm = await choose("#renderer", "Wasm");
  await choose("#renderer", "Canvas 2D");
  expect(await choose("#renderer", "JS")).toBe(byWasm);
  await choose("#smooth", false);
  expect(await choose("#smooth", true)).toBe(byWasm);
  for (const shape of ["Outlined cells", "Arcs", "Soft streaks"]) await choose("#shape", shape);
});

test("on SwiftShader, each lane reads the canvas after its last call, and only warm draws are timed", async () => {
  function script() {
    globalThis.calls = "";
    const note = (owner, name, letter, isWatched) => {
      const original = owner[name];
      owner[name] = function (...args) {
        if (isWatched(this) && calls.at(-1) !== letter) calls += letter;
        return original.apply(this, args);
      };
    };
    const isRace = ({ canvas }) => canvas.id === "swarm";
    for (const name of ["putImageData", "drawImage", "fill"])
      note(CanvasRenderingContext2D.prototype, name, "d", isRace);
    note(CanvasRenderingContext2D.prototype, "getImageData", "r", isRace);
    note(performance, "now", "t", () => true);
  }
  const page = await open({ browser: onGpu.browser, script, reducedMotion: "reduce" });
  // The clock, the drawing and the reading, for eight draws in each of four lanes.
  expect(await page.evaluate("calls")).toMatch(/^(tdr){32}t$/);
});

test("a finger drags a handle, and the page stays where it is", async () => {
  const page = await open(PHONE);
  const from = await middleOf(page, "#ry-handle");
  const scrolled = await page.evaluate("scrollY");
  const cell = (await page.locator("#grid").boundingBox()).width / 37;
  await touch(page, [from, 0, -5 * cell]);
  expect([await page.locator("#ry-value").textContent(), await page.evaluate("scrollY")]).toEqual([
    "11",
    scrolled,
  ]);
});

test("after Back, the controls agree with the pictures", async () => {
  const page = await open({ reducedMotion: "reduce" });
  for (const id of ["#count", "#rx", "#points"]) await page.locator(id).press("Home");
  await page.getByRole("link", { name: "Manual" }).click();
  await page.getByRole("link", { name: "Recipes" }).click();
  await page.locator("#a-heat-map").waitFor();
  await expect
    .poll(() =>
      page
        .locator("img")
        .first()
        .evaluate((image) => image.naturalWidth),
    )
    .toBe(720);
  await page.goBack();
  await page.goBack();
  await allTimed(page);
  const valuesOf = (id) =>
    Promise.all([page.locator(id).inputValue(), page.locator(`${id}-value`).textContent()]);
  // A browser may keep the whole page, or load it anew.
  expect([
    ["0", "100", "1", "1", "0", "10,000"],
    ["7", "20,000", "8", "8", "2", "300,000"],
  ]).toContainEqual((await Promise.all(["#count", "#rx", "#points"].map(valuesOf))).flat());
});

test("each slider has a name", async () => {
  const page = await open({ reducedMotion: "reduce" });
  for (const name of ["Ellipses", "rx", "ry", "Points"])
    expect(await page.getByRole("slider", { name, exact: true }).count()).toBe(1);
});

test("the density plot pans and zooms by mouse and keys, with a key and hover", async () => {
  const page = await open({ reducedMotion: "reduce" });
  await textOf(page, "#density-times").toMatch(/^300,000 points .* zoom of 1.0/);
  expect(await page.locator("#categories li").count()).toBe(6);
  const whole = await pictureOf(page, "#counts");
  const { x, y } = await middleOf(page, "#counts");
  await page.mouse.move(x, y);
  await textOf(page, "#hover").toMatch(/^A point of category [A-F] near \(-?0\.0/);
  await page.mouse.wheel(0, -300);
  await textOf(page, "#density-times").toContain("zoom of 2.0");
  await page.mouse.down();
  await page.mouse.move(x + 200, y);
  await page.mouse.up();
  await page.mouse.move(x, y);
  await textOf(page, "#hover").toMatch(/near \(-2\.0/);
  await page.keyboard.press("+");
  await textOf(page, "#density-times").toContain("zoom of 3.0");
  await page.keyboard.press("ArrowUp");
  await textOf(page, "#hover").toMatch(/, 0\.3\d+\)/);
  await page.keyboard.press("0");
  await expect.poll(async () => (await pictureOf(page, "#counts")) === whole).toBe(true);

  await page.locator("#points").press("End");
  await textOf(page, "#density-times").toContain("Making the points");
  await page.locator("#points").press("Home");
  await page.locator("#coloring").selectOption("by count");
  await page.locator("#scale").selectOption("log");
  await textOf(page, "#density-times").toMatch(/^10,000 points/);
  await textOf(page, "#ramp-labels").toMatch(/^1\d+ on a pixel$/);
  await page.locator("#density").screenshot({ path: "build/playground-counts.png" });
});

test("points that are no longer wanted do not report their progress over the newer plot", async () => {
  const page = await open({ reducedMotion: "reduce" });
  await textOf(page, "#density-times").toMatch(/^300,000 points/);
  // The first slice of three million points is held back until fewer points have been drawn.
  await page.locator("#points").evaluate((slider) => {
    const { setTimeout } = window;
    window.setTimeout = (resume) => Object.assign(window, { resume });
    slider.value = slider.max;
    slider.dispatchEvent(new Event("input"));
    window.setTimeout = setTimeout;
  });
  await page.locator("#points").press("Home");
  await textOf(page, "#density-times").toMatch(/^10,000 points/);
  await page.evaluate("resume()");
  expect(await page.locator("#density-times").textContent()).toMatch(/^10,000 points/);
});

test("on a phone it fits, the textbook's fault comes into view, and the plot can be pinched", async () => {
  const page = await open(PHONE);
  await page.locator("#fault").click();
  for (const id of ["#grid", "#verdict"]) {
    const { y, height } = await page.locator(id).boundingBox();
    expect([y > -1, y + height < 701]).toEqual([true, true]);
  }
  await textOf(page, "#verdict").toContain("short of the tip");
  const { x, y } = await middleOf(page, "#counts");
  await touch(page, [{ x: x - 30, y }, -30, 0], [{ x: x + 30, y }, 30, 0]);
  await textOf(page, "#density-times").toContain("zoom of 2.0");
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
