// Picks the painter for a band.

import { Band } from "../records/band";
import { countUse, Technique } from "../records/checks";
import { BlendCode, FormatCode } from "../records/layout";
import { Runs } from "../runs/runs";
import { Add, AnyBlend, Over } from "./blends";
import { AnyFormat } from "./formats/any";
import { Float32 } from "./formats/float32";
import { Gray8 } from "./formats/gray8";
import { AnyAlpha, areOpaque, Opaque, Rgba8 } from "./formats/rgba8";
import { Rgba16 } from "./formats/rgba16";
import { Rgba32f } from "./formats/rgba32f";
import { Painter } from "./painter";

/**
 * Calls a job's `run` method with the Painter for the band's format and blend, on a range of records.
 * The common pairs have a painter compiled for them. All others share the general one.
 */
export function withPainter<Job>(band: Band, runs: Runs, first: usize, end: usize): void {
  const format = band.format;
  const isOpaque = format === FormatCode.Rgba8 && band.isOpaque;
  const isOver = band.blend === BlendCode.Over;
  const isAdd = band.blend === BlendCode.Add;
  if (isOver && isOpaque) run<Job, Rgba8<Opaque>, Over>(band, runs, first, end);
  else if (isOver && format === FormatCode.Rgba8)
    run<Job, Rgba8<AnyAlpha>, Over>(band, runs, first, end);
  else if (isOver && format === FormatCode.Gray8) run<Job, Gray8, Over>(band, runs, first, end);
  else if (isOver && format === FormatCode.Rgba16) run<Job, Rgba16, Over>(band, runs, first, end);
  else if (isOver && format === FormatCode.Rgba32f) run<Job, Rgba32f, Over>(band, runs, first, end);
  else if (isAdd && isOpaque) run<Job, Rgba8<Opaque>, Add>(band, runs, first, end);
  else if (isAdd && format === FormatCode.Gray8) run<Job, Gray8, Add>(band, runs, first, end);
  else if (isAdd && format === FormatCode.Rgba16) run<Job, Rgba16, Add>(band, runs, first, end);
  else if (isAdd && format === FormatCode.Float32) run<Job, Float32, Add>(band, runs, first, end);
  else if (isAdd && format === FormatCode.Rgba32f) run<Job, Rgba32f, Add>(band, runs, first, end);
  else run<Job, AnyFormat, AnyBlend>(band, runs, first, end);
}

function run<Job, Format, Blend>(band: Band, runs: Runs, first: usize, end: usize): void {
  const painter = changetype<Painter<Format, Blend>>(band);
  changetype<Job>(0).run<Painter<Format, Blend>>(painter, runs, first, end);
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
