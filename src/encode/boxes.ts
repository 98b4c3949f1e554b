import { BlendCode, BOX_BYTES, Part } from "../../assembly/records/layout";
import { CX, CY, FILL, NO_PAINT, OPACITY, RX, RY, STROKE } from "../input/fields";
import type { Settings } from "../input/settings";
import { misses, type Target } from "../surface/target";
import { uprightMethod } from "./method";
import { alphaOf, snappedMiddle, snappedSpan } from "./rounding";
import { type Staging, shapeWord } from "./staging";

/** The common case in a loop of its own: a hard, upright ellipse is only a box and a colour. */
export function encodeBoxes(count: number, settings: Settings, target: Target, out: Staging): void {
  const { block } = out;
  const { originX, originY, format } = target;
  const paint = block[FILL] === NO_PAINT ? STROKE : FILL;
  const part = paint === FILL ? Part.Fill : Part.Outline;
  const shape = shapeWord(uprightMethod(settings), part, settings.hidden);
  const isCopy = settings.blend === BlendCode.Copy;
  for (let row = 0; row < count; row++) {
    const spanX = snappedSpan(block[RX + row]);
    const spanY = snappedSpan(block[RY + row]);
    const x = snappedMiddle(block[CX + row], spanX) - originX - (spanX >> 1);
    const y = snappedMiddle(block[CY + row], spanY) - originY - (spanY >> 1);
    if (misses(target, x, y, x + spanX, y + spanY)) continue;
    const color = block[paint + row] | 0;
    const alpha = alphaOf(color, block[OPACITY + row], format);
    if (alpha === 0 && !isCopy) continue;
    out.add(x | 0, y | 0, (x | 0) + spanX, (y | 0) + spanY, color, alpha, shape, BOX_BYTES);
  }
}
