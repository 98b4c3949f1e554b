// An upright outline is mostly spans of a pixel or two, which cost more to list than to store.
// Opaque and unclipped, it is stored straight from the rows of the walk, both sides at once.
import { flagsOf, word } from "./command";
import { BOTTOM, COLOR, LEFT, RIGHT, STROKE, TOP } from "./layout";
import { fillRows } from "./memory";
import { hidesPixels, sourceOf } from "./paint/blend";
import { storeBytes } from "./paint/painter";
import { firstOf } from "./shape/rows";
import { uprightRows } from "./shape/upright";
import {
  addressOf,
  bandBottom,
  bandTop,
  clipLeft,
  clipRight,
  pixelShift,
  surfaceWidth,
} from "./target";

export function isBareOutline(command: usize): bool {
  return (
    flagsOf(command) === STROKE &&
    hidesPixels(word(command, COLOR)) &&
    word(command, LEFT) >= clipLeft &&
    word(command, RIGHT) < clipRight
  );
}

export function storeOutline(command: usize): void {
  const top = max(word(command, TOP), bandTop);
  const count = min(word(command, BOTTOM) + 1, bandBottom) - top;
  uprightRows(command, top - 1, count + 2);
  if (pixelShift) storeRows<u32>(command, top, count);
  else storeRows<u8>(command, top, count);
}

function storeRows<Pixel>(command: usize, top: i32, count: i32): void {
  const size = <i32>sizeof<Pixel>();
  const source = sourceOf(word(command, COLOR));
  const pixel = <Pixel>i32x4.extract_lane(source, 0);
  const mirror = word(command, LEFT) + word(command, RIGHT);
  const stride = surfaceWidth * size;
  const rows = fillRows;
  let rowStart = addressOf(0, top);
  let above = firstOf(rows, 0);
  let first = firstOf(rows, 1);
  let row = 1;
  do {
    const below = firstOf(rows, ++row);
    const length = max(min(max(above, below), (mirror >> 1) + 1) - first, 1);
    const left = rowStart + first * size;
    const right = rowStart + (mirror - first + 1 - length) * size;
    if (length <= 3) {
      store<Pixel>(left, pixel);
      store<Pixel>(left + (length >> 1) * size, pixel);
      store<Pixel>(left + (length - 1) * size, pixel);
      store<Pixel>(right, pixel);
      store<Pixel>(right + (length >> 1) * size, pixel);
      store<Pixel>(right + (length - 1) * size, pixel);
    } else {
      inline.always(storeBytes(left, length * size, source));
      inline.always(storeBytes(right, length * size, source));
    }
    rowStart += stride;
    above = first;
    first = below;
  } while (row <= count);
}
