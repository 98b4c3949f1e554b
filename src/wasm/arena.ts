import { AREA_BYTES, FIRST_AREA_ADDRESS } from "../../assembly/records/layout";
import { WorkArea } from "./work-area";

export const PAGE_BYTES = 65536;
const ALIGNMENT = 64;

/**
 * One Wasm memory with its kernel: a work area for each thread, then pixels.
 *
 * Growing a memory detaches its views, so an arena has its full size from the start. Pixels are
 * never reused, as a view of them may outlive its surface; the collector frees the arena whole.
 */
export class Arena {
  readonly memory: WebAssembly.Memory;
  /** The calling thread's. */
  readonly area: WorkArea;
  #next: number;
  readonly #end: number;

  /** With workers, the memory is shared, and `module` must be the kernel built for that. */
  constructor(module: WebAssembly.Module, capacity: number, workers: number) {
    this.#next = FIRST_AREA_ADDRESS + (workers + 1) * AREA_BYTES;
    this.#end = this.#next + capacity;
    // One page is left over for painters that read past the last pixel.
    const pages = Math.ceil(this.#end / PAGE_BYTES) + 1;
    this.memory = new WebAssembly.Memory({ initial: pages, maximum: pages, shared: workers > 0 });
    this.area = new WorkArea(module, this.memory, 0, Math.max(workers, 1));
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
