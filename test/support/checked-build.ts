// The unit tests import the library from a bundle with the checked kernel in it. Bundled, the
// reference also runs several times as fast as through the test runner's module loader.
import { resolve } from "node:path";
import { build } from "esbuild";
import { generateWasm, generateWorker } from "../../scripts/generate";

const FOLDER = resolve("build/checked");
const ENTRIES = {
  index: "src/index.ts",
  png: "src/png/node.ts",
  "png-web": "src/png/web.ts",
  canvas: "src/canvas/index.ts",
  shade: "src/shade/index.ts",
  parallel: "src/parallel/node.ts",
  "parallel-web": "src/parallel/web.ts",
  cli: "src/cli/program.ts",
  "cli-main": "src/cli/main.ts",
  memories: "test/support/memories.ts",
};

async function bundle() {
  await generateWasm("checked");
  generateWorker();
  const kernel = { path: `${FOLDER}/kernel-text.ts` };
  await build({
    entryPoints: ENTRIES,
    outdir: FOLDER,
    bundle: true,
    splitting: true,
    sourcemap: true,
    format: "esm",
    platform: "node",
    external: ["commander", "fflate", "papaparse", "pngjs"],
    inject: [ENTRIES.memories],
    define: { "WebAssembly.Memory": "RecordedMemory" },
    mainFields: ["module", "main"],
    plugins: [
      {
        name: "checked-kernel",
        setup: (bundler) => bundler.onResolve({ filter: /generated\/kernel-text$/ }, () => kernel),
      },
    ],
  });
}

/** Vitest's global set-up. */
export async function setup(project) {
  await bundle();
  project.onTestsRerun(bundle);
}
