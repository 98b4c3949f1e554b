import * as layout from "../../assembly/layout";
import { block, CX, CY, FILL, NO_PAINT, OPACITY, RX, RY, type Settings, STROKE } from "./block";
import { fade, snappedMiddle, snappedSpan } from "./rounding";
import type { Staging } from "./staging";
import { misses, type Target } from "./target";

/** The common case in a loop of its own: a plain, hard ellipse's command is only a box and a colour. */
export function encodeBoxes(count: number, settings: Settings, target: Target, out: Staging): void {
  const { originX, originY } = target;
  const paint = block[FILL] === NO_PAINT ? STROKE : FILL;
  const flags = settings.flags | (paint === STROKE ? layout.STROKE : 0);
  const minAlpha = settings.blend === layout.COPY ? 0 : 1;
  for (let row = 0; row < count; row++) {
    const spanX = snappedSpan(block[RX + row]);
    const spanY = snappedSpan(block[RY + row]);
    const left = snappedMiddle(block[CX + row], spanX) - originX - (spanX >> 1);
    const top = snappedMiddle(block[CY + row], spanY) - originY - (spanY >> 1);
    if (misses(target, left, top, left + spanX, top + spanY)) continue;
    const color = fade(block[paint + row] | 0, block[OPACITY + row]);
    if ((color & 255) < minAlpha) continue;
    out.add(left | 0, top | 0, (left | 0) + spanX, (top | 0) + spanY, color, flags);
  }
}
