// Where each field comes from: a column that a flag or its own name picks, or a flag's constant.

import { checkNumber, quote, type Range } from "../../core/check";
import { parseColor } from "../../input/color";
import { parseCommonColor } from "../../input/common-color";
import { DATA_LENGTH } from "../../input/data-radii";
import { InputError } from "../errors";
import { FLAG_FIELDS, type FlagField, type RowFieldName } from "../fields";
import { isFitted, type PlacementFlags } from "../placement";
import { normalName, type Table } from "./table";

const COLUMN_PREFIX = "column:";
export const NO_HEADER = "If the file has no header, --no-header numbers its columns.";

/** The flags, as commander names them. */
export interface FieldFlags
  extends PlacementFlags,
    Partial<Record<"x" | "y" | RowFieldName, string>> {
  header?: boolean;
  degrees?: boolean;
  radiusScale?: number;
  colorBy?: string;
}

export interface Source {
  column?: number;
  constant?: number;
}

/** How many fields would find a column among these names. */
export function countUsed(flags: FieldFlags, names: readonly string[]): number {
  const present = new Set(names.map(normalName));
  return FLAG_FIELDS.filter((field) => {
    const flag = flagOf(field, flags);
    return (
      constantOf(field, flag) === undefined &&
      wantedNames(field, flag).some((name) => present.has(normalName(name)))
    );
  }).length;
}

/** One for each of FLAG_FIELDS. */
export function findSources(flags: FieldFlags, table: Table, hint: string): Source[] {
  const { names, seenNames } = table;
  return FLAG_FIELDS.map((field) => {
    const flag = flagOf(field, flags);
    const column = findColumn(wantedNames(field, flag), names);
    // Without a header, columns are named by numbers, and such a flag means the column.
    const isPosition = flags.header === false && column !== undefined;
    const given = isPosition ? undefined : constantOf(field, flag);
    const constant = given === undefined ? undefined : given * unitOf(field, flags);
    if (column !== undefined && constant !== undefined) {
      throw new InputError(
        `--${field.flag} ${flag} is both a column and a constant; write ${COLUMN_PREFIX}${flag}, or spell the constant another way`,
      );
    }
    if (
      column === undefined &&
      constant === undefined &&
      (flag !== undefined || field.isRequired)
    ) {
      const problem =
        flag === undefined
          ? `it has no column ${quote(field.flag)}; name a column or a constant with --${field.flag}`
          : `--${field.flag} ${quote(flag)} is neither a column nor a ${field.range ? "number" : "colour"}`;
      const areNumbers =
        flags.header !== false &&
        seenNames.length > 0 &&
        seenNames.every((name) => Number.isFinite(Number.parseFloat(name)));
      throw new InputError(
        `${problem}. ${listColumns(table, hint)}${areNumbers ? `. ${NO_HEADER}` : ""}`,
      );
    }
    if (constant !== undefined && field.range)
      checkNumber(constant, `--${field.flag}`, rangeOf(field, flags) as Range);
    return { column, constant };
  });
}

export function rangeOf({ name, range }: FlagField, flags: FieldFlags): Range | undefined {
  return (name === "rx" || name === "ry") && flags.radii === "data" && isFitted(flags)
    ? DATA_LENGTH
    : range;
}

/** What a field's numbers are multiplied by. */
export function unitOf({ name }: FlagField, { degrees, radiusScale = 1 }: FieldFlags): number {
  if (name === "rx" || name === "ry") return radiusScale;
  return degrees && (name === "rotation" || name.endsWith("Angle")) ? Math.PI / 180 : 1;
}

export function flaggedNames(flags: FieldFlags): string[] {
  const given = [...FLAG_FIELDS.map((field) => flagOf(field, flags)), flags.colorBy];
  return given.filter((flag) => flag !== undefined).map(withoutPrefix);
}

/** The column of --color-by. */
export function findColorColumn(
  { colorBy }: FieldFlags,
  table: Table,
  hint: string,
): number | undefined {
  if (colorBy === undefined) return undefined;
  const column = findColumn([withoutPrefix(colorBy)], table.names);
  if (column === undefined)
    throw new InputError(
      `--color-by ${quote(colorBy)} is not a column. ${listColumns(table, hint)}`,
    );
  return column;
}

function listColumns({ seenNames }: Table, hint: string): string {
  if (seenNames.length === 0) return "It has no columns";
  return `Its columns are ${seenNames.slice(0, 12).map(quote).join(", ")}${seenNames.length > 12 ? ", …" : ""}${hint}`;
}

function withoutPrefix(flag: string): string {
  return flag.startsWith(COLUMN_PREFIX) ? flag.slice(COLUMN_PREFIX.length) : flag;
}

export function flagOf({ name, short }: FlagField, flags: FieldFlags): string | undefined {
  return flags[short ?? name];
}

function wantedNames(
  { name, aliases = [], needsFlag }: FlagField,
  flag: string | undefined,
): string[] {
  if (flag === undefined) return needsFlag ? [] : [name, ...aliases];
  return [withoutPrefix(flag)];
}

function constantOf({ range }: FlagField, flag: string | undefined): number | undefined {
  if (flag === undefined || flag.trim() === "") return undefined;
  if (!range) return colorOf(flag);
  return Number.isNaN(Number(flag)) ? undefined : Number(flag);
}

/** A CSS colour, or 0xRRGGBBAA as text. */
export function colorOf(text: string): number | undefined {
  return (
    parseCommonColor(text) ?? (/^\s*0x[\da-f]{8}\s*$/i.test(text) ? Number(text) : parseColor(text))
  );
}

/** The first wanted name that is there. An exact spelling settles between lookalikes. */
function findColumn(wanted: string[], names: readonly string[]): number | undefined {
  for (const name of wanted) {
    const alike = [...names.keys()].filter(
      (column) => normalName(names[column]) === normalName(name),
    );
    const exact = alike.filter((column) => names[column] === name);
    if (exact.length === 1 || alike.length === 1) return exact[0] ?? alike[0];
    if (alike.length > 1)
      throw new InputError(
        `columns ${alike[0] + 1} and ${alike[1] + 1} are both named ${quote(name)}`,
      );
  }
  return undefined;
}
