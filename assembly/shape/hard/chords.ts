import { Command } from "../../records/command";
import { TIE_MARGIN } from "../../records/layout";

/** A rotated ellipse in a band. Its chord at the height y is centred on shear·y, and reaches scale·√(reachY² − y²) each way. */
@unmanaged
export class Chords {
  cx: f64;
  cy: f64;
  reachX: f64;
  reachY: f64;
  shear: f64;
  scale: f64;
  rightmostY: f64;
  left: i32;
  /** From the top of the command's box. */
  firstRow: i32;

  @inline set(command: Command, top: i32): void {
    const rx = command.geometry.rx + TIE_MARGIN;
    const ry = command.geometry.ry + TIE_MARGIN;
    const cos = command.geometry.cos;
    const sin = command.geometry.sin;
    const reachX = Math.sqrt(rx * rx * cos * cos + ry * ry * sin * sin);
    const reachY = Math.sqrt(rx * rx * sin * sin + ry * ry * cos * cos);
    const skew = (rx - ry) * (rx + ry) * sin * cos;
    this.cx = command.geometry.cx;
    this.cy = command.geometry.cy;
    this.reachX = reachX;
    this.reachY = reachY;
    this.shear = skew / (reachY * reachY);
    this.scale = (rx * ry) / (reachY * reachY);
    this.rightmostY = skew / reachX;
    this.left = command.left;
    this.firstRow = top - command.top;
  }
}
