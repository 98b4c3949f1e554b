// Commands with a payload: the pieces of a walk, a path or a hard stroke, and the rows of the "centers" rule.
// Most are only those that can be seen. If that is too much, the command is split into smaller windows.
import * as layout from "../../assembly/records/layout";
import { Method } from "../../assembly/records/layout";
import type { Box } from "../core/types";
import { centerRows } from "./centers";
import type { Staging } from "./staging";

/** What `writePayload` returns in place of a size. */
export const TOO_LARGE = -1;
export const UNSEEN = -2;

/** Writes the payload of a shape that has been placed, for all that the clip shows. Returns the size of its command. */
export function writePayload(row: number, out: Staging): number {
  const { shape, target } = out;
  const { left, top } = shape;
  const x = Math.max(target.left - left, 0) | 0;
  const y = Math.max(target.top - top, 0) | 0;
  const width = (Math.min(target.right, shape.right + 1) - left - x) | 0;
  const height = (Math.min(target.bottom, shape.bottom + 1) - top - y) | 0;
  out.window.set(x, y, width, height, shape);
  return writeForWindow(row, out);
}

/** Call when `writePayload` has found too much. It pauses whenever the staged commands must be drawn. */
export function* encodeInWindows(
  row: number,
  out: Staging,
  add: (bytes: number) => void,
): Generator<void> {
  const { window } = out;
  for (const boxes = halvesOf(window); boxes.length > 0; ) {
    if (out.isFull) yield;
    const { x, y, width, height } = boxes.pop() as Box;
    window.set(x, y, width, height, out.shape);
    const bytes = writeForWindow(row, out);
    if (bytes === TOO_LARGE) boxes.push(...halvesOf(window));
    else if (bytes !== UNSEEN) add(bytes);
  }
}

function halvesOf({ x, y, width, height }: Box): Box[] {
  // The limits on dashes should make this impossible.
  if (width * height === 1) throw new RangeError("strokeDash has too many dashes at one pixel");
  // The caller takes the last half first. That is the upper one, so that a list of spans is mostly in order.
  if (height < 64 && width > height) {
    const half = width >> 1;
    return [
      { x, y, width: half, height },
      { x: x + half, y, width: width - half, height },
    ];
  }
  const half = height >> 1;
  return [
    { x, y: y + half, width, height: height - half },
    { x, y, width, height: half },
  ];
}

function writeForWindow(row: number, out: Staging): number {
  const { shape, words, window } = out;
  const first = (out.bytes + layout.PAYLOAD_BYTES) >> 2;
  const hasRows = shape.method === Method.Centers;
  if (hasRows && window.height > layout.MAX_SURFACE_SIDE) return TOO_LARGE;
  let pieceBytes = 0;
  if (shape.hasPieces) {
    pieceBytes = out.planner.writePieces(first);
    if (pieceBytes <= 0) return pieceBytes < 0 ? TOO_LARGE : UNSEEN;
  }
  // An outline depends on the rows beside it.
  const rowCount = hasRows ? window.height + 2 : 0;
  if (hasRows) writeRows(row, out, first + (pieceBytes >> 2), rowCount);

  const header = (out.bytes + layout.SWEEP_BYTES) >> 2;
  words[header + layout.WINDOW_LEFT] = shape.left + window.x;
  words[header + layout.WINDOW_TOP] = shape.top + window.y;
  words[header + layout.WINDOW_RIGHT] = shape.left + window.x + window.width;
  words[header + layout.WINDOW_BOTTOM] = shape.top + window.y + window.height;
  words[header + layout.PIECE_BYTES] = pieceBytes;
  words[header + layout.DATA_OFFSET] = layout.PAYLOAD_BYTES;
  return layout.PAYLOAD_BYTES + ((pieceBytes + 8 * rowCount + 15) & ~15);
}

function writeRows(row: number, out: Staging, firstWord: number, count: number): void {
  const { words } = out;
  const set = (index: number, firstPixel: number, lastPixel: number): void => {
    words[firstWord + 2 * index] = firstPixel;
    words[firstWord + 2 * index + 1] = lastPixel;
  };
  centerRows(out, row, out.window.y - 1, count, { set });
}
