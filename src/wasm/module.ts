// The kernel travels inside the script, as bundlers lose .wasm files.
import { kernelBase64 } from "../generated/kernel";

let compiled: WebAssembly.Module | undefined;
let failure: unknown;

export function decodeBase64(text: string): Uint8Array<ArrayBuffer> {
  // Where there is a Buffer, it saves a fifth of the time to the first pixel.
  if (globalThis.Buffer) return globalThis.Buffer.from(text, "base64");
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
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
    compiled = new WebAssembly.Module(decodeBase64(kernelBase64));
    return compiled;
  } catch (error) {
    failure = error;
    throw error;
  }
}
