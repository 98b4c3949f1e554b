// For angles that run anticlockwise on screen, as they do wherever y points upward.
import type { Quadrant } from "../core/types";
import { type Chunk, mapColumn } from "./spool";

/** `stretch` is how much more y is scaled than x. A rotation follows the direction that it names. */
export function mirrorAngles(
  { rotation, startAngle, endAngle }: Chunk,
  stretch: number,
): Pick<Chunk, "rotation" | "startAngle" | "endAngle"> {
  return {
    rotation: mapColumn(rotation, (angle) =>
      stretch === 1 ? 0 - angle : 0 - Math.atan2(stretch * Math.sin(angle), Math.cos(angle)),
    ),
    startAngle: mapColumn(endAngle, (angle) => -angle),
    endAngle: mapColumn(startAngle, (angle) => -angle),
  };
}

export function mirrorQuadrant(quadrant: Quadrant): Quadrant {
  return quadrant.replace(/top|bottom/, (side) => (side === "top" ? "bottom" : "top")) as Quadrant;
}
