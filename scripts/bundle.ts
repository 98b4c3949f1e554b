// Makes dist/ with Rollup. The source is compiled and minified once, as ES modules, and the CommonJS
// files are made from those.
import { resolve } from "node:path";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import terser from "@rollup/plugin-terser";
import { type OutputOptions, rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import { licenses, loaderShim, typescript, waitingFor, wasmFile } from "./rollup-plugins";

const TYPED_ENTRIES = {
  index: "src/index.ts",
  png: "src/png/web.ts",
  parallel: "src/parallel/web.ts",
  canvas: "src/canvas/index.ts",
  shade: "src/shade/index.ts",
};
const ENTRIES = {
  ...TYPED_ENTRIES,
  "parallel-node": "src/parallel/node.ts",
  "png-node": "src/png/node.ts",
};
const ESM_ONLY_ENTRIES = { workerd: "src/workerd.ts", cli: "src/cli/main.ts" };
const external = [/^node:/, "commander", "papaparse", "pngjs"];

function output(extension: string): OutputOptions {
  return {
    dir: "dist",
    hoistTransitiveImports: false,
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `chunks/[name].${extension}`,
  };
}

export async function bundleModules(generating: Promise<unknown>): Promise<void> {
  const bundle = await rollup({
    input: { ...ENTRIES, ...ESM_ONLY_ENTRIES },
    external,
    plugins: [
      waitingFor(generating),
      wasmFile,
      nodeResolve({ exportConditions: ["browser"], extensions: [".ts", ".mjs", ".js"] }),
      loaderShim,
      typescript,
      licenses,
    ],
  });
  // Names stay for stack traces, and lines are short because Node prints the one that threw.
  // Only trivial functions are inlined, as hot ones are kept short so that engines inline them.
  const minify = terser({
    ecma: 2020,
    compress: { inline: 1, reduce_funcs: false },
    // A dependency's names of one letter say nothing, and would keep the commonest letters from our locals.
    keep_fnames: /../,
    keep_classnames: true,
    format: { max_line_len: 400 },
  });
  // All that the main entry needs goes in one file, as each further one delays the first pixel.
  const manualChunks = { core: [resolve(ENTRIES.index)] };
  await bundle.write({ ...output("js"), manualChunks, plugins: [minify] });
}

/** Call after `bundleModules`. */
export async function bundleCommonJs(): Promise<void> {
  const input = Object.keys(ENTRIES).map((name) => `dist/${name}.js`);
  const bundle = await rollup({ input, external, treeshake: false });
  await bundle.write({ ...output("cjs"), format: "cjs", preserveModules: true, compact: true });
}

export async function bundleTypes(): Promise<void> {
  const plugins = [dts({ compilerOptions: { types: [] } })];
  const bundle = await rollup({ input: TYPED_ENTRIES, plugins, logLevel: "silent" });
  for (const extension of ["d.ts", "d.cts"]) await bundle.write(output(extension));
}
