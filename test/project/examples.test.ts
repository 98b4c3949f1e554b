import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { decode } from "fast-png";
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

test("npm start draws the zip codes", () => {
  const output = execFileSync(
    process.execPath,
    ["--import", "tsx", "examples/zip-codes.ts", "build/zip-codes.png"],
    {
      encoding: "utf8",
    },
  );
  expect(output).toMatch(/42,049 zip codes.*\nwasm .* ms.*\njs .* ms.*\nBoth gave the same bytes/);
  expect(decode(readFileSync("build/zip-codes.png"))).toMatchObject({ width: 1920, height: 1080 });
});

test("the flights example writes a shaded picture", () => {
  const args = ["--import", "tsx", "examples/flights.ts", "build/flights.png"];
  expect(execFileSync(process.execPath, args, { encoding: "utf8" })).toContain("200,000 flights");
  const { data } = decode(readFileSync("build/flights.png"));
  expect(new Set(new Uint32Array(data.slice().buffer)).size).toBeGreaterThan(200);
});
