// Canvases for the library's own use.
import { ownerOf } from "./realm";
import type { ContextAttributes, NativeContext } from "./types";

const XHTML = "http://www.w3.org/1999/xhtml";
const ours = new WeakSet<object>();

export function isScratchCanvas(canvas: object): boolean {
  return ours.has(canvas);
}

/** The context of a new canvas of the same kind. The document may be SVG, and the class a program's subclass. */
export function createScratchContext(
  like: HTMLCanvasElement,
  side: number,
  attributes?: ContextAttributes,
): NativeContext {
  const Canvas = ownerOf(Object.getPrototypeOf(like), "getContext")?.constructor as new (
    width: number,
    height: number,
  ) => HTMLCanvasElement;
  const canvas =
    (like.ownerDocument?.createElementNS(XHTML, "canvas") as HTMLCanvasElement | undefined) ??
    new Canvas(side, side);
  ours.add(canvas);
  canvas.width = canvas.height = side;
  return canvas.getContext("2d", attributes) as NativeContext;
}
