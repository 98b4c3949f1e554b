import { execSync } from "node:child_process";
import { decode } from "fast-png";
import { createServer } from "vite";
import { afterEach, beforeAll, expect, test } from "vitest";
import { CATEGORY_COLORS, CATEGORY_NAMES } from "../../examples/playground/clusters";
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
  await (options.reducedMotion ? page.locator(".result").nth(3).waitFor() : allTimed(page));
  return page;
}

const allTimed = (page, last = 3) =>
  page.locator(".time", { hasText: "ms" }).nth(last).waitFor({ timeout: 120_000 });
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
  await textOf(page, "#winner").toContain("Take turns");
  await page.locator("#renderer").selectOption("");
  await textOf(page, ".remark >> nth=3").toContain("too few");
});

/** Notes each draw of the race, with what the page said while it ran. */
function watchRace() {
  globalThis.said = [];
  const { getImageData } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.getImageData = function (...args) {
    if (this.canvas.id === "swarm") said.push(document.querySelector("#winner").textContent);
    return getImageData.apply(this, args);
  };
}

const afterFrames = (page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 8; frame++) await new Promise(requestAnimationFrame);
  });

test("the race says what it is timing, names no winner early, and rests when paused or unseen", async () => {
  const page = await open({ script: watchRace });
  expect([...new Set(await page.evaluate("said"))].slice(0, 4)).toEqual(
    ["Wasm", "JS", "Canvas 2D", "Accelerated Canvas"].map((name) => `Timing ${name}…`),
  );
  async function drawsAfter(change) {
    await afterFrames(page);
    await page.evaluate("said.length = 0");
    await change();
    await afterFrames(page);
    return page.evaluate("said.length");
  }
  await page.locator("#pause").click();
  expect(await drawsAfter(() => page.locator("#shape").selectOption("Arcs"))).toBe(1);
  expect(await page.locator(".time").allTextContents()).toEqual(Array(4).fill("–"));
  await page.locator("#pause").click();
  await page.locator("#show-all").scrollIntoViewIfNeeded();
  expect(await drawsAfter(() => {})).toBe(0);
});

test("equal times are about level", async () => {
  function script() {
    let ms = 0;
    performance.now = () => ++ms;
  }
  await textOf(await open({ script }), "#winner").toMatch(/ are about level\.$/);
});

test.each(["Arcs", "Bordered slices", "Hard dashes"])(
  "the accelerated lane gives %s to the kernel",
  async (shape) => {
    const page = await open();
    await page.locator("#renderer").selectOption("Accelerated Canvas");
    await page.locator("#shape").selectOption(shape);
    await allTimed(page, 0);
    expect(await page.locator(".remark").nth(3).textContent()).toBe("");
  },
);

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
  await afterFrames(page);
  async function choose(id, value) {
    const before = await pictureOf(page, "#swarm");
    await (id === "#smooth"
      ? page.locator(id).setChecked(value)
      : page.locator(id).selectOption(value));
    await expect.poll(async () => (await pictureOf(page, "#swarm")) !== before).toBe(true);
    return pictureOf(page, "#swarm");
  }
  await choose("#renderer", "Canvas 2D");
  const byWasm = await choose("#renderer", "Wasm");
  await choose("#renderer", "Canvas 2D");
  expect(await choose("#renderer", "JS")).toBe(byWasm);
  await choose("#smooth", false);
  expect(await choose("#smooth", true)).toBe(byWasm);
  for (const shape of ["Outlined cells", "Arcs", "Bordered slices", "Hard dashes", "Soft streaks"])
    await choose("#shape", shape);
});

test("on SwiftShader, each lane reads the canvas after its last call", async () => {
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
  const page = await open({ browser: onGpu.browser, script });
  // The clock, the drawing and the reading, for three draws or more in each of four lanes.
  expect(await page.evaluate("calls")).toMatch(/^(tdr){12,}t$/);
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
  await page.locator(".result").nth(3).waitFor();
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
  await textOf(page, "#ramp-labels").toMatch(/^1\d+$/);
  await page.locator("#density").screenshot({ path: "build/playground-counts.png" });
});

/** Runs in the page, so that each run has the same points. */
function seedRandom() {
  let state = 1;
  Math.random = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

/** Opens the density plot at one canvas pixel to a pixel of the page. A round corner would not take the pointer. */
async function openDensity(points) {
  const page = await open({ reducedMotion: "reduce", script: seedRandom });
  await page.addStyleTag({
    content:
      "#counts { width: 960px; border: 0; border-radius: 0; position: fixed; left: 0; top: 0 }",
  });
  await page.locator("#points").fill(String(points.slider));
  await textOf(page, "#density-times").toMatch(new RegExp(`^${points.count} points`));
  return page;
}

async function hoverText(page, { x, y }) {
  await page.mouse.move(x + 0.5, y + 0.5);
  await page.evaluate(() =>
    new Promise(requestAnimationFrame).then(() => new Promise(requestAnimationFrame)),
  );
  return page.locator("#hover").textContent();
}

const pixelsOf = async (page) =>
  decode(Buffer.from((await pictureOf(page, "#counts")).split(",")[1], "base64")).data;
const levelsOf = (hex) => [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
const distance = (a, b) => Math.max(...a.map((level, at) => Math.abs(level - b[at])));

test("the hover names the category whose colour is under the pointer, and follows a zoom", async () => {
  const page = await openDensity({ slider: 2, count: "300,000" });
  await page.mouse.move(480, 300);
  await page.mouse.wheel(0, -900);
  await textOf(page, "#density-times").toContain("zoom of 8.0");
  const pixels = await pixelsOf(page);
  const dots = [];
  for (let pixel = 0; pixel < 960 * 600 && dots.length < 40; pixel += 997) {
    const rgb = [...pixels.subarray(4 * pixel, 4 * pixel + 3)];
    const category = CATEGORY_COLORS.findIndex((color) => distance(levelsOf(color), rgb) <= 3);
    if (category >= 0)
      dots.push({ x: pixel % 960, y: Math.floor(pixel / 960), name: CATEGORY_NAMES[category] });
  }
  expect(dots.length).toBeGreaterThan(20);
  for (const dot of dots) expect(await hoverText(page, dot)).toContain(`category ${dot.name} `);
  const zoomed = await page.locator("#hover").textContent();
  await page.locator("#show-all").evaluate((button) => button.click());
  await textOf(page, "#hover").not.toBe(zoomed);
});

test.each([
  ["linear", 0],
  ["log", 0],
  ["equalize", 0],
  ["linear", -2000],
])(
  "by count, %s, after a wheel of %i: each number of the key is under its colour, once",
  async (scale, wheel) => {
    const page = await openDensity({ slider: 1, count: "100,000" });
    await page.locator("#coloring").selectOption("by count");
    await page.locator("#scale").selectOption(scale);
    await page.mouse.move(480, 300);
    await page.mouse.wheel(0, wheel);
    await textOf(page, "#density-times").toContain(wheel ? "zoom of 101" : "zoom of 1.0");
    await afterFrames(page);
    const pixels = await pixelsOf(page);
    await page.locator("#counts").evaluate((canvas) => {
      canvas.style.visibility = "hidden";
    });
    const bar = decode(await page.locator("#ramp").screenshot());
    const { x: left } = await page.locator("#ramp").boundingBox();
    await page.locator("#counts").evaluate((canvas) => {
      canvas.style.visibility = "";
    });
    const labels = await page.locator("#ramp-labels span").all();
    const counts = await Promise.all(labels.map((label) => label.textContent()));
    expect(new Set(counts).size).toBe(counts.length);
    expect(counts.length).toBeGreaterThanOrEqual(wheel ? 1 : 3);
    // The pixel whose colour is nearest to the bar's above a label must have about that count.
    // Equalized, many of the highest counts have the last colour.
    for (const [index, label] of labels.slice(0, scale === "equalize" ? -1 : 3).entries()) {
      const { x, width } = await label.boundingBox();
      const share = (x - left) / (bar.width - width);
      const column = Math.min(Math.max(Math.round(share * bar.width), 2), bar.width - 3);
      const start = bar.channels * ((bar.height >> 1) * bar.width + column);
      const color = [...bar.data.subarray(start, start + 3)];
      let [nearest, least] = [0, Infinity];
      for (let at = 0; at < pixels.length; at += 4) {
        const gap = pixels[at + 3] ? distance(color, pixels.subarray(at, at + 3)) : Infinity;
        if (gap < least) [nearest, least] = [at / 4, gap];
      }
      const text = await hoverText(page, { x: nearest % 960, y: Math.floor(nearest / 960) });
      const [shown, labelled] = [Number.parseInt(text, 10), Number(counts[index])];
      expect(Math.abs(shown - labelled), text).toBeLessThanOrEqual(0.12 * labelled);
    }
  },
);

test("on a phone held sideways, the page scrolls beside the plot, and controls fit a finger", async () => {
  const page = await open({ ...PHONE, viewport: { width: 740, height: 340 } });
  const { y } = await middleOf(page, "#counts");
  const plot = await page.locator("#counts").boundingBox();
  expect([plot.height < 280, plot.x + plot.width < 500]).toEqual([true, true]);
  await page.screenshot({ path: "build/playground-sideways.png" });
  const before = await page.evaluate("scrollY");
  await touch(page, [{ x: plot.x + plot.width + 100, y }, 0, 100]);
  await expect.poll(() => page.evaluate("scrollY")).toBeLessThan(before - 50);
  for (const control of await page.locator("button, select, [type=range], .row, nav a").all())
    expect((await control.boundingBox()).height).toBeGreaterThanOrEqual(44);
});

test("each page of the manual has its own title, and ruled rows", async () => {
  const page = await open(PHONE);
  await page.getByRole("link", { name: "Manual" }).click();
  await page.getByRole("link", { name: "The command" }).click();
  await expect.poll(() => page.title()).toBe("The command · midpoint-ellipse");
  const cell = page.locator("td").first();
  expect(await cell.evaluate((cell) => getComputedStyle(cell).borderTopWidth)).toBe("1px");
  await cell.scrollIntoViewIfNeeded();
  await page.screenshot({ path: "build/playground-manual.png" });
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
