// The examples import the build in dist/, as `npm start` does.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { decode } from "fast-png";
import { expect, test } from "vitest";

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
