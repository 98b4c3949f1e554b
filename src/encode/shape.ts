import { Method, Part } from "../../assembly/records/layout";
import { quarterTurns } from "../core/angles";
import { halfSide } from "../core/reach";
import { type Block, FIELD } from "../input/fields";
import type { Origin } from "../pixels/target";
import { nearestSubpixel, snappedMiddle, snappedSpan } from "./rounding";

/** One paint's geometry, as it lies on the surface. The encoder fills it in, step by step. */
export class Shape {
  rx = 0;
  ry = 0;
  rotation = 0;
  cos = 0;
  sin = 0;
  isRotated = false;
  /** A quarter turn has swapped the radii. */
  isSwapped = false;
  part = Part.Fill;
  /** How far a stroke's ring lies from the curve. */
  halfWidth = 0;
  /** How far the stroke paints outside the curve, with its caps. */
  reach = 0;
  cuts = 0;
  method = Method.Midpoint;
  /** Whether its planner has pieces for the payload. */
  hasPieces = false;
  color = 0;
  alpha = 0;
  /** The box, which may lie anywhere in the plane, and the centre from its top left pixel. */
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  cx = 0;
  cy = 0;

  /** Picks the symmetry: a circle or a quarter turn is upright. */
  orient(block: Block, row: number): void {
    const rotation = block[FIELD.rotation.at + row];
    const rx = block[FIELD.rx.at + row];
    const ry = block[FIELD.ry.at + row];
    const turns = rotation === 0 || rx === ry ? 0 : quarterTurns(rotation);
    this.isRotated = turns < 0;
    this.isSwapped = turns === 1 || turns === 3;
    this.rx = this.isSwapped ? ry : rx;
    this.ry = this.isSwapped ? rx : ry;
    this.rotation = turns < 0 ? rotation : 0;
  }

  /** The closed form has no need of this. */
  findAxis(): void {
    this.cos = this.isRotated ? Math.cos(this.rotation) : 1;
    this.sin = this.isRotated ? Math.sin(this.rotation) : 0;
  }

  snap(): void {
    this.rx = snappedSpan(this.rx) / 2;
    this.ry = snappedSpan(this.ry) / 2;
  }

  /** Finds the box, and rounds the centre as the method needs. */
  place(block: Block, row: number, target: Origin): void {
    const { method } = this;
    const planeX = block[FIELD.cx.at + row];
    const planeY = block[FIELD.cy.at + row];
    // The centre's whole part only places the box. All rounding is done on the rest, so that a shape
    // is the same wherever it is in the plane.
    const wholeX = Math.floor(planeX);
    const wholeY = Math.floor(planeY);
    let cx = planeX - wholeX;
    let cy = planeY - wholeY;
    // The margin leaves room for a hard pixel's plus sign, or for a walk's vertices outside the curve.
    let margin = this.reach + 0.25;
    if (method <= Method.Textbook) {
      const spanX = 2 * this.rx;
      const spanY = 2 * this.ry;
      cx = snappedMiddle(planeX, spanX) - wholeX + (spanX & 1) / 2;
      cy = snappedMiddle(planeY, spanY) - wholeY + (spanY & 1) / 2;
      margin = this.part >= Part.Stroke || this.hasPieces ? Math.ceil(this.reach) : 0;
    }
    if (method === Method.ClosedForm) {
      cx = nearestSubpixel(planeX, wholeX);
      cy = nearestSubpixel(planeY, wholeY);
      margin = this.halfWidth;
    }
    const { rx, ry, cos, sin, isRotated } = this;
    let reachX = margin + rx;
    let reachY = margin + ry;
    if (isRotated && method === Method.ClosedForm) reachX = reachY = Math.max(rx, ry);
    else if (isRotated) {
      reachX = margin + halfSide(rx, ry, cos, sin);
      reachY = margin + halfSide(rx, ry, sin, cos);
    }
    const boxX = Math.floor(cx - reachX + 0.5);
    const boxY = Math.floor(cy - reachY + 0.5);
    this.left = wholeX - target.originX + boxX;
    this.top = wholeY - target.originY + boxY;
    this.right = this.left - boxX + Math.floor(cx + reachX + 0.5);
    this.bottom = this.top - boxY + Math.floor(cy + reachY + 0.5);
    this.cx = cx - boxX;
    this.cy = cy - boxY;
  }
}
