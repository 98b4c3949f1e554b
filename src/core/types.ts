/** The formats whose `pixels` are bytes. */
export type ByteFormat = "rgba8" | "gray8";
export type Format = ByteFormat | "rgba16" | "float32";
/** Surfaces of either byte format have the same type. */
export type FamilyOf<F extends Format> = F extends ByteFormat ? ByteFormat : F;
export type PixelsOf<F extends Format> = F extends "rgba16"
  ? Uint16Array
  : F extends "float32"
    ? Float32Array
    : Uint8ClampedArray;
export type Quadrant = "top-left" | "top-right" | "bottom-left" | "bottom-right";

/** A CSS colour, or 0xRRGGBBAA. On gray8 a number is a level, and on float32 a value. */
export type Color = string | number;

export interface Point {
  x: number;
  y: number;
}

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Integer coordinates name pixel centres, and y grows downward. */
export interface Ellipse {
  cx: number;
  cy: number;
  rx: number;
  /** Defaults to `rx`. */
  ry?: number;
  /** Radians, clockwise on screen. */
  rotation?: number;
  /** Parametric and clockwise, as in Canvas 2D. Defaults to 0. */
  startAngle?: number;
  /** Defaults to 2π. */
  endAngle?: number;
  /** The screen quadrants to keep. Defaults to all four. */
  quadrants?: readonly Quadrant[];
}

/** Needs a fill or a stroke. With both, the fill is painted first. */
export interface Style {
  fill?: Color;
  stroke?: Color;
  /** Defaults to 1. */
  strokeWidth?: number;
  /** From 0 to 1, the default. */
  opacity?: number;
  /** Defaults to `"over"`. */
  blend?: "over" | "copy" | "add";
  /** Defaults to false. */
  antialias?: boolean;
  /** How a filled arc is closed. Defaults to `"pie"`. */
  arcFill?: "pie" | "chord";
  /**
   * Whether an arc's stroke also follows the straight sides that `arcFill` names.
   * Defaults to `"open"`.
   */
  arcStroke?: "open" | "closed";
  /** The ends of an open arc and of dashes. Defaults to `"butt"`. */
  strokeCap?: "butt" | "round" | "square";
  /** Defaults to `"center"`. */
  strokeAlign?: "center" | "inside" | "outside";
  /** Lengths of dashes and gaps along the curve, from the start angle, as in Canvas. */
  strokeDash?: readonly number[];
  /** How far into the pattern the stroke starts. Defaults to 0. */
  strokeDashOffset?: number;
  /** Which pixels a hard edge has. Defaults to `"exact"`. */
  algorithm?: "exact" | "textbook" | "centers";
}

/** One value for all ellipses, or an array or typed array with one for each. */
export type Column<Value> = Value | ArrayLike<Value>;

type Columns<Fields> = { [Name in keyof Fields]: Column<Exclude<Fields[Name], undefined>> };
/** The fields of a style that can differ from ellipse to ellipse. */
type Varying = "fill" | "stroke" | "strokeWidth" | "strokeDashOffset" | "opacity";

export interface EllipseColumns
  extends Pick<Ellipse, "quadrants">,
    Columns<Omit<Ellipse, "quadrants">> {}

export interface StyleColumns extends Omit<Style, Varying>, Columns<Pick<Style, Varying>> {}

export interface SurfaceOptions<F extends Format = ByteFormat> {
  width: number;
  height: number;
  /** Defaults to `"rgba8"`, which has straight alpha, as ImageData does. */
  format?: F;
  /** `"auto"`, the default, takes `"js"` only where Wasm cannot run; `"wasm"` throws there. */
  backend?: "auto" | "wasm" | "js";
  /** The coordinates of the surface's top left pixel. Set it to draw one tile of a larger picture. */
  origin?: Point;
}

/** The platform's ImageData, or its three fields in a program that has no DOM types. */
export type SurfaceImageData = typeof globalThis extends { ImageData: { prototype: infer Native } }
  ? Native
  : { data: Uint8ClampedArray; width: number; height: number };

export interface Surface<F extends Format = ByteFormat> {
  readonly width: number;
  readonly height: number;
  readonly format: F;
  readonly backend: "wasm" | "js";
  /** The live framebuffer: no padding, zero at first, never detached. */
  readonly pixels: PixelsOf<F>;
  /** The box that calls may change, in the plane's coordinates. */
  clip: Box | null;
  /** Sets the clip, or everything, to a colour; to zero without one. */
  clear(color?: Color): void;
  draw(ellipse: Ellipse, style: Style): void;
  /** Gives the same bytes as `draw` in a loop, much faster. */
  drawMany(ellipses: EllipseColumns, style: StyleColumns): void;
  /**
   * The pixels as straight 8-bit RGBA. Those of an rgba8 surface are shared, unless `copy` is set,
   * and their `buffer` may then hold other surfaces too.
   */
  toImageData(options?: { copy?: boolean }): SurfaceImageData;
}

export interface TraceRow {
  region: 1 | 2;
  /** The step, from 0 in each region. */
  k: number;
  /** The decision value that was tested. */
  p: number;
  x: number;
  y: number;
}

export interface PixelRuleOptions {
  /** Defaults to `"exact"`. */
  algorithm?: "exact" | "centers";
}
