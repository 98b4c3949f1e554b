import * as layout from "../../assembly/layout";
import type { Staging } from "../commands/staging";

/** A staged command, decoded. assembly/layout.ts explains the fields. */
export class Command {
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  color = 0;
  flags = 0;
  cx = 0;
  cy = 0;
  rx = 0;
  ry = 0;
  cos = 1;
  sin = 0;
  halfWidth = 0;
  pivotX = 0;
  pivotY = 0;
  startX = 0;
  startY = 0;
  endX = 0;
  endY = 0;

  read({ words, numbers }: Staging, index: number): this {
    const command = index * layout.COMMAND_WORDS;
    this.left = words[command + layout.LEFT];
    this.top = words[command + layout.TOP];
    this.right = words[command + layout.RIGHT];
    this.bottom = words[command + layout.BOTTOM];
    this.color = words[command + layout.COLOR];
    this.flags = words[command + layout.SHAPE] & ((1 << layout.FLAG_BITS) - 1);
    if (!(this.flags & layout.HAS_GEOMETRY)) {
      this.cx = this.rx = (this.right - this.left) / 2;
      this.cy = this.ry = (this.bottom - this.top) / 2;
      return this;
    }

    const at = words[command + layout.SHAPE] >>> layout.FLAG_BITS;
    this.cx = numbers[at + layout.CX];
    this.cy = numbers[at + layout.CY];
    this.rx = numbers[at + layout.RX];
    this.ry = numbers[at + layout.RY];
    if (this.flags & layout.SMALL) return this;
    this.cos = numbers[at + layout.COS];
    this.sin = numbers[at + layout.SIN];
    this.halfWidth = numbers[at + layout.HALF_WIDTH];
    if (!(this.flags & layout.SWEEP)) return this;
    this.pivotX = numbers[at + layout.PIVOT_X];
    this.pivotY = numbers[at + layout.PIVOT_Y];
    this.startX = numbers[at + layout.START_X];
    this.startY = numbers[at + layout.START_Y];
    this.endX = numbers[at + layout.END_X];
    this.endY = numbers[at + layout.END_Y];
    return this;
  }
}
