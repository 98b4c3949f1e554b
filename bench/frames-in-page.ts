// Animates markers on a canvas that is on the page. The caller measures the page thread's time.
import { accelerateAll } from "midpoint-ellipse/canvas";
import { seeded } from "../test/support/random";
import type { Size } from "./scenes";

export interface Animation extends Size {
  count: number;
  isAccelerated: boolean;
  endAngle?: number;
}

let drawFrame: () => void;

export function start({
  width,
  height,
  count,
  isAccelerated,
  endAngle = 2 * Math.PI,
}: Animation): void {
  if (isAccelerated) accelerateAll();
  const canvas = document.body.appendChild(
    Object.assign(document.createElement("canvas"), { width, height }),
  );
  canvas.style.width = "400px";
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  const random = seeded(1);
  const [cx, cy] = [width, height].map((side) =>
    new Float64Array(count).map(() => side * random()),
  );
  drawFrame = () => {
    context.clearRect(0, 0, width, height);
    context.fillStyle = "#4682b480";
    for (let row = 0; row < count; row++) {
      context.beginPath();
      context.arc(cx[row], cy[row], 4, 0, endAngle);
      context.fill();
    }
  };
}

export async function play(frames: number): Promise<void> {
  for (let frame = 0; frame <= frames; frame++) {
    await new Promise(requestAnimationFrame);
    if (frame < frames) drawFrame();
  }
}

/** The milliseconds that a new context takes. */
export function timeContexts(): number {
  const before = performance.now();
  for (let index = 0; index < 200; index++) document.createElement("canvas").getContext("2d");
  return (performance.now() - before) / 200;
}
