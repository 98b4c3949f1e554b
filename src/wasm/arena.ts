import {
  BlendCode,
  COMMANDS_ADDRESS,
  SCRATCH_BYTES,
  STAGING_END,
} from "../../assembly/records/layout";
import { Staging } from "../encode/staging";
import type { Scanner } from "../input/scanner";
import type { Convert } from "../pixels/convert";
import { pixelBytes } from "../pixels/formats";
import type { Target } from "../pixels/target";
import { Columns } from "./columns";
import { wasmConvert } from "./convert";
import { instantiate, type Kernel, type TargetArguments } from "./instance";
import { WasmScanner } from "./scanner";

export const PAGE_BYTES = 65536;
const ALIGNMENT = 64;

/**
 * One Wasm memory with its kernel: the staging area, a scratch area for each thread, then pixels.
 *
 * Growing a memory detaches its views, so an arena has its full size from the start. Pixels are
 * never reused, as a view of them may outlive its surface; the collector frees the arena whole.
 */
export class Arena {
  readonly memory: WebAssembly.Memory;
  readonly kernel: Kernel;
  readonly staging: Staging;
  readonly columns: Columns;
  readonly scanner: Scanner;
  readonly convert: Convert;
  /** Where each worker's scratch starts. */
  readonly workerScratch: number[];
  /** The arguments of the kernel's last `setTarget`, which each worker repeats. */
  targetArguments?: TargetArguments;
  #target: Target | undefined;
  #blend = BlendCode.Over;
  #next: number;
  readonly #end: number;

  /** With workers, the memory is shared, and `module` must be the kernel built for that. */
  constructor(module: WebAssembly.Module, capacity: number, workers: number) {
    const scratchOf = (thread: number): number => STAGING_END + thread * SCRATCH_BYTES;
    this.workerScratch = Array.from({ length: workers }, (_, worker) => scratchOf(worker + 1));
    this.#next = scratchOf(workers + 1);
    this.#end = this.#next + capacity;
    // One page is left over for painters that read past the last pixel.
    const pages = Math.ceil(this.#end / PAGE_BYTES) + 1;
    this.memory = new WebAssembly.Memory({ initial: pages, maximum: pages, shared: workers > 0 });
    this.kernel = instantiate(module, this.memory, scratchOf(0));

    const { buffer } = this.memory;
    this.staging = new Staging(buffer, COMMANDS_ADDRESS);
    this.columns = new Columns(this.kernel, buffer);
    this.scanner = new WasmScanner(this.kernel, buffer);
    this.convert = wasmConvert(this.kernel, buffer);
  }

  /**
   * Points the kernel at a framebuffer.
   * A Target belongs to one framebuffer, so a repeated Target needs no call to the kernel.
   */
  setTarget(address: number, target: Target, blend: BlendCode): void {
    if (target === this.#target && blend === this.#blend) return;
    this.#target = target;
    this.#blend = blend;
    const { width, format, left, top, right, bottom } = target;
    const clip = [left, top, right, bottom] as const;
    this.targetArguments = [address, width, format.code, pixelBytes(format), blend, ...clip];
    this.kernel.setTarget(...this.targetArguments);
  }

  hasRoomFor(bytes: number): boolean {
    return this.#next + bytes <= this.#end;
  }

  /** Returns the address. */
  allocate(bytes: number): number {
    const address = this.#next;
    this.#next = Math.ceil((this.#next + bytes) / ALIGNMENT) * ALIGNMENT;
    return address;
  }
}
