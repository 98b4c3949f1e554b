import { createSurface } from "midpoint-ellipse";
import { accelerate } from "midpoint-ellipse/canvas";
import type { Swarm } from "./swarm";

const BACKGROUND = "#070a16";

export interface Renderer {
  name: string;
  color: string;
  draw(swarm: Swarm, antialias: boolean): void;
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
      draw({ cx, cy, rx, ry, colors }, antialias) {
        surface.clear(BACKGROUND);
        surface.drawMany({ cx, cy, rx, ry }, { fill: colors, antialias });
        context.putImageData(surface.toImageData(), 0, 0);
      },
    }),
  );
  const native: Renderer = {
    name: "Canvas 2D",
    color: "var(--red)",
    draw: (swarm) => drawWithCanvas(context, swarm),
  };
  // Accelerating changes a context for good, so this lane draws on one of its own and copies that.
  const hidden = Object.assign(document.createElement("canvas"), { width, height });
  const accelerated: Renderer = {
    name: "Accelerated Canvas",
    color: "var(--green)",
    draw(swarm, antialias) {
      drawWithCanvas(accelerate(hidden, { antialias }), swarm);
      context.drawImage(hidden, 0, 0);
    },
  };
  return [...ours, native, accelerated];
}

function drawWithCanvas(context: CanvasRenderingContext2D, swarm: Swarm): void {
  const { count, cx, cy, rx, ry, cssColors } = swarm;
  context.fillStyle = BACKGROUND;
  context.fillRect(0, 0, context.canvas.width, context.canvas.height);
  for (let index = 0; index < count; index++) {
    context.fillStyle = cssColors[index];
    context.beginPath();
    context.ellipse(cx[index] + 0.5, cy[index] + 0.5, rx[index], ry[index], 0, 0, 2 * Math.PI);
    context.fill();
  }
  // A canvas defers its work until a pixel is read.
  context.getImageData(0, 0, 1, 1);
}
