/** Stands for the 2D contexts of OffscreenCanvas and @napi-rs/canvas too. */
export type NativeContext = CanvasRenderingContext2D;

export interface AccelerateOptions {
  /** Defaults to true. False gives hard edges, which Canvas cannot draw. */
  antialias?: boolean;
}

/** Counts since `accelerate`. A fill and a stroke of one path count as two. */
export interface CanvasStats {
  /** Fills and strokes that the kernel has drawn. */
  kernel: number;
  /** Those that it could have drawn, but were too few to be worth a layer. */
  tooFew: number;
  /** Drawing calls that only the native context can do. */
  native: number;
  /** Layers of the kernel's pixels that were put on the canvas. */
  layers: number;
}

export interface Accelerated {
  /** Draws the ellipses collected so far. */
  flush(): void;
  readonly stats: Readonly<CanvasStats>;
}

/** An HTMLCanvasElement, an OffscreenCanvas or an @napi-rs/canvas canvas. */
export interface CanvasLike {
  width: number;
  height: number;
  getContext(type: "2d"): unknown;
}

/** The type of a canvas's 2D context. DOM canvases overload getContext, which hides it. */
export type ContextOf<Canvas extends CanvasLike> = Extract<
  Canvas extends { transferControlToOffscreen: unknown } | { transferToImageBitmap: unknown }
    ? Exclude<ReturnType<Canvas["getContext"]>, null>
    : ReturnType<Canvas["getContext"]>,
  { ellipse: unknown }
>;
