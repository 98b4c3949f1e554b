import { writeFileSync } from "node:fs";
import { Readable } from "node:stream";
import { decode } from "fast-png";
import { runProgram } from "midpoint-ellipse/cli";
import { expect, vi } from "vitest";

/** Runs the program in this process. */
export async function command(args, input = "") {
  const written = { stdout: [], stderr: [] };
  vi.spyOn(process, "stdin", "get").mockReturnValue(Readable.from([Buffer.from(input)]));
  for (const [name, chunks] of Object.entries(written))
    vi.spyOn(process[name], "write").mockImplementation((chunk) => chunks.push(Buffer.from(chunk)));
  const status = await runProgram(args.split(" ")).finally(() => vi.restoreAllMocks());
  return { status, stdout: Buffer.concat(written.stdout), stderr: written.stderr.join("") };
}

export function render(content, flags = "", name = "in.csv") {
  writeFileSync(name, content);
  return command(`render ${name} -o - ${flags}`.trim());
}

export function imageOf({ status, stdout, stderr }) {
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return decode(stdout);
}

export function expectOneLine({ status, stderr }, message) {
  expect(status).toBe(1);
  expect(stderr).toMatch(/^error: [^\n]*\n$/);
  expect(stderr).toContain(message);
}
