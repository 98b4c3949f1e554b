// The canvases that take a layer's pixels, and from which they are drawn as an image.
//
// In a browser, giving such a canvas a new size costs more than all the rest of a layer, so it is kept.
// But one that is written to while its last image waits to be drawn is copied whole. So a small layer
// does not use a large layer's canvas: there is one for each power of two of the area.
import type { Box } from "../core/types";
import type { Originals } from "./originals";
import { isInBrowser } from "./realm";
import { createScratchContext } from "./scratch-canvas";
import type { NativeContext } from "./types";

/** A new size leaves room, as a layer's box changes from frame to frame. */
const ROOM = 1.125;
/** From a GPU, the pixels would have to be read back for the canvases that layers pay on. */
const OFF_THE_GPU = { willReadFrequently: true };

export class Carriers {
  readonly #byArea: (NativeContext | undefined)[] = [];

  constructor(private readonly originals: Originals) {}

  /** A context that has room for a box of the canvas. Its pixels may be anything. */
  take({ width, height }: Box, canvas: HTMLCanvasElement): NativeContext {
    const sizeClass = Math.ceil(Math.log2(width * height));
    let context = this.#byArea[sizeClass];
    if (!context || context.isContextLost?.())
      context = this.originals.viewOf(createScratchContext(canvas, 1, OFF_THE_GPU));
    this.#byArea[sizeClass] = context;

    const carrier = context.canvas;
    if (carrier.width < width || carrier.height < height) {
      carrier.width = Math.min(Math.ceil(ROOM * width), canvas.width);
      carrier.height = Math.min(Math.ceil(ROOM * height), canvas.height);
    } else if (!isInBrowser(carrier)) {
      // In Node, only setting a size lets a canvas forget the images that it has recorded.
      carrier.width = Number(carrier.width);
    }
    return context;
  }
}
