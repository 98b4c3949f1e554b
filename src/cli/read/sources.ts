// Where each field comes from: a column that a flag or its own name picks, or a flag's constant.

import { checkNumber, quote } from "../../core/check";
import { parseColor } from "../../input/color";
import { InputError } from "../errors";
import { FLAG_FIELDS, type FlagField, type RowFieldName } from "../fields";
import { normalName, type Table } from "./table";

const COLUMN_PREFIX = "column:";
const NO_HEADER = "If the file has no header, --no-header numbers its columns.";

/** The flags, as commander names them. */
export interface FieldFlags extends Partial<Record<"x" | "y" | RowFieldName, string>> {
  header?: boolean;
  degrees?: boolean;
  radiusScale?: number;
}

interface Source {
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
export function findSources(
  flags: FieldFlags,
  { names, seenNames }: Table,
  hint: string,
): Source[] {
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
          ? `it has no column ${quote(field.name)}; name a column or a constant with --${field.flag}`
          : `--${field.flag} ${quote(flag)} is neither a column nor a ${field.range ? "number" : "colour"}`;
      const listed =
        seenNames.slice(0, 12).map(quote).join(", ") + (seenNames.length > 12 ? ", …" : "");
      const areNumbers =
        flags.header !== false &&
        seenNames.every((name) => Number.isFinite(Number.parseFloat(name)));
      throw new InputError(
        `${problem}. Its columns are ${listed}${hint}${areNumbers ? `. ${NO_HEADER}` : ""}`,
      );
    }
    if (constant !== undefined && field.range)
      checkNumber(constant, `--${field.flag}`, field.range);
    return { column, constant };
  });
}

/** What a field's numbers are multiplied by. */
export function unitOf({ name }: FlagField, { degrees, radiusScale = 1 }: FieldFlags): number {
  if (name === "rx" || name === "ry") return radiusScale;
  return degrees && (name === "rotation" || name.endsWith("Angle")) ? Math.PI / 180 : 1;
}

export function flaggedNames(flags: FieldFlags): string[] {
  return FLAG_FIELDS.flatMap((field) => {
    const flag = flagOf(field, flags);
    return flag === undefined ? [] : wantedNames(field, flag);
  });
}

export function notesOnUnused(sources: Source[], { names, seenNames }: Table): string[] {
  const used = sources.flatMap(({ column }) => (column === undefined ? [] : [names[column]]));
  if (!used.some((name) => seenNames.includes(name))) return [`No column is used. ${NO_HEADER}`];
  const offers = FLAG_FIELDS.flatMap(({ flag, lookalikes }, at) => {
    const { column, constant } = sources[at];
    if (constant !== undefined || (column !== undefined && seenNames.includes(names[column])))
      return [];
    const name = seenNames.find((name) => lookalikes?.includes(normalName(name)));
    return name === undefined || used.includes(name) ? [] : [`--${flag} ${name.trim()}`];
  });
  return offers.length > 0
    ? [`Some columns are not used. To use them, add ${offers.join(" ")}`]
    : [];
}

function flagOf({ name, short }: FlagField, flags: FieldFlags): string | undefined {
  return flags[short ?? name];
}

function wantedNames({ name, aliases = [] }: FlagField, flag: string | undefined): string[] {
  // `weight` needs its flag, as many files have a column of that name that means something else.
  if (flag === undefined) return name === "weight" ? [] : [name, ...aliases];
  return [flag.startsWith(COLUMN_PREFIX) ? flag.slice(COLUMN_PREFIX.length) : flag];
}

function constantOf({ range }: FlagField, flag: string | undefined): number | undefined {
  if (flag === undefined || flag.trim() === "") return undefined;
  if (!range) return colorOf(flag);
  return Number.isNaN(Number(flag)) ? undefined : Number(flag);
}

/** A CSS colour, or 0xRRGGBBAA as text. */
export function colorOf(text: string): number | undefined {
  return /^\s*0x[\da-f]{8}\s*$/i.test(text) ? Number(text) : parseColor(text);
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
