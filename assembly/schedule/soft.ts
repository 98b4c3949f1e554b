// Paints a soft ellipse as masks, or as bells in floats, for the tiles of its box that are in the band.

import { Command } from "../records/command";
import { reserveView } from "../records/scratch";
import { Bell, TILE_SIDE } from "../runs/bell";
import { MAX_MASK_BYTES, Mask } from "../runs/mask";
import { Runs } from "../runs/runs";
import { coverFinely } from "../shape/smooth/fine-gaussian";
import { coverSoft } from "../shape/smooth/gaussian";

const tile = reserveView<Mask>(MAX_MASK_BYTES);
const bell = Bell.reserve();

export function drawSoft<P>(painter: P, runs: Runs, command: Command): void {
  const band = painter.band;
  const right = min(command.right + 1, band.right);
  const bottom = min(command.bottom + 1, band.bottom);
  for (let top = max(command.top, band.top); top < bottom; top += TILE_SIDE) {
    for (let left = max(command.left, band.left); left < right; left += TILE_SIDE) {
      const width = min(right - left, TILE_SIDE);
      const height = min(bottom - top, TILE_SIDE);
      if (painter.hasFloats) {
        bell.width = width;
        bell.height = height;
        if (coverFinely(bell, command, left, top))
          painter.bell(bell, left, top, command.color, command.alpha);
      } else {
        tile.width = <i16>width;
        tile.height = <i16>height;
        if (coverSoft(tile, command, left, top))
          painter.mask(tile, left, top, command.color, command.alpha, runs);
      }
    }
  }
}
