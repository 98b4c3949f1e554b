import { instantiateSync } from "@assemblyscript/loader";
import type * as bindings from "../generated/kernel";

/** The kernel's exports, as the compiler declares them. */
export type Kernel = Awaited<ReturnType<typeof bindings.instantiate>>;
export function instantiate(
  module: WebAssembly.Module,
  memory: WebAssembly.Memory,
  areaAddress: number,
  threads: number,
): Kernel {
  const { instance } = instantiateSync(module, {
    env: { memory },
    scratch: { areaAddress, threads },
  });
  // The loader wraps each export in a rest-arguments function, which is too slow for `draw`.
  return instance.exports as unknown as Kernel;
}
