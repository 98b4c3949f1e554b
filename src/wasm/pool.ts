// Decides where a surface's pixels go. One kept surface keeps its whole arena. So the first small surfaces
// share one arena, and large ones have one each for as long as the page has memories to spare. All others
// are guests, which are freed one by one, and visit a host arena to be drawn on.

import { AREA_BYTES } from "../../assembly/records/layout";
import { type Weak, weakly } from "../core/weak";
import type { Backend } from "../encode/backend";
import { byteLength } from "../pixels/formats";
import type { Frame } from "../pixels/target";
import { Arena } from "./arena";
import { WasmBackend } from "./backend";
import { GuestBackend } from "./guest";
import { countMemory, hasSpareMemory } from "./headroom";
import { kernelModule } from "./module";
import type { WorkArea } from "./work-area";

const MEGABYTE = 2 ** 20;
const MAX_SMALL_BYTES = MEGABYTE;
const SHARED_ARENA_BYTES = 32 * MEGABYTE;
/** A host for a larger surface would cost more than an arena of its own. */
const MAX_GUEST_BYTES = 64 * MEGABYTE;

/** How long to wait after a refusal. An engine collects all garbage before it refuses, which is slow. */
const RETRY_MS = 1000;

/** The shared arena, while it has room. */
let open: Arena | undefined;
/** Its buffer, which lives for as long as any view of its pixels does. */
let sharedBuffer: Weak<ArrayBuffer> | undefined;
/** By the log2 of their size. Each lives for as long as its guests do. */
const hosts: (Weak<WorkArea> | undefined)[] = [];
let refusal: { error: unknown; bytes: number; until: number } | undefined;

/** With `mayGiveUp`, this repeats a recent refusal rather than ask the engine again. */
export function createWasmBackend(frame: Frame, mayGiveUp: boolean): Backend {
  const bytes = byteLength(frame);
  const home =
    bytes <= MAX_SMALL_BYTES ? sharedArena(bytes, mayGiveUp) : ownArena(bytes, mayGiveUp);
  if (home) return new WasmBackend(home.area, home.allocate(bytes), frame);

  const size = Math.ceil(Math.log2(Math.max(bytes, MAX_SMALL_BYTES)));
  const host = hosts[size]?.deref() ?? createArena(2 ** size, mayGiveUp).area;
  hosts[size] = weakly(host);
  return new GuestBackend(new WasmBackend(host, host.address + AREA_BYTES, frame), frame);
}

function sharedArena(bytes: number, mayGiveUp: boolean): Arena | undefined {
  if (!sharedBuffer?.deref()) {
    open = createArena(SHARED_ARENA_BYTES, mayGiveUp);
    sharedBuffer = weakly(open.memory.buffer);
  }
  if (!open?.hasRoomFor(bytes)) open = undefined;
  return open;
}

function ownArena(bytes: number, mayGiveUp: boolean): Arena | undefined {
  if (!hasSpareMemory() && bytes <= MAX_GUEST_BYTES) return undefined;
  const arena = createArena(bytes, mayGiveUp);
  countMemory(arena.memory.buffer);
  return arena;
}

function createArena(bytes: number, mayGiveUp: boolean): Arena {
  if (mayGiveUp && refusal && bytes >= refusal.bytes && Date.now() < refusal.until)
    throw refusal.error;
  const module = kernelModule();
  try {
    return new Arena(module, bytes, 0);
  } catch (error) {
    refusal = { error, bytes, until: Date.now() + RETRY_MS };
    throw error;
  }
}
