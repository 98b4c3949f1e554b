import { axisOf } from "../core/angles";
import { halfSide } from "../core/reach";
import type { Ellipse, Style } from "../core/types";
import { checkColor } from "../input/color";
import { createBlock } from "../input/fields";
import { loadSingle } from "../input/single";
import { FORMATS } from "../pixels/formats";
import { createSurface } from "../surface/surface";
import { withPicture } from "./errors";
import { type SharedFlags, type Size, strokeReach } from "./fields";
import { writePng } from "./output";

type DrawFlags = SharedFlags &
  Style &
  Pick<Ellipse, "rotation" | "startAngle" | "endAngle"> & { output?: string; degrees?: boolean };

const MAX_TERMINAL_SIDE = 500;
/** From an empty pixel to a whole one. Each is printed twice, to be about square. */
const SHADES = "·░▒▓█";

export function runDraw(rx: number, ry: number, flags: DrawFlags): void {
  const {
    output,
    background,
    degrees,
    rotation: turn,
    startAngle: start,
    endAngle: end,
    quadrants,
    ...paint
  } = flags;
  const [rotation, startAngle, endAngle] = [turn, start, end].map(
    (angle) => angle && angle * (degrees ? Math.PI / 180 : 1),
  );
  const style =
    paint.fill === undefined
      ? { [paint.falloff === "gaussian" ? "fill" : "stroke"]: "black", ...paint }
      : paint;
  const shape = { cx: 0, cy: 0, rx, ry, rotation, startAngle, endAngle, quadrants };
  loadSingle(createBlock(), shape, style, FORMATS.rgba8);
  checkColor(background, "--background", FORMATS.rgba8);
  const size = sizeFor(rx, ry, rotation ?? 0, style);
  const ellipse = { ...shape, cx: (size.width - 1) / 2, cy: (size.height - 1) / 2 };

  if (output === undefined) {
    process.stdout.write(asText(size, ellipse, style));
    return;
  }
  withPicture(size, () => {
    const surface = createSurface(size);
    surface.clear(background);
    surface.draw(ellipse, style);
    writePng(output, surface);
  });
}

/** The smallest picture that holds the ellipse in its middle. */
function sizeFor(rx: number, ry: number, rotation: number, style: Style): Size {
  const [cos, sin] = rx === ry ? [1, 0] : axisOf(rotation);
  const pen = style.stroke === undefined ? 0 : strokeReach(style.strokeWidth ?? 1, style);
  const side = (reach: number): number => {
    if (style.falloff === "gaussian") return 2 * Math.floor(reach + 1) + 1;
    if (style.antialias) return 2 * Math.ceil(reach + pen - 0.5) + 1;
    if (cos * sin === 0 && style.algorithm !== "centers")
      return Math.round(2 * reach) + 1 + 2 * Math.floor(pen);
    return 2 * Math.floor(reach + Math.max(pen, 0.5)) + 1;
  };
  return {
    width: Math.max(side(halfSide(rx, ry, cos, sin)), 1),
    height: Math.max(side(halfSide(rx, ry, sin, cos)), 1),
  };
}

/** Shows coverage, not colour. Under a stroke, the fill is a light shade. */
function asText(size: Size, ellipse: Ellipse, style: Style): string {
  if (Math.max(size.width, size.height) > MAX_TERMINAL_SIDE) {
    throw new Error(
      `${size.width} × ${size.height} pixels are too many for a terminal (at most ${MAX_TERMINAL_SIDE} a side); write a PNG with -o`,
    );
  }
  const surface = createSurface({ ...size, format: "gray8" });
  const stroke = style.stroke === undefined ? undefined : 255;
  const fill = style.fill === undefined ? undefined : stroke ? 64 : 255;
  surface.draw(ellipse, { ...style, fill, stroke, blend: "over", opacity: 1 });
  const glyphs = Array.from(surface.pixels, (level, index) => {
    const glyph = SHADES[Math.round((level / 255) * (SHADES.length - 1))];
    return glyph + glyph + ((index + 1) % size.width === 0 ? "\n" : "");
  });
  return glyphs.join("");
}
