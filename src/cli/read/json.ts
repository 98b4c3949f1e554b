// JSON, which is read whole, and JSON Lines, which is streamed.

import { quote } from "../../core/check";
import { InputError } from "../errors";
import { FLAG_FIELDS } from "../fields";
import { isRecord, isTableOfObjects, parseLine, parseWhole, recordsIn } from "./json-text";
import { normalName, type Table } from "./table";
import { type Text, wholeLines } from "./text";

const MAX_JSON_MEGABYTES = 64;

type Visit = (record: unknown, row: number) => void;

export function looksLikeJson({ head, extension }: Text): boolean {
  if ([".json", ".jsonl", ".ndjson"].includes(extension)) return true;
  return ![".csv", ".tsv"].includes(extension) && /^\s*(\{\s*["}]|\[\s*[[{\]])/.test(head);
}

/** `wanted` has the names that flags ask for, which may be dotted paths. */
export async function openJson(
  text: Text,
  wanted: string[],
  countKnown: (names: string[]) => number,
  hasHeader: boolean,
): Promise<Table> {
  const lines = text.head.split("\n").filter((line) => line.trim() !== "");
  const firstLines = text.head.trimStart()[0] === "[" ? [] : lines.map(parseLine);
  const [first] = firstLines;
  const isLines =
    ([".jsonl", ".ndjson"].includes(text.extension) && firstLines.length > 0) ||
    (isRecord(first) &&
      (lines.length > 1 ||
        !(Object.values(first).some(Array.isArray) || isTableOfObjects(first, wanted))));
  if (isLines) return tableOf(firstLines, wanted, (visit) => readLines(text, visit));

  let records = recordsIn(parseWhole(await readWhole(text)), wanted, countKnown);
  if (Array.isArray(records[0]) && hasHeader)
    throw new InputError("its rows are arrays, with no names; use --no-header, and --x 1 --y 2");
  if (!hasHeader) records = records.map(byPosition);
  return tableOf(records, wanted, async (visit) => {
    for (const [index, record] of records.entries()) visit(record, index + 1);
  });
}

function byPosition(row: unknown): unknown {
  return Array.isArray(row) ? Object.fromEntries(row.map((cell, at) => [at + 1, cell])) : row;
}

function valueAt(record: unknown, path: string[]): unknown {
  let value = record;
  for (const key of path) {
    if (typeof value !== "object" || value === null || !Object.hasOwn(value, key)) return undefined;
    value = (value as Record<string, unknown>)[key];
  }
  return value;
}

function tableOf(
  known: unknown[],
  wanted: string[],
  forEach: (visit: Visit) => Promise<void>,
): Table {
  const records = known.filter(isRecord);
  // Records may leave keys out, so an optional field can first turn up long after the known ones.
  const keys = new Set<string>();
  for (const record of records) for (const key in record) keys.add(key);
  const seenNames = [...keys];
  for (const { name, isRequired } of FLAG_FIELDS) if (!isRequired) keys.add(name);
  const names: string[] = [];
  const columnByName = new Map<string, number>();
  const columnByKey = new Map<string, number>();
  for (const key of keys) {
    // Keys that differ only in case or punctuation are one column, unless a record has both.
    let column = columnByName.get(normalName(key));
    const other = column === undefined ? undefined : names[column];
    if (other === undefined || records.some((record) => key in record && other in record))
      column = names.push(key) - 1;
    if (other === undefined) columnByName.set(normalName(key), column as number);
    columnByKey.set(key, column as number);
  }
  const paths = [...new Set(wanted)]
    .filter((name) => !columnByName.has(normalName(name)))
    .map((name) => name.split("."))
    .filter((path) => records.some((record) => valueAt(record, path) !== undefined))
    .map((path) => ({ path, column: names.push(path.join(".")) - 1 }));

  seenNames.push(...paths.map(({ column }) => names[column]));

  function cellsOf(record: Record<string, unknown>): unknown[] {
    const cells: unknown[] = [];
    for (const key in record) {
      const column = columnByKey.get(key) ?? columnByName.get(normalName(key));
      // The clash matters only if the column is used, and its reader then reports it.
      if (column !== undefined)
        cells[column] = column in cells ? new InputError("two keys have this name") : record[key];
    }
    for (const { path, column } of paths) cells[column] = valueAt(record, path);
    return cells;
  }

  return {
    names,
    seenNames,
    sample: records.slice(0, 1000).map(cellsOf),
    bareSample: [],
    hasSemicolons: false,
    read: ({ onRow, onInvalid }) =>
      forEach((record, row) => {
        if (isRecord(record)) onRow(cellsOf(record), row);
        else if (record instanceof SyntaxError)
          onInvalid(new InputError(`it is not JSON: ${record.message}`, `row ${row}`));
        else
          onInvalid(new InputError(`it must be an object, but is ${quote(record)}`, `row ${row}`));
      }),
  };
}

async function readLines(text: Text, visit: Visit): Promise<void> {
  let row = 0;
  for await (const chunk of wholeLines(text)) {
    for (const line of chunk.replace(/\n$/, "").split("\n")) {
      row++;
      if (line.trim() !== "") visit(parseLine(line), row);
    }
  }
}

async function readWhole(text: Text): Promise<string> {
  let whole = "";
  for await (const chunk of text.chunks) {
    whole += chunk;
    if ((text.byteCount ?? whole.length) > MAX_JSON_MEGABYTES * 2 ** 20) {
      throw new InputError(
        `JSON is read whole, up to ${MAX_JSON_MEGABYTES} MB; use JSON Lines or CSV for more`,
      );
    }
  }
  return whole;
}
