// CSV and its relatives.
import { Readable } from "node:stream";
import Papa from "papaparse";
import { InputError } from "../errors";
import { isBlank, type Table } from "./table";
import { MAX_ROW_LENGTH, type Text } from "./text";

const DELIMITERS = [",", ";", "\t", "|"];
const MAX_TITLE_ROWS = 100;

/** The header is the first row that names the most of the columns in use, whatever separates them. */
export function openDelimited(text: Text, countKnown: (names: string[]) => number): Table {
  const candidates = DELIMITERS.flatMap((delimiter) => {
    const rows = Papa.parse<string[]>(text.head, { delimiter, newline: "\n" }).data;
    return rows.slice(0, MAX_TITLE_ROWS).map((names, index) => ({
      delimiter,
      rows,
      index,
      names,
      used: countKnown(names),
      width: names.filter((name) => !isBlank(name)).length,
    }));
  });
  // With no known name in sight, the widest row makes the most helpful message.
  candidates.sort((a, b) => b.used - a.used || b.width - a.width || a.index - b.index);
  const { delimiter, rows, index: headerIndex, names } = candidates[0];
  const width = names.length;

  return {
    names,
    seenNames: names,
    sample: rows.slice(headerIndex + 1, -1).filter((cells) => cells.length === width),
    hasSemicolons: delimiter === ";",
    read: (onRow, onInvalid) =>
      parseRows(text, delimiter, (cells, row) => {
        if (row <= headerIndex + 1 || cells.every(isBlank)) return;
        if (cells.length > width && !cells.slice(width).every(isBlank)) {
          onInvalid(
            new InputError(
              `it has ${cells.length} cells, but the header has ${width}`,
              `row ${row}`,
            ),
          );
        } else {
          onRow(cells, row);
        }
      }),
  };
}

function parseRows(
  text: Text,
  delimiter: string,
  onRow: (cells: string[], row: number) => void,
): Promise<void> {
  return new Promise((resolve, reject) => {
    let row = 0;
    let fed = 0;
    const stream = Readable.from(text.chunks).on("data", (chunk: string) => {
      fed += chunk.length;
    });
    Papa.parse<string[]>(stream, {
      delimiter,
      newline: "\n",
      chunk({ data, errors, meta }) {
        // A broken quote swallows the rows after it, so skipping it would lose them uncounted.
        const brokenRow = errors.find((error) => error.type === "Quotes")?.row;
        for (let index = 0; index < data.length; index++) {
          row++;
          if (index === brokenRow)
            throw new InputError("a quoted cell is not closed properly", `row ${row}`);
          onRow(data[index], row);
        }
        if (fed - meta.cursor > MAX_ROW_LENGTH) {
          throw new InputError(
            `it is longer than ${MAX_ROW_LENGTH} characters; is a quote left open?`,
            `row ${row + 1}`,
          );
        }
      },
      complete: () => resolve(),
      error(error) {
        stream.destroy();
        reject(error);
      },
    });
  });
}
