// Applies the options of `draw` to its one ellipse.
import { MappedEllipse } from "../core/affine";
import { TURN } from "../core/angles";
import { checkNumber } from "../core/check";
import type { DrawOptions, Ellipse, Style } from "../core/types";
import type { PixelFormat } from "../pixels/formats";
import { isMissing } from "./column";
import { MAPPED_LENGTH } from "./data-radii";
import { FIELD, FIELDS } from "./fields";
import { checkOptions, mapCentre } from "./options";
import { checkSettings } from "./settings";
import { checkSingleValue } from "./values";

export const SKIPPED = Symbol("skipped");

const mapped = new MappedEllipse();

/** Returns the ellipse in pixels. The style is left to be checked as it is drawn. */
export function placeSingle(
  ellipse: Ellipse,
  style: Style,
  given: DrawOptions,
  format: PixelFormat,
): Ellipse | typeof SKIPPED {
  const options = checkOptions(given);
  const { transform, mapsRadii, skipsMissing, rows } = options;
  if (rows) throw new TypeError("options.rows is for drawMany; draw takes one ellipse");
  checkSettings(ellipse, style);
  let hasMissing = false;
  for (const field of FIELDS) {
    const owner: Partial<Ellipse & Style> = field.owner === "style" ? style : ellipse;
    const value = owner[field.name];
    const hasDefault = field.fallback !== undefined || field === FIELD.ry;
    if (value === undefined && hasDefault) continue;
    if (skipsMissing && isMissing(value)) hasMissing = true;
    else checkSingleValue(value, field, format, options);
  }
  if (hasMissing) return SKIPPED;
  if (!transform) return ellipse;

  const { cx, cy, rx, ry = rx, rotation, startAngle, endAngle, quadrants } = ellipse;
  const { scaleX, scaleY, translateX, translateY, logX, logY } = transform;
  const placed = {
    cx: mapCentre(cx, scaleX, translateX, logX),
    cy: mapCentre(cy, scaleY, translateY, logY),
    rx,
    ry,
    rotation,
    startAngle,
    endAngle,
    quadrants,
  };
  if (!mapsRadii) return placed;
  mapped.setAxes({ a: scaleX, b: 0, c: 0, d: scaleY }, rx, ry, rotation ?? 0);
  mapped.setArc(startAngle ?? 0, endAngle ?? TURN);
  placed.rx = checkNumber(mapped.rx, "rx", MAPPED_LENGTH);
  placed.ry = checkNumber(mapped.ry, "ry", MAPPED_LENGTH);
  placed.rotation = mapped.rotation;
  placed.startAngle = mapped.start;
  placed.endAngle = mapped.end;
  return placed;
}
