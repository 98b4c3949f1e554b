// R writes each row's name before its cells, and no name for that column in the header.
import { quote } from "../../core/check";
import type { Dialect } from "./dialect";
import { isBlank } from "./table";

export interface RowNames {
  areThere: boolean;
  /** It says what was guessed. */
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
  const longer = `Each row has one cell more than the header. The first, such as ${quote(firsts[0])}, is taken as`;
  const asNames = { areThere: true, note: `${longer} the row's name, as R writes it.` };
  // Between commas, a decimal comma also makes a row one cell longer.
  if (filled.some((cells) => !isBlank(cells.at(-1))))
    return delimiter !== "," || areWords || (areCounted && filled.length > 1)
      ? asNames
      : { areThere: false };
  if (!isFirstColumnUsed || !(areWords || areCounted)) return { areThere: false };
  // Spreadsheets often end rows in commas or semicolons.
  if (areWords || delimiter === "\t") return asNames;
  return {
    areThere: false,
    note: `${longer} ${quote(names[0])}, though it may be a row name from R.`,
  };
}
