// Compiles the Wasm modules and the worker's script into the strings that src/ imports.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { buildSync } from "esbuild";
import { bytesOf } from "../src/wasm/text";
import { compile } from "./compile";
import { ifChanged } from "./stamp";
import { wasmText } from "./wasm-text";

const TOOLS = ["asconfig.json", "package-lock.json", "scripts", "src/wasm/text.ts"];
/** The start of the memory's import: its name, its kind, and the flags of its limits. */
const MEMORY_IMPORT = Buffer.from("\x06memory\x02\x01", "latin1");
/** The kernel's first word, which src/wasm/relaxed.ts may replace. */
const PRODUCT = { name: "i16x8.q15mulr_sat_s", opcode: [0xfd, 0x82, 0x01] };

function writeModule(file: string, constants: Record<string, unknown>): void {
  const lines = Object.entries(constants).map(
    ([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`,
  );
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, lines.join(""));
}

/** The compiler's own declarations also describe a loader that is not used. */
function interfaceOf(declarations: string): string {
  const members = declarations.match(/(?<=^ +export function ).*/gm) ?? [];
  return `export interface Kernel {\n  ${members.join("\n  ")}\n}\n`;
}

/**
 * Writes the kernel, its text and its exports' types to a folder, for a target of asconfig.json.
 * The release sorts its functions by name, which puts like ones side by side for gzip.
 */
export function generateKernel(target: "release" | "checked", folder: string): Promise<void> {
  return ifChanged(`${folder}/.stamp`, ["assembly", ...TOOLS], async () => {
    const { binary, listing, declarations } = await compile("assembly/index.ts", target, target);
    const importAt = binary.indexOf(MEMORY_IMPORT);
    if (importAt < 0) throw new Error("the kernel does not import a memory with a maximum size");
    const kernel = wasmText(binary, PRODUCT.opcode);
    const blanked = bytesOf({ ...kernel, words: [[0, 0, 0], ...kernel.words.slice(1)] });
    const products = blanked.filter((byte, at) => byte !== binary[at]).length / 3;
    if (products !== listing.split(PRODUCT.name).length - 1)
      throw new Error(`the kernel has data that looks like ${PRODUCT.name}`);
    const memoryFlagsAt = importAt + MEMORY_IMPORT.length - 1;
    writeModule(`${folder}/kernel.ts`, { kernel, memoryFlagsAt });
    writeFileSync(`${folder}/kernel.wasm`, binary);
    writeFileSync(`${folder}/exports.ts`, interfaceOf(declarations));
  });
}

export function generateShader(): Promise<void> {
  const sources = ["assembly/shade", "assembly/math.ts", ...TOOLS];
  return ifChanged("src/generated/.shade-stamp", sources, async () => {
    const { binary } = await compile("assembly/shade/index.ts", "release", "shade");
    writeModule("src/generated/shade.ts", { shader: wasmText(binary) });
  });
}

export function generateWorker(): void {
  const [{ text }] = buildSync({
    entryPoints: ["src/parallel/worker.ts"],
    bundle: true,
    minify: true,
    globalName: "painter",
    write: false,
  }).outputFiles;
  const file = "src/generated/worker.ts";
  const module = `export const workerSource: string = ${JSON.stringify(text)};\n`;
  mkdirSync("src/generated", { recursive: true });
  // Writing the same text again would wake the test watcher.
  if (!existsSync(file) || readFileSync(file, "utf8") !== module) writeFileSync(file, module);
}
