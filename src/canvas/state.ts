// The drawing state. What plots change for each point is kept here, and reaches the native context
// only when that has something to draw. All else is set on the native context at once.

import { parseColor } from "../input/color";
import { parseCommonColor } from "../input/common-color";
import { NO_PAINT } from "../input/fields";
import { Matrix } from "./matrix";
import type { NativeContext } from "./types";

type PaintStyle = NativeContext["fillStyle"];
type NativeName = keyof State & keyof NativeContext;

export interface State {
  fillStyle: PaintStyle;
  /** 0xRRGGBBAA, or NO_PAINT if the style is no plain colour. Likewise `strokeColor`. */
  fillColor: number;
  strokeStyle: PaintStyle;
  strokeColor: number;
  globalAlpha: number;
  lineWidth: number;
  lineCap: CanvasLineCap;
  lineJoin: CanvasLineJoin;
  matrix: Matrix;
  /** A shadow, a filter, or a composite mode other than source-over. */
  hasEffects: boolean;
  isDashed: boolean;
  /** Differs between two states that would treat a layer differently: by clip, or by effects. */
  layerKey: number;
}

interface SavedState {
  state: State;
  /** What the native context held when it was saved too. Most saves never reach it. */
  applied: State | undefined;
}

const MAX_KNOWN_COLORS = 4096;

export class LazyState {
  current: State;
  #applied: State;
  readonly #stack: SavedState[] = [];
  /** Colours that the native context was seen to read as we do. */
  readonly #knownColors = new Map<string, number>();
  readonly #native: NativeContext;
  #lastLayerKey = 0;

  constructor(native: NativeContext) {
    this.#native = native;
    this.current = this.#read();
    this.#applied = { ...this.current };
  }

  /** Call after the native context was reset. */
  reset(): void {
    // Some versions of @napi-rs/canvas go on reporting the styles from before.
    this.#native.fillStyle = this.#native.strokeStyle = "#000000";
    this.#reload();
  }

  /** Starts again from what the native context holds. */
  #reload(): void {
    this.#stack.length = 0;
    this.current = this.#read();
    this.#applied = { ...this.current };
  }

  save(): void {
    this.#stack.push({ state: { ...this.current }, applied: undefined });
  }

  get restoreChangesLayers(): boolean {
    return this.#stack.at(-1)?.state.layerKey !== this.current.layerKey;
  }

  restore(): void {
    const saved = this.#stack.pop();
    if (!saved) {
      // The context may have been saved before it was accelerated.
      this.apply();
      this.#native.restore();
      this.#reload();
      return;
    }
    this.current = saved.state;
    if (saved.applied) {
      this.#native.restore();
      this.#applied = saved.applied;
    }
  }

  /** Call before changing anything on the native context that `restore` must undo. */
  prepareNativeChange(): void {
    const saved = this.#stack.at(-1);
    if (!saved || saved.applied) return;
    this.#native.save();
    saved.applied = { ...this.#applied };
  }

  noteClipOrEffects(): void {
    this.current.layerKey = ++this.#lastLayerKey;
    this.current.hasEffects = hasEffects(this.#native);
  }

  /** Brings the native context up to date. */
  apply(): void {
    const { current } = this;
    const applied = this.#applied;
    const native = this.#native;
    if (applied.fillStyle !== current.fillStyle)
      native.fillStyle = applied.fillStyle = current.fillStyle;
    if (applied.strokeStyle !== current.strokeStyle)
      native.strokeStyle = applied.strokeStyle = current.strokeStyle;
    if (applied.globalAlpha !== current.globalAlpha)
      native.globalAlpha = applied.globalAlpha = current.globalAlpha;
    if (applied.lineWidth !== current.lineWidth)
      native.lineWidth = applied.lineWidth = current.lineWidth;
    if (applied.lineCap !== current.lineCap) native.lineCap = applied.lineCap = current.lineCap;
    if (applied.lineJoin !== current.lineJoin)
      native.lineJoin = applied.lineJoin = current.lineJoin;
    this.applyMatrix(current.matrix);
  }

  applyMatrix(matrix: Matrix): void {
    if (this.#applied.matrix === matrix) return;
    this.#applied.matrix = matrix;
    this.#native.setTransform(matrix.a, matrix.b, matrix.c, matrix.d, matrix.e, matrix.f);
  }

  setFillStyle(style: PaintStyle): void {
    const color = this.#knownColor(style);
    this.current.fillStyle = color === undefined ? this.#askNative("fillStyle", style) : style;
    this.current.fillColor = color ?? colorOf(this.current.fillStyle);
  }

  setStrokeStyle(style: PaintStyle): void {
    const color = this.#knownColor(style);
    this.current.strokeStyle = color === undefined ? this.#askNative("strokeStyle", style) : style;
    this.current.strokeColor = color ?? colorOf(this.current.strokeStyle);
  }

  /** Sets an unusual value natively and reads it back, to learn whether and how Canvas accepts it. */
  setNatively<Name extends NativeName>(name: Name, value: State[Name]): State[Name] {
    this.apply();
    const native = this.#native as Partial<State> as State;
    native[name] = value;
    this.#applied[name] = this.current[name] = native[name];
    return native[name];
  }

  readNatively(name: "fillStyle" | "strokeStyle"): PaintStyle {
    this.apply();
    return this.#native[name];
  }

  /** Call after an unusual call has changed the native transform. */
  readMatrix(): void {
    this.#applied.matrix = this.current.matrix = matrixOf(this.#native);
  }

  multiply(a: number, b: number, c: number, d: number, e: number, f: number): void {
    this.current.matrix = this.current.matrix.times(a, b, c, d, e, f);
  }

  #knownColor(style: PaintStyle): number | undefined {
    if (typeof style !== "string") return undefined;
    return parseCommonColor(style) ?? this.#knownColors.get(style);
  }

  #askNative(name: "fillStyle" | "strokeStyle", style: PaintStyle): PaintStyle {
    const accepted = this.setNatively(name, style);
    const color = colorOf(accepted);
    if (typeof style === "string" && color !== NO_PAINT && color === parseColor(style)) {
      if (this.#knownColors.size >= MAX_KNOWN_COLORS) this.#knownColors.clear();
      this.#knownColors.set(style, color);
    }
    return accepted;
  }

  #read(): State {
    const native = this.#native;
    return {
      fillStyle: native.fillStyle,
      fillColor: colorOf(native.fillStyle),
      strokeStyle: native.strokeStyle,
      strokeColor: colorOf(native.strokeStyle),
      globalAlpha: native.globalAlpha,
      lineWidth: native.lineWidth,
      lineCap: native.lineCap,
      lineJoin: native.lineJoin,
      matrix: matrixOf(native),
      hasEffects: hasEffects(native),
      isDashed: native.getLineDash().length > 0,
      layerKey: ++this.#lastLayerKey,
    };
  }
}

function colorOf(style: PaintStyle): number {
  return typeof style === "string" ? (parseColor(style) ?? NO_PAINT) : NO_PAINT;
}

function matrixOf(native: NativeContext): Matrix {
  const { a, b, c, d, e, f } = native.getTransform();
  return new Matrix(a, b, c, d, e, f);
}

export const EFFECTS = [
  "globalCompositeOperation",
  "filter",
  "shadowBlur",
  "shadowOffsetX",
  "shadowOffsetY",
];

function hasEffects(native: NativeContext): boolean {
  return (
    native.globalCompositeOperation !== "source-over" ||
    (native.filter || "none") !== "none" ||
    native.shadowBlur !== 0 ||
    native.shadowOffsetX !== 0 ||
    native.shadowOffsetY !== 0
  );
}
