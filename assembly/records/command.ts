// Views of the records in layout.ts, which explains the fields.
import { COMMAND_WORDS, Method, NO_GEOMETRY, NUMBERS_ADDRESS, REFLEX } from "./layout";

export const COMMAND_BYTES = 4 * COMMAND_WORDS;

@unmanaged
@final
export class Command {
  left: i32;
  top: i32;
  right: i32;
  bottom: i32;
  color: i32;
  alpha: f32;
  method: u8;
  part: u8;
  cuts: u16;
  geometryIndex: i32;

  /** The method, the part and the cuts, as one number. */
  @inline get shape(): i32 {
    return load<i32>(changetype<usize>(this), offsetof<Command>("method"));
  }

  @inline get isSmooth(): bool {
    return <Method>this.method >= Method.ClosedForm;
  }

  @inline get hasGeometry(): bool {
    return this.geometryIndex !== NO_GEOMETRY;
  }

  @inline get geometry(): Geometry {
    return changetype<Geometry>(NUMBERS_ADDRESS + (this.geometryIndex << 3));
  }

  @inline isInSweep(isPastStart: bool, isPastEnd: bool): bool {
    return this.cuts & REFLEX ? isPastStart || !isPastEnd : isPastStart && !isPastEnd;
  }
}

@unmanaged
@final
export class Geometry {
  cx: f64;
  cy: f64;
  rx: f64;
  ry: f64;
  cos: f64;
  sin: f64;
  halfWidth: f64;
  pivotX: f64;
  pivotY: f64;
  startX: f64;
  startY: f64;
  endX: f64;
  endY: f64;

  /** Not negative for the half turn that follows the start ray. */
  @inline pastStart(x: f64, y: f64): f64 {
    return this.startX * y - this.startY * x;
  }

  /** Not negative for the half turn that follows the end ray. */
  @inline pastEnd(x: f64, y: f64): f64 {
    return this.endX * y - this.endY * x;
  }
}

export function commandAt(address: usize): Command {
  return changetype<Command>(address);
}
