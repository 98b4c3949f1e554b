// The one table of the fields that can differ from ellipse to ellipse, and the block that holds
// their checked values. Single calls, batches, the Canvas entry and the command line all use it.

import { BLOCK_ROWS } from "../../assembly/records/layout";
import { TURN } from "../core/angles";
import { FINITE, FRACTION, LENGTH, type Range } from "../core/check";

export const NO_PAINT = -1;
/** The padding keeps the fields out of each other's cache sets. */
const FIELD_SIZE = BLOCK_ROWS + 8;

interface Definition {
  readonly owner: "ellipse" | "style";
  /** Paints have no range here, as the surface's format sets theirs. */
  readonly range?: Range;
  /** The default. `ry` defaults to `rx`, and the other fields that have none are required. */
  readonly fallback?: number;
}

const DEFINITIONS = {
  cx: { owner: "ellipse", range: FINITE },
  cy: { owner: "ellipse", range: FINITE },
  rx: { owner: "ellipse", range: LENGTH },
  ry: { owner: "ellipse", range: LENGTH },
  rotation: { owner: "ellipse", range: FINITE, fallback: 0 },
  startAngle: { owner: "ellipse", range: FINITE, fallback: 0 },
  endAngle: { owner: "ellipse", range: FINITE, fallback: TURN },
  fill: { owner: "style", fallback: NO_PAINT },
  stroke: { owner: "style", fallback: NO_PAINT },
  strokeWidth: { owner: "style", range: LENGTH, fallback: 1 },
  strokeDashOffset: { owner: "style", range: FINITE, fallback: 0 },
  opacity: { owner: "style", range: FRACTION, fallback: 1 },
} satisfies Record<string, Definition>;

export type FieldName = keyof typeof DEFINITIONS;

export interface Field extends Definition {
  readonly name: FieldName;
  /** Its place in FIELDS. */
  readonly index: number;
  /** Where its values start in a block. */
  readonly at: number;
}

export const FIELDS: readonly Field[] = Object.entries<Definition>(DEFINITIONS).map(
  ([name, { owner, range, fallback }], index) => ({
    name: name as FieldName,
    index,
    at: index * FIELD_SIZE,
    owner,
    range,
    fallback,
  }),
);

export const FIELD = Object.fromEntries(FIELDS.map((field) => [field.name, field])) as Readonly<
  Record<FieldName, Field>
>;

export function fieldNamesOf(owner: Field["owner"]): string[] {
  return FIELDS.filter((field) => field.owner === owner).map(({ name }) => name);
}

/**
 * Up to BLOCK_ROWS checked ellipses, field by field. Whatever arrays the caller used, the encoder
 * reads this one type, so its loop is compiled once and no number is boxed on the way.
 */
export type Block = Float64Array;

export function createBlock(): Block {
  return new Float64Array(FIELDS.length * FIELD_SIZE);
}
