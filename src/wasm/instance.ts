import { instantiateSync } from "@assemblyscript/loader";
import type { Kernel } from "./exports";

export function instantiate(module: WebAssembly.Module, memory: WebAssembly.Memory): Kernel {
  // The loader wraps each export in a rest-arguments function, which is too slow for `draw`.
  return instantiateSync(module, { env: { memory } }).instance.exports as unknown as Kernel;
}
