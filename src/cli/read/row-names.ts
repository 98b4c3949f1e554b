// R writes each row's name before its cells, and no name for that column in the header.
import type { Dialect } from "./dialect";
import { isBlank } from "./table";

export interface RowNames {
  areThere: boolean;
  /** It is given if the rows could also simply end in a delimiter. */
  note?: string;
}

export function findRowNames(
  { rows, names, delimiter }: Dialect,
  isFirstColumnUsed: boolean,
): RowNames {
  const filled = rows.filter((cells) => !cells.every(isBlank) && cells[0][0] !== "#");
  const firsts = filled.map(([first]) => first);
  const areLonger = filled.length > 0 && filled.every((cells) => cells.length === names.length + 1);
  if (!areLonger || new Set(firsts).size < firsts.length) return { areThere: false };
  const areCounted = firsts.every((first, row) => first === String(row + 1));
  const areWords = firsts.every((first) => /\p{L}/u.test(first) && Number.isNaN(Number(first)));
  // Between commas, a decimal comma also makes a row one cell longer.
  if (filled.some((cells) => !isBlank(cells.at(-1))))
    return { areThere: delimiter !== "," || areWords || (areCounted && filled.length > 1) };
  if (!isFirstColumnUsed || !(areWords || areCounted)) return { areThere: false };
  if (areWords) return { areThere: true };
  // Spreadsheets often end rows in commas or semicolons.
  const areThere = delimiter === "\t";
  const taken = areThere
    ? "its name, as R writes it"
    : `"${names[0]}", though it may be a row name from R`;
  return {
    areThere,
    note: `Each row has one cell more than the header. The first is taken as ${taken}.`,
  };
}
