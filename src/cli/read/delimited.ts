// CSV and its relatives.
import { Readable } from "node:stream";
import Papa from "papaparse";
import { InputError } from "../errors";
import { type Dialect, findDialect, hasSwallowedRow, parserOptions, tidyLines } from "./dialect";
import { isBlank, type Table } from "./table";
import { MAX_ROW_LENGTH, type Text, wholeLines } from "./text";

const HEX_COLOR = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})\s*$/i;

export function openDelimited(
  text: Text,
  countKnown: (names: string[]) => number,
  hasHeader: boolean,
): Table {
  const dialect = findDialect(text.head, countKnown, hasHeader);
  const { names, rows, delimiter } = dialect;
  const width = names.length;
  const measure = hasHeader ? "the header" : "the first row";
  return {
    names,
    seenNames: names,
    sample: rows.filter((cells) => cells.length === width),
    hasSemicolons: delimiter === ";",
    async read({ onRow, onInvalid, onNote }, isFirstColumnNumeric) {
      const short = { count: 0, firstRow: 0 };
      await parseRows(text, dialect, (cells, row) => {
        if (cells.every(isBlank)) return;
        // A name or a colour may start with # too.
        // So the line is a comment only if it could not be a valid row.
        if (cells[0][0] === "#") {
          if (isFirstColumnNumeric || (cells.length !== width && !HEX_COLOR.test(cells[0]))) return;
        }
        if (cells.length > width && !cells.slice(width).every(isBlank)) {
          const message = `it has ${cells.length} cells, but ${measure} has ${width}`;
          onInvalid(new InputError(message, `row ${row}`));
          return;
        }
        if (cells.length < width && !isBlank(names[width - 1]) && short.count++ === 0)
          short.firstRow = row;
        onRow(cells, row);
      });
      if (short.count === 0) return;
      const others = short.count > 1 ? `, and so have ${short.count - 1} more` : "";
      onNote(`Row ${short.firstRow} has fewer cells than ${measure}${others}.`);
    },
  };
}

async function* bodyOf(text: Text, dialect: Dialect): AsyncGenerator<string> {
  let toSkip = dialect.skippedLines;
  for await (const lines of wholeLines(text)) {
    let start = 0;
    for (; toSkip > 0 && start < lines.length; toSkip--)
      start = lines.indexOf("\n", start) + 1 || lines.length;
    if (start < lines.length) yield tidyLines(lines.slice(start), dialect.delimiter);
  }
}

function parseRows(
  text: Text,
  dialect: Dialect,
  onRow: (cells: string[], row: number) => void,
): Promise<void> {
  return new Promise((resolve, reject) => {
    let row = dialect.skippedRows;
    let fed = 0;
    const stream = Readable.from(bodyOf(text, dialect)).on("data", (chunk: string) => {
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
