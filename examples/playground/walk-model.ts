import { type Point, points, type TraceRow, trace } from "midpoint-ellipse";

/** One quadrant of the textbook walk, with y upward as textbooks draw it. */
export interface Walk {
  rx: number;
  ry: number;
  steps: Step[];
  exactOnly: Point[];
  textbookOnly: Point[];
}

export interface Step extends TraceRow {
  midpoint: Point;
  /** The straight move, then the diagonal one. */
  candidates: [Point, Point];
}

export function walkOf(rx: number, ry: number): Walk {
  const start = { x: 0, y: ry };
  const rows = trace(rx, ry);
  const steps = rows.map((row, index): Step => {
    const { x, y } = rows[index - 1] ?? start;
    const straight = row.region === 1 ? { x: x + 1, y } : { x, y: y - 1 };
    const diagonal = { x: x + 1, y: y - 1 };
    const midpoint = { x: (straight.x + diagonal.x) / 2, y: (straight.y + diagonal.y) / 2 };
    return { ...row, midpoint, candidates: [straight, diagonal] };
  });

  const pairs = points({ cx: 0, cy: 0, rx, ry, quadrants: ["bottom-right"] });
  const exact = Array.from({ length: pairs.length / 2 }, (_, index) => ({
    x: pairs[2 * index],
    y: pairs[2 * index + 1],
  }));
  const textbook = [start, ...rows];
  const without = (all: Point[], others: Point[]): Point[] =>
    all.filter(({ x, y }) => !others.some((other) => other.x === x && other.y === y));
  return {
    rx,
    ry,
    steps,
    exactOnly: without(exact, textbook),
    textbookOnly: without(textbook, exact),
  };
}

export function explain({ ry, steps }: Walk, taken: number): string {
  if (taken === 0)
    return `The walk starts at the top, (0, ${ry}). The other three quadrants are its mirror images.`;
  const { midpoint, p, x, y, candidates } = steps[taken - 1];
  const side = p < 0 ? "inside" : p > 0 ? "outside" : "on";
  const move = x === candidates[0].x && y === candidates[0].y ? "straight" : "diagonally";
  return `p = ${p}: the midpoint (${midpoint.x}, ${midpoint.y}) is ${side} the curve, so the walk goes ${move} to (${x}, ${y}).`;
}
