// Packs the pixels of a list of points side by side, where they can be blended as a span, and puts them back.
// All are read before any is written, so a point that repeats is still painted once.

import { reserve } from "../records/scratch";
import { MAX_POINTS, Points } from "../runs/points";

export const packed = reserve(16 * MAX_POINTS + 64);

/** Returns the address after the pixels. */
export function pack(points: Points, shift: i32): usize {
  if (shift === 2) return movePixels<u32, Packing>(points);
  if (shift === 0) return movePixels<u8, Packing>(points);
  return shift === 3 ? movePixels<u64, Packing>(points) : movePixels<v128, Packing>(points);
}

export function unpack(points: Points, shift: i32): void {
  if (shift === 2) movePixels<u32, Unpacking>(points);
  else if (shift === 0) movePixels<u8, Unpacking>(points);
  else if (shift === 3) movePixels<u64, Unpacking>(points);
  else movePixels<v128, Unpacking>(points);
}

@unmanaged
class Packing {}
@unmanaged
class Unpacking {}

function movePixels<Pixel, Way>(points: Points): usize {
  const end = points.end;
  let slot = packed;
  let at = points.first;
  do {
    move<Pixel, Way>(points, load<usize>(at), slot);
    move<Pixel, Way>(points, load<usize>(at, 4), slot + sizeof<Pixel>());
    move<Pixel, Way>(points, load<usize>(at, 8), slot + 2 * sizeof<Pixel>());
    move<Pixel, Way>(points, load<usize>(at, 12), slot + 3 * sizeof<Pixel>());
    slot += 4 * sizeof<Pixel>();
    at += 16;
  } while (at < end);
  return slot;
}

@inline
function move<Pixel, Way>(points: Points, offset: usize, slot: usize): void {
  const pixel = changetype<usize>(points) + offset * sizeof<Pixel>();
  if (changetype<Way>(0) instanceof Packing) store<Pixel>(slot, load<Pixel>(pixel));
  else store<Pixel>(pixel, load<Pixel>(slot));
}
