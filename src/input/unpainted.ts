import type { Ellipse, Style } from "../core/types";
import { checkDashedWidth } from "./dashes";
import { loadEllipse, optional } from "./ellipse";
import type { Block } from "./fields";
import { FIELD } from "./fields";
import type { Settings } from "./settings";
import { checkSoftRow } from "./soft";
import { checkTextbookRow } from "./textbook";

/** `loadSingle`, for a block that has its paints. A list of pixels has no colours, and so need not load their parser. */
export function loadUnpainted(
  block: Block,
  ellipse: Ellipse,
  style: Style,
  settings: Settings,
): void {
  const { strokeWidth, strokeDashOffset, opacity } = style;
  loadEllipse(block, ellipse);
  block[FIELD.strokeWidth.at] = optional(FIELD.strokeWidth, strokeWidth);
  block[FIELD.strokeDashOffset.at] = optional(FIELD.strokeDashOffset, strokeDashOffset);
  block[FIELD.opacity.at] = optional(FIELD.opacity, opacity);
  if (settings.isTextbook) checkTextbookRow(block, 0);
  if (settings.isSoft) checkSoftRow(block, 0);
  if (settings.dashes) checkDashedWidth(block[FIELD.strokeWidth.at], settings.dashes);
}
