// A page in Chromium can have only about 120 Wasm memories, with its workers, and its other code may need some.

/** This leaves about 50, after the memory that small surfaces share and the hosts of guests. */
const MAX_OWN_MEMORIES = 64;

let ownMemories = 0;
let registry: FinalizationRegistry<undefined> | undefined;

/** Whether one more surface may have a memory to itself. Outside browsers there is room for thousands. */
export function hasSpareMemory(): boolean {
  return ownMemories < MAX_OWN_MEMORIES || !("isSecureContext" in globalThis);
}

/** A memory counts for as long as its buffer lives, which any view of its pixels keeps. */
export function countMemory(buffer: ArrayBuffer): void {
  ownMemories++;
  if (typeof FinalizationRegistry !== "function") return;
  registry ??= new FinalizationRegistry(() => ownMemories--);
  registry.register(buffer, undefined);
}
