import { createCanvas } from "@napi-rs/canvas";
import type { Size } from "./scenes";

/** An @napi-rs/canvas canvas, under the DOM's type, so that the same code serves in a browser. */
export function createNodeCanvas({ width, height }: Size): HTMLCanvasElement {
  return createCanvas(width, height) as unknown as HTMLCanvasElement;
}
