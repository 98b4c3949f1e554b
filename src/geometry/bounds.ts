import { sweepBetween, TURN } from "../core/angles";
import { between } from "../core/check";
import { FILL_EDGE, HARD_MARGIN, halfSide, penReach } from "../core/reach";
import type { Box, Ellipse, Style } from "../core/types";
import { snappedMiddle } from "../encode/rounding";
import { Shape } from "../encode/shape";
import { MIN_SOFT_RADIUS } from "../encode/soft";
import type { CheckedEllipse } from "../input/ellipse";
import { checkEllipse } from "../input/ellipse";
import { createBlock, FIELD, NO_PAINT } from "../input/fields";
import { checkSettings, type Settings } from "../input/settings";
import { loadSingle } from "../input/single";
import { FORMATS, type PixelFormat } from "../pixels/formats";
import { wholeSpans } from "./whole-spans";

/** The first and the last pixel along an axis. */
type Extent = [number, number];

/** Smooth methods round the centre, and put their vertices a little outside the curve. */
const SMOOTH_MARGIN = 1 / 16;
/** A hard stroke may take a pixel that is this much too far from its curve. */
const STROKE_MARGIN = 1 / 8;

/** Takes the paints of every format. */
const ANY_FORMAT: PixelFormat = {
  ...FORMATS.rgba8,
  paints: between(-Number.MAX_VALUE, Number.MAX_VALUE, false, "a CSS colour or a finite number"),
  fromNumber: () => 0,
};

const block = /* @__PURE__ */ createBlock();
const shape = /* @__PURE__ */ new Shape();

/**
 * A box that holds every pixel that `draw` would change. On a whole ellipse, it has at most a pixel to
 * spare on each side. An arc gets the box of its whole ellipse.
 */
export function bounds(ellipse: Ellipse, style: Style): Box {
  const settings = checkSettings(ellipse, style);
  loadSingle(block, ellipse, style, ANY_FORMAT, settings);
  const checked = checkEllipse(ellipse);
  const { cx, cy, startAngle, endAngle } = checked;
  const isRing = sweepBetween(startAngle, endAngle) === TURN && !settings.dashes;
  const width = block[FIELD.stroke.at] === NO_PAINT ? 0 : block[FIELD.strokeWidth.at];
  const pen = strokeReach(width, isRing, settings);

  shape.orient(block, 0);
  shape.findAxis();
  if (settings.isSoft) return softBox(cx, cy);
  const isSnapped = !(settings.isSmooth || settings.isCenters || shape.isRotated);
  if (isSnapped) shape.snap();
  const { rx, ry, cos, sin } = shape;
  const extentOf = (centre: number, radius: number): Extent => {
    const middle = isSnapped ? snappedMiddle(centre, 2 * radius) + (radius % 1) : centre;
    // An edge takes the pixel whose square it enters, and a hard pen those whose centres it covers.
    const reach =
      radius +
      (settings.isSmooth
        ? pen + 0.5 + SMOOTH_MARGIN
        : Math.max(pen + STROKE_MARGIN, 0.5 + STROKE_MARGIN));
    return [Math.ceil(middle - reach), Math.floor(middle + reach)];
  };
  // The tip of a thin ellipse can pass many pixels without holding the centre of any.
  if (settings.isCenters && isRing && pen === 0) return boxOfSpans(checked);
  return boxOf(extentOf(cx, halfSide(rx, ry, cos, sin)), extentOf(cy, halfSide(rx, ry, sin, cos)));
}

function softBox(cx: number, cy: number): Box {
  const { cos, sin } = shape;
  const [rx, ry] = [shape.rx, shape.ry].map((radius) => Math.max(radius, MIN_SOFT_RADIUS));
  const extentOf = (centre: number, reach: number): Extent => [
    Math.ceil(centre - reach),
    Math.floor(centre + reach),
  ];
  return boxOf(extentOf(cx, halfSide(rx, ry, cos, sin)), extentOf(cy, halfSide(rx, ry, sin, cos)));
}

function boxOf([left, right]: Extent, [top, bottom]: Extent): Box {
  return { x: left + 0, y: top + 0, width: right + 1 - left, height: bottom + 1 - top };
}

/** How far a stroke paints outside the curve. A hard stroke of a whole ellipse, up to 1 wide, is the edge of its fill. */
function strokeReach(
  width: number,
  isRing: boolean,
  { align, cap, isSmooth, isCenters }: Settings,
): number {
  if (width === 0) return 0;
  if (isRing && !isSmooth && width <= 1 && align <= 0) return 0;
  const drawn = isSmooth ? width : Math.max(width, 1);
  const reach = penReach(
    drawn,
    align,
    cap === "square" && !isRing,
    isSmooth || isCenters ? 0 : FILL_EDGE,
  );
  return isRing ? reach : reach + HARD_MARGIN;
}

function boxOfSpans(ellipse: CheckedEllipse): Box {
  // The spans are found near (0, 0), as they must fit 32 bits.
  const [x, y] = [Math.floor(ellipse.cx), Math.floor(ellipse.cy)];
  const triples = wholeSpans({ ...ellipse, cx: ellipse.cx - x, cy: ellipse.cy - y }, "centers");
  if (triples.length === 0) return { x, y, width: 0, height: 0 };
  let [left, right] = [Infinity, -Infinity];
  for (let at = 0; at < triples.length; at += 3) {
    left = Math.min(left, triples[at + 1]);
    right = Math.max(right, triples[at + 2]);
  }
  const [top, bottom] = [triples[0], triples[triples.length - 3]];
  return { x: x + left, y: y + top, width: right + 1 - left, height: bottom + 1 - top };
}
