// The stencils of a batch's usual mark, one for each subpixel offset of the centre, made from its masks.
// A centre in the lower half of its pixel takes the stencil of its mirror image, upside down.
import { blendStencil, clearStencil, cutStencil } from "../paint/stencils";
import { Band } from "../records/band";
import { assertFits, countUse, Technique } from "../records/checks";
import { HAS_FILL, HAS_STROKE, SUBPIXELS } from "../records/layout";
import { LONG_MARK_BYTES, Mark, usualMark } from "../records/mark";
import { keepLoaded, reserve, reserveView } from "../records/scratch";
import { Stencil, stencilBytes } from "../runs/stencil";
import { findMask } from "./mask-cache";

/** Up to a radius of 7 with the stroke. The mask cache keeps both masks of all such circles. */
const MAX_SLOT_BYTES = 968;
const SLOTS = SUBPIXELS * (SUBPIXELS / 2 + 1);
/** Fewer like marks would not gain back the time that their stencils take to make. */
const MARKS_WITHOUT_STENCILS = 2 * SLOTS;

@unmanaged
class Cache {
  slotBytes: i32;
  likeMarks: i32;
}

const cache = reserveView<Cache>();
/** The mark that the stencils are of. */
const model = reserveView<Mark>();
const made = reserve(SLOTS);
const slots = reserve(SLOTS * MAX_SLOT_BYTES + 16);

/** Empties the cache if the usual mark has changed. Returns whether that mark can have stencils. */
export function prepareStencils(): bool {
  const usual = usualMark();
  if (usual.parts !== (HAS_FILL | HAS_STROKE)) return false;
  if (!model.hasSameSizeAndAlphas(usual)) {
    model.copy(usual);
    memory.fill(made, 0, SLOTS);
    cache.likeMarks = 0;
    cache.slotBytes = stencilBytes(usual.rx + usual.ry);
  }
  return cache.slotBytes <= MAX_SLOT_BYTES;
}

/** Returns false if the mark must be painted from its masks. */
@inline
export function drawStencil(mark: Mark, band: Band): bool {
  if (!model.hasSameSizeAndAlphas(mark)) return false;
  if (cache.likeMarks < MARKS_WITHOUT_STENCILS) {
    cache.likeMarks++;
    return false;
  }
  // This prefetches the start of the next mark's stencil, and the processor goes on to the rest.
  const next = changetype<Mark>(changetype<usize>(mark) + LONG_MARK_BYTES);
  const later = slots + min(<u32>slotOf(next), <u32>SLOTS - 1) * cache.slotBytes;
  keepLoaded(load<i32>(later) | load<i32>(later, 64));

  const slot = slotOf(mark);
  const stencil = changetype<Stencil>(slots + slot * cache.slotBytes);
  if (!load<u8>(made + slot)) makeStencil(stencil, slot, band);
  return blendStencil(band, stencil, mark, <i32>mark.detailY > SUBPIXELS / 2);
}

function slotOf(mark: Mark): i32 {
  return min(<i32>mark.detailY, SUBPIXELS - mark.detailY) * SUBPIXELS + mark.detailX;
}

function makeStencil(stencil: Stencil, slot: i32, band: Band): void {
  countUse(Technique.Stencil);
  store<u8>(made + slot, 1);
  model.detailX = <u8>(slot & (SUBPIXELS - 1));
  model.detailY = <u8>(slot >> ctz(SUBPIXELS));
  const ring = findMask(model, HAS_STROKE, band);
  stencil.takeBox(ring);
  assertFits(stencil.addressOf(0, stencil.height), changetype<usize>(stencil), cache.slotBytes);
  clearStencil(stencil);
  cutStencil(stencil, ring, model.strokeAlpha, 16);
  cutStencil(stencil, findMask(model, HAS_FILL, band), model.alpha, 0);
}
