// A page in Chromium can have only about 120 Wasm memories, and its other code may need some. Counting ours
// would not tell how many are left, as most may be garbage. The engine knows, so it is asked now and then.

/** How long to wait after a refusal. An engine collects all garbage before it refuses, which is slow. */
export const RETRY_MS = 1000;
/** This many are left for the page's other code, and for the hosts of our guests. */
const HEADROOM = 56;
const MEMORIES_PER_PROBE = 16;

/** How many memories may be taken before the engine is asked. Few programs get as far as the first probe. */
let spare = 32;
let nextProbeTime = 0;

/** Says whether one more memory would leave the headroom. */
export function takeSpareMemory(): boolean {
  if (spare === 0 && Date.now() >= nextProbeTime) {
    if (hasRoomFor(HEADROOM + MEMORIES_PER_PROBE)) spare = MEMORIES_PER_PROBE;
    else nextProbeTime = Date.now() + RETRY_MS;
  }
  if (spare === 0) return false;
  spare--;
  return true;
}

/** An empty memory counts towards the limit as any other does. */
function hasRoomFor(length: number): boolean {
  try {
    Array.from({ length }, () => new WebAssembly.Memory({ initial: 0, maximum: 0 }));
    return true;
  } catch {
    return false;
  }
}
