// The memory that a layer is drawn in, a strip of rows at a time.

import { Encoding } from "../../assembly/records/layout";
import { byteView } from "../core/bytes";
import type { Backend } from "../encode/backend";
import { byteLength, FORMATS } from "../pixels/formats";
import { pixelOf } from "../pixels/stores/rgba8";
import type { Frame } from "../pixels/target";
import { createReferenceBackend } from "../reference/backend";
import { Arena } from "../wasm/arena";
import { WasmBackend } from "../wasm/backend";
import { kernelModule } from "../wasm/module";

export const STRIP_FORMAT = FORMATS.rgba16;
/** Most strips are far smaller, and pages that are never written cost no memory. */
export const MAX_STRIP_PIXELS = 2 ** 21;

const FRAME: Frame = {
  width: MAX_STRIP_PIXELS,
  height: 1,
  format: STRIP_FORMAT,
  origin: { x: 0, y: 0 },
};
const ALPHA_BITS = 0xff000000;

export interface Strip {
  /** Its pixels are zeros between uses. */
  readonly backend: Backend;
  /** As 8-bit RGBA. */
  readonly bytes: Uint8ClampedArray<ArrayBuffer>;
  /**
   * Moves pixels from the backend to `bytes`, and leaves zeros. `count` is a multiple of DRAINED_PIXELS.
   * With a tint, each pixel gets that colour and keeps its alpha.
   */
  drain(from: number, to: number, count: number, tint: number | undefined): void;
}

export function createStrip(): Strip {
  try {
    return createWasmStrip();
  } catch {
    return createReferenceStrip();
  }
}

/** The bytes are in the kernel's memory too, so that nothing is copied out of it. */
function createWasmStrip(): Strip {
  const arena = new Arena(kernelModule(), byteLength(FRAME) + 4 * MAX_STRIP_PIXELS, 0);
  const source = arena.allocate(byteLength(FRAME));
  const result = arena.allocate(4 * MAX_STRIP_PIXELS);
  return {
    backend: new WasmBackend(arena.area, source, FRAME),
    bytes: new Uint8ClampedArray(arena.memory.buffer, result, 4 * MAX_STRIP_PIXELS),
    drain(from, to, count, tint) {
      const kept = tint === undefined ? -1 : ALPHA_BITS;
      const added = pixelOf(tint ?? 0, 0);
      arena.area.kernel.drain(source + 8 * from, result + 4 * to, count, kept, added);
    },
  };
}

function createReferenceStrip(): Strip {
  const backend = createReferenceBackend(FRAME);
  const words = new Int32Array(MAX_STRIP_PIXELS);
  return {
    backend,
    bytes: new Uint8ClampedArray(words.buffer),
    drain(from, to, count, tint) {
      const source = byteView(backend.pixels.subarray(4 * from, 4 * (from + count)));
      const result = words.subarray(to, to + count);
      backend.convert(source, Encoding.Rgba16, byteView(result), Encoding.Rgba);
      source.fill(0);
      if (tint !== undefined)
        result.set(result.map((word) => (word & ALPHA_BITS) | pixelOf(tint, 0)));
    },
  };
}
