import { accelerateAll } from "../../dist/canvas.js";
import { blockDifference, flatDifference } from "../support/canvas-calls";
import { startPlot } from "./libraries";

export async function compare(name) {
  const native = await startPlot(name, 3000);
  await native.redraw();
  accelerateAll();
  const accelerated = await startPlot(name, 3000);
  const share = await accelerated.redraw();
  const contexts = [native.context, accelerated.context];
  return { share, flat: flatDifference(...contexts), blocks: blockDifference(...contexts) };
}
