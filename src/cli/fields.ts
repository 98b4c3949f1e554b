// What the command line adds to the table of fields.

import { FIELDS, type Field, type FieldName } from "../input/fields";
import type { Ellipse, Style } from "../surface/types";

interface Flag {
  help: string;
  /** The flag's name, if it is not the field's. */
  short?: "x" | "y";
  /** Other names of its column, for files that have none with its own. */
  aliases?: string[];
}

const FLAGS: Record<FieldName, Flag> = {
  cx: { help: "the centre's x", short: "x", aliases: ["x"] },
  cy: { help: "the centre's y", short: "y", aliases: ["y"] },
  rx: { help: "the horizontal radius", aliases: ["r", "radius"] },
  ry: { help: "the vertical radius (default: rx)" },
  rotation: { help: "radians, clockwise" },
  startAngle: { help: "where an arc starts, in radians" },
  endAngle: { help: "where an arc ends, in radians" },
  fill: { help: "a CSS colour for the inside" },
  stroke: { help: "a CSS colour for the outline" },
  strokeWidth: { help: "the outline's width in pixels" },
  opacity: { help: "from 0 to 1" },
};

export interface FlagField extends Field, Flag {
  flag: string;
  isRequired: boolean;
}

export const FLAG_FIELDS: readonly FlagField[] = FIELDS.map((field) => ({
  ...field,
  ...FLAGS[field.name],
  flag: FLAGS[field.name].short ?? field.name.replace(/[A-Z]/g, "-$&").toLowerCase(),
  isRequired: field.fallback === undefined && field.name !== "ry",
}));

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
