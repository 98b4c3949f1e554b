// Small hard shapes cost more to work out than to paint, and come in few sizes. So each size is
// worked out once, and kept as a stamp.
import { Band } from "../records/band";
import { assertFits, countPath } from "../records/checks";
import { Command } from "../records/command";
import { Part } from "../records/layout";
import { Path } from "../records/paths";
import { reserve, reserveView } from "../records/scratch";
import { Runs } from "../runs/runs";
import { MAX_STAMP_BYTES, MAX_STAMP_SIDE, Stamp } from "../runs/stamp";
import { listRuns } from "../shape/index";

const INDEX_BYTES = 4 * 64 * 64 * 4;
const STORE_BYTES = 1 << 21;

/** A stamp's address for each size. Address 0 holds zeros, which match no surface. */
const index = reserve(INDEX_BYTES);
const stamps = reserve(STORE_BYTES);
let storedBytes = 0;
/** The target's band, stretched to the box of the stamp being made. */
const wholeBox = reserveView<Band>();

/** Only the band may cut a stamp, and its last vector must end within the row. */
/* @inline */ export function isStampable(command: Command, band: Band): bool {
  if (command.hasGeometry) return false;
  const side = max(command.right - command.left, command.bottom - command.top);
  const end = min(band.right - 1, band.surfaceWidth - (16 >> band.pixelShift));
  // One sign bit answers for all three, as each && would cost a branch.
  return ((MAX_STAMP_SIDE - 1 - side) | (command.left - band.left) | (end - command.right)) >= 0;
}

/** `runs` is work space. */
/* @inline */ export function findStamp(
  command: Command,
  band: Band,
  runs: Runs,
  mayOverlap: bool,
): Stamp {
  const kind = ((<i32>(command.part === Part.Outline)) << 1) | <i32>mayOverlap;
  const size = ((command.bottom - command.top) << 6) | (command.right - command.left);
  const slot = index + (((kind << 12) | size) << 2);
  const stamp = load<Stamp>(slot);
  countPath(Path.Stamp);
  if (!((stamp.shape ^ command.shape) | (stamp.surfaceKey ^ surfaceKey(band)))) return stamp;
  return makeStamp(command, band, runs, mayOverlap, slot);
}

function surfaceKey(band: Band): i32 {
  return (band.surfaceWidth << 2) | band.pixelShift;
}

function makeStamp(command: Command, band: Band, runs: Runs, mayOverlap: bool, slot: usize): Stamp {
  if (storedBytes + MAX_STAMP_BYTES > STORE_BYTES) {
    countPath(Path.StampCacheFull);
    memory.fill(index, 0, INDEX_BYTES);
    storedBytes = 0;
  }
  memory.copy(changetype<usize>(wholeBox), changetype<usize>(band), offsetof<Band>());
  wholeBox.top = command.top;
  wholeBox.bottom = command.bottom + 1;
  listRuns(command, wholeBox, runs);

  const stamp = changetype<Stamp>(stamps + storedBytes);
  stamp.shape = command.shape;
  stamp.surfaceKey = surfaceKey(band);
  const corner = command.top * band.surfaceWidth + command.left;
  const end = stamp.fill(runs, wholeBox, corner, mayOverlap);
  assertFits(end, changetype<usize>(stamp), MAX_STAMP_BYTES);
  storedBytes = <i32>(end - stamps);
  store<Stamp>(slot, stamp);
  return stamp;
}
