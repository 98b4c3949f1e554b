import { createSurface, type Surface } from "midpoint-ellipse";
import { shade } from "midpoint-ellipse/shade";
import { seeded } from "../test/support/random";
import { FRAME } from "./scenes";

export const SOFT_COUNT = 100_000;
export const HEAT_RADIUS = 15;

export interface Streaks {
  cx: Float32Array;
  cy: Float32Array;
  rx: Float32Array;
  ry: number;
  rotation: Float32Array;
}

/** The heat map has the same centres. */
export function streaks(): Streaks {
  const random = seeded(1);
  const column = (low: number, high: number): Float32Array =>
    new Float32Array(SOFT_COUNT).map(() => random.between(low, high));
  return {
    cx: column(0, FRAME.width),
    cy: column(0, FRAME.height),
    rx: column(3, 10),
    ry: 2,
    rotation: column(0, Math.PI),
  };
}

/** Our heat map, from the centres to a shaded picture. */
export function heatMap({ cx, cy }: Streaks): {
  heat: Surface<"float32">;
  picture: Surface;
  draw(): void;
} {
  const heat = createSurface({ ...FRAME, format: "float32" });
  const picture = createSurface(FRAME);
  const draw = (): void => {
    heat.clear();
    heat.drawMany({ cx, cy, rx: HEAT_RADIUS }, { fill: 1, blend: "add", falloff: "gaussian" });
    shade(heat, { scale: "linear", into: picture });
  };
  return { heat, picture, draw };
}
