// What the wrapper needs of a rasterizer. The Wasm kernel and the reference both provide it.
import type { Staging } from "./commands/staging";
import type { Target } from "./commands/target";

export interface Backend {
  readonly name: "wasm" | "js";
  readonly pixels: Uint8ClampedArray;
  /** Other surfaces may share it, so it holds nothing between calls. */
  readonly staging: Staging;
  /** Paints the staged commands in order. */
  draw(target: Target, blend: number): void;
}
