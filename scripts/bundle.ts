// Makes dist/ with Rollup. The source is compiled and minified once, and both kinds of module are linked from that.
import { renameSync } from "node:fs";
import { resolve } from "node:path";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import terser from "@rollup/plugin-terser";
import { type GetManualChunk, type OutputOptions, rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import {
  LICENSES_FILE,
  licenses,
  loaderShim,
  typescript,
  wasmFile,
  withoutWasm,
  withWasmText,
} from "./rollup-plugins";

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
const geometry = (...names: string[]): string[] => names.map((name) => `src/geometry/${name}.ts`);
/**
 * A bundler drops a file that is not used, but keeps the tables and work spaces of one that is. Each further
 * file delays the first pixel. So the main entry has four, each with what these need and no earlier one has.
 */
const MAIN_CHUNKS = {
  base: geometry("box", "trace", "locate", "foci", "parametric-angle", "covariance", "fit"),
  lists: geometry("points", "spans"),
  strokes: geometry("stroke-spans"),
  main: [ENTRIES.index],
};
const MINIFIED = "build/minified";
const external = [/^node:/, "commander", "papaparse", "pngjs"];

function output(extension: string): OutputOptions {
  return {
    dir: "dist",
    hoistTransitiveImports: false,
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `chunks/[name].${extension}`,
  };
}

/** Puts a module in the first of the main chunks that needs it. */
const mainChunkOf: GetManualChunk = (id, { getModuleInfo }) =>
  Object.entries(MAIN_CHUNKS).find(([, files]) => {
    const needed = new Set(files.map((file) => resolve(file)));
    for (const module of needed)
      for (const imported of getModuleInfo(module)?.importedIds ?? []) needed.add(imported);
    return needed.has(id);
  })?.[0];

/** Needs no compiled kernel. */
export async function minifySource(): Promise<void> {
  const bundle = await rollup({
    input: { ...ENTRIES, ...ESM_ONLY_ENTRIES },
    external,
    plugins: [
      withoutWasm,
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
    // A second worker would take longer to warm up than it saves.
    maxWorkers: 1,
    compress: { inline: 1, reduce_funcs: false },
    // A dependency's names of one letter say nothing, and would keep the commonest letters from our locals.
    keep_fnames: /../,
    keep_classnames: true,
    format: { max_line_len: 400, preserve_annotations: true },
  });

  await bundle.write({
    ...output("js"),
    dir: MINIFIED,
    manualChunks: mainChunkOf,
    plugins: [minify],
  });
  renameSync(`${MINIFIED}/${LICENSES_FILE}`, `dist/${LICENSES_FILE}`);
}

/** Call after `minifySource`, once the Wasm modules are compiled. */
export async function link(format: "es" | "cjs"): Promise<void> {
  const names = Object.keys(format === "es" ? { ...ENTRIES, ...ESM_ONLY_ENTRIES } : ENTRIES);
  const bundle = await rollup({
    input: names.map((name) => `${MINIFIED}/${name}.js`),
    external,
    treeshake: false,
    plugins: [wasmFile, withWasmText],
  });
  // The kernel's text joins the file that imports it.
  const manualChunks = (id: string): string | undefined =>
    Object.keys(MAIN_CHUNKS).find((name) => id === resolve(MINIFIED, `chunks/${name}.js`)) ??
    (id.endsWith("kernel-text.ts") ? "main" : undefined);
  await bundle.write({
    ...output(format === "es" ? "js" : "cjs"),
    format,
    manualChunks,
    compact: true,
  });
}

export async function bundleTypes(): Promise<void> {
  const plugins = [dts({ compilerOptions: { types: [] } })];
  const bundle = await rollup({ input: TYPED_ENTRIES, plugins, logLevel: "silent" });
  for (const extension of ["d.ts", "d.cts"]) await bundle.write(output(extension));
}
