import type { Box, Point } from "../core/types";
import type { PixelFormat } from "./formats";

/** Where a framebuffer's top left pixel lies in the plane. */
export interface Origin {
  readonly originX: number;
  readonly originY: number;
}

/** A framebuffer's shape and place in the plane, with the clip in its own pixels. */
export interface Target extends Viewport {
  readonly width: number;
  readonly format: PixelFormat;
}

/** What the encoder needs of a target. */
export interface Viewport extends Origin {
  readonly format: Pick<PixelFormat, "impliedAlpha" | "roundsAlpha">;
  readonly left: number;
  readonly top: number;
  /** Exclusive, like `bottom`. */
  readonly right: number;
  readonly bottom: number;
}

export interface Frame {
  readonly width: number;
  readonly height: number;
  readonly format: PixelFormat;
  readonly origin: Point;
}

export function createTarget({ width, height, format, origin }: Frame, clip: Box | null): Target {
  const box = clip ?? { x: origin.x, y: origin.y, width, height };
  const within = (value: number, size: number): number => Math.min(Math.max(value, 0), size) | 0;
  return {
    width,
    format,
    originX: origin.x,
    originY: origin.y,
    left: within(box.x - origin.x, width),
    top: within(box.y - origin.y, height),
    right: within(box.x - origin.x + box.width, width),
    bottom: within(box.y - origin.y + box.height, height),
  };
}

export function isEmpty(target: Viewport): boolean {
  return target.left >= target.right || target.top >= target.bottom;
}

/** Whether a box, with inclusive bounds, is wholly outside the clip. */
export function misses(
  target: Viewport,
  left: number,
  top: number,
  right: number,
  bottom: number,
): boolean {
  return right < target.left || left >= target.right || bottom < target.top || top >= target.bottom;
}
