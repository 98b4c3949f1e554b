import { checkBox } from "../core/boxes";
import { between, objectWith, optionsOf } from "../core/check";
import { checkEdge } from "../core/edges";
import { MAX_RADIUS } from "../core/limits";
import type { Box, BoxOptions, Ellipse } from "../core/types";

const checkOptions = objectWith("options", ["antialias", "algorithm"]);

/**
 * The ellipse that fills a box of pixels, of odd or even size, when it is drawn with these options. By default
 * its curve runs through the centres of the outer pixels. With `antialias` or `"centers"`, it runs along their outer edges.
 */
export function fromBox(box: Box, options?: BoxOptions): Ellipse;
export function fromBox(box: Box): Ellipse;
export function fromBox(box: Box, options?: BoxOptions): Ellipse {
  const edge = checkEdge(optionsOf(options, checkOptions));
  const inset = edge === "smooth" || edge === "centers" ? 0 : 1;
  const { x, y, width, height } = checkBox(box, "box", between(1, 2 * MAX_RADIUS + inset, true));
  return {
    cx: x + (width - 1) / 2,
    cy: y + (height - 1) / 2,
    rx: (width - inset) / 2,
    ry: (height - inset) / 2,
  };
}
