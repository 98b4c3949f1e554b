// A framebuffer with a buffer of its own, outside any Wasm memory. The rows that a call may change are
// copied to a work area, drawn there, and copied back.
import { type BlendCode, BOTTOM, BYTES, TOP } from "../../assembly/records/layout";
import type { Backend } from "../encode/backend";
import { drawUnsorted } from "../encode/stage";
import type { Staging } from "../encode/staging";
import type { Batch } from "../input/batch";
import type { Scanner } from "../input/scanner";
import type { Convert } from "../pixels/convert";
import type { Pixels } from "../pixels/store";
import { byteLength, type Frame, type Target } from "../pixels/target";

/** A small ellipse has about this many rows. A few of those are cheaper to copy than the whole clip. */
const USUAL_ROWS = 16;

export class GuestBackend implements Backend {
  readonly name = "wasm";
  readonly pixels: Pixels;
  readonly staging: Staging;
  readonly scanner: Scanner;
  readonly convert: Convert;
  readonly #host: Backend;

  /** The host has the same frame. Its pixels are the work area, which other guests use too. */
  constructor(host: Backend, frame: Frame) {
    this.pixels = new frame.format.PixelArray(new ArrayBuffer(byteLength(frame)));
    this.staging = host.staging;
    this.scanner = host.scanner;
    this.convert = host.convert;
    this.#host = host;
  }

  draw(target: Target, blend: BlendCode): void {
    this.#visit(target, this.#stagedRows(target), () => this.#host.draw(target, blend));
  }

  drawBatch(target: Target, batch: Batch): void {
    const { top, bottom } = target;
    if (batch.count * USUAL_ROWS < bottom - top) drawUnsorted(this, target, batch);
    else this.#visit(target, [top, bottom], () => this.#host.drawBatch(target, batch));
  }

  /** The top and the bottom of each staged command, or else those of the clip, if that is less to copy. */
  #stagedRows({ top, bottom }: Target): number[] {
    const { words, bytes, rest } = this.staging;
    const ends = [];
    let rows = 0;
    for (let at = 0; 4 * at < bytes; at += words[at + BYTES] >> 2) {
      const from = Math.max(words[at + TOP], top);
      const to = Math.min(words[at + BOTTOM] + 1, bottom);
      ends.push(from, to);
      rows += to - from;
    }
    return rest || rows > bottom - top ? [top, bottom] : ends;
  }

  #visit({ width, format }: Target, ends: number[], draw: () => void): void {
    const row = width * format.channels;
    const copy = (from: Pixels, to: Pixels): void => {
      for (let at = 0; at < ends.length; at += 2)
        to.set(from.subarray(ends[at] * row, ends[at + 1] * row), ends[at] * row);
    };
    copy(this.pixels, this.#host.pixels);
    draw();
    copy(this.#host.pixels, this.pixels);
  }
}
