// Columns of a batch, as the wrapper copies them in. They are read four rows at a time.
import { COLUMN_COUNT, ColumnIndex, ColumnType, MAX_PLAIN_ROTATION } from "../records/layout";
import { reserve } from "../records/scratch";

const descriptions = reserve(COLUMN_COUNT * offsetof<Column>());

@unmanaged
export class Column {
  values: usize;
  type: ColumnType;
  /** The mask is 0 for a constant, so that every row reads the same four copies. */
  rowMask: i32;
  /** Only `listFixed`, `value` and `fractions` apply the transform. */
  isTransformed: bool;
  scale: f64;
  shift: f64;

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
    const value: f64 =
      this.type === ColumnType.Float32
        ? load<f32>(this.values + (index << 2))
        : load<f64>(this.values + (index << 3));
    return this.isTransformed ? value * this.scale + this.shift : value;
  }

  /** Two rows, in 64-bit floats. */
  @inline private transformed(row: i32): v128 {
    const values =
      this.type === ColumnType.Float32
        ? widened(this.values + ((row & this.rowMask) << 2))
        : this.doubles(row);
    return f64x2.add(f64x2.mul(values, f64x2.splat(this.scale)), f64x2.splat(this.shift));
  }

  /** What four values have beyond a whole number. */
  @inline fractions(row: i32): v128 {
    if (this.isTransformed) {
      // A centre that is missing, or has overflowed, gives NaN, which becomes 0.
      const rests = toFloats(
        fractionsOf(this.transformed(row)),
        fractionsOf(this.transformed(row + 2)),
      );
      return f32x4.pmax(f32x4.splat(0), rests);
    }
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

/** Two 32-bit floats as 64-bit ones. */
@inline
export function widened(address: usize): v128 {
  return f64x2.promote_low_f32x4(v128.load64_zero(address));
}

export function toFloats(low: v128, high: v128): v128 {
  return i64x2.shuffle(f32x4.demote_f64x2_zero(low), f32x4.demote_f64x2_zero(high), 0, 2);
}

export function columnOf(index: ColumnIndex): Column {
  return changetype<Column>(descriptions + index * offsetof<Column>());
}

/** Says where a column is, and what it holds. */
export function describeColumn(
  index: ColumnIndex,
  values: usize,
  type: ColumnType,
  isConstant: bool,
): void {
  const column = columnOf(index);
  column.values = values;
  column.type = type;
  column.isTransformed = false;
  column.rowMask = isConstant ? 0 : -1;
}

/** Says that a column of centres is to be read as scale · centre + shift. */
export function transformColumn(index: ColumnIndex, scale: f64, shift: f64): void {
  const column = columnOf(index);
  column.isTransformed = true;
  column.scale = scale;
  column.shift = shift;
}

/** Copies the values at `count` rows, which are listed from `rows`. */
export function gatherRows(
  values: usize,
  type: ColumnType,
  rows: usize,
  count: i32,
  result: usize,
): void {
  if (type === ColumnType.Float64) gatherAs<u64>(values, rows, count, result);
  else gatherAs<u32>(values, rows, count, result);
}

function gatherAs<Value>(values: usize, rows: usize, count: i32, result: usize): void {
  const end = rows + (count << 2);
  for (let from = rows, to = result; from < end; from += 4, to += sizeof<Value>())
    store<Value>(to, load<Value>(values + load<u32>(from) * sizeof<Value>()));
}
