// The package as users get it: packed, installed outside the checkout, and put through their tools.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import * as esbuild from "esbuild";
import { build as viteBuild } from "vite";
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";
import webpack from "webpack";
import { launchChromium, serve } from "../browser/chromium";
import { compile, run, tool } from "./installed";

const { tarball, app } = inject("installed");

/** The box 4 × 4 is twelve pixels. */
const DRAW = `
  const surface = createSurface({ width: 4, height: 4, format: "gray8" });
  surface.draw({ cx: 1.5, cy: 1.5, rx: 1.5 }, { fill: 1 });
  const drawn = surface.backend + " " + surface.pixels.join("");`;
const DRAWN = "wasm 0110111111110110";

test("publint and arethetypeswrong find nothing", () => {
  expect(run(".", tool("publint"), "--strict", tarball)).toContain("All good");
  expect(run(".", tool("attw"), tarball)).toContain("No problems found");
});

test("the main entry loads no other entry's libraries", () => {
  const { metafile } = esbuild.buildSync({
    absWorkingDir: app,
    stdin: { contents: 'export * from "midpoint-ellipse"', resolveDir: app },
    bundle: true,
    write: false,
    metafile: true,
  });
  const files = Object.keys(metafile.inputs).filter((file) => file !== "<stdin>");
  expect(
    files.map((file) => file.replace("node_modules/midpoint-ellipse/dist/", "")).sort(),
  ).toEqual([
    "chunks/base.js",
    "chunks/lists.js",
    "chunks/main.js",
    "chunks/strokes.js",
    "index.js",
  ]);
});

describe.each([
  ["fromBox", 2000],
  ["trace", 2000],
  ["points, spans", 17_500],
  ["* as all", 110_000],
])("an import of %s costs at most %i bytes gzipped", (names, most) => {
  const entry = join(app, "imports.mjs");
  const [imported, used] = names === "* as all" ? [names, "all"] : [`{ ${names} }`, names];
  beforeAll(() =>
    writeFileSync(entry, `import ${imported} from "midpoint-ellipse"; console.log(${used});`),
  );

  test("with esbuild", () => {
    const options = { entryPoints: [entry], bundle: true, minify: true, write: false };
    const { outputFiles, warnings } = esbuild.buildSync(options);
    expect(warnings).toEqual([]);
    expect(gzipSync(outputFiles[0].contents).length).toBeLessThanOrEqual(most);
  });

  test("with Vite", async () => {
    const build = { write: false, rollupOptions: { input: entry } };
    const { output } = await viteBuild({ root: app, configFile: false, logLevel: "error", build });
    expect(gzipSync(output[0].code).length).toBeLessThanOrEqual(most);
  });
});

describe("in Node", () => {
  test.each([
    ["module", "await import"],
    ["commonjs", "require"],
  ])("every entry works as %s", (type, load) => {
    const program = `(async () => {
      const { createSurface } = ${load}("midpoint-ellipse");
      ${DRAW}
      const png = (${load}("midpoint-ellipse/png")).encodePng(surface);
      const parallel = await (${load}("midpoint-ellipse/parallel")).createParallelSurface({ width: 1, height: 1, threads: 2 });
      console.log([drawn, Buffer.from(png.subarray(1, 4)), parallel.threads, (${load}("midpoint-ellipse/canvas")).accelerate.name, (${load}("midpoint-ellipse/shade")).shade.name].join());
    })()`;
    expect(run(app, "node", `--input-type=${type}`, "-e", program)).toBe(
      `${DRAWN},PNG,2,accelerate,shade\n`,
    );
  });

  test("the command runs", () => {
    expect(run(app, "node_modules/.bin/midpoint-ellipse", "draw", "1", "0")).toBe("██████\n");
  });

  const EVERY_ENTRY = `
    const { createSurface } = require("midpoint-ellipse");
    ${DRAW}
    const { shade } = require("midpoint-ellipse/shade");
    const picture = shade(createSurface({ width: 2, height: 2, format: "float32" }));
    const png = require("midpoint-ellipse/png").encodePng(picture);
    const names = [require("midpoint-ellipse/canvas").accelerate.name, require("midpoint-ellipse/parallel").createParallelSurface.name];
    const result = [drawn, png[1], ...names].join();`;
  const EVERY_RESULT = `${DRAWN},80,accelerate,createParallelSurface`;

  test("every entry loads with frozen intrinsics", () => {
    const program = `${EVERY_ENTRY} console.log(result);`;
    expect(run(app, "node", "--frozen-intrinsics", "-e", program)).toBe(`${EVERY_RESULT}\n`);
  });

  test("every entry loads under Jest with jsdom", () => {
    writeFileSync(
      join(app, "entries.test.cjs"),
      `${EVERY_ENTRY} test("entries", () => expect(result).toBe("${EVERY_RESULT}"));`,
    );
    const jsdom = resolve("test/package/node_modules/jest-environment-jsdom");
    const report = run(app, tool("jest"), "--json", `--env=${jsdom}`, "entries.test.cjs");
    expect(JSON.parse(report)).toMatchObject({ numPassedTests: 1, numFailedTests: 0 });
  });

  test("every entry's types compile with TypeScript 5.0", () => {
    const entries = ["", "/png", "/parallel", "/canvas", "/shade"];
    const lines = entries.map((entry, at) => `export * as e${at} from "midpoint-ellipse${entry}";`);
    writeFileSync(join(app, "old.mts"), lines.join("\n"));
    const tsc = resolve("test/package/node_modules/typescript-5.0/bin/tsc");
    const flags = "--noEmit --strict --target es2022 --module nodenext old.mts";
    expect(run(app, "node", tsc, ...flags.split(" "))).toBe("");
  });

  test("the types need no DOM", () => {
    writeFileSync(
      join(app, "typed.mts"),
      `import { createSurface } from "midpoint-ellipse";
      export const width: number = createSurface({ width: 1, height: 1 }).toImageData().width;
      // @ts-expect-error
      createSurface({ width: 1 });`,
    );
    expect(
      run(
        app,
        tool("tsc"),
        "--noEmit",
        "--strict",
        "--lib",
        "es2022",
        "--module",
        "nodenext",
        "typed.mts",
      ),
    ).toBe("");
  });

  test.each(["release-0.1", "release-0.2", "release-0.3", "public-types"])(
    "programs/%s.mts compiles and runs",
    (name) => {
      cpSync(`test/package/programs/${name}.mts`, join(app, `${name}.mts`));
      expect(compile(app, `${name}.mts`)).toBe("");
      expect(run(app, "node", `${name}.mjs`)).toBe("done\n");
    },
  );
});

describe("in Chromium, with no configuration", () => {
  const program = (path) => `
    import { createSurface } from "${path("index")}";
    import { accelerate } from "${path("canvas")}";
    import { createParallelSurface } from "${path("parallel")}";
    import { encodePng } from "${path("png")}";
    ${DRAW}
    createParallelSurface({ width: 2000, height: 2000, threads: 2 }).then(async (parallel) => {
      await parallel.draw({ cx: 0, cy: 0, rx: 9000 }, { fill: "#00000080" });
      const { stats } = accelerate(document.createElement("canvas"));
      document.title = [drawn, parallel.threads, parallel.pixels.at(-1), encodePng(surface)[1], stats.kernel].join();
    });`;
  const writePage = (file, script) => {
    mkdirSync(dirname(join(app, file)), { recursive: true });
    writeFileSync(
      join(app, file),
      `<!doctype html><meta charset="utf-8"><script type="module" src="${script}"></script>`,
    );
  };
  const entry = join(app, "main.mjs");

  let server;
  let browser;
  beforeAll(async () => {
    writeFileSync(
      entry,
      program((name) => `midpoint-ellipse${name === "index" ? "" : `/${name}`}`),
    );
    [server, browser] = await Promise.all([serve(app), launchChromium()]);
  });
  afterAll(async () => {
    await browser.close();
    server.close();
  });

  const builders = {
    async vite() {
      writePage("index.html", "./main.mjs");
      await viteBuild({
        root: app,
        base: "./",
        configFile: false,
        logLevel: "error",
        build: { outDir: "vite" },
      });
    },
    async webpack() {
      const config = {
        mode: "production",
        context: app,
        entry,
        // The size has a test of its own, and this program takes every entry.
        performance: false,
        output: { path: join(app, "webpack") },
      };
      const stats = await new Promise((resolve, reject) =>
        webpack(config, (error, stats) => (error ? reject(error) : resolve(stats))),
      );
      expect([...stats.compilation.errors, ...stats.compilation.warnings]).toEqual([]);
      writePage("webpack/index.html", "./main.js");
    },
    async esbuild() {
      await esbuild.build({
        entryPoints: [entry],
        bundle: true,
        outfile: join(app, "esbuild/main.js"),
      });
      writePage("esbuild/index.html", "./main.js");
    },
    script() {
      writePage("script/index.html", "./main.js");
      writeFileSync(
        join(app, "script/main.js"),
        program((name) => `../node_modules/midpoint-ellipse/dist/${name}.js`),
      );
    },
  };

  test.each(Object.keys(builders))("%s", async (name) => {
    await builders[name]();
    const page = await browser.newPage();
    await page.goto(`${server.url}/${name}/index.html?isolated`);
    await expect.poll(() => page.title(), { timeout: 30_000 }).toBe(`${DRAWN},2,128,80,0`);
  });
});

test("workerd runs the kernel, through its export condition", async () => {
  // As Cloudflare's own bundler does: the condition, and a .wasm file kept as a module.
  await esbuild.build({
    stdin: {
      contents: `import { createSurface } from "midpoint-ellipse";
        export default { test() { ${DRAW} console.log("drawn: " + drawn); } };`,
      resolveDir: app,
    },
    bundle: true,
    format: "esm",
    conditions: ["workerd"],
    loader: { ".wasm": "copy" },
    assetNames: "[name]",
    outfile: join(app, "workerd/worker.js"),
  });
  writeFileSync(
    join(app, "workerd/config.capnp"),
    `
    using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "main", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.js"), (name = "kernel.wasm", wasm = embed "kernel.wasm")],
      compatibilityDate = "2024-01-01"))]);`,
  );
  const workerd = spawn(
    createRequire(import.meta.url)("workerd").default,
    ["test", "config.capnp"],
    { cwd: join(app, "workerd") },
  );
  let output = "";
  for (const stream of [workerd.stdout, workerd.stderr])
    stream.on("data", (text) => {
      output += text;
    });
  await once(workerd, "close");
  expect(output).toContain(`drawn: ${DRAWN}`);
});
