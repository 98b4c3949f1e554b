// The kernel travels inside the script, as bundlers lose .wasm files. It is in hex, which keeps
// its bytes aligned, and so gzips a quarter smaller than base64.
import { kernelHex, memoryFlagsAt } from "../generated/kernel";

let compiled: WebAssembly.Module | undefined;
let failure: unknown;

function kernelBytes(): Uint8Array<ArrayBuffer> {
  // Where there is a Buffer, it saves a fifth of the time to the first pixel.
  if (globalThis.Buffer) return globalThis.Buffer.from(kernelHex, "hex");
  // "a" is 97 and "0" is 48.
  const digit = (at: number): number => (kernelHex.charCodeAt(at) % 87) % 48;
  const bytes = new Uint8Array(kernelHex.length / 2);
  for (let at = 0; at < bytes.length; at++) bytes[at] = 16 * digit(2 * at) + digit(2 * at + 1);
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
