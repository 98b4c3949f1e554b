// Commands with a payload: the pieces of a walk, or else the rows of the "centers" rule and the edges
// of a path. Rows and edges are only those that can be seen. If that is too much, the command is split into smaller windows.
import * as layout from "../../assembly/records/layout";
import { Method, Part } from "../../assembly/records/layout";
import type { Box } from "../core/types";
import { centerRows } from "./centers";
import type { Staging } from "./staging";
import { Edges } from "./stroke/edges";

/** Takes a shape that has been placed. It pauses whenever the staged commands must be drawn. */
export function* encodePayloads(
  row: number,
  out: Staging,
  add: (bytes: number) => void,
): Generator<void> {
  const { target } = out;
  const { left, top, right, bottom } = out.shape;
  const x = Math.max(target.left - left, 0);
  const y = Math.max(target.top - top, 0);
  const width = Math.min(target.right, right + 1) - left - x;
  const height = Math.min(target.bottom, bottom + 1) - top - y;
  for (const windows: Box[] = [{ x, y, width, height }]; windows.length > 0; ) {
    if (out.isFull) yield;
    const window = windows.pop() as Box;
    const bytes = writePayload(row, window, out);
    if (bytes === undefined) windows.push(...halvesOf(window));
    else add(bytes);
  }
}

function halvesOf({ x, y, width, height }: Box): Box[] {
  // The limits on dashes should make this impossible.
  if (width * height === 1) throw new RangeError("strokeDash has too many dashes at one pixel");
  // The caller takes the last half first.
  // That must be the upper one, as `spans` lists rows from the top.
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

/** Returns the size of the command with its payload, or nothing if that does not fit. */
function writePayload(row: number, window: Box, out: Staging): number | undefined {
  const { shape, words } = out;
  const first = (out.bytes + layout.PAYLOAD_BYTES) >> 2;
  // An outline depends on the rows beside it.
  const rowCount = shape.method === Method.Centers ? window.height + 2 : 0;
  if (rowCount > layout.MAX_SURFACE_SIDE + 2) return undefined;
  let edgeCount = 0;
  if (shape.path) {
    const centre = { x: shape.cx, y: shape.cy };
    const edges = new Edges(words, first + 2 * rowCount, window, centre, shape.path.tolerance);
    shape.path.draw(edges);
    if (edges.isFull) return undefined;
    edgeCount = edges.count;
  }
  const set = (index: number, firstPixel: number, lastPixel: number): void => {
    words[first + 2 * index] = firstPixel;
    words[first + 2 * index + 1] = lastPixel;
  };
  if (rowCount > 0) centerRows(out, row, window.y - 1, rowCount, { set });
  const [left, top] = [shape.left + window.x, shape.top + window.y];
  writeHeader(out, left, top, left + window.width, top + window.height, rowCount, edgeCount);
  return layout.PAYLOAD_BYTES + ((8 * rowCount + 4 * layout.EDGE_WORDS * edgeCount + 15) & ~15);
}

/** Writes the pieces of the outline that has been planned. Returns the size of the command with them. */
export function writeWalk(out: Staging): number {
  const { outline, shape, settings } = out;
  const first = (out.bytes + layout.PAYLOAD_BYTES) >> 2;
  const end =
    shape.part === Part.Fill
      ? outline.writeFill(first, settings.isChord)
      : outline.writeStroke(first, settings.cap);
  writeHeader(out, shape.left, shape.top, shape.right + 1, shape.bottom + 1, 0, 4 * (end - first));
  return layout.PAYLOAD_BYTES + 4 * (end - first);
}

function writeHeader(
  { words, bytes }: Staging,
  left: number,
  top: number,
  right: number,
  bottom: number,
  rowCount: number,
  edgeCount: number,
): void {
  const header = (bytes + layout.SWEEP_BYTES) >> 2;
  words[header + layout.WINDOW_LEFT] = left;
  words[header + layout.WINDOW_TOP] = top;
  words[header + layout.WINDOW_RIGHT] = right;
  words[header + layout.WINDOW_BOTTOM] = bottom;
  words[header + layout.ROW_COUNT] = rowCount;
  words[header + layout.EDGE_COUNT] = edgeCount;
  words[header + layout.DATA_OFFSET] = layout.PAYLOAD_BYTES;
}
