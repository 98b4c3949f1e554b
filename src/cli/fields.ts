// What the command line adds to the table of fields.

import { between } from "../core/check";
import { FILL_EDGE, penReach } from "../core/reach";
import type { Ellipse, Style } from "../core/types";
import { DATA_LENGTH } from "../input/data-radii";
import { FIELDS, type Field, type FieldName } from "../input/fields";
import { alignOf, CHOICES } from "../input/settings";
import { FORMATS } from "../pixels/formats";

interface Flag {
  help: string;
  /** The flag's name, if it is not the field's. */
  short?: "x" | "y";
  /** Other names for the field's column, for files that have no column of the field's own name. */
  aliases?: string[];
  /** Names of columns that may be meant for the field. They get a note, but are not used unasked. */
  lookalikes?: string[];
}

const FLAGS: Record<FieldName, Flag> = {
  cx: { help: "the centre's x", short: "x", aliases: ["x"] },
  cy: { help: "the centre's y", short: "y", aliases: ["y"] },
  rx: { help: "the horizontal radius", aliases: ["radius", "r"] },
  ry: { help: "the vertical radius (default: rx)" },
  rotation: { help: "radians, clockwise", lookalikes: ["angle", "theta", "orientation"] },
  startAngle: { help: "where an arc starts, in radians" },
  endAngle: { help: "where an arc ends, in radians" },
  fill: { help: "a CSS colour for the inside", lookalikes: ["color", "colour"] },
  stroke: { help: "a CSS colour for the outline" },
  strokeWidth: { help: "the outline's width in pixels", lookalikes: ["linewidth"] },
  strokeDashOffset: { help: "how far into the dash pattern the outline starts" },
  opacity: { help: "from 0 to 1", lookalikes: ["alpha"] },
};

/** A row has the fields of an ellipse, those that a density picture and a mask paint it with, and its area. */
export type RowFieldName = FieldName | "weight" | "label" | "areaBy";

export interface FlagField extends Pick<Field, "range" | "fallback">, Flag {
  name: RowFieldName;
  flag: string;
  isRequired: boolean;
  /** Many files have a column of this name that means something else. */
  needsFlag?: boolean;
}

export const LABEL = between(0, 65_535, true);

function flagFor(name: string): string {
  return FLAGS[name as FieldName]?.short ?? name.replace(/[A-Z]/g, "-$&").toLowerCase();
}

export const ELLIPSE_FLAGS: readonly FlagField[] = FIELDS.map((field) => ({
  ...field,
  ...FLAGS[field.name],
  flag: flagFor(field.name),
  isRequired: field.fallback === undefined && field.name !== "ry",
}));

export const FLAG_FIELDS: readonly FlagField[] = [
  ...ELLIPSE_FLAGS,
  {
    name: "weight",
    flag: "weight",
    help: "with --density, what each ellipse adds (default: 1)",
    range: FORMATS.float32.paints,
    fallback: 1,
    isRequired: false,
    needsFlag: true,
  },
  {
    name: "label",
    flag: "label",
    help: "with --mask, each ellipse's number (default: 1, 2, 3 and so on)",
    range: LABEL,
    isRequired: false,
    needsFlag: true,
  },
  {
    name: "areaBy",
    flag: "area-by",
    help: "each ellipse's area follows this, and the largest has the radii of --rx and --ry",
    range: DATA_LENGTH,
    isRequired: false,
    needsFlag: true,
  },
];

/** After its fields, a row has what its cell of --color-by says as a number and as a category. */
export const ROW_NAMES = [
  ...FLAG_FIELDS.map(({ name }) => name),
  "colorValue",
  "category",
] as const;
export type RowName = (typeof ROW_NAMES)[number];

/** Where each field is in a row. */
export const AT = Object.fromEntries(ROW_NAMES.map((name, at) => [name, at])) as Record<
  RowName,
  number
>;

/** The library's messages name its fields, and the user has typed flags. */
export function inFlagTerms(message: string): string {
  return message.replace(
    /"[^"]*"|\b(c[xy]|(?:stroke|arc)[A-Z]\w+|(?:start|end)Angle)\b/g,
    (text, name) => (name ? `--${flagFor(name)}` : text),
  );
}

/** The flags that `draw` and `render` share. */
export interface SharedFlags extends Omit<Style, FieldName>, Pick<Ellipse, "quadrants"> {
  background: string;
}

export interface Size {
  width: number;
  height: number;
}

/** How far a stroke may reach outside its ellipse. */
export function strokeReach(width: number, { strokeAlign, strokeCap, antialias }: Style): number {
  return penReach(width, alignOf(strokeAlign), strokeCap === "square", antialias ? 0 : FILL_EDGE);
}

/** The part of a style that is the same for all rows. */
export function choicesOf(flags: SharedFlags): Omit<Style, FieldName> {
  const isChoice = ([name]: [string, unknown]): boolean => name in CHOICES || name === "strokeDash";
  return Object.fromEntries(Object.entries(flags).filter(isChoice));
}
