// A block of checked ellipses, field by field. Whatever arrays the caller used, the encoder reads
// this one typed array, so its loop is compiled once and no number is boxed on the way.
import { TURN } from "./angles";

export const BLOCK_SIZE = 512;

// Where each field starts. The padding keeps the fields out of each other's cache sets.
const FIELD_SIZE = BLOCK_SIZE + 8;
export const CX = 0;
export const CY = FIELD_SIZE;
export const RX = 2 * FIELD_SIZE;
export const RY = 3 * FIELD_SIZE;
export const ROTATION = 4 * FIELD_SIZE;
export const START_ANGLE = 5 * FIELD_SIZE;
export const END_ANGLE = 6 * FIELD_SIZE;
export const STROKE_WIDTH = 7 * FIELD_SIZE;
export const OPACITY = 8 * FIELD_SIZE;
/** 0xRRGGBBAA or NO_PAINT, like STROKE. */
export const FILL = 9 * FIELD_SIZE;
export const STROKE = 10 * FIELD_SIZE;

export const NO_PAINT = -1;

/** What a field is when the caller leaves it out. `ry` is then `rx`. */
export const DEFAULTS = {
  rotation: 0,
  startAngle: 0,
  endAngle: TURN,
  strokeWidth: 1,
  opacity: 1,
  fill: NO_PAINT,
  stroke: NO_PAINT,
} as const;

export const block = new Float64Array(11 * FIELD_SIZE);

/** What all ellipses of a call have in common. */
export interface Settings {
  /** SMOOTH, TEXTBOOK and the HIDE flags of assembly/layout.ts. */
  readonly flags: number;
  readonly blend: number;
  /** Each ellipse is upright and whole, with either a fill or a stroke of width 1. */
  readonly isPlain: boolean;
  readonly isChord: boolean;
}
