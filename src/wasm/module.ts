import { kernel, memoryFlagsAt, productsAt } from "../generated/kernel-text";
import { relaxProducts } from "./relaxed";
import { bytesOf } from "./text";

let compiled: WebAssembly.Module | undefined;
let failure: unknown;

function kernelBytes(): Uint8Array<ArrayBuffer> {
  const bytes = bytesOf(kernel);
  relaxProducts(bytes, productsAt);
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
