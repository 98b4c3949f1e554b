export type Pixels = Uint8ClampedArray | Uint16Array | Float32Array;

/** A framebuffer in one format. `start` and `end` are indexes of pixels, and coverage is from 0 to 255. */
export interface PixelStore {
  /** The source is the colour 0xRRGGBBxx with that alpha. `sourceAlpha`, up to 255, weighs it on whole pixels. */
  setPaint(color: number, alpha: number, sourceAlpha: number): void;
  fill(start: number, end: number): void;
  mix(start: number, end: number, coverage: number): void;
  add(start: number, end: number, coverage: number): void;
  max(start: number, end: number, coverage: number): void;
}
