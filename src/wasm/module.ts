// The kernel travels inside the script, as bundlers lose .wasm files. Its 92 commonest bytes are one
// character each, and the others are two. That is about as short as base64, and gzips far better.
import { bytesByRank, kernelLength, kernelText, memoryFlagsAt } from "../generated/kernel";
import { relaxProducts } from "./relaxed";

let compiled: WebAssembly.Module | undefined;
let failure: unknown;

function kernelBytes(): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(kernelLength);
  for (let at = 0, read = 0; at < kernelLength; at++) {
    let rank = kernelText.charCodeAt(read++) - 32;
    if (rank >= 92) rank = 92 * (rank - 91) + kernelText.charCodeAt(read++) - 32;
    bytes[at] = bytesByRank[rank];
  }
  relaxProducts(bytes);
  return bytes;
}

/** For hosts that refuse to compile bytes, but can import a module. */
export function useCompiledKernel(module: WebAssembly.Module): void {
  compiled = module;
}

export function kernelModule(): WebAssembly.Module {
  if (compiled) return compiled;
  // One attempt is enough: under a content security policy, each would be reported.
  if (failure) throw failure;
  try {
    compiled = new WebAssembly.Module(kernelBytes());
    return compiled;
  } catch (error) {
    failure = error;
    throw error;
  }
}

/** The kernel for a shared memory differs only in one flag of its import. */
export function compileSharedKernel(): Promise<WebAssembly.Module> {
  const bytes = kernelBytes();
  bytes[memoryFlagsAt] |= 2;
  return WebAssembly.compile(bytes);
}
