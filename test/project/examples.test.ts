import { expect, test } from "vitest";
import { renderTile, rosette, tileJobs } from "../../examples/tiles";
import { assertSame } from "../support/harness";

test("tiles rendered as independent jobs stitch exactly", () => {
  const picture = rosette(700, 500);
  const whole = renderTile(tileJobs(picture, 700)[0]).pixels;
  expect(new Set(whole).size).toBeGreaterThan(100);
  const stitched = new Uint8ClampedArray(whole.length);
  for (const job of tileJobs(picture, 93)) {
    const { pixels, width, height } = renderTile(JSON.parse(JSON.stringify(job)));
    const { x, y } = job.tile.origin;
    for (let row = 0; row < height; row++) {
      stitched.set(
        pixels.subarray(4 * row * width, 4 * (row + 1) * width),
        4 * ((y + row) * 700 + x),
      );
    }
  }
  assertSame(stitched, whole);
});
