// Paints a soft ellipse as masks, for the tiles of its box that are in the band.
import { Command } from "../records/command";
import { reserveView } from "../records/scratch";
import { MAX_MASK_BYTES, Mask } from "../runs/mask";
import { Runs } from "../runs/runs";
import { coverSoft, TILE_SIDE } from "../shape/smooth/gaussian";

const tile = reserveView<Mask>(MAX_MASK_BYTES);

export function drawSoft<P>(painter: P, runs: Runs, command: Command): void {
  const band = painter.band;
  const right = min(command.right + 1, band.right);
  const bottom = min(command.bottom + 1, band.bottom);
  for (let top = max(command.top, band.top); top < bottom; top += TILE_SIDE) {
    for (let left = max(command.left, band.left); left < right; left += TILE_SIDE) {
      tile.width = <i16>min(right - left, TILE_SIDE);
      tile.height = <i16>min(bottom - top, TILE_SIDE);
      if (coverSoft(tile, command, left, top))
        painter.mask(tile, left, top, command.color, command.alpha, runs);
    }
  }
}
