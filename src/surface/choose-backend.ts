import type { SurfaceOptions } from "../core/types";
import type { Backend } from "../encode/backend";
import type { Frame } from "../pixels/target";
import { createReferenceBackend } from "../reference/backend";
import { createWasmBackend } from "../wasm/pool";

/** A backend with a framebuffer of zeros. */
export function chooseBackend(frame: Frame, choice: SurfaceOptions["backend"]): Backend {
  if (choice === "js") return createReferenceBackend(frame);
  try {
    return createWasmBackend(frame, choice !== "wasm");
  } catch (cause) {
    if (choice !== "wasm") return createReferenceBackend(frame);
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Error(`backend "wasm" cannot run here: ${reason}`, { cause });
  }
}
