// The examples in the README and docs/, on the installed package. All are type-checked. Blocks marked
// `js` are also run in Node, those marked `ts` in Chromium, and `console` blocks are replayed.
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { buildSync } from "esbuild";
import sharp from "sharp";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { launchChromium } from "../browser/chromium";
import { compile, projectFiles, run } from "./installed";

const { app } = inject("installed");

describe("the manual", () => {
  const pages = projectFiles("*.md");
  const blocks = (language) =>
    pages.flatMap((page) =>
      [
        ...readFileSync(page, "utf8").matchAll(
          new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"),
        ),
      ].map((match, index) => [`${page} ${index + 1}`, match[1]]),
    );

  beforeAll(async () => {
    symlinkSync(resolve("test/package/node_modules/sharp"), join(app, "node_modules/sharp"));
    const create = { width: 320, height: 240, channels: 3, background: "tan" };
    await sharp({ create }).toFile(join(app, "photo.jpg"));
    for (const file of ["zipcodes.csv", "flights-200k.arrow", "seattle-weather-hourly-normals.csv"])
      cpSync(`node_modules/vega-datasets/data/${file}`, join(app, file));
    cpSync("node_modules/@uwdata", join(app, "node_modules/@uwdata"), { recursive: true });
    cpSync("node_modules/@napi-rs", join(app, "node_modules/@napi-rs"), { recursive: true });
  });

  test("its examples have the right types", () => {
    const files = [...blocks("js"), ...blocks("ts")].map(([, code], index) => {
      writeFileSync(join(app, `example-${index}.mts`), code);
      return `example-${index}.mts`;
    });
    expect(files.length).toBeGreaterThan(5);
    expect(compile(app, ...files)).toBe("");
  });

  // A `// →` comment gives what the line prints.
  test.each(blocks("js"))("%s runs in Node", (_, code) => {
    const printed = [...code.matchAll(/\/\/ → (.*)/g)].map(([, line]) => `${line}\n`).join("");
    expect(run(app, "env", "-u", "FORCE_COLOR", "node", "--input-type=module", "-e", code)).toBe(
      printed,
    );
  });

  test.each(blocks("ts"))("%s runs in Chromium", async (name, contents) => {
    const stdin = { contents, resolveDir: app, loader: "ts" };
    const { outputFiles, warnings } = buildSync({ stdin, bundle: true, write: false });
    const browser = await launchChromium();
    try {
      const page = await browser.newPage();
      const errors = [];
      page.on("pageerror", (error) => errors.push(error));
      await page.addScriptTag({ content: outputFiles[0].text });
      const look = () => page.evaluate(() => document.querySelector("canvas")?.toDataURL());
      const before = await look();
      await page.mouse.move(300, 200);
      await page.setViewportSize({ width: 900, height: 600 });
      // Each recipe for a page is animated, or answers the pointer or the window's size.
      if (name.includes("recipes")) await expect.poll(look, { timeout: 20_000 }).not.toBe(before);
      await page.mouse.wheel(0, -300);
      expect([...warnings, ...errors]).toEqual([]);
    } finally {
      await browser.close();
    }
  });

  test.each(blocks("console"))("%s prints what it shows", (_, transcript) => {
    for (const [, command, shown] of transcript.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      expect(
        run(app, "sh", "-c", `PATH="$PWD/node_modules/.bin:$PATH"; (${command}) 2>&1; true`),
      ).toBe(shown);
    }
  });

  const anchorsOf = (page) =>
    [...readFileSync(page, "utf8").matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );

  test.each(pages)("the links in the installed %s lead to files, and to their headings", (name) => {
    const page = join(app, "node_modules/midpoint-ellipse", name);
    const links = [...readFileSync(page, "utf8").matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)];
    const broken = links.filter(([, path, anchor]) => {
      const target = path === "" ? page : join(dirname(page), path);
      return !existsSync(target) || (anchor !== "" && !anchorsOf(target).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});
