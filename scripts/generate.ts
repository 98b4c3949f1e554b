// Compiles the Wasm modules and the worker's script into the strings that src/ imports.
import { execFile } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { promisify } from "node:util";
import { buildSync } from "esbuild";
import { SATURATING_PRODUCT } from "../src/wasm/relaxed";
import { ifChanged } from "./stamp";
import { wasmText } from "./wasm-text";

/** The compiler's own command would start a second process, to load source maps. */
const COMPILE = `import asc from "assemblyscript/asc";
for (const flags of process.argv.slice(1)) {
  const { error } = await asc.main(flags.split(" "), { stderr: process.stderr });
  if (error) throw error;
}`;
const TOOLS = [
  "asconfig.json",
  "package-lock.json",
  "scripts/generate.ts",
  "scripts/wasm-text.ts",
  "src/wasm/text.ts",
];
/** Where each target of asconfig.json puts the kernel, and its listing. */
const TARGETS = {
  release: { folder: "src/generated", listing: "build/kernel.wat" },
  checked: { folder: "build/checked", listing: "build/checked/kernel.wat" },
};
/** The start of the memory's import: its name, its kind, and the flags of its limits. */
const MEMORY_IMPORT = Buffer.from("\x06memory\x02\x01", "latin1");

/** Runs the compiler once for each line of flags. It has a process of its own, beside Rollup's, and without tsx. */
async function asc(...args: string[]): Promise<void> {
  const env = { ...process.env, NODE_OPTIONS: "" };
  const flags = ["--input-type=module", "--eval", COMPILE, "--", ...args];
  const { stderr } = await promisify(execFile)(process.execPath, flags, { env });
  process.stderr.write(stderr);
}

function moduleOf(constants: Record<string, unknown>): string {
  return Object.entries(constants)
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`)
    .join("");
}

function offsetsOf(pattern: Uint8Array, binary: Buffer): number[] {
  const offsets = [];
  for (let at = binary.indexOf(pattern); at >= 0; at = binary.indexOf(pattern, at + 1))
    offsets.push(at);
  return offsets;
}

/**
 * Writes the kernel as text, with the offsets of the bytes that src/wasm/module.ts may change. The shader
 * comes with it, as starting the compiler takes longer than compiling that.
 */
export function generateWasm(target: keyof typeof TARGETS): Promise<void> {
  const { folder, listing } = TARGETS[target];
  return ifChanged(`${folder}/.stamp`, ["assembly", ...TOOLS], async () => {
    await asc(`--target ${target}`, "--config assembly/shade/asconfig.json");
    const shader = wasmText(readFileSync("src/generated/shade.wasm"));
    writeFileSync("src/generated/shade-text.ts", moduleOf({ shader }));
    const binary = readFileSync(`${folder}/kernel.wasm`);
    const [importAt] = offsetsOf(MEMORY_IMPORT, binary);
    if (!importAt) throw new Error("the kernel does not import a memory with a maximum size");
    const productsAt = offsetsOf(Uint8Array.from(SATURATING_PRODUCT), binary);
    if (productsAt.length !== readFileSync(listing, "utf8").split("q15mulr_sat_s").length - 1)
      throw new Error("the kernel has data that looks like the opcode of q15mulr_sat_s");
    const memoryFlagsAt = importAt + MEMORY_IMPORT.length - 1;
    const constants = { kernel: wasmText(binary), memoryFlagsAt, productsAt };
    writeFileSync(`${folder}/kernel-text.ts`, moduleOf(constants));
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
