import { BlendCode, BOX_BYTES, Part } from "../../assembly/records/layout";
import { FIELD, NO_PAINT } from "../input/fields";
import { misses } from "../pixels/target";
import { uprightMethod } from "./hard";
import { alphaOf, snappedMiddle, snappedSpan } from "./rounding";
import { type Staging, shapeWord } from "./staging";

/** The common case in a loop of its own: a hard, upright ellipse is only a box and a colour. */
export function encodeBoxes(count: number, out: Staging): void {
  const { block, settings, target } = out;
  const { originX, originY, format } = target;
  const isFill = block[FIELD.fill.at] !== NO_PAINT;
  const paint = isFill ? FIELD.fill.at : FIELD.stroke.at;
  const part = isFill ? Part.Fill : Part.Outline;
  const shape = shapeWord(uprightMethod(settings), part, settings.hidden);
  const isCopy = settings.blend === BlendCode.Copy;
  for (let row = 0; row < count; row++) {
    const spanX = snappedSpan(block[FIELD.rx.at + row]);
    const spanY = snappedSpan(block[FIELD.ry.at + row]);
    const x = snappedMiddle(block[FIELD.cx.at + row], spanX) - originX - (spanX >> 1);
    const y = snappedMiddle(block[FIELD.cy.at + row], spanY) - originY - (spanY >> 1);
    if (misses(target, x, y, x + spanX, y + spanY)) continue;
    const color = block[paint + row] | 0;
    const alpha = alphaOf(color, block[FIELD.opacity.at + row], format);
    if (alpha === 0 && !isCopy) continue;
    out.add(x | 0, y | 0, (x | 0) + spanX, (y | 0) + spanY, color, alpha, shape, BOX_BYTES);
  }
}
