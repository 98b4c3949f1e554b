// The same calls on a plain @napi-rs/canvas context, and on an accelerated one.
import { createCanvas } from "@napi-rs/canvas";
import { accelerate } from "midpoint-ellipse/canvas";
import { blockDifference } from "./canvas-calls";

export const TURN = 2 * Math.PI;
export const alphas = (context) =>
  context
    .getImageData(0, 0, context.canvas.width, context.canvas.height)
    .data.filter((_, at) => at % 4 === 3);

/** Draws on a plain canvas and on an accelerated one. */
export function drawBoth(draw, { side = 120, ...options } = {}) {
  const native = createCanvas(side, side).getContext("2d");
  const wrapped = accelerate(createCanvas(side, side), options);
  draw(native);
  draw(wrapped);
  return { difference: blockDifference(native, wrapped), stats: wrapped.stats, native, wrapped };
}

export function disc(context, x = 10, y = 10, radius = 6) {
  context.beginPath();
  context.arc(x, y, radius, 0, TURN);
  context.fill();
}

/** Gives an accelerated context enough discs for a layer. They are off the canvas. */
export function makeLayerPay(context) {
  if (context.stats) for (let index = 0; index < 300; index++) disc(context, -50, -50);
}
