// Reads the styles that a native context has accepted as the kernel's colours.
import { parseColor } from "../input/color";
import { parseCommonColor } from "../input/common-color";
import { NO_PAINT } from "../input/fields";
import type { NativeContext } from "./types";

export type PaintStyle = NativeContext["fillStyle"];

const MAX_KNOWN_COLORS = 4096;
/** The forms that Canvas gives back as they are, and not as sRGB. */
const NEWER_FORM = /^\s*((ok)?l(ab|ch)|color(-mix)?)\(/i;
/** What may stand for another colour the next time. */
const VARYING = /current|var\(|light-dark/i;
const SRGB = /^color\(srgb (\S+) (\S+) (\S+?)(?: \/ (\S+))?\)$/;

export class Colors {
  /** Styles that the native context was seen to accept, with their colours. */
  readonly #known = new Map<string, number>();

  constructor(private readonly native: NativeContext) {}

  /** The colour of a style that need not be tried on the native context. */
  known(style: PaintStyle): number | undefined {
    return typeof style === "string"
      ? (parseCommonColor(style) ?? this.#known.get(style))
      : undefined;
  }

  /** 0xRRGGBBAA for a style that the native context has given back, or NO_PAINT if it is no plain sRGB colour. */
  read(accepted: PaintStyle): number {
    if (typeof accepted !== "string") return NO_PAINT;
    if (!NEWER_FORM.test(accepted)) return parseColor(accepted) ?? NO_PAINT;
    const [, ...channels] = SRGB.exec(accepted) ?? SRGB.exec(this.#inSrgb(accepted)) ?? [];
    const levels = channels.map((channel = "1") =>
      Math.round(255 * Number(channel.replace("none", "0"))),
    );
    // The canvas blends a colour outside the gamut before it clips it, which a layer cannot do.
    const isInGamut = levels.length === 4 && levels.every((level) => level >= 0 && level <= 255);
    return isInGamut ? levels.reduce((packed, level) => 256 * packed + level) : NO_PAINT;
  }

  /** Call after a style was tried. `hasChanged` says that the native context then gave back another than before. */
  learn(style: PaintStyle, color: number, hasChanged: boolean): void {
    if (typeof style !== "string") return;
    const isSure = NEWER_FORM.test(style)
      ? hasChanged && !VARYING.test(style)
      : color === parseColor(style);
    if (!isSure) return;
    if (this.#known.size >= MAX_KNOWN_COLORS) this.#known.clear();
    this.#known.set(style, color);
  }

  /** The canvas converts a colour to sRGB if it is asked to mix it with itself there. */
  #inSrgb(color: string): string {
    const { native } = this;
    const { fillStyle } = native;
    native.fillStyle = "#000000";
    native.fillStyle = `color-mix(in srgb, ${color}, ${color})`;
    const mixed = native.fillStyle;
    native.fillStyle = fillStyle;
    return mixed;
  }
}
