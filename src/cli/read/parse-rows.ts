// Cuts the body of a delimited file into rows of cells.
import { Readable } from "node:stream";
import Papa from "papaparse";
import { InputError } from "../errors";
import { type Dialect, hasSwallowedRow, parserOptions, tidyLines } from "./dialect";
import { MAX_ROW_LENGTH, type Text, wholeLines } from "./text";

type Visit = (cells: string[], row: number) => void;

async function* bodyOf(text: Text, dialect: Dialect): AsyncGenerator<string> {
  let toSkip = dialect.skippedLines;
  for await (const lines of wholeLines(text)) {
    let start = 0;
    for (; toSkip > 0 && start < lines.length; toSkip--)
      start = lines.indexOf("\n", start) + 1 || lines.length;
    if (start < lines.length) yield tidyLines(lines.slice(start), dialect.delimiter);
  }
}

/** Calls `onRow` with each row's cells, which are valid only during the call, and its number. */
export async function parseRows(text: Text, dialect: Dialect, onRow: Visit): Promise<void> {
  const pieces = bodyOf(text, dialect);
  let row = dialect.skippedRows;
  for (let next = await pieces.next(); !next.done; next = await pieces.next()) {
    if (dialect.hasQuoting && next.value.includes('"'))
      return parseQuoted(startingWith(next.value, pieces), dialect, row, onRow);
    row = splitRows(next.value, dialect.delimiter, row, onRow);
  }
}

async function* startingWith(first: string, rest: AsyncIterable<string>): AsyncGenerator<string> {
  yield first;
  yield* rest;
}

/**
 * Text with no quotes needs only to be split, and doing that here takes a quarter of the parser's time.
 * Returns the number of the last row.
 */
function splitRows(lines: string, delimiter: string, rowBefore: number, onRow: Visit): number {
  const cells: string[] = [];
  let row = rowBefore;
  let cellEnd = lines.indexOf(delimiter);
  for (let start = 0; start < lines.length; ) {
    const lineEnd = (lines.indexOf("\n", start) + 1 || lines.length + 1) - 1;
    let count = 0;
    for (; cellEnd >= 0 && cellEnd < lineEnd; cellEnd = lines.indexOf(delimiter, start)) {
      cells[count++] = lines.slice(start, cellEnd);
      start = cellEnd + 1;
    }
    cells[count++] = lines.slice(start, lineEnd);
    if (cells.length !== count) cells.length = count;
    onRow(cells, ++row);
    start = lineEnd + 1;
  }
  return row;
}

function parseQuoted(
  pieces: AsyncIterable<string>,
  dialect: Dialect,
  rowBefore: number,
  onRow: Visit,
): Promise<void> {
  return new Promise((resolve, reject) => {
    let row = rowBefore;
    let fed = 0;
    const stream = Readable.from(pieces).on("data", (chunk: string) => {
      fed += chunk.length;
    });
    const refuse = (message: string, at: number): InputError =>
      new InputError(message, `row ${at}`);
    Papa.parse<string[]>(stream, {
      ...parserOptions(dialect.delimiter, dialect.hasQuoting),
      chunk({ data, errors, meta }) {
        // A broken quote swallows the rows after it, so skipping it would lose them uncounted.
        const brokenRow = errors.find((error) => error.type === "Quotes")?.row;
        for (let index = 0; index < data.length; index++) {
          row++;
          if (index === brokenRow || (dialect.delimiter === "\t" && hasSwallowedRow(data[index])))
            throw refuse("a quoted cell is not closed properly", row);
          onRow(data[index], row);
        }
        if (fed - meta.cursor > MAX_ROW_LENGTH)
          throw refuse(
            `it is longer than ${MAX_ROW_LENGTH} characters; is a quote left open?`,
            row + 1,
          );
      },
      complete: () => resolve(),
      error(error) {
        stream.destroy();
        reject(error);
      },
    });
  });
}
