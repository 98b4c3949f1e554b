// Decides which arena a surface goes in. One kept surface keeps its whole arena, so only surfaces of
// a like size share one. A page in Chromium can have only about 120 memories, so the more arenas
// there are, the more surfaces each new one takes.
import { Arena } from "./arena";
import { kernelModule } from "./module";

const MEGABYTE = 2 ** 20;
/** The largest surface of each size class but the last. */
const CLASS_LIMITS = [MEGABYTE / 16, MEGABYTE];
const SMALL_ARENA_BYTES = 32 * MEGABYTE;
const MAX_SHARED_BYTES = 128 * MEGABYTE;
/** Up to this many arenas, a large surface has one to itself. */
const FREE_ARENAS = 24;
const ARENAS_PER_DOUBLING = 8;
/**
 * How long to wait after a refusal.
 * An engine collects all garbage before it refuses, which is slow.
 */
const RETRY_MS = 1000;

/** The arena that each class is filling. */
const open: (Arena | undefined)[] = [];
let arenaCount = 0;
let registry: FinalizationRegistry<undefined> | undefined;
let refusal: { error: unknown; bytes: number; until: number } | undefined;

/** With `mayGiveUp`, this repeats a recent refusal rather than ask the engine again. */
export function arenaFor(bytes: number, mayGiveUp: boolean): Arena {
  const sizeClass = CLASS_LIMITS.filter((limit) => bytes > limit).length;
  const current = open[sizeClass];
  if (current?.hasRoomFor(bytes)) return current;
  if (mayGiveUp && refusal && bytes >= refusal.bytes && Date.now() < refusal.until)
    throw refusal.error;

  const isLarge = sizeClass === CLASS_LIMITS.length;
  const doublings = Math.max(Math.ceil((arenaCount + 1 - FREE_ARENAS) / ARENAS_PER_DOUBLING), 0);
  const wanted = (isLarge ? bytes + 64 : SMALL_ARENA_BYTES) * 2 ** doublings;
  const arena = createArena(Math.max(Math.min(wanted, MAX_SHARED_BYTES), bytes), bytes);
  // An arena for one surface is not kept here, so that it can be freed with that surface.
  open[sizeClass] = isLarge && doublings === 0 ? undefined : arena;
  return arena;
}

function createArena(capacity: number, bytes: number): Arena {
  const module = kernelModule();
  try {
    const arena = new Arena(module, capacity, 0);
    registry ??= globalThis.FinalizationRegistry && new FinalizationRegistry(() => arenaCount--);
    registry?.register(arena.memory, undefined);
    arenaCount++;
    return arena;
  } catch (error) {
    refusal = { error, bytes, until: Date.now() + RETRY_MS };
    throw error;
  }
}
