// What the wrapper needs of a rasterizer. The Wasm kernel and the reference both provide it.

import type { BlendCode } from "../../assembly/records/layout";
import type { Batch } from "../input/batch";
import type { Scanner } from "../input/scanner";
import type { Convert } from "../pixels/convert";
import type { Pixels } from "../pixels/store";
import type { Target } from "../pixels/target";
import type { Staging } from "./staging";

export interface Backend {
  readonly name: "wasm" | "js";
  readonly pixels: Pixels;
  /** Surfaces may share a staging area, so it holds nothing between calls. */
  readonly staging: Staging;
  readonly scanner: Scanner;
  readonly convert: Convert;
  /** Paints the staged commands in order. */
  draw(target: Target, blend: BlendCode): void;
  drawBatch(target: Target, batch: Batch): void;
}
