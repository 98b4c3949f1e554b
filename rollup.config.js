import { readdirSync, readFileSync, rmSync } from "node:fs";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { dts } from "rollup-plugin-dts";
import esbuild from "rollup-plugin-esbuild";

const library = {
  index: "src/index.ts",
  png: "src/png.ts",
  parallel: "src/parallel/web.ts",
  canvas: "src/canvas/index.ts",
};

const outputs = (esm, cjs) => [
  {
    dir: "dist",
    format: "es",
    entryFileNames: `[name].${esm}`,
    chunkFileNames: `chunks/[name].${esm}`,
  },
  {
    dir: "dist",
    format: cjs === "cjs" ? "cjs" : "es",
    entryFileNames: `[name].${cjs}`,
    chunkFileNames: `chunks/[name].${cjs}`,
  },
];

/** Leaves the import of the .wasm file to workerd, and ships that file. */
const wasmFile = {
  name: "wasm-file",
  resolveId: (id) => (id === "./kernel.wasm" ? { id, external: true } : null),
  generateBundle() {
    this.emitFile({
      type: "asset",
      fileName: "kernel.wasm",
      source: readFileSync("build/kernel.wasm"),
    });
  },
};

/** The library bundles what it uses, so that a plain module script can load it. */
const licenses = {
  name: "licenses",
  generateBundle() {
    const folderOf = (id) => id.match(/node_modules\/(@[^/]+\/)?[^/]+/)?.[0];
    const folders = new Set(
      [...this.getModuleIds()].map((id) => folderOf(id.replaceAll("\\", "/"))).filter(Boolean),
    );
    const notices = [...folders].sort().map((folder) => {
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

/** Only the entries that `require` can ask for are needed as CommonJS. */
const esmOnly = {
  name: "esm-only",
  generateBundle({ format }, bundle) {
    if (format === "cjs") for (const name of ["workerd.cjs", "cli.cjs"]) delete bundle[name];
  },
};

rmSync("dist", { recursive: true, force: true });

export default [
  {
    input: {
      ...library,
      "parallel-node": "src/parallel/node.ts",
      workerd: "src/workerd.ts",
      cli: "src/cli/main.ts",
    },
    external: [/^node:/, "commander", "papaparse"],
    plugins: [wasmFile, nodeResolve(), esbuild({ target: "es2022" }), licenses, esmOnly],
    output: outputs("js", "cjs"),
  },
  { input: library, plugins: [dts()], output: outputs("d.ts", "d.cts") },
];
