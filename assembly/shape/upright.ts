// Mirrors one walked quadrant into the rows of an upright ellipse.
import { flagsOf, geometry, word } from "../command";
import { BOTTOM, LEFT, RIGHT, RX, RY, TEXTBOOK, TOP, WIDE } from "../layout";
import { fillRows, holeRows, innerReaches, reaches, wordAt } from "../memory";
import { fourFrom } from "../runs";
import { midpointRows } from "./midpoint";
import { fourReaches, MAX_LANE_SIZE } from "./midpoint-lanes";
import { FAR, setFourRows, setRow } from "./rows";
import { textbookRows } from "./textbook";

/** Fills `fillRows` for `count` rows from `top`; the textbook walk fills `holeRows` too. */
export function uprightRows(command: usize, top: i32, count: i32): void {
  const flags = flagsOf(command);
  // Doubled, as in midpoint.ts. Only a wide stroke's box is larger than its ellipse.
  const cx = word(command, LEFT) + word(command, RIGHT);
  const cy = word(command, TOP) + word(command, BOTTOM);
  const a = flags & WIDE ? <i32>(2 * geometry(command, RX)) : cx - 2 * word(command, LEFT);
  const b = flags & WIDE ? <i32>(2 * geometry(command, RY)) : cy - 2 * word(command, TOP);

  const firstY = 2 * top - cy;
  const lastY = firstY + 2 * (count - 1);
  if (!(flags & TEXTBOOK) && b > 0 && max(a, b) <= MAX_LANE_SIZE) {
    let row = 0;
    do {
      const y = i32x4.abs(i32x4.add(i32x4.shl(fourFrom(row), 1), i32x4.splat(firstY)));
      const reach = inline.always(fourReaches(a, b, y));
      const first = i32x4.shr_s(i32x4.sub(i32x4.splat(cx), reach), 1);
      setFourRows(fillRows, row, first, i32x4.sub(i32x4.splat(cx), first));
      row += 4;
    } while (row < count);
    return;
  }
  const farthest = min(max(-firstY, lastY), b);
  const nearest = max(max(firstY, -lastY), b & 1);
  const walked = ((farthest - nearest) >> 1) + 1;

  if (flags & TEXTBOOK) {
    textbookRows(a >> 1, b >> 1, farthest >> 1, walked, innerReaches, reaches);
  } else if (walked > 0) {
    midpointRows(a, b, farthest, walked, reaches);
  }

  for (let row = 0; row < count; row++) {
    const index = (farthest - abs(firstY + 2 * row)) >> 1;
    if (index < 0) {
      setRow(fillRows, row, FAR, -FAR);
    } else if (flags & TEXTBOOK) {
      mirror(fillRows, row, cx, 2 * wordAt(reaches, index));
      mirror(holeRows, row, cx, 2 * wordAt(innerReaches, index) - 2);
    } else {
      mirror(fillRows, row, cx, wordAt(reaches, index));
    }
  }
}

function mirror(rows: usize, row: i32, cx: i32, reach: i32): void {
  setRow(rows, row, (cx - reach) >> 1, (cx + reach) >> 1);
}
