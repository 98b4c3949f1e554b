import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import terser from "@rollup/plugin-terser";
import { transformSync } from "esbuild";
import { dts } from "rollup-plugin-dts";
import esbuild from "rollup-plugin-esbuild";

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

/**
 * V8 reloads an exported constant at every use, but folds a private one into the code. Exporting
 * copies from the core chunk makes a batch of markers an eighth faster.
 */
const exportCopies = {
  name: "export-copies",
  renderChunk: (code, { name }) =>
    name !== "core"
      ? null
      : code.replace(/^export \{ (.*) \};$/m, (_, list) => {
          const exports = list.split(", ").map((entry) => entry.split(" as "));
          const copies = exports.map(([local], index) => `copy$${index} = ${local}`);
          const names = exports.map((entry, index) => `copy$${index} as ${entry.at(-1)}`);
          return `const ${copies.join()};\nexport { ${names.join()} };`;
        }),
};

/** The kernel and the script have different statistics. Kept apart, they gzip 1 KB smaller. */
const kernelFirst = {
  name: "kernel-first",
  renderChunk(code) {
    const [kernel] = code.match(/^const kernel\S* = \{.{50000,}\};\n/m) ?? [];
    return kernel ? kernel + code.replace(kernel, "") : null;
  },
};

const layoutScript = transformSync(readFileSync("assembly/records/layout.ts"), { loader: "ts" });
const layout = await import(`data:text/javascript,${encodeURIComponent(layoutScript.code)}`);

/** Puts numbers in place of the layout's enums, whose names would otherwise ship. */
const inlineEnums = {
  name: "inline-enums",
  transform: (code, id) =>
    id.includes("node_modules") || id.includes("generated")
      ? null
      : code.replace(/\b([A-Z]\w+)\.(\w+)/g, (text, name, member) =>
          typeof layout[name] === "object" ? layout[name][member] : text,
        ),
};

/**
 * Importing must run nothing. The loader and the PNG library make text coders as they load, which
 * jsdom lacks, and the loader assigns to `Object`, which may be frozen.
 */
const quietImports = {
  name: "quiet-imports",
  transform: (code, id) =>
    !id.includes("node_modules")
      ? null
      : code
          .replace(/^Object\.hasOwn = [^}]*\};/m, "")
          .replace(
            /^const (\w+) = (new Text(De|En)coder\(.*?\));/gm,
            (_, name, make, way) =>
              `const ${name} = { ${way.toLowerCase()}code: (data) => ${make}.${way.toLowerCase()}code(data) };`,
          ),
};

/** The loader's wrappers for strings, arrays and classes are 2 KB, and the kernel exports none. */
const bareLoader = {
  name: "bare-loader",
  transform: (code, id) =>
    id.includes("@assemblyscript/loader")
      ? code.replaceAll("= postInstantiate(extended, instance)", "= instance.exports")
      : null,
};

const publicNames = Object.values(entries).flatMap((file) =>
  [
    ...readFileSync(file, "utf8").matchAll(/^export (?:\{([^}]*)\}|(?:async )?function (\w+))/gm),
  ].flatMap(([, list, name]) => (list ?? name).match(/\w+/g)),
);

// Public names stay for stack traces, and lines are broken because Node prints the one that threw.
// Only trivial functions are inlined, as hot ones are kept short so that engines inline them.
const compile = () => [
  nodeResolve(),
  quietImports,
  bareLoader,
  esbuild({ target: "es2022" }),
  inlineEnums,
  terser({
    ecma: 2022,
    compress: { inline: 1, reduce_funcs: false, booleans: false, unsafe_arrows: true, passes: 3 },
    keep_fnames: new RegExp(`^(${publicNames.join("|")})$`),
    format: { max_line_len: 5000 },
  }),
];
const external = [/^node:/, "commander", "papaparse"];

const modules = {
  input: { ...entries, ...esmOnlyEntries },
  external,
  plugins: [wasmFile, exportCopies, kernelFirst, ...compile(), licenses],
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
