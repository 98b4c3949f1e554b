// The drawing state. What plots change for each point is kept here, and reaches the native context
// only when that has something to draw. All else is set on the native context at once.
import { Colors, type PaintStyle } from "./colors";
import { Matrix } from "./matrix";
import type { NativeContext } from "./types";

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
  miterLimit: number;
  shadowColor: string;
  matrix: Matrix;
  /** It is undefined under a shadow, a filter, or a composite mode that a layer cannot stand in for. */
  blend: "over" | "add" | undefined;
  /** It is undefined for a solid stroke. */
  dashes: number[] | undefined;
  /** Differs between two states that would treat a layer differently: by clip, or by effects. */
  layerKey: number;
}

export const EFFECTS = [
  "globalCompositeOperation",
  "filter",
  "shadowBlur",
  "shadowOffsetX",
  "shadowOffsetY",
];

const BLENDS: Partial<Record<string, State["blend"]>> = { "source-over": "over", lighter: "add" };

export class LazyState {
  current!: State;
  #applied!: State;
  readonly #stack: State[] = [];
  /** How many of the saved states the native context has saved too. Most saves never reach it. */
  #nativeSaves = 0;
  readonly #colors: Colors;
  readonly #native: NativeContext;
  #lastLayerKey = 0;

  constructor(native: NativeContext) {
    this.#native = native;
    this.#colors = new Colors(native);
    this.readAll();
  }

  /** Call after the native context was reset. */
  reset(): void {
    // Some versions of @napi-rs/canvas go on reporting the styles from before.
    this.#native.fillStyle = this.#native.strokeStyle = "#000000";
    this.#stack.length = this.#nativeSaves = 0;
    this.readAll();
  }

  /** Leaves the whole state, and all that is saved, to the native context. */
  handOver(): void {
    this.prepareNativeChange();
    this.apply();
    this.#stack.length = this.#nativeSaves = 0;
  }

  save(): void {
    this.#stack.push({ ...this.current });
  }

  get restoreChangesLayers(): boolean {
    return this.#stack.at(-1)?.layerKey !== this.current.layerKey;
  }

  restore(): void {
    const saved = this.#stack.pop();
    if (!saved) {
      // The context may have been saved before it was accelerated.
      this.apply();
      this.#native.restore();
      this.readAll();
      return;
    }
    this.current = saved;
    if (this.#nativeSaves > this.#stack.length) {
      this.#nativeSaves--;
      this.#native.restore();
      this.#applied = { ...saved };
    }
  }

  /** Call before changing anything on the native context that `restore` must undo. */
  prepareNativeChange(): void {
    while (this.#nativeSaves < this.#stack.length) {
      this.apply(this.#stack[this.#nativeSaves++]);
      this.#native.save();
    }
  }

  noteClipOrEffects(): void {
    this.current.layerKey = ++this.#lastLayerKey;
    this.current.blend = blendOf(this.#native);
  }

  /** Brings the native context up to date. */
  apply(state = this.current): void {
    const applied = this.#applied;
    const native = this.#native;
    if (applied.fillStyle !== state.fillStyle)
      native.fillStyle = applied.fillStyle = state.fillStyle;
    if (applied.strokeStyle !== state.strokeStyle)
      native.strokeStyle = applied.strokeStyle = state.strokeStyle;
    if (applied.globalAlpha !== state.globalAlpha)
      native.globalAlpha = applied.globalAlpha = state.globalAlpha;
    if (applied.lineWidth !== state.lineWidth)
      native.lineWidth = applied.lineWidth = state.lineWidth;
    if (applied.lineCap !== state.lineCap) native.lineCap = applied.lineCap = state.lineCap;
    if (applied.lineJoin !== state.lineJoin) native.lineJoin = applied.lineJoin = state.lineJoin;
    if (applied.miterLimit !== state.miterLimit)
      native.miterLimit = applied.miterLimit = state.miterLimit;
    if (applied.shadowColor !== state.shadowColor)
      native.shadowColor = applied.shadowColor = state.shadowColor;
    this.applyMatrix(state.matrix);
  }

  applyMatrix(matrix: Matrix): void {
    if (this.#applied.matrix === matrix) return;
    this.#applied.matrix = matrix;
    this.#native.setTransform(matrix.a, matrix.b, matrix.c, matrix.d, matrix.e, matrix.f);
  }

  setFillStyle(style: PaintStyle): void {
    const color = this.#colors.known(style);
    if (color !== undefined) this.current.fillStyle = style;
    this.current.fillColor = color ?? this.#tryStyle("fillStyle", style);
  }

  setStrokeStyle(style: PaintStyle): void {
    const color = this.#colors.known(style);
    if (color !== undefined) this.current.strokeStyle = style;
    this.current.strokeColor = color ?? this.#tryStyle("strokeStyle", style);
  }

  setShadowColor(color: string): void {
    if (this.#colors.known(color) === undefined) this.setNatively("shadowColor", color);
    else this.current.shadowColor = color;
  }

  /** Sets an unusual value natively and reads it back, to learn whether and how Canvas accepts it. */
  setNatively<Name extends NativeName>(name: Name, value: State[Name]): State[Name] {
    this.apply();
    const native = this.#native as Partial<State> as State;
    native[name] = value;
    this.#applied[name] = this.current[name] = native[name];
    return this.current[name];
  }

  readNatively<Name extends NativeName>(name: Name): NativeContext[Name] {
    this.apply();
    return this.#native[name];
  }

  /** Call after an unusual call has changed the native transform. */
  readMatrix(): void {
    this.#applied.matrix = this.current.matrix = matrixOf(this.#native);
  }

  readDashes(): void {
    this.current.dashes = dashesOf(this.#native);
  }

  /** Starts again from what the native context holds. */
  readAll(): void {
    const native = this.#native;
    const { fillStyle, strokeStyle } = native;
    this.current = {
      fillStyle,
      fillColor: this.#colors.read(fillStyle),
      strokeStyle,
      strokeColor: this.#colors.read(strokeStyle),
      globalAlpha: native.globalAlpha,
      lineWidth: native.lineWidth,
      lineCap: native.lineCap,
      lineJoin: native.lineJoin,
      miterLimit: native.miterLimit,
      shadowColor: native.shadowColor,
      matrix: matrixOf(native),
      blend: blendOf(native),
      dashes: dashesOf(native),
      layerKey: ++this.#lastLayerKey,
    };
    this.#applied = { ...this.current };
  }

  multiply(a: number, b: number, c: number, d: number, e: number, f: number): void {
    this.current.matrix = this.current.matrix.times(a, b, c, d, e, f);
  }

  /** Returns the colour that the style then has. */
  #tryStyle(name: "fillStyle" | "strokeStyle", style: PaintStyle): number {
    const before = this.readNatively(name);
    const accepted = this.setNatively(name, style);
    const color = this.#colors.read(accepted);
    this.#colors.learn(style, color, accepted !== before || accepted === style);
    return color;
  }
}

function matrixOf(native: NativeContext): Matrix {
  const { a, b, c, d, e, f } = native.getTransform();
  return new Matrix(a, b, c, d, e, f);
}

function dashesOf(native: NativeContext): State["dashes"] {
  const dashes = native.getLineDash();
  return dashes.length > 0 ? dashes : undefined;
}

function blendOf(native: NativeContext): State["blend"] {
  const hasEffects =
    (native.filter || "none") !== "none" ||
    native.shadowBlur !== 0 ||
    native.shadowOffsetX !== 0 ||
    native.shadowOffsetY !== 0;
  return hasEffects ? undefined : BLENDS[native.globalCompositeOperation];
}
