// A column of names, read as their places in a list. A name that the list lacks is missing.

import { mustBe } from "../../core/check";
import type { Arrow, ArrowBatch } from "./arrow";
import { ArrowList, arrowSource, Batches, TypeId } from "./arrow";
import { numbersIn } from "./integers";
import type { Chunk, List, NumberArray } from "./source";
import { Numbers } from "./source";

type Places = Map<unknown, number>;

/** `name` is the column's. */
export function namesIn(source: List, names: string[], name: string): Numbers {
  const places = placesOf(names);
  const arrow = source instanceof ArrowList ? source.arrow : undefined;
  if (arrow?.type.typeId === TypeId.Utf8) {
    const table = new Utf8Table(names);
    return new Batches(arrow, (batch) => new Utf8Names(batch, table));
  }
  if (arrow?.type.typeId !== TypeId.Dictionary) return new ListedNames(source, places, name);
  // Batches mostly share one dictionary.
  const tables = new Map<Arrow, Float32Array>();
  return new Batches(arrow, ({ values, dictionary }) => {
    let table = tables.get(dictionary);
    if (!table) {
      const words = new ListedNames(
        arrowSource(dictionary, name),
        places,
        `the dictionary of ${name}`,
      );
      table = new Float32Array(words.length).map((_, word) => words.numberAt(word));
      tables.set(dictionary, table);
    }
    return new KeyedNames(numbersIn(values), table);
  });
}

/** A number or a boolean has the name that it has as the key of an object. */
function placesOf(names: string[]): Places {
  const places: Places = new Map();
  for (const [place, name] of names.entries())
    for (const value of [name, Number(name), true, false])
      if (String(value) === name) places.set(value, place);
  return places;
}

class ListedNames extends Numbers {
  constructor(
    private readonly list: List,
    private readonly places: Places,
    private readonly name: string,
  ) {
    super(list.length, list instanceof Numbers ? list.views : []);
  }

  numberAt(row: number): number {
    const value = this.list.at(row);
    const place = this.places.get(value);
    if (place !== undefined) return place;
    if (Object(value) === value) throw new TypeError(mustBe(this.name, "a name", value, row));
    return NaN;
  }

  override at(row: number): unknown {
    return this.list.at(row);
  }
}

class KeyedNames extends Numbers {
  override readonly isNarrow = true;

  constructor(
    private readonly keys: Numbers,
    private readonly table: Float32Array,
  ) {
    super(keys.length, keys.views);
  }

  numberAt(row: number): number {
    return this.table[this.keys.numberAt(row)];
  }

  override load(into: NumberArray, at: number, chunk: Chunk, start = 0): void {
    const { table } = this;
    const keys = lendKeys(chunk.count);
    this.keys.load(keys, 0, chunk, start);
    for (let row = 0; row < chunk.count; row++) into[at + row] = table[keys[row]];
  }
}

let spareKeys = new Uint32Array(0);

function lendKeys(count: number): Uint32Array {
  if (spareKeys.length < count) spareKeys = new Uint32Array(count);
  return spareKeys;
}

/** Finds a name by its bytes, as making a string for each row is slow. */
class Utf8Table {
  readonly #names: Uint8Array[];
  /** By hash, a name's place plus 1, or 0. One that collides takes the next free slot. */
  readonly #slots: Int32Array;

  constructor(names: string[]) {
    const encoder = new TextEncoder();
    this.#names = names.map((name) => encoder.encode(name));
    const slots = new Int32Array(1 << (35 - Math.clz32(names.length)));
    for (const [place, bytes] of this.#names.entries()) {
      let slot = hashOf(bytes, 0, bytes.length);
      while (slots[slot & (slots.length - 1)] !== 0) slot++;
      slots[slot & (slots.length - 1)] = place + 1;
    }
    this.#slots = slots;
  }

  placeOf(bytes: Uint8Array, from: number, to: number): number {
    const slots = this.#slots;
    for (let slot = hashOf(bytes, from, to); ; slot++) {
      const place = slots[slot & (slots.length - 1)] - 1;
      if (place < 0) return NaN;
      const name = this.#names[place];
      let at = 0;
      while (at < name.length && name[at] === bytes[from + at]) at++;
      if (at === name.length && at === to - from) return place;
    }
  }
}

function hashOf(bytes: Uint8Array, from: number, to: number): number {
  let hash = 0;
  for (let at = from; at < to; at++) hash = Math.imul(hash ^ bytes[at], 0x9e3779b1);
  return hash >>> 8;
}

class Utf8Names extends Numbers {
  override readonly isNarrow = true;
  readonly #bytes: Uint8Array;
  readonly #offsets: Int32Array;

  constructor(
    batch: ArrowBatch,
    private readonly table: Utf8Table,
  ) {
    super(batch.length, [batch.values]);
    this.#bytes = batch.values as Uint8Array;
    this.#offsets = batch.valueOffsets ?? batch.offsets;
  }

  numberAt(row: number): number {
    return this.table.placeOf(this.#bytes, this.#offsets[row], this.#offsets[row + 1]);
  }
}
