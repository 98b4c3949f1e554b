import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import { transform } from "esbuild";
import type { Plugin } from "rollup";
import { withConstantsInlined } from "./constants";

/** Strips the types, which `npm run typecheck` checks. */
export const typescript: Plugin = {
  name: "typescript",
  async transform(source, id) {
    if (!id.endsWith(".ts")) return null;
    const options = { loader: "ts", target: "es2022", sourcefile: id } as const;
    return (await transform(withConstantsInlined(source), options)).code;
  },
};

const WASM_FILE = "./kernel.wasm";

/** Leaves the import of the .wasm file to workerd, and ships that file. */
export const wasmFile: Plugin = {
  name: "wasm-file",
  resolveId: (id) => (id === WASM_FILE ? { id, external: true } : null),
  generateBundle() {
    const source = readFileSync("src/generated/kernel.wasm");
    this.emitFile({ type: "asset", fileName: "kernel.wasm", source });
  },
};

export const LICENSES_FILE = "BUNDLED-LICENSES.txt";

/** The library bundles what it uses, so that a plain module script can load it. */
export const licenses: Plugin = {
  name: "licenses",
  generateBundle() {
    const foldersOf = (id: string): string[] =>
      id
        .replace(process.cwd(), "")
        .replaceAll("\\", "/")
        .match(/.*(node_modules\/(@[^/]+\/)?[^/]+)/)
        ?.slice(1, 2) ?? [];
    const folders = new Set([...this.getModuleIds()].flatMap(foldersOf));
    const notices = [...folders].sort().map((folder) => {
      // The loader is published without the licence file of its repository.
      const home = folder.replace("@assemblyscript/loader", "assemblyscript");
      const file = readdirSync(home).find((name) => /^licen[cs]e/i.test(name));
      return `${folder.replace("node_modules/", "")}\n\n${readFileSync(`${home}/${file}`, "utf8")}`;
    });
    const source = notices.join("\n\n");
    this.emitFile({ type: "asset", fileName: LICENSES_FILE, source });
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

export const loaderShim: Plugin = {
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

const GENERATED_TEXT = /generated\/(\w+-text)$/;

/** Leaves out the Wasm modules, so that the rest can be minified while they are compiled. */
export const withoutWasm: Plugin = {
  name: "without-wasm",
  resolveId(id) {
    const name = id.match(GENERATED_TEXT)?.[1];
    if (name) return { id: `generated/${name}`, external: true };
    return id === WASM_FILE ? { id, external: true } : null;
  },
};

/** Puts in what `withoutWasm` left out. */
export const withWasmText: Plugin = {
  name: "with-wasm-text",
  resolveId: (id) => (GENERATED_TEXT.test(id) ? resolve(`src/${id}.ts`) : null),
};
