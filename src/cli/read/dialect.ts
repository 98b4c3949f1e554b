// Works out from the start of a file what separates its cells, and where its header is.
import Papa from "papaparse";
import { InputError } from "../errors";
import { isBlank } from "./table";
import type { Text } from "./text";

/** Titles have spaces too, so those separate cells only if nothing else does. */
const DELIMITERS = [",", ";", "\t", "|", " "];
const MAX_TITLE_LINES = 100;
/** SExtractor lists its columns as comments, each with its number and its name. */
const LISTED_NAME = /^#\s+(\d+)\s+(\S+)/;
const MAX_VECTOR = 1000;

export const FENCE = /^\s*(```|~~~)/;
export const FENCE_PROBLEM = "it has a Markdown code fence; remove the lines of backticks";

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
  /** With commas between cells, the same rows without their quoted cells. */
  bareRows: string[][];
}

export function parserOptions(delimiter: string, hasQuoting: boolean): Papa.ParseConfig<string[]> {
  return { delimiter, newline: "\n", fastMode: !hasQuoting };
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

interface Header {
  delimiter: string;
  names: string[];
  skippedLines: number;
  skippedRows: number;
}

export function findDialect(
  { head, isWhole }: Text,
  countKnown: (names: string[]) => number,
  hasHeader: boolean,
): Dialect {
  const lines = head.split("\n");
  const header =
    (hasHeader && listedHeader(lines, countKnown)) || findHeader(lines, countKnown, hasHeader);
  const { delimiter } = header;
  const body = tidyLines(lines.slice(header.skippedLines).join("\n"), delimiter);
  const parse = (text: string, hasQuoting: boolean): Papa.ParseResult<string[]> =>
    Papa.parse<string[]>(text, parserOptions(delimiter, hasQuoting));
  const quoted = parse(body, true);
  const isBroken = quoted.errors.some(({ code }) => code === "InvalidQuotes");
  const hasQuoting = delimiter !== "\t" || !(isBroken || quoted.data.some(hasSwallowedRow));
  // The last line may be cut off.
  const whole = ({ data }: Papa.ParseResult<string[]>): string[][] =>
    isWhole ? data : data.slice(0, -1);
  return {
    ...header,
    hasQuoting,
    rows: whole(hasQuoting ? quoted : parse(body, false)),
    bareRows: delimiter === "," ? whole(parse(body.replace(/"[^"]*"/g, ""), false)) : [],
  };
}

function listedHeader(
  lines: string[],
  countKnown: (names: string[]) => number,
): Header | undefined {
  const names: string[] = [];
  let skippedLines = 0;
  for (const line of lines) {
    const [, number, name] = LISTED_NAME.exec(line) ?? [];
    if (!(Number(number) > names.length && Number(number) <= names.length + MAX_VECTOR)) break;
    // A name that is followed by a gap in the numbers stands for several columns.
    const last = names.at(-1);
    for (let part = 1; names.length + 1 < Number(number); part++) names.push(`${last}_${part}`);
    names.push(name);
    skippedLines++;
  }
  if (skippedLines < 2 || countKnown(names) === 0) return undefined;
  const width = tidyLines(lines[skippedLines] ?? "", " ").split(" ").length;
  const last = names.at(-1);
  for (let part = 1; names.length < width; part++) names.push(`${last}_${part}`);
  return { delimiter: " ", names, skippedLines, skippedRows: skippedLines };
}

/** The header is the first line that names the most of the columns in use. */
function findHeader(
  lines: string[],
  countKnown: (names: string[]) => number,
  hasHeader: boolean,
): Header {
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
  const { delimiter, index, names, used } = candidates[0];
  if (hasHeader && used === 0) refuseKnownFaults(lines.slice(0, MAX_TITLE_LINES), countKnown);
  return {
    delimiter,
    names: hasHeader ? names : names.map((_, column) => String(column + 1)),
    skippedLines: hasHeader ? index + names.join().split("\n").length : index,
    skippedRows: hasHeader ? index + 1 : index,
  };
}

/** Names the cause, for some files in which no header is found. */
function refuseKnownFaults(lines: string[], countKnown: (names: string[]) => number): void {
  if (lines.some((line) => FENCE.test(line))) throw new InputError(FENCE_PROBLEM);
  const isWrapped = (line: string): boolean =>
    /^"([^"]|"")*"$/.test(line) && countKnown(line.split(/[,;\t]/)) > 1;
  if (lines.some((line) => line.length < 10_000 && isWrapped(line.trim())))
    throw new InputError("its header is one quoted cell; remove the quotes around that line");
}
