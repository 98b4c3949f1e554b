// Encodes rows that are one pixel each, as the points of a density plot are.

import { constant, fourFrom, lanesIn, WHOLE_SHIFT } from "../math";
import { Band } from "../records/band";
import { ColumnIndex, ColumnType } from "../records/layout";
import { LONG_MARK_BYTES } from "../records/mark";
import { reserve } from "../records/scratch";
import { PixelList } from "../runs/pixel-list";
import { Column, columnOf, widened } from "./columns";
import { Marks, paintVaries } from "./marks";

/** For each mask of four bits, the swizzle that moves those lanes to the front. */
const swizzles = reserve(16 * 16);
for (let bits = 0; bits < 16; bits++) {
  const bytes = i32x4.add(
    i32x4.mul(lanesIn(bits), i32x4.splat(0x04040404)),
    i32x4.splat(0x03020100),
  );
  v128.store(swizzles + (bits << 4), bytes);
}

/** Lists those that are in the clip. The marks get the paints. */
export function listPixels(band: Band, marks: Marks, count: i32, list: PixelList): void {
  const cx = columnOf(ColumnIndex.Cx);
  const cy = columnOf(ColumnIndex.Cy);
  const scaleX = doubledScale(cx);
  const scaleY = doubledScale(cy);
  const shiftX = doubledShift(cx);
  const shiftY = doubledShift(cy);
  const biasX = biasFrom(marks.originX + band.left);
  const biasY = biasFrom(marks.originY + band.clipTop);
  marks.setPaints(count, 8, ColumnIndex.Fill);
  const paintsVary = paintVaries(ColumnIndex.Fill);
  const lastColumn = i32x4.splat(band.right - band.left - 1);
  const lastRow = i32x4.splat(band.clipBottom - band.clipTop - 1);
  const width = i32x4.splat(band.surfaceWidth);
  const corner = i32x4.splat(<i32>band.addressOf(band.left, band.clipTop));
  const shift = band.pixelShift;
  const step = i32x4.splat(4 * LONG_MARK_BYTES);
  let records = i32x4.add(
    i32x4.splat(<i32>marks.record(0)),
    i32x4.mul(fourFrom(0), i32x4.splat(LONG_MARK_BYTES)),
  );
  let end = list.first;
  const isX32 = cx.type === ColumnType.Float32;
  const isY32 = cy.type === ColumnType.Float32;
  const areSnapped = cx.type === ColumnType.Uint16;
  const strideX = areSnapped ? 8 : cx.rowMask & (isX32 ? 16 : 32);
  const strideY = areSnapped ? 8 : cy.rowMask & (isY32 ? 16 : 32);
  const clipLeft = i32x4.splat(band.left);
  const clipTop = i32x4.splat(band.clipTop);
  let xs = cx.values;
  let ys = cy.values;
  let left = count;

  do {
    let x: v128;
    let y: v128;
    if (areSnapped) {
      x = i32x4.sub(v128.load16x4_u(xs), clipLeft);
      y = i32x4.sub(v128.load16x4_u(ys), clipTop);
    } else {
      x = nearestPixels(xs, isX32, scaleX, shiftX, biasX);
      y = nearestPixels(ys, isY32, scaleY, shiftY, biasY);
    }
    const isSeen = v128.and(i32x4.le_u(x, lastColumn), i32x4.le_u(y, lastRow));
    let bits = i32x4.bitmask(isSeen);
    if (left < 4) bits &= (1 << left) - 1;
    const swizzle = v128.load(swizzles + (bits << 4));
    const addresses = i32x4.add(corner, i32x4.shl(i32x4.add(i32x4.mul(y, width), x), shift));
    v128.store(end, i8x16.swizzle(addresses, swizzle));
    if (paintsVary) {
      PixelList.putMarks(end, i8x16.swizzle(records, swizzle));
      records = i32x4.add(records, step);
    }
    end += popcnt(bits) << 2;
    xs += strideX;
    ys += strideY;
    left -= 4;
  } while (left > 0);

  list.end = end;
  list.paintsVary = paintsVary;
}

/** Writes the pixels of a column of centres, from an origin, in 16 bits. Up to three more are written after them. */
export function snapCentres(index: ColumnIndex, count: i32, origin: i32, result: usize): void {
  const centres = columnOf(index);
  const isFloat32 = centres.type === ColumnType.Float32;
  const scale = doubledScale(centres);
  const shift = doubledShift(centres);
  const bias = biasFrom(origin);
  const end = result + (count << 1);
  for (let at = centres.values, to = result; to < end; at += isFloat32 ? 16 : 32, to += 8) {
    const pixels = nearestPixels(at, isFloat32, scale, shift, bias);
    // Narrowing saturates, and no surface has a pixel 65,535.
    v128.store64_lane(to, i16x8.narrow_i32x4_u(pixels, pixels), 0);
  }
}

function doubledScale(centres: Column): v128 {
  return f64x2.splat(centres.isTransformed ? 2 * centres.scale : 2);
}

function doubledShift(centres: Column): v128 {
  return f64x2.splat(centres.isTransformed ? 2 * centres.shift : 0);
}

function biasFrom(first: i32): v128 {
  return f64x2.splat(WHOLE_SHIFT + 1 - 2 * <f64>first);
}

const UPPER_WORD = memory.data<i32>([0x43380000]);

/**
 * round(centre) for four rows, from the clip's corner, as (floor(2·centre) + 1) / 2. The bias leaves that sum in
 * the lower word of a float. If the upper word is not that of WHOLE_SHIFT, the centre is far away or missing.
 */
@inline
function nearestPixels(at: usize, isFloat32: bool, scale: v128, shift: v128, bias: v128): v128 {
  let low = isFloat32 ? widened(at) : v128.load(at);
  let high = isFloat32 ? widened(at + 8) : v128.load(at, 16);
  low = f64x2.add(f64x2.floor(f64x2.add(f64x2.mul(low, scale), shift)), bias);
  high = f64x2.add(f64x2.floor(f64x2.add(f64x2.mul(high, scale), shift)), bias);
  const isNear = i32x4.eq(i32x4.shuffle(low, high, 1, 3, 5, 7), constant(UPPER_WORD));
  return i32x4.shr_u(v128.or(i32x4.shuffle(low, high, 0, 2, 4, 6), v128.not(isNear)), 1);
}
