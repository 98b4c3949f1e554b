import { Band } from "../../records/band";
import { Mark, SHORT_MARK_BYTES } from "../../records/mark";
import { Runs } from "../../runs/runs";

/** Lists the spans of a mark that has a table of rows. */
export function listRowMark(mark: Mark, band: Band, runs: Runs): void {
  runs.begin(band);
  const x = i32x4.splat(mark.x);
  const firsts = changetype<usize>(mark) + SHORT_MARK_BYTES - mark.y;
  const lasts = firsts + mark.rowTableBytes;
  const bottom = min(mark.y + mark.detailY + 1, band.bottom);
  for (let y = max(mark.y, band.top); y < bottom; y += 4)
    runs.addFourSpans(
      y,
      bottom - y,
      i32x4.add(x, fourBytes(firsts + y)),
      i32x4.add(x, fourBytes(lasts + y)),
    );
}

function fourBytes(at: usize): v128 {
  return i32x4.extend_low_i16x8_s(v128.load8x8_s(at));
}
