import { createSurface } from "midpoint-ellipse";
import { PATH_COUNTS_ADDRESS, Path } from "../../assembly/records/paths";
import { assertSame } from "./harness";

const NAMES = Object.keys(Path).filter((key) => Number.isNaN(Number(key)));

/** Starts counting the paths that the checked kernel takes in a surface's memory. */
export function watchPaths(surface) {
  const counts = new Uint32Array(surface.pixels.buffer, PATH_COUNTS_ADDRESS, NAMES.length).fill(0);
  return () => NAMES.filter((name) => counts[Path[name]] > 0);
}

/** Compares the batch with the reference, and returns the kernel's paths. */
export function assertLikeReference(
  options,
  { ellipses, style },
  { clip = null, background } = {},
) {
  const [wasm, js] = ["wasm", "js"].map((backend) => createSurface({ ...options, backend }));
  const paths = watchPaths(wasm);
  for (const surface of [wasm, js]) {
    surface.clear(background);
    surface.clip = clip;
    surface.drawMany(ellipses, style);
  }
  assertSame(wasm.pixels, js.pixels, options);
  return paths();
}
