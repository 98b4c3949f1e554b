// Works out from the start of a file what separates its cells, and where its header is.
import Papa from "papaparse";
import { isBlank } from "./table";

/** Titles have spaces too, so those separate cells only if nothing else does. */
const DELIMITERS = [",", ";", "\t", "|", " "];
const MAX_TITLE_LINES = 100;

export interface Dialect {
  delimiter: string;
  /** Many programs write TSV without quoting, and then a quote is only a character. */
  hasQuoting: boolean;
  names: string[];
  /** The lines up to and including the header. A quoted name may have several lines, but is in one row. */
  skippedLines: number;
  skippedRows: number;
  /** The first rows after the header. */
  rows: string[][];
}

export function parserOptions(delimiter: string, hasQuoting: boolean): Papa.ParseConfig<string[]> {
  return { delimiter, newline: "\n", fastMode: hasQuoting ? undefined : true };
}

/** Drops the spaces that only align cells. */
export function tidyLines(lines: string, delimiter: string): string {
  if (delimiter === " ") return lines.replace(/[ \t]+/g, " ").replace(/^ | $/gm, "");
  return lines.includes(' "')
    ? lines.replace(new RegExp(`([${delimiter}]) +"`, "g"), '$1"')
    : lines;
}

export function hasSwallowedRow(cells: string[]): boolean {
  return cells.some((cell) => cell.includes("\n") && cell.includes("\t"));
}

/** The header is the first line that names the most of the columns in use. */
export function findDialect(
  head: string,
  countKnown: (names: string[]) => number,
  hasHeader: boolean,
): Dialect {
  const lines = head.split("\n");
  const firstData = lines.findIndex((line) => !/^\s*(#\s|#?$)/.test(line));
  const indexes = hasHeader
    ? [...lines.slice(0, MAX_TITLE_LINES).keys()]
    : [Math.max(firstData, 0)];
  const candidates = indexes.flatMap((index) => {
    // Each line is parsed on its own, so that a quote in a title cannot swallow the header.
    const text = lines.slice(index, index + (lines[index].includes('"') ? 20 : 1)).join("\n");
    // NumPy writes its header as a comment.
    return (text[0] === "#" ? [text.slice(1), text] : [text]).flatMap((form) =>
      DELIMITERS.map((delimiter) => {
        const options = { ...parserOptions(delimiter, true), preview: 1 };
        const names = Papa.parse<string[]>(tidyLines(form, delimiter), options).data[0] ?? [""];
        const filled = names.filter((name) => !isBlank(name)).length;
        const width = delimiter === " " && filled > 1 ? 1.5 : filled;
        return { delimiter, index, names, used: hasHeader ? countKnown(names) : 0, width };
      }),
    );
  });
  // If no line has a known name, the widest is taken, as its names make the most helpful error.
  candidates.sort((a, b) => b.used - a.used || b.width - a.width || a.index - b.index);
  const { delimiter, index, names } = candidates[0];

  const skippedLines = hasHeader ? index + names.join().split("\n").length : index;
  const body = tidyLines(lines.slice(skippedLines).join("\n"), delimiter);
  const parse = (hasQuoting: boolean): Papa.ParseResult<string[]> =>
    Papa.parse<string[]>(body, parserOptions(delimiter, hasQuoting));
  const quoted = parse(true);
  const isBroken = quoted.errors.some(({ code }) => code === "InvalidQuotes");
  const hasQuoting = delimiter !== "\t" || !(isBroken || quoted.data.some(hasSwallowedRow));
  return {
    delimiter,
    hasQuoting,
    names: hasHeader ? names : names.map((_, column) => String(column + 1)),
    skippedLines,
    skippedRows: hasHeader ? index + 1 : index,
    // The last line may be cut off.
    rows: (hasQuoting ? quoted : parse(false)).data.slice(0, -1),
  };
}
