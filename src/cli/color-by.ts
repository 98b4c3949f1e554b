// `render --color-by`: a palette for categories, or a ramp for numbers. Which it is depends on all the
// cells, so each row keeps its cell both ways until the file has been read.

import { quote } from "../core/check";
import type { PalettePaint, RampPaint } from "../core/types";
import { parseColor } from "../input/color";
import { RAMP_STEPS } from "../input/paint-columns";
import { checkColors, checkRamp } from "../input/ramp";
import { FORMATS } from "../pixels/formats";
import { viridis } from "../shade/viridis";
import { InputError } from "./errors";
import { AT } from "./fields";
import type { NumberReader } from "./read/numbers";
import { isBlank, MISSING } from "./read/table";
import { isUndecoded, UNDECODED } from "./read/text";
import type { Chunk, Column } from "./spool";

export interface ColorFlags {
  colorBy?: string;
  colorAs?: "categories" | "numbers";
  colors?: string[];
  range?: number[];
  density?: boolean;
}

export interface Coloring {
  /** A row whose value is NaN has no number for a ramp. */
  paintOf(chunk: Chunk): PalettePaint | RampPaint;
  ramp?: Omit<RampPaint, "values">;
  /** Lines for standard error. */
  key: string[];
}

interface Category {
  label: string;
  /** NaN for text, and for a missing value. */
  number: number;
  count: number;
}

export const MAX_CATEGORIES = 256;
/** With no more than this many different whole numbers, a column is taken for categories. */
const MAX_NUMBERED_CATEGORIES = 20;
const KEY_STEPS = 5;
const MISSING_COLOR = 0xbbbbbbff;
/** The ten colours of Tableau 10. */
const FIRST_COLORS = [
  0x4e79a7ff, 0xf28e2bff, 0xe15759ff, 0x76b7b2ff, 0x59a14fff, 0xedc948ff, 0xb07aa1ff, 0xff9da7ff,
  0x9c755fff, 0xbab0acff,
];

export class ColorColumn {
  readonly #indexOf = new Map<string, number>();
  readonly #categories: Category[] = [];
  #hasTooMany = false;
  #hasText = false;
  #hasFraction = false;
  #missing = 0;
  #least = Infinity;
  #most = -Infinity;

  constructor(private readonly flags: ColorFlags) {}

  /** With `--color-as numbers`, it throws for a cell that is none, and then has changed nothing. */
  read(cell: unknown, numbers: NumberReader, row: Float64Array): void {
    if (cell instanceof InputError) throw cell;
    if (typeof cell === "object" && cell !== null)
      throw new InputError(`it must be a name or a number, but is ${quote(cell)}`);
    let label = isBlank(cell) ? "" : String(cell).trim();
    let index = this.#indexOf.get(label);
    if (index === undefined) {
      if (isUndecoded(label)) throw new InputError(UNDECODED);
      // An accent may be a character of its own, or part of its letter.
      label = label.normalize();
      index = this.#indexOf.get(label);
    }
    const number =
      index === undefined ? this.#numberIn(cell, label, numbers) : this.#categories[index].number;
    if (index === undefined && this.#categories.length === MAX_CATEGORIES) this.#hasTooMany = true;
    else if (index === undefined) {
      index = this.#categories.push({ label, number, count: 0 }) - 1;
      this.#indexOf.set(label, index);
    }
    if (index !== undefined) this.#categories[index].count++;
    if (Number.isNaN(number)) this.#missing++;
    if (number < this.#least) this.#least = number;
    if (number > this.#most) this.#most = number;
    row[AT.colorValue] = number;
    row[AT.category] = index ?? -1;
  }

  /** It is known early if there are too many categories, so that a long file need not be read in vain. */
  checkCount(): void {
    if (this.#hasTooMany && (this.#hasText || this.flags.colorAs === "categories"))
      throw new InputError(
        `it has more than ${MAX_CATEGORIES} categories; if they are numbers, --color-as numbers names a cell that is none`,
        `column ${quote(this.flags.colorBy)}`,
      );
  }

  /** Call after the last row. */
  coloring(): Coloring {
    const { colorAs, range, density } = this.flags;
    if (colorAs === "categories" || this.#hasText || this.#least > this.#most)
      return this.#byCategory("");
    if (colorAs === "numbers" || this.#hasFraction || (range && !density)) return this.#byRamp("");
    if (this.#categories.length <= MAX_NUMBERED_CATEGORIES)
      return this.#byCategory("; --color-as numbers gives a ramp");
    return this.#byRamp(
      this.#hasTooMany ? "" : "; --color-as categories gives each its own colour",
    );
  }

  #numberIn(cell: unknown, label: string, numbers: NumberReader): number {
    if (label === "" || MISSING.test(label) || this.#hasText) return NaN;
    try {
      const number = typeof cell === "number" ? cell : numbers.read(label);
      if (!Number.isFinite(number)) throw new InputError(`${quote(cell)} is not a finite number`);
      this.#hasFraction ||= !Number.isInteger(number);
      return number;
    } catch (error) {
      if (this.flags.colorAs === "numbers" || this.#hasTooMany) throw error;
      this.#hasText = true;
      return NaN;
    }
  }

  #byCategory(advice: string): Coloring {
    const { colorBy, colors } = this.flags;
    // Among numbers, 1 and 1.0 are one category, and NA is missing. Among names, NA may be a name.
    const nameOf = ({ label, number }: Category): string =>
      this.#hasText ? label : Number.isNaN(number) ? "" : String(number);
    const counts = new Map<string, number>();
    for (const category of this.#categories)
      counts.set(nameOf(category), (counts.get(nameOf(category)) ?? 0) + category.count);
    const byName = new Intl.Collator("en", { numeric: true }).compare;
    const names = [...counts.keys()]
      .filter((name) => name !== "")
      .sort(this.#hasText ? byName : (a, b) => Number(a) - Number(b));
    if (colors && colors.length < names.length)
      throw new InputError(
        `it has ${names.length} categories, but --colors has ${colors.length} colours`,
        `column ${quote(colorBy)}`,
      );
    const given = colors && checkColors(colors, "--colors", FORMATS.rgba8);
    const colorOf = (name: string): number =>
      name === ""
        ? MISSING_COLOR
        : (given?.[names.indexOf(name)] ?? defaultColor(names.indexOf(name)));
    const palette = this.#categories.map((category) => colorOf(nameOf(category)));
    const lines = [...names, ...(counts.has("") ? [""] : [])].map((name) =>
      keyLine(colorOf(name), name, counts.get(name)),
    );
    return {
      paintOf: (chunk) => ({ values: fullColumn(chunk.category, chunk), palette }),
      key: [`Key to ${quote(colorBy)}, as categories${advice}`, ...lines],
    };
  }

  #byRamp(advice: string): Coloring {
    const { colorBy, colors = viridis, range, density } = this.flags;
    const [low, high] = range && !density ? range : [this.#least, this.#most];
    const ramp = checkRamp(colors, "--colors", RAMP_STEPS, FORMATS.rgba8);
    const stops = Array.from({ length: low === high ? 1 : KEY_STEPS + 1 }, (_, step) => {
      const share = low === high ? 1 : step / KEY_STEPS;
      const value = low * (1 - share) + high * share;
      return keyLine(
        ramp[Math.round(share * (RAMP_STEPS - 1))],
        String(Number(value.toPrecision(12))),
      );
    });
    const missing =
      this.#missing > 0
        ? [`  Rows with no value are left out (${this.#missing.toLocaleString("en")})`]
        : [];
    return {
      paintOf: (chunk) => ({
        values: fullColumn(chunk.colorValue, chunk),
        ramp: colors,
        range: [low, high],
      }),
      ramp: { ramp: colors, range: [low, high] },
      key: [`Key to ${quote(colorBy)}, as numbers${advice}`, ...stops, ...missing],
    };
  }
}

/** After the first colours, hues follow the golden angle, which keeps neighbours apart. */
function defaultColor(index: number): number {
  return (
    FIRST_COLORS[index] ??
    (parseColor(`hsl(${(index * 137.508) % 360}, 65%, ${[45, 65, 30][index % 3]}%)`) as number)
  );
}

function keyLine(color: number, name: string, count?: number): string {
  const hex = color.toString(16).padStart(8, "0").replace(/ff$/, "");
  const shown = name.length > 60 ? `${name.slice(0, 60)}…` : name || "(missing)";
  return `  #${hex}  ${shown}${count === undefined ? "" : ` (${count.toLocaleString("en")})`}`;
}

function fullColumn(column: Column, { cx }: Chunk): Float64Array {
  return typeof column === "number"
    ? new Float64Array((cx as Float64Array).length).fill(column)
    : column;
}
