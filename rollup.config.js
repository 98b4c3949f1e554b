import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import terser from "@rollup/plugin-terser";
import typescript from "@rollup/plugin-typescript";
import { dts } from "rollup-plugin-dts";

const typedEntries = {
  index: "src/index.ts",
  png: "src/png/web.ts",
  parallel: "src/parallel/web.ts",
  canvas: "src/canvas/index.ts",
  shade: "src/shade/index.ts",
};
const entries = {
  ...typedEntries,
  "parallel-node": "src/parallel/node.ts",
  "png-node": "src/png/node.ts",
};
const esmOnlyEntries = { workerd: "src/workerd.ts", cli: "src/cli/main.ts" };

const output = (format, extension) => ({
  dir: "dist",
  format,
  hoistTransitiveImports: false,
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `chunks/[name].${extension}`,
});

// All that the main entry needs goes in one file, as each further one delays the first pixel.
const manualChunks = { core: [resolve(entries.index)] };

/** Leaves the import of the .wasm file to workerd, and ships that file. */
const wasmFile = {
  name: "wasm-file",
  resolveId: (id) => (id === "./kernel.wasm" ? { id, external: true } : null),
  generateBundle() {
    this.emitFile({
      type: "asset",
      fileName: "kernel.wasm",
      source: readFileSync("src/generated/kernel.wasm"),
    });
  },
};

/** The library bundles what it uses, so that a plain module script can load it. */
const licenses = {
  name: "licenses",
  generateBundle() {
    const folderOf = (id) =>
      id.replaceAll("\\", "/").match(/.*(node_modules\/(@[^/]+\/)?[^/]+)/)?.[1];
    const ownIds = [...this.getModuleIds()].map((id) => id.replace(process.cwd(), ""));
    const notices = [...new Set(ownIds.map(folderOf).filter(Boolean))].sort().map((folder) => {
      // The loader is published without the licence file of its repository.
      const home = folder.endsWith("@assemblyscript/loader")
        ? "node_modules/assemblyscript"
        : folder;
      const file = readdirSync(home).find((name) => /^licen[cs]e/i.test(name));
      return `${folder.replace("node_modules/", "")}\n\n${readFileSync(`${home}/${file}`, "utf8")}`;
    });
    this.emitFile({
      type: "asset",
      fileName: "BUNDLED-LICENSES.txt",
      source: notices.join("\n\n"),
    });
  },
};

const LOADER_FILE = realpathSync("node_modules/@assemblyscript/loader/index.js");
/** What the loader runs as it is imported, and what takes its place. */
const LOADER_SHIM = new Map([
  // jsdom has no TextDecoder. The loader needs one only for a long message from the kernel.
  ["const utf16 = new TextDecoder(", "const utf16 = globalThis.TextDecoder && new TextDecoder("],
  // Assigning to `Object` throws where intrinsics are frozen.
  ["Object.hasOwn = Object.hasOwn || function", "Object.hasOwn ??= function"],
]);

const loaderShim = {
  name: "loader-shim",
  transform(code, id) {
    if (id !== LOADER_FILE) return null;
    let shimmed = code;
    for (const [line, replacement] of LOADER_SHIM) {
      if (!shimmed.includes(line)) this.error(`the loader no longer has "${line}"`);
      shimmed = shimmed.replace(line, replacement);
    }
    return shimmed;
  },
};

// Names stay for stack traces, and lines are short because Node prints the one that threw.
// Only trivial functions are inlined, as hot ones are kept short so that engines inline them.
const compile = () => [
  nodeResolve({ exportConditions: ["browser"] }),
  loaderShim,
  typescript({ tsconfig: "tsconfig.build.json" }),
  terser({
    ecma: 2022,
    compress: { passes: 2, inline: 1, reduce_funcs: false },
    // A dependency's names of one letter say nothing, and would keep the commonest letters from our locals.
    keep_fnames: /../,
    keep_classnames: true,
    format: { max_line_len: 400 },
  }),
];
const external = [/^node:/, "commander", "papaparse", "pngjs"];

const modules = {
  input: { ...entries, ...esmOnlyEntries },
  external,
  plugins: [wasmFile, ...compile(), licenses],
  output: { ...output("es", "js"), manualChunks },
};
const commonJs = {
  input: entries,
  external,
  plugins: compile(),
  output: { ...output("cjs", "cjs"), manualChunks },
};
const types = {
  input: typedEntries,
  plugins: [dts()],
  output: [output("es", "d.ts"), output("es", "d.cts")],
};

// The unit tests need only the modules.
export default ({ configModules }) => (configModules ? modules : [commonJs, types]);
