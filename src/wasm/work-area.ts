import { AREA_BYTES, BlendCode, FIRST_AREA_ADDRESS } from "../../assembly/records/layout";
import { Staging } from "../encode/staging";
import type { Scanner } from "../input/scanner";
import type { Convert } from "../pixels/convert";
import { pixelBytes } from "../pixels/formats";
import type { Target } from "../pixels/target";
import { Columns } from "./columns";
import { wasmConvert } from "./convert";
import type { Kernel } from "./instance";
import { instantiate } from "./instance";
import { WasmScanner } from "./scanner";

/** One thread's kernel, and its part of a memory, which batches stream through. */
export class WorkArea {
  readonly kernel: Kernel;
  readonly buffer: ArrayBuffer;
  /** That of the staged commands too. */
  readonly address: number;
  readonly staging: Staging;
  readonly columns: Columns;
  readonly scanner: Scanner;
  readonly convert: Convert;
  #target: Target | undefined;
  #blend = BlendCode.Over;

  /** The calling thread has the index 0, and `threads` is how many draw at once. */
  constructor(
    module: WebAssembly.Module,
    memory: WebAssembly.Memory,
    index: number,
    threads: number,
  ) {
    const address = FIRST_AREA_ADDRESS + index * AREA_BYTES;
    const kernel = instantiate(module, memory, address, threads);
    const { buffer } = memory;
    this.kernel = kernel;
    this.buffer = buffer;
    this.address = address;
    this.staging = new Staging(buffer, address);
    this.columns = new Columns(kernel, buffer, address);
    this.scanner = new WasmScanner(kernel, buffer, address);
    this.convert = wasmConvert(kernel, buffer, address);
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
    this.kernel.setTarget(
      address,
      width,
      format.code,
      pixelBytes(format),
      blend,
      left,
      top,
      right,
      bottom,
    );
  }
}
