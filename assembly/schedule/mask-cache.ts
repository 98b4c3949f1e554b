// Most plots have one size of marker, so the masks of a batch's usual size are kept,
// one for each subpixel offset of the centre. A mask is made when it is first needed, in the same way as one
// that is not kept, so a miss costs nothing extra.
import { Band } from "../records/band";
import { assertFits, countUse, Technique } from "../records/checks";
import { HAS_FILL, HAS_STROKE, SUBPIXELS } from "../records/layout";
import { Mark, MarkKind, usualMark } from "../records/mark";
import { reserve, reserveView } from "../records/scratch";
import { MAX_MASK_BYTES, MAX_MASK_SIDE, Mask, maskBytes } from "../runs/mask";
import { coverFill, coverRing } from "../shape/smooth/closed-form";

/** A larger mask takes as long to read from memory as to make again. */
const MAX_SLOT_BYTES = 512;
const SLOTS = SUBPIXELS * SUBPIXELS;

@unmanaged
class Cache {
  size: i64;
  parts: i32;
  halfTurns: f32;
  /** A slot holds the fill's mask, and then the stroke's. The size is 0 if masks are not kept. */
  slotBytes: i32;
  fillBytes: i32;
}

const cache = reserveView<Cache>();
/** HAS_FILL and HAS_STROKE for the masks that each slot has. */
const made = reserve(SLOTS);
const slots = reserve(SLOTS * MAX_SLOT_BYTES);
const spare = reserveView<Mask>(MAX_MASK_BYTES);

/** Empties the cache if the usual mark has changed. */
export function prepareMasks(): void {
  const usual = usualMark();
  if (isCached(usual)) return;
  cache.size = usual.size;
  cache.parts = usual.parts;
  cache.halfTurns = usual.halfTurns;
  memory.fill(made, 0, SLOTS);
  const hasStroke = usual.parts & HAS_STROKE;
  const ry = hasStroke ? usual.rx : usual.ry;
  const longer = max(usual.rx, ry);
  const fillBytes = cache.halfTurns === 1 ? maskBytes(usual.rx, ry) : maskBytes(longer, longer);
  cache.fillBytes = usual.parts & HAS_FILL ? fillBytes : 0;
  const reach = usual.rx + usual.ry;
  const bytes = cache.fillBytes + (hasStroke ? maskBytes(reach, reach) : 0);
  cache.slotBytes = bytes <= MAX_SLOT_BYTES ? bytes : 0;
}

/** The mask of the part HAS_FILL or HAS_STROKE of a mark. It is valid until the next call. */
@inline
export function findMask(mark: Mark, part: i32, band: Band): Mask {
  const slot = slotOf(mark);
  const mask = changetype<Mask>(
    slots + slot * cache.slotBytes + (part - HAS_FILL) * cache.fillBytes,
  );
  if (load<u8>(made + slot) & part) {
    if (mark.kind === MarkKind.Usual) return mask;
    if (isCached(mark)) return mask;
  }
  return makeMask(mark, part, band, slot, mask);
}

/** Whether the cache is for the shape of a long mark. The tests are joined with no branch. */
@inline
function isCached(mark: Mark): bool {
  return (
    (<i32>(mark.size === cache.size) &
      <i32>(mark.parts === cache.parts) &
      <i32>(mark.halfTurns === cache.halfTurns)) !==
    0
  );
}

function slotOf(mark: Mark): i32 {
  return <i32>mark.detailY * SUBPIXELS + mark.detailX;
}

function makeMask(mark: Mark, part: i32, band: Band, slot: i32, kept: Mask): Mask {
  const sized = mark.kind === MarkKind.Usual ? usualMark() : mark;
  const isKept = cache.slotBytes > 0 && isCached(sized);
  const mask = isKept ? kept : spare;
  const top = isKept ? -MAX_MASK_SIDE : band.top - mark.y;
  const bottom = isKept ? MAX_MASK_SIDE : band.bottom - mark.y;
  if (part === HAS_STROKE) coverRing(mask, mark, sized, top, bottom);
  else coverFill(mask, mark, sized, top, bottom);
  if (isKept) {
    countUse(Technique.CachedMask);
    store<u8>(made + slot, load<u8>(made + slot) | part);
    const room = part === HAS_FILL ? cache.fillBytes : cache.slotBytes - cache.fillBytes;
    assertFits(mask.end, changetype<usize>(mask), room);
  }
  return mask;
}
