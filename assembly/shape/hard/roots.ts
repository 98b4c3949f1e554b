// √(b² − y²) for each doubled radius b and each of its grid lines y, from −b to b. Reading a root
// is much quicker than waiting for one. The table is filled up to the largest b so far.

import { reserve } from "../../records/scratch";
import { MAX_LANE_SIZE } from "./midpoint-lanes";

const TABLE_BYTES = 2 * (MAX_LANE_SIZE + 1) * (MAX_LANE_SIZE + 2);
const table = reserve(TABLE_BYTES + 16);
let radiusCount = 0;

export function makeRoots(radii: v128): void {
  for (; v128.any_true(i32x4.ge_s(radii, i32x4.splat(radiusCount))); radiusCount++) {
    const b = radiusCount;
    for (let y = -b; y <= b; y += 2)
      store<f32>(table + 2 * (b * (b + 2) + y), sqrt(<f32>(b * b - y * y)));
  }
}

/** The addresses of four roots. Lanes that hold no outline still get an address within the table. */
export function rootsAt(b: v128, y: v128): v128 {
  const offsets = i32x4.shl(i32x4.add(i32x4.mul(b, i32x4.add(b, i32x4.splat(2))), y), 1);
  return i32x4.add(i32x4.splat(<i32>table), i32x4.min_u(offsets, i32x4.splat(TABLE_BYTES)));
}
