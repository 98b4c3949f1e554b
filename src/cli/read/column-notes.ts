// Remarks on which columns are used, for files that could have been meant another way.
import { AT, FLAG_FIELDS } from "../fields";
import { CellReader } from "./cells";
import { NumberReader } from "./numbers";
import { type FieldFlags, flagOf, NO_HEADER, type Source } from "./sources";
import { normalName, type Table } from "./table";

/** These are constants more often than columns. */
const USUALLY_CONSTANT = ["strokeWidth", "strokeDashOffset", "opacity", "weight"];

export function notesOnColumns(sources: Source[], flags: FieldFlags, table: Table): string[] {
  const { names, seenNames } = table;
  const used = sources.flatMap(({ column }) => (column === undefined ? [] : [names[column]]));
  if (!used.some((name) => seenNames.includes(name))) return [`No column is used. ${NO_HEADER}`];
  return [
    ...notesOnPositions(sources, flags),
    ...notesOnRed(sources, flags, table),
    ...notesOnUnused(sources, flags, table, used),
  ];
}

/** Without a header, a flag's whole number is a column. */
function notesOnPositions(sources: Source[], flags: FieldFlags): string[] {
  if (flags.header !== false) return [];
  const doubtful = FLAG_FIELDS.filter((field, at) => {
    const { column } = sources[at];
    const isRepeat =
      field.name !== "ry" && sources.slice(0, at).some((other) => other.column === column);
    return (
      column !== undefined &&
      /^\d+$/.test(flagOf(field, flags) ?? "") &&
      (isRepeat || USUALLY_CONSTANT.includes(field.name))
    );
  }).map((field) => `--${field.flag} ${flagOf(field, flags)}`);
  if (doubtful.length === 0) return [];
  return [
    `Read as columns, as there is no header: ${doubtful.join(", ")}. For a constant, write it as ${doubtful[0]}.0`,
  ];
}

function notesOnRed(sources: Source[], flags: FieldFlags, { names }: Table): string[] {
  const radius = names[sources[AT.rx].column ?? -1] ?? "";
  const present = names.map(normalName);
  const isRed =
    flags.rx === undefined &&
    normalName(radius) === "r" &&
    present.includes("g") &&
    present.includes("b");
  return isRed
    ? [
        `Column "${radius.trim()}" is taken as the radius, but beside "g" and "b" it may be red. --rx gives another radius.`,
      ]
    : [];
}

/** It offers a flag only if the first rows could be read with it. */
function notesOnUnused(
  sources: Source[],
  flags: FieldFlags,
  table: Table,
  used: string[],
): string[] {
  const { names, seenNames, sample } = table;
  const offers = FLAG_FIELDS.flatMap((field, at) => {
    const { column, constant } = sources[at];
    if (constant !== undefined || (column !== undefined && seenNames.includes(names[column])))
      return [];
    const name = seenNames.find((name) => field.lookalikes?.includes(normalName(name)));
    if (name === undefined || used.includes(name) || (!field.range && flags.colorBy !== undefined))
      return [];
    const offered = names.indexOf(name);
    const reader = new CellReader(field, flags, new NumberReader(undefined, table, [offered]));
    // In JSON, a number is a colour too, but small ones are invisible.
    const fits = (cell: unknown): boolean =>
      reader.canRead(cell) &&
      (field.range !== undefined || typeof cell !== "number" || cell > 0xffffff);
    return sample.every((cells) => fits(cells[offered])) ? [`--${field.flag} ${name.trim()}`] : [];
  });
  return offers.length > 0
    ? [`Some columns are not used. To use them, add ${offers.join(" ")}`]
    : [];
}
