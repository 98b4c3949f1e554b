// Small hard shapes cost more to work out than to paint, and come in few sizes. So each size is
// worked out once, and kept as a stamp.
import { gather } from "../math";
import { Band } from "../records/band";
import { assertFits, countUse, Technique } from "../records/checks";
import { Command } from "../records/command";
import { HIDE_ANY, PAYLOAD_BYTES, Part } from "../records/layout";
import { IS_TEMPLATE, Mark, SIZE_TABLE_BYTES, sizeOffsets } from "../records/mark";
import { reserve, reserveView } from "../records/scratch";
import { template, templateSerial } from "../records/template";
import { Runs } from "../runs/runs";
import { MAX_STAMP_BYTES, Stamp } from "../runs/stamp";
import { listRuns } from "../shape/index";

const INDEX_BYTES = 4 * SIZE_TABLE_BYTES;
const STORE_BYTES = 1 << 21;

/**
 * A stamp's address for each size.
 * An empty slot points at address 0, where the key is 0 and never matches.
 */
const index = reserve(INDEX_BYTES);
const stamps = reserve(STORE_BYTES);
let storedBytes = 0;
/** A band at the surface's top left that holds the stamp being made. */
const wholeBox = reserveView<Band>();
const box = reserveView<Command>();
const moved = reserveView<Command>(PAYLOAD_BYTES);
/** Where the stamp of the last template is, and which template that was. */
let templateSlot: usize = 0;
let stampedSerial = 0;

/** `runs` is work space. Making a stamp may drop all others. */
export function findStamp(mark: Mark, band: Band, mayOverlap: bool, runs: Runs): Stamp {
  const stamp = load<Stamp>(slotOf(mark, mayOverlap));
  countUse(Technique.Stamp);
  return stamp.key === keyOf(band, mark.parts) ? stamp : makeStamp(mark, band, mayOverlap, runs);
}

/**
 * Looks up four marks by their first words, as `slotOf` does with `mayOverlap`. The caller must check
 * each stamp's key. The look-up stays within the index even for records that are not marks.
 */
@inline
export function lastStampsOf(heads: v128): v128 {
  const kind = v128.and(i32x4.shl(heads, 7), i32x4.splat(2 * SIZE_TABLE_BYTES));
  const table = i32x4.splat(<i32>index + SIZE_TABLE_BYTES);
  return gather(i32x4.add(v128.or(kind, sizeOffsets(heads)), table));
}

@inline
function slotOf(mark: Mark, mayOverlap: bool): usize {
  const kind = ((mark.parts & 1) << 1) | <i32>mayOverlap;
  return index + kind * SIZE_TABLE_BYTES + mark.sizeOffset;
}

/** A stamp's offsets hold for only one format and surface width. The parts are the low byte. */
export function keyOf(band: Band, parts: i32): i32 {
  return (band.surfaceWidth << 11) | (band.pixelShift << 8) | parts;
}

/** The command for a hard mark with its top left at (left, top). It is valid until the next call. */
export function commandOfMark(mark: Mark, left: i32, top: i32): Command {
  if (mark.parts & IS_TEMPLATE) return templateAt(left, top);
  box.part = mark.parts & 1;
  box.method = (mark.parts >> 1) & 1;
  box.cuts = mark.parts & <u8>HIDE_ANY;
  box.left = left;
  box.top = top;
  box.right = left + mark.detailX;
  box.bottom = top + mark.detailY;
  return box;
}

function templateAt(left: i32, top: i32): Command {
  countUse(Technique.Template);
  const model = template();
  memory.copy(changetype<usize>(moved), changetype<usize>(model), PAYLOAD_BYTES);
  moveBox(changetype<usize>(moved) + offsetof<Command>("left"), left - model.left, top - model.top);
  moveBox(changetype<usize>(moved.payload), left - model.left, top - model.top);
  moved.payload.dataOffset += changetype<i32>(model) - changetype<i32>(moved);
  return moved;
}

function moveBox(sides: usize, dx: i32, dy: i32): void {
  v128.store(sides, i32x4.add(v128.load(sides), i32x4(dx, dy, dx, dy)));
}

/** Call before looking for stamps. */
@inline
export function dropStaleTemplate(): void {
  if (stampedSerial === templateSerial()) return;
  stampedSerial = templateSerial();
  if (templateSlot) store<usize>(templateSlot, 0);
}

/** Lists the spans of a part of a mark, at the top left of a surface. */
export function listWhole(mark: Mark, part: Part, surfaceWidth: i32, runs: Runs): void {
  const command = commandOfMark(mark, 0, 0);
  if (!(mark.parts & IS_TEMPLATE)) command.part = <u8>part;
  wholeBox.surfaceWidth = surfaceWidth;
  wholeBox.right = command.right + 1;
  wholeBox.bottom = command.bottom + 1;
  listRuns(command, wholeBox, runs);
}

function makeStamp(mark: Mark, band: Band, mayOverlap: bool, runs: Runs): Stamp {
  if (storedBytes + MAX_STAMP_BYTES > STORE_BYTES) {
    countUse(Technique.StampCacheFull);
    memory.fill(index, 0, INDEX_BYTES);
    storedBytes = 0;
  }
  listWhole(mark, mark.parts & 1, band.surfaceWidth, runs);

  const stamp = changetype<Stamp>(stamps + storedBytes);
  stamp.key = keyOf(band, mark.parts);
  const end = stamp.fill(runs, wholeBox.bottom, band.pixelShift, mayOverlap);
  assertFits(end, changetype<usize>(stamp), MAX_STAMP_BYTES);
  storedBytes = <i32>(end - stamps);
  store<Stamp>(slotOf(mark, mayOverlap), stamp);
  if (mark.parts & IS_TEMPLATE) templateSlot = slotOf(mark, mayOverlap);
  return stamp;
}
