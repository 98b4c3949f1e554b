import { colord, extend } from "colord";
import names from "colord/plugins/names";
import { between, checkNumber, mustBe } from "./check";
import { parseCommonColor } from "./common-color";

extend([names]);

export const PACKED_COLOR = between(
  0,
  0xffffffff,
  true,
  "a CSS colour or an integer 0xRRGGBBAA from 0 to 0xffffffff",
);
export const GRAY_LEVEL = between(
  0,
  255,
  true,
  "a CSS colour or, on gray8, an integer from 0 to 255",
);

const MAX_REMEMBERED = 4096;
const remembered = new Map<string, number>();

/** Returns 0xRRGGBBAA, or undefined for text that is no colour. */
export function parseColor(text: string): number | undefined {
  let color = parseCommonColor(text) ?? remembered.get(text);
  if (color !== undefined) return color;
  const parsed = colord(text);
  if (!parsed.isValid()) return undefined;
  const { r, g, b, a } = parsed.rgba;
  color = [r, g, b, a * 255].reduce((packed, channel) => packed * 256 + Math.round(channel), 0);
  if (remembered.size >= MAX_REMEMBERED) remembered.clear();
  remembered.set(text, color);
  return color;
}

/** Returns 0xRRGGBBAA. For gray8 the three channels are equal: a CSS colour gives its luma. */
export function checkColor(value: unknown, field: string, isGray: boolean, index?: number): number {
  const range = isGray ? GRAY_LEVEL : PACKED_COLOR;
  if (typeof value !== "string") {
    const number = checkNumber(value, field, range, index);
    return isGray ? packGray(number, 255) : number;
  }
  const color = parseColor(value);
  if (color === undefined) throw new TypeError(mustBe(field, range.description, value, index));
  return isGray ? packGray(luma(color), color & 255) : color;
}

export function packGray(level: number, alpha: number): number {
  return level * 0x01010100 + alpha;
}

/** With the weights of Rec. 709, which CSS's grayscale() uses too. */
function luma(color: number): number {
  return Math.round(
    0.2126 * (color >>> 24) + 0.7152 * ((color >>> 16) & 255) + 0.0722 * ((color >>> 8) & 255),
  );
}
