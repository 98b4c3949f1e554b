// An upright outline is mostly spans of a pixel or two, which cost more to list than to store.
// But it is also the nearest pixel to each crossing of the curve with a grid line: one in each row
// where the curve is steep, and one in each column where it is flat. With an opaque colour the two
// sets may overlap, so they are stored directly, four crossings and their mirror images at a time.
// Lengths are doubled, as in shape/midpoint.ts.
import { flagsOf, word } from "./command";
import { nearestInt } from "./floats";
import { BOTTOM, COLOR, LEFT, RIGHT, STROKE, TOP } from "./layout";
import { discard, pixelList } from "./memory";
import { hidesPixels, sourceOf } from "./paint/blend";
import { fourCrossings, MAX_LANE_SIZE } from "./shape/midpoint-lanes";
import {
  addressOf,
  bandBottom,
  bandTop,
  clipLeft,
  clipRight,
  pixelShift,
  surfaceWidth,
} from "./target";

// Two types, to compile the listing loop twice.
type Rows = u8;
type Columns = u16;

export function isBareOutline(command: usize): bool {
  const a = word(command, RIGHT) - word(command, LEFT);
  const b = word(command, BOTTOM) - word(command, TOP);
  return (
    flagsOf(command) === STROKE &&
    hidesPixels(word(command, COLOR)) &&
    min(a, b) > 1 &&
    max(a, b) <= MAX_LANE_SIZE
  );
}

export function storeOutline(command: usize): void {
  const a = word(command, RIGHT) - word(command, LEFT);
  const b = word(command, BOTTOM) - word(command, TOP);
  const cy = word(command, TOP) + word(command, BOTTOM);
  const firstY = 2 * bandTop - cy;
  const lastY = 2 * (bandBottom - 1) - cy;
  // The slope is 1 at (a², b²) / √(a² + b²). Each region runs a pixel past that point.
  const perDiagonal = 1 / Math.sqrt(<f64>(a * a + b * b));
  const steepEnd = gridLineBefore(min(nearestInt(perDiagonal * (b * b)) + 2, b), b);
  const flatEnd = min(nearestInt(perDiagonal * (a * a)) + 2, a);

  let end = listCrossings<Rows>(
    command,
    pixelList,
    0,
    max(firstY, -steepEnd),
    min(lastY, steepEnd),
  );
  for (let side = -1; side <= 1; side += 2) {
    // The columns that cross between the band's nearest and farthest rows on this side.
    const near = max(side < 0 ? -lastY : firstY, 1) - 1;
    const far = (side < 0 ? -firstY : lastY) + 1;
    if (far <= 0 || near > b) continue;
    const from = gridLineBefore(max(reachAt(a, b, far) - 1, 1), a);
    end = listCrossings<Columns>(command, end, side, from, min(reachAt(a, b, near) + 1, flatEnd));
  }
  const source = i32x4.extract_lane(sourceOf(word(command, COLOR)), 0);
  if (pixelShift) storeListed<u32>(end, source);
  else storeListed<u8>(end, <u8>source);
}

/** Pixels lie at the values that are even or odd like the radius. */
function gridLineBefore(value: i32, radius: i32): i32 {
  return value - ((value ^ radius) & 1);
}

function reachAt(a: i32, b: i32, y: i32): i32 {
  return nearestInt((<f64>a / b) * Math.sqrt(max(b * b - y * y, 0)));
}

/**
 * Lists the pixels' offsets from `discard`, and returns the end of the list. `side` says whether
 * columns are crossed above (−1) or below (1) the centre.
 */
function listCrossings<Lines>(
  command: usize,
  list: usize,
  side: i32,
  first: i32,
  last: i32,
): usize {
  if (first > last) return list;
  const areRows = alignof<Lines>() === alignof<Rows>();
  const a = word(command, RIGHT) - word(command, LEFT);
  const b = word(command, BOTTOM) - word(command, TOP);
  // Measured from the top left of the band's visible part.
  const cx = i32x4.splat(word(command, LEFT) + word(command, RIGHT) - 2 * clipLeft);
  const cy = i32x4.splat(word(command, TOP) + word(command, BOTTOM) - 2 * bandTop);
  const lastColumn = i32x4.splat(clipRight - 1 - clipLeft);
  const lastRow = i32x4.splat(bandBottom - 1 - bandTop);
  const width = i32x4.splat(surfaceWidth);
  const shift = pixelShift;
  const corner = i32x4.splat(<i32>((addressOf(clipLeft, bandTop) - discard) >> shift));
  const lastLine = i32x4.splat(gridLineBefore(last, areRows ? b : a));
  const isClipped = word(command, LEFT) < clipLeft || word(command, RIGHT) >= clipRight;

  let end = list;
  let line = first;
  do {
    const lines = i32x4.min_s(i32x4.add(i32x4.splat(line), i32x4(0, 2, 4, 6)), lastLine);
    const reach = inline.always(fourCrossings(areRows ? a : b, areRows ? b : a, lines));
    const left = i32x4.shr_s(i32x4.sub(cx, areRows ? reach : lines), 1);
    const right = i32x4.sub(cx, left);
    const row = i32x4.shr_s(
      i32x4.add(cy, areRows ? lines : i32x4.mul(reach, i32x4.splat(side))),
      1,
    );
    const rowStart = i32x4.add(i32x4.mul(row, width), corner);
    const rowRoom = areRows ? row : roomWithin(row, lastRow);
    let leftRoom = rowRoom;
    let rightRoom = rowRoom;
    if (isClipped) {
      leftRoom = v128.or(rowRoom, roomWithin(left, lastColumn));
      rightRoom = v128.or(rowRoom, roomWithin(right, lastColumn));
    }
    v128.store(end, zeroIfOut(i32x4.add(rowStart, left), leftRoom));
    v128.store(end, zeroIfOut(i32x4.add(rowStart, right), rightRoom), 16);
    end += 32;
    line += 8;
  } while (line <= last);
  return end;
}

/** Negative for a value that is not from 0 to `last`. */
function roomWithin(value: v128, last: v128): v128 {
  return v128.or(value, i32x4.sub(last, value));
}

function zeroIfOut(offset: v128, room: v128): v128 {
  return v128.andnot(offset, i32x4.shr_s(room, 31));
}

/** Apart from the listing, as a store whose address comes late holds up the loads behind it. */
function storeListed<Pixel>(end: usize, pixel: Pixel): void {
  const base = discard;
  for (let entry = pixelList; entry < end; entry += 16) {
    store<Pixel>(base + (load<usize>(entry) << alignof<Pixel>()), pixel);
    store<Pixel>(base + (load<usize>(entry, 4) << alignof<Pixel>()), pixel);
    store<Pixel>(base + (load<usize>(entry, 8) << alignof<Pixel>()), pixel);
    store<Pixel>(base + (load<usize>(entry, 12) << alignof<Pixel>()), pixel);
  }
}
