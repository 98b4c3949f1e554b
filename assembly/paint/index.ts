// The one place that knows every blend and every format.

import { Band } from "../records/band";
import { countUse, Technique } from "../records/checks";
import { BlendCode, FormatCode } from "../records/layout";
import { Runs } from "../runs/runs";
import { Add } from "./blends/add";
import { Copy } from "./blends/copy";
import { Over } from "./blends/over";
import { Float32 } from "./formats/float32";
import { Gray8 } from "./formats/gray8";
import { AnyAlpha, areOpaque, Opaque, Rgba8 } from "./formats/rgba8";
import { Rgba16 } from "./formats/rgba16";
import { Painter } from "./painter";

/** Calls a job's `run` method with the Painter for the band's format and blend, on a range of records. */
export function withPainter<Job>(band: Band, runs: Runs, first: usize, end: usize): bool {
  if (band.blend === BlendCode.Over) return withFormat<Job, Over>(band, runs, first, end);
  if (band.blend === BlendCode.Copy) return withFormat<Job, Copy>(band, runs, first, end);
  return withFormat<Job, Add>(band, runs, first, end);
}

function withFormat<Job, Blend>(band: Band, runs: Runs, first: usize, end: usize): bool {
  if (band.format === FormatCode.Gray8) return run<Job, Gray8, Blend>(band, runs, first, end);
  if (band.format === FormatCode.Rgba16) return run<Job, Rgba16, Blend>(band, runs, first, end);
  if (band.format === FormatCode.Float32) return run<Job, Float32, Blend>(band, runs, first, end);
  if (!changetype<Blend>(0).storesAlpha && band.isOpaque)
    return run<Job, Rgba8<Opaque>, Blend>(band, runs, first, end);
  return run<Job, Rgba8<AnyAlpha>, Blend>(band, runs, first, end);
}

function run<Job, Format, Blend>(band: Band, runs: Runs, first: usize, end: usize): bool {
  const painter = changetype<Painter<Format, Blend>>(band);
  return changetype<Job>(0).run<Painter<Format, Blend>>(painter, runs, first, end);
}

/**
 * Finds out whether a band is opaque, which lets all its commands take a simpler blend. Reading it
 * in order also fills the cache faster than painting would, so it pays on every format.
 */
export function surveyBand(band: Band): void {
  let common = i32x4.splat(-1);
  for (let y = band.top; y < band.bottom; y++) {
    const end = band.addressOf(band.right, y);
    let at = band.addressOf(band.left, y);
    for (; at + 64 <= end; at += 64) {
      common = v128.and(common, v128.and(v128.load(at), v128.load(at, 16)));
      common = v128.and(common, v128.and(v128.load(at, 32), v128.load(at, 48)));
    }
    for (; at < end; at += 4) common = v128.and(common, v128.load32_splat(at));
  }
  band.isOpaque = areOpaque(common);
  if (band.isOpaque) countUse(Technique.OpaqueBand);
}
