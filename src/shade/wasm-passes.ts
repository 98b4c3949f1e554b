import { SHADER_BYTES } from "../../assembly/shade/layout";
import { shader } from "../generated/shade-text";
import { PAGE_BYTES } from "../wasm/arena";
import { bytesOf } from "../wasm/text";
import type { Passes } from "./shader";

let passes: Passes | null | undefined;

/** All calls share one small memory. It is null if the engine has refused. */
export function wasmPasses(): Passes | null {
  if (passes !== undefined) return passes;
  try {
    const pages = Math.ceil(SHADER_BYTES / PAGE_BYTES);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const module = new WebAssembly.Module(bytesOf(shader));
    const { exports } = new WebAssembly.Instance(module, { env: { memory } });
    passes = { ...exports, buffer: memory.buffer } as Passes;
  } catch {
    passes = null;
  }
  return passes;
}
