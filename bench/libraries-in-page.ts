// The part of the libraries' benchmark that runs in the page.
import { accelerateAll } from "midpoint-ellipse/canvas";
import { LIBRARIES, type Plot, startPlot } from "../test/browser/libraries";

let plot: Plot;

export const names = (): string[] => Object.keys(LIBRARIES);

export async function start([name, count, isAccelerated]: [
  string,
  number,
  boolean,
]): Promise<void> {
  if (isAccelerated) accelerateAll();
  plot = await startPlot(name, count);
  await plot.redraw();
}

export async function timeRedraw(): Promise<{ ms: number; share: number }> {
  const before = performance.now();
  const share = await plot.redraw();
  return { ms: performance.now() - before, share };
}
