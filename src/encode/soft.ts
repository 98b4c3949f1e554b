// Encodes fills with a Gaussian falloff.

import * as layout from "../../assembly/records/layout";
import { BlendCode, Method, Part } from "../../assembly/records/layout";
import { halfSide } from "../core/reach";
import { FIELD } from "../input/fields";
import { misses } from "../pixels/target";
import { alphaOf } from "./rounding";
import { type Staging, shapeWord } from "./staging";

/** A thinner bell would fall between the pixels' centres. It is drawn this wide, and dimmed in proportion. */
export const MIN_SOFT_RADIUS = 2;

const SHAPE = shapeWord(Method.Gaussian, Part.Fill, 0);

export function encodeSoft(count: number, out: Staging): void {
  const { block, numbers, settings, shape, target } = out;
  const isCopy = settings.blend === BlendCode.Copy;
  // Coverage has only 255 levels, so a faint speck keeps its sum better in an alpha that is not rounded.
  const dimsAlpha = !target.format.roundsAlpha && !isCopy;
  for (let row = 0; row < count; row++) {
    shape.orient(block, row);
    shape.findAxis();
    const { cos, sin } = shape;
    const rx = Math.max(shape.rx, MIN_SOFT_RADIUS);
    const ry = Math.max(shape.ry, MIN_SOFT_RADIUS);
    const reachX = halfSide(rx, ry, cos, sin);
    const reachY = halfSide(rx, ry, sin, cos);
    // As in `Shape.place`, the centre's whole part only places the box.
    const wholeX = Math.floor(block[FIELD.cx.at + row]);
    const wholeY = Math.floor(block[FIELD.cy.at + row]);
    const cx = block[FIELD.cx.at + row] - wholeX;
    const cy = block[FIELD.cy.at + row] - wholeY;
    const boxX = Math.ceil(cx - reachX);
    const boxY = Math.ceil(cy - reachY);
    const left = wholeX - target.originX + boxX;
    const top = wholeY - target.originY + boxY;
    const right = left - boxX + Math.floor(cx + reachX);
    const bottom = top - boxY + Math.floor(cy + reachY);
    if (misses(target, left, top, right, bottom)) continue;

    const dimming = (shape.rx * shape.ry) / (rx * ry);
    const color = block[FIELD.fill.at + row] | 0;
    const alpha = alphaOf(
      color,
      block[FIELD.opacity.at + row] * (dimsAlpha ? dimming : 1),
      target.format,
    );
    if (alpha === 0 && !isCopy) continue;
    const at = out.nextGeometry;
    numbers[at + layout.CENTRE_X] = cx - boxX;
    numbers[at + layout.CENTRE_Y] = cy - boxY;
    numbers[at + layout.RADIUS_X] = rx;
    numbers[at + layout.RADIUS_Y] = ry;
    numbers[at + layout.COS] = cos;
    numbers[at + layout.SIN] = sin;
    numbers[at + layout.PEAK] = dimsAlpha ? 1 : dimming;
    out.add(left | 0, top | 0, right | 0, bottom | 0, color, alpha, SHAPE, layout.WHOLE_BYTES);
  }
}
