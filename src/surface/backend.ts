// What the wrapper needs of a rasterizer. The Wasm kernel and the reference both provide it.

import type { BlendCode } from "../../assembly/records/layout";
import { stageBatch } from "../encode/stage";
import type { Staging } from "../encode/staging";
import type { Batch } from "../input/batch";
import type { Target } from "./target";

export interface Backend {
  readonly name: "wasm" | "js";
  readonly pixels: Uint8ClampedArray;
  /** Other surfaces may share it, so it holds nothing between calls. */
  readonly staging: Staging;
  /** Paints the staged commands in order. */
  draw(target: Target, blend: BlendCode): void;
}

export function drawBatch(backend: Backend, target: Target, batch: Batch): void {
  for (let next = 0; next < batch.count; ) {
    next = stageBatch(backend.staging, target, batch, next);
    backend.draw(target, batch.settings.blend);
  }
}
