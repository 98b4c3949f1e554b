import * as layout from "../../assembly/records/layout";
import { Method, Part } from "../../assembly/records/layout";
import type { Staging } from "../encode/staging";

/** A staged command, decoded. assembly/records/layout.ts explains the fields. */
export class Command {
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  color = 0;
  alpha = 0;
  method = Method.Midpoint;
  part = Part.Fill;
  cuts = 0;
  bytes = 0;
  cx = 0;
  cy = 0;
  rx = 0;
  ry = 0;
  cos = 1;
  sin = 0;
  halfWidth = 0;
  halfTurns = 1;
  ringSteps = 0;
  ringMiddle = 0;
  pivotX = 0;
  pivotY = 0;
  startX = 0;
  startY = 0;
  endX = 0;
  endY = 0;
  readonly window = { left: 0, top: 0, right: 0, bottom: 0 };
  /** The payload's pieces start at this index of `words`, and end where its rows start. */
  pieces = 0;
  rows = 0;
  words!: Int32Array;
  floats!: Float32Array;
  numbers!: Float64Array;

  read({ words, floats, numbers }: Staging, offset: number): this {
    const command = offset >> 2;
    this.left = words[command + layout.LEFT];
    this.top = words[command + layout.TOP];
    this.right = words[command + layout.RIGHT];
    this.bottom = words[command + layout.BOTTOM];
    this.color = words[command + layout.COLOR];
    this.alpha = floats[command + layout.ALPHA];
    const shape = words[command + layout.SHAPE];
    this.method = shape & 255;
    this.part = (shape >> 8) & 255;
    this.cuts = shape >> 16;
    this.bytes = words[command + layout.BYTES];
    this.floats = floats;
    this.numbers = numbers;
    this.#readPayload(words, offset);
    if (this.bytes === layout.BOX_BYTES) {
      this.cx = this.rx = (this.right - this.left) / 2;
      this.cy = this.ry = (this.bottom - this.top) / 2;
      return this;
    }

    const at = (offset + layout.BOX_BYTES) >> 3;
    this.cx = numbers[at + layout.CENTRE_X];
    this.cy = numbers[at + layout.CENTRE_Y];
    this.rx = numbers[at + layout.RADIUS_X];
    this.ry = numbers[at + layout.RADIUS_Y];
    this.cos = numbers[at + layout.COS];
    this.sin = numbers[at + layout.SIN];
    this.halfWidth = numbers[at + layout.HALF_WIDTH];
    this.halfTurns = numbers[at + layout.HALF_TURNS];
    this.ringSteps = floats[2 * (at + layout.RING)];
    this.ringMiddle = floats[2 * (at + layout.RING) + 1];
    if (!(this.cuts & layout.SWEEP)) return this;
    this.pivotX = numbers[at + layout.PIVOT_X];
    this.pivotY = numbers[at + layout.PIVOT_Y];
    this.startX = numbers[at + layout.START_X];
    this.startY = numbers[at + layout.START_Y];
    this.endX = numbers[at + layout.END_X];
    this.endY = numbers[at + layout.END_Y];
    return this;
  }

  get peak(): number {
    return this.halfWidth;
  }

  /** Whether a quadrant is kept. */
  shows(isRight: boolean, isBelow: boolean): boolean {
    return !(this.cuts & (layout.HIDE_TOP_LEFT << (+isRight + 2 * +isBelow)));
  }

  isInSweep(isPastStart: boolean, isPastEnd: boolean): boolean {
    return this.cuts & layout.REFLEX ? isPastStart || !isPastEnd : isPastStart && !isPastEnd;
  }

  /** Without a payload, the window is the box. */
  #readPayload(words: Int32Array, offset: number): void {
    const header = (offset + layout.SWEEP_BYTES) >> 2;
    const { window } = this;
    const hasPayload = this.bytes > layout.SWEEP_BYTES;
    window.left = hasPayload ? words[header + layout.WINDOW_LEFT] : this.left;
    window.top = hasPayload ? words[header + layout.WINDOW_TOP] : this.top;
    window.right = hasPayload ? words[header + layout.WINDOW_RIGHT] : this.right + 1;
    window.bottom = hasPayload ? words[header + layout.WINDOW_BOTTOM] : this.bottom + 1;
    this.words = words;
    this.pieces = hasPayload ? (offset + words[header + layout.DATA_OFFSET]) >> 2 : 0;
    this.rows = hasPayload ? this.pieces + (words[header + layout.PIECE_BYTES] >> 2) : 0;
  }
}
