import type { Rgba8 } from "./stores/rgba8";

/** Paints rgba8 pixels over those of a store, from its pixel `first`. Each is one word. */
export function paintOver(store: Rgba8, first: number, pixels: Int32Array): void {
  for (let at = 0; at < pixels.length; at++) {
    const pixel = pixels[at];
    if (pixel >>> 24 === 0) continue;
    // A pixel's bytes are those of its colour, in the other order.
    store.setPaint(
      (pixel << 24) | ((pixel & 0xff00) << 8) | ((pixel >> 8) & 0xff00),
      255,
      pixel >>> 24,
    );
    store.mix(first + at, first + at + 1, 255);
  }
}
