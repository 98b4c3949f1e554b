import { createSurface } from "midpoint-ellipse";
import { memories } from "midpoint-ellipse/memories";
import { AREA_BYTES } from "../../assembly/records/layout";
import { Technique, USE_COUNTS_ADDRESS } from "../../assembly/records/techniques";
import { assertSame } from "./harness";

const NAMES = Object.keys(Technique).filter((key) => Number.isNaN(Number(key)));

function counters() {
  // The shader's memory is smaller, and has no counters.
  const buffers = memories
    .map((memory) => memory.deref()?.buffer)
    .filter((buffer) => buffer?.byteLength > AREA_BYTES);
  return buffers.map((buffer) => new Uint32Array(buffer, USE_COUNTS_ADDRESS, NAMES.length));
}

/** Starts counting the techniques that the checked kernel uses, on the surfaces that exist. */
export function watchTechniques() {
  const watched = counters().map((counts) => counts.fill(0));
  return () => NAMES.filter((name) => watched.some((counts) => counts[Technique[name]] > 0));
}

/** Compares the batch with the reference, and returns the kernel's techniques. */
export function assertLikeReference(
  options,
  { ellipses, style },
  { clip = null, background } = {},
) {
  const [wasm, js] = ["wasm", "js"].map((backend) => createSurface({ ...options, backend }));
  const techniques = watchTechniques();
  for (const surface of [wasm, js]) {
    surface.clear(background);
    surface.clip = clip;
    surface.drawMany(ellipses, style);
  }
  assertSame(wasm.pixels, js.pixels, options);
  return techniques();
}
