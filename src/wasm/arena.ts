import { COMMAND_WORDS, MAX_COMMANDS, MAX_NUMBERS } from "../../assembly/layout";
import { Staging } from "../commands/staging";
import type { Target } from "../commands/target";
import { aimKernel, type Kernel } from "./exports";
import { instantiate } from "./instance";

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
  readonly stagingBase: number;
  /** Where each worker's scratch starts. */
  readonly workerScratch: number[] = [];
  #target: Target | undefined;
  #blend = 0;
  #next: number;
  readonly #end: number;

  /** With workers, the memory is shared, and `module` must be the kernel built for that. */
  constructor(module: WebAssembly.Module, pixelBytes: number, workers: number) {
    this.memory = new WebAssembly.Memory({ initial: 1, maximum: MAX_PAGES, shared: workers > 0 });
    const kernel = instantiate(module, this.memory);
    this.stagingBase = align(kernel.heapBase());
    let next = kernel.mapStaging(this.stagingBase);
    for (let worker = 0; worker < workers; worker++) {
      this.workerScratch.push(next);
      next = kernel.mapScratch(next);
    }
    this.#next = kernel.mapScratch(next);
    this.#end = this.#next + pixelBytes;
    // The page already there is spare, for painters that read a vector past the last pixel.
    this.memory.grow(Math.ceil(this.#end / PAGE_BYTES));
    kernel.initScratch();

    const { buffer } = this.memory;
    this.kernel = kernel;
    this.staging = new Staging(
      new Int32Array(buffer, kernel.commandsAddress(), MAX_COMMANDS * COMMAND_WORDS),
      new Float64Array(buffer, kernel.numbersAddress(), MAX_NUMBERS),
    );
  }

  /** Points the kernel at a framebuffer. A target belongs to one, so the same target needs nothing. */
  aim(address: number, target: Target, blend: number): void {
    if (target === this.#target && blend === this.#blend) return;
    this.#target = target;
    this.#blend = blend;
    aimKernel(this.kernel, address, target, blend);
  }

  hasRoomFor(bytes: number): boolean {
    return this.#next + bytes <= this.#end;
  }

  allocate(bytes: number): Uint8ClampedArray {
    const pixels = new Uint8ClampedArray(this.memory.buffer, this.#next, bytes);
    this.#next = align(this.#next + bytes);
    return pixels;
  }
}

function align(address: number): number {
  return Math.ceil(address / ALIGNMENT) * ALIGNMENT;
}
