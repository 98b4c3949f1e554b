import type { Backend } from "../encode/backend";
import { cullingOf, MAX_LISTED } from "../input/culling";
import type { PixelFormat } from "../pixels/formats";
import type { Board } from "./board";
import type { Job, Ring } from "./job";
import { batchOf } from "./job";

/** What one thread has of a shared surface. */
export class StripePainter {
  readonly #seenRows = new Uint32Array(MAX_LISTED);

  constructor(
    private readonly backend: Backend,
    private readonly format: PixelFormat,
    private readonly board: Board,
    private readonly ring: Ring,
  ) {}

  /**
   * Draws the next stripe, and says whether one was ready. A stripe is drawn as any clip is: the thread
   * picks out the wave's rows that can be seen there, and encodes, sorts and paints them.
   */
  drawNext(job: Job): boolean {
    const stripe = this.board.take();
    if (!stripe) return false;
    const { wave, count, top, bottom } = stripe;
    const { width, originX, originY, left, right } = job.target;
    const target = { width, format: this.format, originX, originY, left, top, right, bottom };
    const batch = batchOf(job, this.ring, wave, count);
    if (!batch.isSnapped)
      batch.seen = cullingOf(batch, target, this.backend.scanner, this.#seenRows);
    this.backend.drawBatch(target, batch);
    this.board.finish(stripe);
    return true;
  }
}
