// JSON, which is read whole, and JSON Lines, which is streamed.

import { quote } from "../../input/check";
import { InputError } from "../errors";
import { FLAG_FIELDS } from "../fields";
import { normalName, type Table } from "./table";
import { MAX_ROW_LENGTH, type Text } from "./text";

const MAX_JSON_MEGABYTES = 64;

type Visit = (record: unknown, row: number) => void;

export function looksLikeJson({ head, extension }: Text): boolean {
  if ([".json", ".jsonl", ".ndjson"].includes(extension)) return true;
  return ![".csv", ".tsv"].includes(extension) && /^\s*(\{\s*["}]|\[\s*[[{\]])/.test(head);
}

export async function openJson(text: Text): Promise<Table> {
  const firstLines = text.head
    .split("\n")
    .filter((line) => line.trim() !== "")
    .map(parseLine);
  const isLines =
    ([".jsonl", ".ndjson"].includes(text.extension) && !text.head.trimStart().startsWith("[")) ||
    (isRecord(firstLines[0]) &&
      (firstLines.length > 1 || !Object.values(firstLines[0]).some(Array.isArray)));
  if (isLines) return tableOf(firstLines, (visit) => readLines(text, visit));
  const records = recordsIn(await readWhole(text));
  return tableOf(records, async (visit) => {
    for (const [index, record] of records.entries()) visit(record, index + 1);
  });
}

function tableOf(known: unknown[], forEach: (visit: Visit) => Promise<void>): Table {
  const records = known.filter(isRecord);
  // Records may leave keys out, so an optional field can first turn up long after the known ones.
  const keys = new Set<string>();
  for (const record of records) for (const key in record) keys.add(key);
  const seenNames = [...keys];
  for (const { name, isRequired } of FLAG_FIELDS) if (!isRequired) keys.add(name);
  const names: string[] = [];
  const columnByName = new Map<string, number>();
  for (const key of keys) {
    if (!columnByName.has(normalName(key))) columnByName.set(normalName(key), names.push(key) - 1);
  }
  const columnByKey = new Map([...keys].map((key) => [key, columnByName.get(normalName(key))]));

  function cellsOf(record: Record<string, unknown>): unknown[] {
    const cells: unknown[] = [];
    for (const key in record) {
      const column = columnByKey.get(key) ?? columnByName.get(normalName(key));
      // The clash matters only if the column is used, and its reader then reports it.
      if (column !== undefined)
        cells[column] = column in cells ? new InputError("two keys have this name") : record[key];
    }
    return cells;
  }

  return {
    names,
    seenNames,
    sample: records.slice(0, 1000).map(cellsOf),
    hasSemicolons: false,
    read: (onRow, onInvalid) =>
      forEach((record, row) => {
        if (isRecord(record)) onRow(cellsOf(record), row);
        else if (record instanceof SyntaxError)
          onInvalid(new InputError(`it is not JSON: ${record.message}`, `row ${row}`));
        else
          onInvalid(new InputError(`it must be an object, but is ${quote(record)}`, `row ${row}`));
      }),
  };
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype
  );
}

/** Returns the error for text that is not JSON. */
function parseLine(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch (error) {
    return error;
  }
}

async function readLines(text: Text, visit: Visit): Promise<void> {
  let row = 0;
  let rest = "";
  const take = (line: string): void => {
    row++;
    if (line.trim() !== "") visit(parseLine(line), row);
  };
  for await (const chunk of text.chunks) {
    const lines = (rest + chunk).split("\n");
    rest = lines.pop() ?? "";
    lines.forEach(take);
    if (rest.length > MAX_ROW_LENGTH)
      throw new InputError(`it is longer than ${MAX_ROW_LENGTH} characters`, `row ${row + 1}`);
  }
  take(rest);
}

async function readWhole(text: Text): Promise<unknown> {
  let whole = "";
  for await (const chunk of text.chunks) {
    whole += chunk;
    if ((text.byteCount ?? whole.length) > MAX_JSON_MEGABYTES * 2 ** 20) {
      throw new InputError(
        `JSON is read whole, up to ${MAX_JSON_MEGABYTES} MB; use JSON Lines or CSV for more`,
      );
    }
  }
  const value = parseLine(whole);
  if (!(value instanceof SyntaxError)) return value;
  const position = /position (\d+)/.exec(value.message)?.[1];
  const place = position && `line ${whole.slice(0, Number(position)).split("\n").length}`;
  throw new InputError(`it is not JSON: ${value.message}`, place);
}

/** Takes an array of records, an object that holds one such array, columns, or a single record. */
function recordsIn(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  if (!isRecord(value))
    throw new InputError(`it must hold an array of objects, but holds ${quote(value)}`);
  const arrays = Object.entries(value).filter((entry): entry is [string, unknown[]] =>
    Array.isArray(entry[1]),
  );
  const lists = arrays.filter(([, items]) => isRecord(items[0]));
  if (lists.length > 1)
    throw new InputError(`both ${quote(lists[0][0])} and ${quote(lists[1][0])} could be its rows`);
  if (lists.length === 1) return lists[0][1];
  if (arrays.length === 0) return [value];

  const [firstName, first] = arrays[0];
  for (const [name, { length }] of arrays) {
    if (length !== first.length)
      throw new InputError(
        `it has ${length} values, but ${quote(firstName)} has ${first.length}`,
        `column ${quote(name)}`,
      );
  }
  return first.map((_, index) => ({
    ...value,
    ...Object.fromEntries(arrays.map(([name, items]) => [name, items[index]])),
  }));
}
