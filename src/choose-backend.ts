import type { Backend } from "./backend";
import { createReferenceBackend } from "./reference/backend";
import type { SurfaceOptions } from "./types";
import { createWasmBackend } from "./wasm/backend";

/** A backend with a framebuffer of `bytes` zeros. */
export function chooseBackend(bytes: number, choice: SurfaceOptions["backend"]): Backend {
  if (choice === "js") return createReferenceBackend(bytes);
  try {
    return createWasmBackend(bytes);
  } catch (cause) {
    if (choice !== "wasm") return createReferenceBackend(bytes);
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Error(`backend "wasm" cannot run here: ${reason}`, { cause });
  }
}
