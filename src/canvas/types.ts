/** Stands for the 2D contexts of OffscreenCanvas and @napi-rs/canvas too. */
export type NativeContext = CanvasRenderingContext2D;

export type Call = (...args: unknown[]) => unknown;

/** The DOM's CanvasRenderingContext2DSettings, for programs with and without DOM types. */
export interface ContextAttributes {
  alpha?: boolean;
  colorSpace?: "srgb" | "display-p3";
  desynchronized?: boolean;
  willReadFrequently?: boolean;
}

export interface AccelerateOptions {
  /** Defaults to true. False gives hard edges, which Canvas cannot draw. */
  antialias?: boolean;
  /** For `getContext`, if the canvas has no context yet. */
  contextAttributes?: ContextAttributes;
}

export interface AccelerateAllOptions extends Pick<AccelerateOptions, "antialias"> {
  /** Returns false for a canvas that is to stay native, as one for hit tests should. */
  filter?: (canvas: InstanceOf<"HTMLCanvasElement"> | InstanceOf<"OffscreenCanvas">) => boolean;
}

/** Counts since `accelerate`. Each ellipse of a path counts, once for a fill and once for a stroke. */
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

/** It is `never` in a program that has no DOM types. */
type InstanceOf<Name extends string> =
  typeof globalThis extends Record<Name, { prototype: infer Instance }> ? Instance : never;

/** The type of a canvas's 2D context. DOM canvases overload getContext, which hides it. */
export type ContextOf<Canvas extends CanvasLike> = Canvas extends {
  transferControlToOffscreen: unknown;
}
  ? InstanceOf<"CanvasRenderingContext2D">
  : Canvas extends { transferToImageBitmap: unknown }
    ? InstanceOf<"OffscreenCanvasRenderingContext2D">
    : Extract<ReturnType<Canvas["getContext"]>, { ellipse: unknown }>;
