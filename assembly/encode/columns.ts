// Columns of a batch, as the wrapper copies them in. They are read four rows at a time.
import {
  COLUMN_BYTES,
  COLUMN_COUNT,
  COLUMNS_ADDRESS,
  ColumnIndex,
  ColumnType,
  MAX_PLAIN_ROTATION,
} from "../records/layout";
import { reserve } from "../records/scratch";

const descriptions = reserve(COLUMN_COUNT * offsetof<Column>());

@unmanaged
export class Column {
  values: usize;
  type: ColumnType;
  /** The mask is 0 for a constant, so that every row reads the same four copies. */
  rowMask: i32;

  @inline get varies(): bool {
    return this.rowMask !== 0;
  }

  @inline words(row: i32): v128 {
    return v128.load(this.values + ((row & this.rowMask) << 2));
  }

  /** Two rows of a column of 64-bit floats. */
  @inline doubles(row: i32): v128 {
    return v128.load(this.values + ((row & this.rowMask) << 3));
  }

  @inline value(row: i32): f64 {
    const index = row & this.rowMask;
    return this.type === ColumnType.Float32
      ? load<f32>(this.values + (index << 2))
      : load<f64>(this.values + (index << 3));
  }

  /** What four values have beyond a whole number. */
  @inline fractions(row: i32): v128 {
    if (this.type === ColumnType.Float32)
      return f32x4.sub(this.words(row), f32x4.floor(this.words(row)));
    return toFloats(fractionsOf(this.doubles(row)), fractionsOf(this.doubles(row + 2)));
  }

  @inline floats(row: i32): v128 {
    if (this.type === ColumnType.Float32) return this.words(row);
    return toFloats(this.doubles(row), this.doubles(row + 2));
  }
}

/** Four rotations as `halfTurnsOf` in src/encode/rounding.ts gives them, or NaN where that needs trigonometry. */
@inline
export function halfTurnsAt(row: i32): v128 {
  const rotations = columnOf(ColumnIndex.Rotation);
  const scale = f64x2.splat(1.0 / Math.PI);
  const low = fractionsOf(f64x2.mul(rotations.doubles(row), scale));
  const high = fractionsOf(f64x2.mul(rotations.doubles(row + 2), scale));
  const sizes = f32x4.abs(toFloats(rotations.doubles(row), rotations.doubles(row + 2)));
  const isTooLarge = f32x4.ge(sizes, f32x4.splat(<f32>MAX_PLAIN_ROTATION));
  return v128.or(f32x4.add(toFloats(low, high), f32x4.splat(1)), isTooLarge);
}

function fractionsOf(values: v128): v128 {
  return f64x2.sub(values, f64x2.floor(values));
}

export function toFloats(low: v128, high: v128): v128 {
  return i64x2.shuffle(f32x4.demote_f64x2_zero(low), f32x4.demote_f64x2_zero(high), 0, 2);
}

export function columnOf(index: ColumnIndex): Column {
  return changetype<Column>(descriptions + index * offsetof<Column>());
}

/** Says what a column holds. `place` is its own index, or that of a column with the same values. */
export function describeColumn(
  index: ColumnIndex,
  place: ColumnIndex,
  type: ColumnType,
  isConstant: bool,
): void {
  const column = columnOf(index);
  column.values = COLUMNS_ADDRESS + place * COLUMN_BYTES;
  column.type = type;
  column.rowMask = isConstant ? 0 : -1;
}

/** Checks `count` values at the start of the columns. Returns the first bad row, or `count`. */
export function firstOutOfRange(
  type: ColumnType,
  count: i32,
  least: f64,
  most: f64,
  areIntegers: bool,
): i32 {
  if (type === ColumnType.Float64) return firstBad<f64>(count, least, most, areIntegers);
  // A 32-bit bound must not round up, or it would let infinity or 2³² through.
  const least32 = <f32>max<f64>(least, -f32.MAX_VALUE);
  const most32 = <f32>min<f64>(most, areIntegers ? 4294967040 : f32.MAX_VALUE);
  return firstBad<f32>(count, least32, most32, areIntegers);
}

function firstBad<Float>(count: i32, least: Float, most: Float, areIntegers: bool): i32 {
  let offset: u32 = 0;
  do {
    const values = v128.load(COLUMNS_ADDRESS + offset);
    let isGood = v128.ge<Float>(values, v128.splat<Float>(least));
    isGood = v128.and(isGood, v128.le<Float>(values, v128.splat<Float>(most)));
    if (areIntegers) isGood = v128.and(isGood, v128.eq<Float>(values, v128.floor<Float>(values)));
    const good = i8x16.bitmask(isGood);
    if (good !== 0xffff) return min<i32>((offset + ctz(~good)) / sizeof<Float>(), count);
    offset += 16;
  } while (offset < <u32>count * sizeof<Float>());
  return count;
}
