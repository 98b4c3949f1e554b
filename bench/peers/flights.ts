// Three million flights as an Arrow table, and the glue that a careful user writes for a library that takes only typed arrays.

import { Dictionary, Int32, Int64, makeData, Utf8, Vector, vectorFromArray } from "apache-arrow";
import { asyncBufferFromFile, parquetRead } from "hyparquet";
import { compressors } from "hyparquet-compressors";

export interface Flights {
  distance: Vector<Int64>;
  delay: Vector<Int64>;
  origin: Vector<Dictionary<Utf8, Int32>>;
}

const BATCH_ROWS = 100_000;

/** Cuts an array into the batches of a vector. */
export function inBatches<
  Values extends { length: number; subarray(from: number, to: number): Values },
>(values: Values, dataOf: (batch: Values) => Vector["data"][0]): Vector {
  return new Vector(
    Array.from({ length: Math.ceil(values.length / BATCH_ROWS) }, (_, batch) =>
      dataOf(values.subarray(batch * BATCH_ROWS, (batch + 1) * BATCH_ROWS)),
    ),
  );
}

export async function readFlights(): Promise<Flights> {
  const columns: Record<string, unknown[]> = { distance: [], delay: [], origin: [] };
  await parquetRead({
    file: await asyncBufferFromFile("node_modules/vega-datasets/data/flights-3m.parquet"),
    compressors,
    columns: Object.keys(columns),
    onChunk({ columnName, columnData, rowStart }) {
      for (let row = 0; row < columnData.length; row++)
        columns[columnName][rowStart + row] = columnData[row];
    },
  });
  const integers = (values: unknown[]): Vector =>
    inBatches(BigInt64Array.from(values as bigint[]), (data) =>
      makeData({ type: new Int64(), data }),
    );
  const keys = new Map([...new Set(columns.origin)].map((name, key) => [name, key]));
  const dictionary = vectorFromArray([...keys.keys()] as string[], new Utf8());
  const type = new Dictionary(new Utf8(), new Int32());
  const origin = inBatches(
    Int32Array.from(columns.origin, (name) => keys.get(name) as number),
    (data) => makeData({ type, data, dictionary }),
  );
  return { distance: integers(columns.distance), delay: integers(columns.delay), origin };
}

interface Glued {
  cx: Float32Array;
  cy: Float32Array;
  values: Int16Array;
  view: { left: number; right: number; top: number; bottom: number };
}

/** One pass over the batches' own buffers, which also finds the extent. */
export function glue({ distance, delay, origin }: Flights, names: string[]): Glued {
  const cx = new Float32Array(distance.length);
  const cy = new Float32Array(distance.length);
  const values = new Int16Array(distance.length);
  const places = Int16Array.from(origin.data[0].dictionary as Vector, (name) =>
    names.indexOf(name),
  );
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  let end = 0;
  for (const [batch, { values: miles, length }] of distance.data.entries()) {
    const minutes = delay.data[batch].values;
    const keys = origin.data[batch].values;
    for (let row = 0; row < length; row++, end++) {
      cx[end] = Math.log10(Number(miles[row]));
      cy[end] = Number(minutes[row]);
      values[end] = places[keys[row]];
      if (cx[end] < left) left = cx[end];
      if (cx[end] > right) right = cx[end];
      if (cy[end] < bottom) bottom = cy[end];
      if (cy[end] > top) top = cy[end];
    }
  }
  return { cx, cy, values, view: { left, right: right + 1e-6, top, bottom: bottom - 1e-6 } };
}
