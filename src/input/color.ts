import { colord, extend } from "colord";
import names from "colord/plugins/names";
import { checkNumber, mustBe } from "../core/check";
import type { PixelFormat } from "../pixels/formats";
import { parseCommonColor } from "./common-color";

const MAX_REMEMBERED = 4096;
const remembered = new Map<string, number>();

/** Returns 0xRRGGBBAA, or undefined for text that is no colour. */
export function parseColor(text: string): number | undefined {
  let color = parseCommonColor(text) ?? remembered.get(text);
  if (color !== undefined) return color;
  extend([names]);
  const parsed = colord(text);
  if (!parsed.isValid()) return undefined;
  const { r, g, b, a } = parsed.rgba;
  color = [r, g, b, a * 255].reduce((packed, channel) => packed * 256 + Math.round(channel), 0);
  if (remembered.size >= MAX_REMEMBERED) remembered.clear();
  remembered.set(text, color);
  return color;
}

/** Returns the colour that a command takes for a paint. */
export function checkColor(
  value: unknown,
  field: string,
  format: PixelFormat,
  index?: number,
): number {
  // Kept short, so that engines inline it.
  if (typeof value === "number" && value >>> 0 === value && !format.fromNumber) return value;
  return convertColor(value, field, format, index);
}

function convertColor(value: unknown, field: string, format: PixelFormat, index?: number): number {
  if (typeof value !== "string") {
    const number = checkNumber(value, field, format.paints, index);
    return format.fromNumber ? format.fromNumber(number) : number;
  }
  const parsed = parseColor(value);
  const color = parsed === undefined ? undefined : format.fromCss(parsed);
  if (color === undefined)
    throw new TypeError(mustBe(field, format.paints.description, value, index));
  return color;
}
