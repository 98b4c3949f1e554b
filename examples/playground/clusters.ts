// Points in categories, as a stand-in for someone's data.
import type { View } from "midpoint-ellipse";

export interface Points {
  cx: Float32Array;
  cy: Float32Array;
  category: Uint8Array;
}

export const CATEGORY_COLORS = ["#ffc857", "#5cc8ff", "#ff6b81", "#6ee7a8", "#c79bff", "#f4f6ff"];
export const CATEGORY_NAMES = ["A", "B", "C", "D", "E", "F"];
export const WHOLE_VIEW: View = { left: -8, right: 8, top: 5, bottom: -5 };

/** This many take a few milliseconds to make. */
const SLICE = 50_000;

/** It lets the page run between slices, and gives up if `goesOn` then returns false. */
export async function makePoints(
  count: number,
  goesOn: (made: number) => boolean,
): Promise<Points | undefined> {
  const [cx, cy, category] = [
    new Float32Array(count),
    new Float32Array(count),
    new Uint8Array(count),
  ];
  for (let row = 0; row < count; row++) {
    if (row % SLICE === 0) {
      await new Promise((resolve) => setTimeout(resolve));
      if (!goesOn(row)) return undefined;
    }
    category[row] = row % CATEGORY_NAMES.length;
    // Each category is an arm of a spiral, and has knots, which reward zooming in.
    const isInKnot = Math.random() < 0.15;
    const along = isInKnot ? Math.ceil(9 * Math.random()) / 9 : Math.random();
    const angle = (2 * Math.PI * category[row]) / CATEGORY_NAMES.length + 3 * along;
    const offset =
      (isInKnot ? 0.04 : 0.15 + 0.3 * along) * Math.sqrt(-2 * Math.log(1 - Math.random()));
    const direction = 2 * Math.PI * Math.random();
    cx[row] = 6.6 * along * Math.cos(angle) + offset * Math.cos(direction);
    cy[row] = 3.9 * along * Math.sin(angle) + offset * Math.sin(direction);
  }
  return { cx, cy, category };
}
