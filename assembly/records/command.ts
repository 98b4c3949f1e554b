// Views of the records in layout.ts, which explains the fields.
import {
  BOX_BYTES,
  EDGE_WORDS,
  HIDE_TOP_LEFT,
  Method,
  REFLEX,
  REGION_DISC,
  REGION_LINES,
  RegionKind,
  RING,
  SectionKind,
  SWEEP_BYTES,
} from "./layout";

@unmanaged
export class Command {
  method: u8;
  part: u8;
  cuts: u16;
  bytes: i32;
  left: i32;
  top: i32;
  right: i32;
  bottom: i32;
  color: i32;
  alpha: f32;

  /** The method, the part and the cuts, as one number. */
  @inline get shape(): i32 {
    return load<i32>(changetype<usize>(this));
  }

  @inline get isSmooth(): bool {
    return <Method>this.method >= Method.ClosedForm;
  }

  @inline get hasGeometry(): bool {
    return this.bytes > BOX_BYTES;
  }

  @inline get geometry(): Geometry {
    return changetype<Geometry>(changetype<usize>(this) + BOX_BYTES);
  }

  @inline get hasPayload(): bool {
    return this.bytes > SWEEP_BYTES;
  }

  @inline get payload(): Payload {
    return changetype<Payload>(changetype<usize>(this) + SWEEP_BYTES);
  }

  /** Whether a quadrant is kept. */
  @inline shows(isRight: bool, isBelow: bool): bool {
    return !(this.cuts & (HIDE_TOP_LEFT << (<i32>isRight + 2 * <i32>isBelow)));
  }

  @inline isInSweep(isPastStart: bool, isPastEnd: bool): bool {
    return this.cuts & REFLEX ? isPastStart || !isPastEnd : isPastStart && !isPastEnd;
  }
}

@unmanaged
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

  @inline get peak(): f64 {
    return this.halfWidth;
  }

  @inline get ringSteps(): f32 {
    return load<f32>(changetype<usize>(this), 8 * RING);
  }

  @inline get ringMiddle(): f32 {
    return load<f32>(changetype<usize>(this), 8 * RING + 4);
  }

  @inline get halfTurns(): f64 {
    return this.pivotX;
  }
}

@unmanaged
export class Payload {
  left: i32;
  top: i32;
  right: i32;
  bottom: i32;
  pieceBytes: i32;
  dataOffset: i32;

  @inline get pieces(): usize {
    return changetype<usize>(this) - SWEEP_BYTES + this.dataOffset;
  }

  /** They start where the pieces end. */
  @inline get rows(): usize {
    return this.pieces + this.pieceBytes;
  }

  @inline get edgeCount(): i32 {
    return this.pieceBytes / (4 * EDGE_WORDS);
  }

  @inline edge(index: i32): PathEdge {
    return changetype<PathEdge>(this.pieces + 4 * EDGE_WORDS * index);
  }
}

@unmanaged
export class Region {
  top: i32;
  bottom: i32;
  kind: RegionKind;
  sides: i32;

  @inline get lines(): usize {
    return changetype<usize>(this) + 4 * REGION_LINES;
  }

  @inline get discX(): f64 {
    return load<f64>(changetype<usize>(this), 4 * REGION_DISC);
  }

  @inline get discY(): f64 {
    return load<f64>(changetype<usize>(this), 4 * REGION_DISC + 8);
  }

  @inline get radiusSquared(): f64 {
    return load<f64>(changetype<usize>(this), 4 * REGION_DISC + 16);
  }
}

@unmanaged
export class Section {
  kind: SectionKind;
  bytes: i32;
  left: i32;
  top: i32;
  right: i32;
  bottom: i32;

  /** Four copies of one of its floats. */
  @inline number(word: i32): v128 {
    return v128.load32_splat(changetype<usize>(this) + (word << 2));
  }
}

@unmanaged
export class PathEdge {
  x0: i32;
  y0: i32;
  x1: i32;
  y1: i32;
  weight: i32;
}

export function commandAt(address: usize): Command {
  return changetype<Command>(address);
}
