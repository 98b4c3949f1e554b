// Compiles the kernel and the worker's script into the strings that src/ imports.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { ifChanged } from "./stamp";

const INPUTS = ["assembly", "asconfig.json", "package-lock.json", "scripts/generate.ts"];
/** The start of the memory's import: its name, its kind, and the flags of its limits. */
const MEMORY_IMPORT = Buffer.from("\x06memory\x02\x01", "latin1");
const PRODUCT = { name: "i16x8.q15mulr_sat_s", opcode: Buffer.from([0xfd, 0x82, 0x01]) };

/** Biome cannot parse a decorator on a function, so the kernel writes `@inline` in a comment. */
function readFile(file: string, folder: string): string | null {
  const path = join(folder, file);
  return existsSync(path)
    ? readFileSync(path, "utf8").replaceAll("/* @inline */", "@inline")
    : null;
}

/** Ranks the bytes by how common they are. src/wasm/module.ts explains the text, and reads it. */
function asText(binary: Uint8Array): string {
  const counts = new Array<number>(256).fill(0);
  for (const byte of binary) counts[byte]++;
  const ranked = [...counts.keys()].sort((a, b) => counts[b] - counts[a]);
  const codes = counts.map((_, byte) => {
    const rank = ranked.indexOf(byte);
    return ["", "|", "}"][Math.floor(rank / 92)] + String.fromCharCode(32 + (rank % 92));
  });
  const text = Array.from(binary, (byte) => codes[byte]).join("");
  return `export const kernelText: string = ${JSON.stringify(text)};
export const bytesByRank = [${ranked}];
export const kernelLength = ${binary.length};`;
}

/** Where the products are that src/wasm/relaxed.ts replaces. */
function findProducts(binary: Buffer, listing: string): number[] {
  const places: number[] = [];
  const next = (): number => binary.indexOf(PRODUCT.opcode, (places.at(-1) ?? 0) + 1);
  while (next() >= 0) places.push(next());
  if (places.length !== listing.split(PRODUCT.name).length - 1)
    throw new Error(`the kernel has data that looks like ${PRODUCT.name}`);
  return places;
}

/**
 * Writes `<folder>/kernel.wasm` and `<folder>/kernel.ts` for a target of asconfig.json. The release
 * sorts its functions by name, which puts like ones side by side for gzip.
 */
export function generateKernel(target: "release" | "checked", folder: string): Promise<void> {
  return ifChanged(`${folder}/.stamp`, INPUTS, async () => {
    const asc = await import("assemblyscript/asc");
    const [file, listing] = [`${folder}/kernel.wasm`, `build/${target}.wat`];
    const flags = ["--target", target, "--outFile", file, "--textFile", listing];
    const { error } = await asc.main(flags, { stderr: process.stderr, readFile });
    if (error) throw error;
    const binary = readFileSync(file);
    const importAt = binary.indexOf(MEMORY_IMPORT);
    if (importAt < 0) throw new Error("the kernel does not import a memory with a maximum size");
    writeFileSync(
      `${folder}/kernel.ts`,
      `${asText(binary)}
export const memoryFlagsAt = ${importAt + MEMORY_IMPORT.length - 1};
export const productsAt = [${findProducts(binary, readFileSync(listing, "utf8"))}];\n`,
    );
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
