// Walks the pieces of a smooth outline in equal steps of the angle. Each step in floating point is
// rounded to 32 bits, as in the kernel.
//
// A chord cuts a segment off its curve. Pushing each vertex out by a twelfth of length × turning,
// for one step, gives that area back.
import * as layout from "../../../../assembly/records/layout";
import { nearestInt32 } from "../../../pixels/floats";
import type { Command } from "../../command";
import type { Band, RunSink } from "../../runs";
import { cosOf, sinOf } from "../../trigonometry";
import { ShownCells } from "./quadrants";

const { fround: f, max, sqrt } = Math;

/** The square of a step in half turns, times this, is a twelfth of its square in radians. */
const PUSH = f(Math.PI ** 2 / 12);

/** The vertex last worked out, in steps from the ellipse's centre. */
const vertex = new Int32Array(2);

/** Takes the words between which the pieces lie. */
export function walkRuns(
  command: Command,
  band: Band,
  sink: RunSink,
  first: number,
  end: number,
): void {
  const { words, floats } = command;
  const cells = new ShownCells(command, band);
  let [firstX, firstY, lastX, lastY] = [0, 0, 0, 0];
  let isOpen = false;
  for (let piece = first; piece < end; ) {
    const head = words[piece + layout.PIECE_HEAD];
    for (let step = 0; step <= head >> 8; step++) {
      const angle = f(
        floats[piece + layout.PIECE_START] + f(step * floats[piece + layout.PIECE_STEP]),
      );
      if (head & layout.IS_CIRCLE) onCircle(floats, piece + layout.PIECE_CIRCLE, angle);
      else
        onEllipse(
          command,
          floats[piece + layout.PIECE_OFFSET],
          floats[piece + layout.PIECE_STEP],
          angle,
          head & layout.IS_OPPOSITE ? -1 : 1,
        );
      const x = cells.cx + vertex[0];
      const y = cells.cy + vertex[1];
      if (isOpen) cells.addShown(lastX, lastY, x, y);
      else [firstX, firstY, isOpen] = [x, y, true];
      lastX = x;
      lastY = y;
    }
    if (head & layout.ENDS_CONTOUR) {
      cells.addShown(lastX, lastY, firstX, firstY);
      isOpen = false;
    }
    piece += (head & layout.IS_CIRCLE ? layout.CIRCLE_PIECE_BYTES : layout.ELLIPSE_PIECE_BYTES) / 4;
  }
  cells.resolve(sink);
}

/** Each edge is half a turn, and then its opposite. The inner one runs backwards. */
export function ringRuns(command: Command, band: Band, sink: RunSink): void {
  const { ringSteps: steps, ringMiddle } = command;
  const cells = new ShownCells(command, band);
  const step = f(1 / steps);
  for (const way of [1, -1]) {
    const offset = f(ringMiddle + way * f(command.halfWidth));
    for (let count = 0, lastX = 0, lastY = 0; count <= 2 * steps; count++) {
      const isOpposite = count >= steps && count < 2 * steps;
      onEllipse(command, offset, step, way * f((count % steps) * step), isOpposite ? -1 : 1);
      if (count > 0) cells.addShown(lastX, lastY, cells.cx + vertex[0], cells.cy + vertex[1]);
      lastX = cells.cx + vertex[0];
      lastY = cells.cy + vertex[1];
    }
  }
  cells.resolve(sink);
}

function onCircle(floats: Float32Array, at: number, angle: number): void {
  setVertex(floats[at], floats[at + 1], cosOf(angle), sinOf(angle), floats[at + 2], floats[at + 3]);
}

/** The normal at the angle t is (b·cos t, a·sin t), over the speed, which is that vector's length. */
function onEllipse(
  command: Command,
  offset: number,
  step: number,
  angle: number,
  sign: number,
): void {
  const a = f(command.rx);
  const b = f(command.ry);
  const cos = sign * cosOf(angle);
  const sin = sign * sinOf(angle);
  const normalX = f(b * cos);
  const normalY = f(a * sin);
  const square = f(f(normalX * normalX) + f(normalY * normalY));
  const perSquare = f(1 / square);
  const turning = f(f(a * b) * perSquare);
  const pushed = f(f(f(step * step) * PUSH) * turning);
  const gain = f(f(offset * perSquare) * f(1 + f(pushed * turning)));
  // An inward offset ends on the long axis.
  const share = max(f(pushed + f(gain * f(sqrt(square)))), f(-b / a));
  const u = f(f(a * cos) + f(share * normalX));
  const v = f(f(b * sin) + f(share * normalY));
  setVertex(0, 0, u, v, f(command.cos) * layout.EDGE_STEPS, f(command.sin) * layout.EDGE_STEPS);
}

/** The point (u, v), turned and scaled by (cos, sin), from (x, y). */
function setVertex(x: number, y: number, u: number, v: number, cos: number, sin: number): void {
  vertex[0] = nearestInt32(x + f(f(u * cos) - f(v * sin)));
  vertex[1] = nearestInt32(y + f(f(u * sin) + f(v * cos)));
}
