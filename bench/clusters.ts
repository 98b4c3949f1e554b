import { seeded } from "../test/support/random";

export interface Clusters {
  cx: Float32Array;
  cy: Float32Array;
  /** The cluster of each point. */
  category: Uint8Array;
}

export const CLUSTER_COUNT = 20;
/** The clusters' centres lie in this view. */
export const CLUSTER_VIEW = { left: -16, right: 16, top: 9, bottom: -9 };
export const CLUSTER_COLORS = Array.from(
  { length: CLUSTER_COUNT },
  (_, index) => `hsl(${18 * index} 80% 50%)`,
);

/** Normal clusters in data units, with their points in random order. */
export function clusters(count: number): Clusters {
  const random = seeded(1);
  const { left, right, top, bottom } = CLUSTER_VIEW;
  const means = Array.from({ length: CLUSTER_COUNT }, () => ({
    x: 0.8 * random.between(left, right),
    y: 0.8 * random.between(bottom, top),
    spread: random.scale(0.3, 3),
  }));
  const [cx, cy] = [new Float32Array(count), new Float32Array(count)];
  const category = new Uint8Array(count);
  for (let row = 0; row < count; row++) {
    category[row] = random.integer(0, CLUSTER_COUNT - 1);
    const { x, y, spread } = means[category[row]];
    const distance = spread * Math.sqrt(-2 * Math.log(1 - random()));
    const angle = 2 * Math.PI * random();
    cx[row] = x + distance * Math.cos(angle);
    cy[row] = y + distance * Math.sin(angle);
  }
  return { cx, cy, category };
}
