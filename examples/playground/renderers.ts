import { createSurface } from "midpoint-ellipse";
import { accelerate } from "midpoint-ellipse/canvas";
import type { Shape } from "./shapes";
import type { Swarm } from "./swarm";

const BACKGROUND = "#070a16";
/** A browser may otherwise move a canvas off its GPU because of the race's own reading. */
export const RACE_ATTRIBUTES = { willReadFrequently: false };

export interface Renderer {
  name: string;
  color: string;
  /** It may return a remark on how the swarm was drawn. */
  draw(shape: Shape, swarm: Swarm, antialias: boolean): string | undefined;
}

/** Leaves Wasm out where the browser cannot run it. */
export function createRenderers(context: CanvasRenderingContext2D): Renderer[] {
  const { width, height } = context.canvas;
  const surfaces = [
    createSurface({ width, height }),
    createSurface({ width, height, backend: "js" }),
  ];
  const ours = surfaces.slice(surfaces[0].backend === "wasm" ? 0 : 1).map(
    (surface): Renderer => ({
      name: surface.backend === "wasm" ? "Wasm" : "JS",
      color: surface.backend === "wasm" ? "var(--gold)" : "var(--blue)",
      draw(shape, swarm, antialias) {
        surface.clear(BACKGROUND);
        shape.draw(surface, swarm, antialias);
        context.putImageData(surface.toImageData(), 0, 0);
        return undefined;
      },
    }),
  );
  const native: Renderer = {
    name: "Canvas 2D",
    color: "var(--red)",
    draw: (shape, swarm) => void drawWithCanvas(context, shape, swarm),
  };
  // Accelerating changes a context, so this lane draws on one of its own and copies that.
  const hidden = Object.assign(document.createElement("canvas"), { width, height });
  const accelerated: Renderer = {
    name: "Accelerated Canvas",
    color: "var(--green)",
    draw(shape, swarm, antialias) {
      const own = accelerate(hidden, { antialias, contextAttributes: RACE_ATTRIBUTES });
      const before = { ...own.stats };
      drawWithCanvas(own, shape, swarm);
      context.drawImage(hidden, 0, 0);
      const { kernel, tooFew, native } = own.stats;
      if (kernel > before.kernel) return undefined;
      if (tooFew > before.tooFew)
        return "All native: too few, or too little saved on each, to pay for a layer";
      return native > before.native
        ? "All native: it cannot speed up sprites"
        : "All native: this canvas is on a GPU";
    },
  };
  return [...ours, native, accelerated];
}

function drawWithCanvas(context: CanvasRenderingContext2D, shape: Shape, swarm: Swarm): void {
  context.fillStyle = BACKGROUND;
  context.fillRect(0, 0, context.canvas.width, context.canvas.height);
  shape.drawNatively(context, swarm);
}
