import type { BlendCode } from "../../assembly/records/layout";
import type { Staging } from "../encode/staging";
import type { Backend } from "../surface/backend";
import { byteLength, type Frame, type Target } from "../surface/target";
import { Arena } from "./arena";
import { kernelModule } from "./module";

// Chromium holds only about 120 memories at a time, so small surfaces share one.
const SHARED_ARENA_BYTES = 32 * 2 ** 20;
const MAX_SMALL_BYTES = SHARED_ARENA_BYTES / 4;

let openArena: Arena | undefined;

export function createWasmBackend(frame: Frame): Backend {
  const bytes = byteLength(frame);
  if (bytes > MAX_SMALL_BYTES) return new WasmBackend(new Arena(kernelModule(), bytes, 0), bytes);
  if (!openArena?.hasRoomFor(bytes)) openArena = new Arena(kernelModule(), SHARED_ARENA_BYTES, 0);
  return new WasmBackend(openArena, bytes);
}

export class WasmBackend implements Backend {
  readonly name = "wasm";
  readonly pixels: Uint8ClampedArray;
  readonly staging: Staging;
  readonly #arena: Arena;
  readonly #address: number;

  constructor(arena: Arena, bytes: number) {
    this.pixels = arena.allocate(bytes);
    this.staging = arena.staging;
    this.#arena = arena;
    this.#address = this.pixels.byteOffset;
  }

  draw(target: Target, blend: BlendCode): void {
    if (this.staging.commandCount === 0) return;
    this.#arena.aim(this.#address, target, blend);
    this.#arena.kernel.drawCommands(this.staging.commandCount);
  }
}
