// A framebuffer with a buffer of its own, outside any Wasm memory. The pixels that a call may change are
// copied to a host, drawn there, and copied back.

import { type BlendCode, BOTTOM, BYTES, LEFT, RIGHT, TOP } from "../../assembly/records/layout";
import type { Backend } from "../encode/backend";
import { drawUnsorted } from "../encode/stage";
import type { Staging } from "../encode/staging";
import type { Batch } from "../input/batch";
import type { Scanner } from "../input/scanner";
import type { Convert } from "../pixels/convert";
import { byteLength, pixelBytes } from "../pixels/formats";
import type { Pixels } from "../pixels/store";
import type { Frame, Target } from "../pixels/target";

/** Drawing a small ellipse by itself, with the copies of its box, takes as long as copying this many bytes. */
const BYTES_PER_ELLIPSE = 8192;
/** A loop copies a shorter row sooner than `set` has started. */
const MAX_LOOPED_WORDS = 48;

export class GuestBackend implements Backend {
  readonly name = "wasm";
  readonly pixels: Pixels;
  readonly staging: Staging;
  readonly scanner: Scanner;
  readonly convert: Convert;
  readonly #host: Backend;
  readonly #home: Int32Array<ArrayBuffer>;
  readonly #visited: Int32Array;
  readonly #pixelBytes: number;

  /** The host has the same frame. Other guests use its pixels too. */
  constructor(host: Backend, frame: Frame) {
    const { buffer, byteOffset, length } = host.pixels;
    this.#home = new Int32Array(Math.ceil(byteLength(frame) / 4));
    this.#visited = new Int32Array(buffer, byteOffset, this.#home.length);
    this.#pixelBytes = pixelBytes(frame.format);
    this.pixels = new frame.format.PixelArray(this.#home.buffer, 0, length);
    this.staging = host.staging;
    this.scanner = host.scanner;
    this.convert = host.convert;
    this.#host = host;
  }

  draw(target: Target, blend: BlendCode): void {
    const boxes = this.#stagedBoxes(target);
    this.#copy(boxes, target.width, this.#home, this.#visited);
    this.#host.draw(target, blend);
    this.#copy(boxes, target.width, this.#visited, this.#home);
  }

  drawBatch(target: Target, batch: Batch): void {
    const { top, bottom, width } = target;
    if (batch.count * BYTES_PER_ELLIPSE < (bottom - top) * width * this.#pixelBytes) {
      drawUnsorted(this, target, batch);
    } else {
      this.#copy([0, top, width, bottom], width, this.#home, this.#visited);
      this.#host.drawBatch(target, batch);
      this.#copy([0, top, width, bottom], width, this.#visited, this.#home);
    }
  }

  /** The left, top, right and bottom of each staged command, or else of the clip's rows, if that is less to copy. */
  #stagedBoxes({ top, bottom, width }: Target): number[] {
    const { words, bytes, rest } = this.staging;
    const boxes = [];
    let area = 0;
    for (let at = 0; 4 * at < bytes; at += words[at + BYTES] >> 2) {
      const x0 = Math.max(words[at + LEFT], 0);
      const y0 = Math.max(words[at + TOP], top);
      const x1 = Math.min(words[at + RIGHT] + 1, width);
      const y1 = Math.min(words[at + BOTTOM] + 1, bottom);
      boxes.push(x0, y0, x1, y1);
      area += (x1 - x0) * (y1 - y0);
    }
    return rest || area > width * (bottom - top) ? [0, top, width, bottom] : boxes;
  }

  /** Takes whole words, so a few pixels beside a box may go to the host and back too. */
  #copy(boxes: number[], width: number, from: Int32Array, to: Int32Array): void {
    const size = this.#pixelBytes;
    for (let box = 0; box < boxes.length; box += 4) {
      const bottom = boxes[box + 3];
      const rowsAtOnce = boxes[box + 2] - boxes[box] === width ? bottom - boxes[box + 1] : 1;
      for (let y = boxes[box + 1]; y < bottom; y += rowsAtOnce) {
        const start = ((y * width + boxes[box]) * size) >> 2;
        const end = (((y + rowsAtOnce - 1) * width + boxes[box + 2]) * size + 3) >> 2;
        if (end - start > MAX_LOOPED_WORDS) to.set(from.subarray(start, end), start);
        else for (let at = start; at < end; at++) to[at] = from[at];
      }
    }
  }
}
