/** The formats whose `pixels` are bytes. */
export type ByteFormat = "rgba8" | "gray8";
export type Format = ByteFormat | "rgba16" | "float32" | "rgba32f";
/** Surfaces of either byte format have the same type. */
export type FamilyOf<F extends Format> = F extends ByteFormat ? ByteFormat : F;
export type PixelsOf<F extends Format> = F extends "rgba16"
  ? Uint16Array
  : F extends "float32" | "rgba32f"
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
  blend?: "over" | "copy" | "add" | "max" | "erase";
  /** `"gaussian"` makes the fill of a whole ellipse fade outward. Defaults to `"none"`. */
  falloff?: "none" | "gaussian";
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

/** apache-arrow's Vector or flechette's Column. It is read in place, and a null is missing. */
export interface ArrowColumn {
  readonly length: number;
  readonly type: unknown;
  readonly data: readonly unknown[];
  get(row: number): unknown;
}

/** A column as data has it. The gaps need `missing: "skip"`. */
export type DataColumn<Value = number> = ArrayLike<Value | bigint | null | undefined> | ArrowColumn;

/** Each value is an index into the palette. */
export interface PalettePaint {
  values: ArrayLike<number | null | undefined>;
  palette: readonly Color[];
}

/** The ramp's first colour is at `range[0]`, and its last at `range[1]`. It has 256 steps. */
export interface RampPaint {
  values: ArrayLike<number | null | undefined>;
  ramp: readonly Color[];
  range: readonly [number, number];
}

/** Colours from a column of values: as a PalettePaint or a RampPaint, by name, or by a function from 0 to 1. */
export type DataPaint =
  | { values: DataColumn; palette: readonly Color[] }
  | { values: DataColumn<string | number | boolean>; palette: Readonly<Record<string, Color>> }
  | {
      values: DataColumn;
      ramp: readonly Color[] | ((t: number) => Color);
      range: readonly [number, number];
    };

export interface StyleColumns extends Omit<Style, Varying>, Columns<Pick<Style, Varying>> {}

/** Those fields may also be a DataColumn. */
type WithGaps<Fields, Names extends keyof Fields> = {
  [Name in keyof Fields]: Name extends Names
    ? Fields[Name] | DataColumn<Extract<Fields[Name], Color>>
    : Fields[Name];
};

export type EllipseData = WithGaps<EllipseColumns, Exclude<keyof Ellipse, "quadrants">>;

export interface StyleData extends Omit<WithGaps<StyleColumns, Varying>, "fill" | "stroke"> {
  fill?: WithGaps<StyleColumns, "fill">["fill"] | DataPaint;
  stroke?: StyleData["fill"];
}

/** A centre is drawn at scale · centre + translate. A scale may be negative, but not 0. */
export interface Transform {
  scaleX: number;
  scaleY: number;
  translateX: number;
  translateY: number;
  /** On a log axis, log₁₀(centre) takes the place of the centre, and one that is not above 0 is missing. */
  logX?: boolean;
  logY?: boolean;
}

export interface DrawOptions {
  transform?: Transform;
  /** With `"data"`, the transform maps the whole ellipse. By default it moves only the centre. */
  radii?: "pixels" | "data";
  /** `"skip"` leaves out a row with NaN, an infinity, null, undefined or a negative palette index. */
  missing?: "throw" | "skip";
  /** The rows of the columns to draw, in that order. Only `drawMany` takes it. */
  rows?: ArrayLike<number> | ArrayLike<bigint> | ArrowColumn;
}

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

/** Pixels in someone else's buffer. An ImageData is one, and so is a Jimp or pngjs bitmap. */
export interface PixelImage {
  data: Uint8Array | Uint8ClampedArray;
  width: number;
  height: number;
  /** Defaults to `"rgba"`. Alpha is straight. */
  layout?: "rgba" | "bgra" | "rgb" | "gray";
  /** Bytes from row to row. By default, rows have no padding. */
  stride?: number;
}

export interface Surface<F extends Format = ByteFormat> {
  readonly width: number;
  readonly height: number;
  readonly format: F;
  readonly backend: "wasm" | "js";
  /** The live framebuffer: no padding, zero at first, never detached. */
  readonly pixels: PixelsOf<F>;
  /** The box that calls may change, in the plane's coordinates. */
  clip: Box | null;
  /** The coordinates of the top left pixel. Assigning it leaves the pixels and the clip as they are. */
  origin: Point;
  /** Sets the clip, or everything, to a colour; to zero without one. */
  clear(color?: Color): void;
  draw(ellipse: Ellipse, style: Style, options?: DrawOptions): void;
  /** Gives the same bytes as `draw` in a loop, much faster. */
  drawMany(ellipses: EllipseData, style: StyleData, options?: DrawOptions): void;
  /** Replaces the pixels under an image, within the clip. Its top left pixel is `at`, or else the origin. */
  copyFrom(image: PixelImage, at?: Point): void;
  /** Writes the pixels under an image into it. Its top left pixel is `at`, or else the origin. */
  copyTo(image: PixelImage, at?: Point): void;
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

export type PixelRuleOptions = Pick<Style, "algorithm">;

export interface SpanOptions extends Pick<Style, "algorithm" | "arcFill"> {
  /** Only the pixels in this box are listed. */
  clip?: Box | null;
}

export interface StrokeSpanOptions
  extends SpanOptions,
    Pick<
      Style,
      "strokeWidth" | "strokeAlign" | "strokeCap" | "strokeDash" | "strokeDashOffset" | "arcStroke"
    > {}

export type BoxOptions = Pick<Style, "antialias" | "algorithm">;
