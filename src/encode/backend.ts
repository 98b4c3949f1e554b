// What the wrapper needs of a rasterizer. The Wasm kernel and the reference both provide it.

import type { BlendCode } from "../../assembly/records/layout";
import type { Batch, ColumnChecker } from "../input/batch";
import type { Pixels } from "../pixels/store";
import type { Target } from "../pixels/target";
import type { Staging } from "./staging";

export interface Backend extends ColumnChecker {
  readonly name: "wasm" | "js";
  readonly pixels: Pixels;
  /** Surfaces may share a staging area, so it holds nothing between calls. */
  readonly staging: Staging;
  /** Paints the staged commands in order. */
  draw(target: Target, blend: BlendCode): void;
  drawBatch(target: Target, batch: Batch): void;
  /** Fills `bytes` with the first pixels, as straight 8-bit RGBA. */
  readRgba8(bytes: Uint8ClampedArray): void;
}
