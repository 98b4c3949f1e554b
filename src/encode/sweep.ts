// Turns an arc's angles into the rays and the pivot that the backends cut a hard shape along.
import * as layout from "../../assembly/records/layout";
import { axisOf, sweepBetween } from "../core/angles";
import { MIN_RADIUS } from "../core/limits";
import { type Block, FIELD } from "../input/fields";
import type { Shape } from "./shape";
import type { Staging } from "./staging";

// Rays are turned back by this much. A pixel exactly on one then lies just after it, in the slice
// that starts there, however the angle was rounded.
export const RAY_LEAD = 1e-10;

export interface Arc {
  rx: number;
  ry: number;
  rotation: number;
  start: number;
  end: number;
}

/** Writes the sweep's numbers for the next command, and returns its cuts. */
export function encodeSweep(out: Staging, arc: Arc, isChord: boolean): number {
  const { numbers, nextGeometry: at } = out;
  const [cos, sin] = axisOf(arc.rotation);
  const rx = Math.max(arc.rx, MIN_RADIUS);
  const ry = Math.max(arc.ry, MIN_RADIUS);
  // Stores the point (u, v) of the unit circle as it lies on the screen.
  const store = (field: number, u: number, v: number): void => {
    numbers[at + field] = rx * u * cos - ry * v * sin;
    // Hard cuts divide by y, and need to know which way a level ray leans.
    numbers[at + field + 1] = rx * u * sin + ry * v * cos || Math.sign(u * cos - v * sin) * 1e-100;
  };
  const storeRay = (field: number, angle: number): void => {
    const u = Math.cos(angle);
    const v = Math.sin(angle);
    store(field, u + v * RAY_LEAD, v - u * RAY_LEAD);
  };

  const sweep = sweepBetween(arc.start, arc.end);
  if (isChord) {
    const middle = Math.atan2(Math.sin(arc.start), Math.cos(arc.start)) + sweep / 2;
    const u = Math.cos(middle);
    const v = Math.sin(middle);
    store(layout.PIVOT_X, u * Math.cos(sweep / 2), v * Math.cos(sweep / 2));
    // A chord is a half turn about its own midpoint. It is moved a hair up and left, so that the
    // pixels exactly on it all go to one side.
    numbers[at + layout.PIVOT_X] -= 1e-8;
    numbers[at + layout.PIVOT_Y] -= Math.PI * 1e-8;
    store(layout.START_X, v, -u);
    store(layout.END_X, -v, u);
    return layout.SWEEP;
  }
  // The pivot is just left of the centre, which gives the centre pixel the angle 0.
  store(layout.PIVOT_X, -1e-30, 0);
  storeRay(layout.START_X, arc.start);
  storeRay(layout.END_X, arc.end);
  return sweep > Math.PI ? layout.SWEEP | layout.REFLEX : layout.SWEEP;
}

/** Angles are measured on the ellipse as the caller gave it, before any swap of the radii. */
export function arcOf(block: Block, row: number, { rx, ry, isSwapped }: Shape): Arc {
  return {
    rx: isSwapped ? ry : rx,
    ry: isSwapped ? rx : ry,
    rotation: block[FIELD.rotation.at + row],
    start: block[FIELD.startAngle.at + row],
    end: block[FIELD.endAngle.at + row],
  };
}
