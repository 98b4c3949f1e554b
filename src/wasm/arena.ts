import {
  BlendCode,
  COMMAND_WORDS,
  COMMANDS_ADDRESS,
  MAX_COMMANDS,
  MAX_NUMBERS,
  NUMBERS_ADDRESS,
  STAGING_END,
} from "../../assembly/records/layout";
import { Staging } from "../encode/staging";
import type { Target } from "../surface/target";
import { aimAt, instantiate, type Kernel } from "./instance";

const PAGE_BYTES = 65536;
const MAX_PAGES = 32768;
const ALIGNMENT = 64;

/**
 * One Wasm memory with its kernel: the staging area, a scratch area for each thread, then pixels.
 *
 * Growing a memory detaches its views, so an arena takes its size before it makes any. Pixels are
 * never reused, as a view of them may outlive its surface; the collector frees the arena whole.
 */
export class Arena {
  readonly memory: WebAssembly.Memory;
  readonly kernel: Kernel;
  readonly staging: Staging;
  /** Where each worker's scratch starts. */
  readonly workerScratch: number[];
  #target: Target | undefined;
  #blend = BlendCode.Over;
  #next: number;
  readonly #end: number;

  /** With workers, the memory is shared, and `module` must be the kernel built for that. */
  constructor(module: WebAssembly.Module, pixelBytes: number, workers: number) {
    this.memory = new WebAssembly.Memory({ initial: 1, maximum: MAX_PAGES, shared: workers > 0 });
    this.kernel = instantiate(module, this.memory, STAGING_END);
    const scratchOf = (thread: number): number => STAGING_END + thread * this.kernel.scratchBytes();
    this.workerScratch = Array.from({ length: workers }, (_, worker) => scratchOf(worker + 1));
    this.#next = scratchOf(workers + 1);
    this.#end = this.#next + pixelBytes;
    // The page already there is spare, for painters that read a vector past the last pixel.
    this.memory.grow(Math.ceil(this.#end / PAGE_BYTES));

    const { buffer } = this.memory;
    this.staging = new Staging(
      new Int32Array(buffer, COMMANDS_ADDRESS, MAX_COMMANDS * COMMAND_WORDS),
      new Float64Array(buffer, NUMBERS_ADDRESS, MAX_NUMBERS),
    );
  }

  /** Points the kernel at a framebuffer. A target belongs to one, so the same target needs nothing. */
  aim(address: number, target: Target, blend: BlendCode): void {
    if (target === this.#target && blend === this.#blend) return;
    this.#target = target;
    this.#blend = blend;
    this.kernel.setTarget(...aimAt(address, target, blend));
  }

  hasRoomFor(bytes: number): boolean {
    return this.#next + bytes <= this.#end;
  }

  allocate(bytes: number): Uint8ClampedArray {
    const pixels = new Uint8ClampedArray(this.memory.buffer, this.#next, bytes);
    this.#next = Math.ceil((this.#next + bytes) / ALIGNMENT) * ALIGNMENT;
    return pixels;
  }
}
