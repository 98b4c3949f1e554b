// The fields of an ellipse and its style that can differ from row to row.
import { FINITE, FRACTION, LENGTH, type Range } from "../input/check";
import type { Ellipse, Style } from "../types";

export type FieldName =
  Exclude<keyof Ellipse, "quadrants"> | "fill" | "stroke" | "strokeWidth" | "opacity";

export interface Field {
  name: FieldName;
  flag: string;
  help: string;
  /** A colour has none. */
  range?: Range;
  /** Other names of its column, for files that have none with its own. */
  aliases?: string[];
  isRequired?: boolean;
  /** `draw` has no flag for it. */
  isPlacement?: boolean;
}

export const FIELDS: readonly Field[] = [
  {
    name: "cx",
    flag: "x",
    help: "the centre's x",
    range: FINITE,
    aliases: ["x"],
    isRequired: true,
    isPlacement: true,
  },
  {
    name: "cy",
    flag: "y",
    help: "the centre's y",
    range: FINITE,
    aliases: ["y"],
    isRequired: true,
    isPlacement: true,
  },
  {
    name: "rx",
    flag: "rx",
    help: "the horizontal radius",
    range: LENGTH,
    aliases: ["r", "radius"],
    isRequired: true,
    isPlacement: true,
  },
  {
    name: "ry",
    flag: "ry",
    help: "the vertical radius (default: rx)",
    range: LENGTH,
    isPlacement: true,
  },
  { name: "rotation", flag: "rotation", help: "radians, clockwise", range: FINITE },
  {
    name: "startAngle",
    flag: "start-angle",
    help: "where an arc starts, in radians",
    range: FINITE,
  },
  { name: "endAngle", flag: "end-angle", help: "where an arc ends, in radians", range: FINITE },
  { name: "fill", flag: "fill", help: "a CSS colour for the inside" },
  { name: "stroke", flag: "stroke", help: "a CSS colour for the outline" },
  {
    name: "strokeWidth",
    flag: "stroke-width",
    help: "the outline's width in pixels",
    range: LENGTH,
  },
  { name: "opacity", flag: "opacity", help: "from 0 to 1", range: FRACTION },
];

/** Where each field is in FIELDS, and so in a row. */
export const AT = Object.fromEntries(FIELDS.map(({ name }, at) => [name, at])) as Record<
  FieldName,
  number
>;

/** The flags that `draw` and `render` share. */
export interface SharedFlags
  extends Pick<Style, "antialias" | "blend" | "arcFill">,
    Pick<Ellipse, "quadrants"> {
  background: string;
}

export interface Size {
  width: number;
  height: number;
}
