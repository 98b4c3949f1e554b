import { PATH_COUNTS_ADDRESS, Path } from "../../assembly/records/paths";

const NAMES = Object.keys(Path).filter((key) => Number.isNaN(Number(key)));

/** Starts counting the paths that the checked kernel takes in a surface's memory. */
export function watchPaths(surface) {
  const counts = new Uint32Array(surface.pixels.buffer, PATH_COUNTS_ADDRESS, NAMES.length).fill(0);
  return () => NAMES.filter((name) => counts[Path[name]] > 0);
}
