import { createSurface } from "midpoint-ellipse";
import { Technique, USE_COUNTS_ADDRESS } from "../../assembly/records/techniques";
import { assertSame } from "./harness";

const NAMES = Object.keys(Technique).filter((key) => Number.isNaN(Number(key)));

/** Starts counting the techniques that the checked kernel uses in a surface's memory. */
export function watchTechniques(surface) {
  const counts = new Uint32Array(surface.pixels.buffer, USE_COUNTS_ADDRESS, NAMES.length).fill(0);
  return () => NAMES.filter((name) => counts[Technique[name]] > 0);
}

/** Compares the batch with the reference, and returns the kernel's techniques. */
export function assertLikeReference(
  options,
  { ellipses, style },
  { clip = null, background } = {},
) {
  const [wasm, js] = ["wasm", "js"].map((backend) => createSurface({ ...options, backend }));
  const techniques = watchTechniques(wasm);
  for (const surface of [wasm, js]) {
    surface.clear(background);
    surface.clip = clip;
    surface.drawMany(ellipses, style);
  }
  assertSame(wasm.pixels, js.pixels, options);
  return techniques();
}
