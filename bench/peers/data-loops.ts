// What a careful programmer would write in place of the data options. Every array is made beforehand.
import type { Transform } from "../../dist/index.js";
import type { Clusters } from "../clusters";
import { FRAME } from "../scenes";

export class Preparer {
  readonly #cx: Float32Array;
  readonly #cy: Float32Array;
  readonly #fill: Uint32Array;

  constructor(count: number) {
    this.#cx = new Float32Array(count);
    this.#cy = new Float32Array(count);
    this.#fill = new Uint32Array(count);
  }

  /** Scales and culls. The test is in data units and has no branch, so unseen rows are cheap and cause no wrong guess. */
  sparse(
    { cx, cy }: Clusters,
    transform: Transform,
    reach: number,
  ): { cx: Float32Array; cy: Float32Array } {
    const { scaleX, scaleY, translateX, translateY } = transform;
    const middleX = (FRAME.width / 2 - translateX) / scaleX;
    const middleY = (FRAME.height / 2 - translateY) / scaleY;
    const halfX = (FRAME.width / 2 + reach) / Math.abs(scaleX);
    const halfY = (FRAME.height / 2 + reach) / Math.abs(scaleY);
    const [outX, outY] = [this.#cx, this.#cy];
    let count = 0;
    for (let row = 0, end = cx.length; row < end; row++) {
      if (!(+(Math.abs(cx[row] - middleX) < halfX) & +(Math.abs(cy[row] - middleY) < halfY)))
        continue;
      outX[count] = scaleX * cx[row] + translateX;
      outY[count++] = scaleY * cy[row] + translateY;
    }
    return { cx: outX.subarray(0, count), cy: outY.subarray(0, count) };
  }

  /** Only scales, which is quicker when most rows are seen. */
  dense({ cx, cy }: Clusters, transform: Transform): { cx: Float32Array; cy: Float32Array } {
    const { scaleX, scaleY, translateX, translateY } = transform;
    const [outX, outY] = [this.#cx, this.#cy];
    for (let row = 0, end = cx.length; row < end; row++) {
      outX[row] = scaleX * cx[row] + translateX;
      outY[row] = scaleY * cy[row] + translateY;
    }
    return { cx: outX.subarray(0, cx.length), cy: outY.subarray(0, cx.length) };
  }

  colors({ category }: Clusters, palette: Uint32Array): Uint32Array {
    const fill = this.#fill;
    for (let row = 0; row < category.length; row++) fill[row] = palette[category[row]];
    return fill.subarray(0, category.length);
  }
}

export function swapRedAndBlue(from: Int32Array, to: Int32Array): void {
  for (let at = 0, end = from.length; at < end; at++) {
    const word = from[at];
    to[at] = (word & 0xff00ff00) | ((word & 255) << 16) | ((word >> 16) & 255);
  }
}

/** Four pixels at a time, as three words. The number of pixels must be a multiple of four. */
export function rgbToRgba(from: Int32Array, to: Int32Array): void {
  for (let at = 0, out = 0, end = from.length; at < end; at += 3, out += 4) {
    const first = from[at];
    const second = from[at + 1];
    const third = from[at + 2];
    to[out] = first | 0xff000000;
    to[out + 1] = (first >>> 24) | (second << 8) | 0xff000000;
    to[out + 2] = (second >>> 16) | (third << 16) | 0xff000000;
    to[out + 3] = (third >>> 8) | 0xff000000;
  }
}

export function rgbaToRgb(from: Int32Array, to: Int32Array): void {
  for (let at = 0, out = 0, end = from.length; at < end; at += 4, out += 3) {
    to[out] = (from[at] & 0xffffff) | (from[at + 1] << 24);
    to[out + 1] = ((from[at + 1] >> 8) & 0xffff) | (from[at + 2] << 16);
    to[out + 2] = ((from[at + 2] >> 16) & 255) | (from[at + 3] << 8);
  }
}
