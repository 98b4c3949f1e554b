// The time and peak memory of `render` on ten million rows.
import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { seeded } from "../../test/support/random";
import { figure, printMachine, printTable } from "../report";

const ROWS = 10_000_000;
const REPORT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';
const FORMATS: Record<string, { header: string; line(row: object): string }> = {
  csv: { header: "x,y,r,fill\n", line: (row) => Object.values(row).join() },
  jsonl: { header: "", line: JSON.stringify },
};

export function run(): void {
  const folder = mkdtempSync(join(tmpdir(), "bench-cli-"));
  try {
    const rows = Object.entries(FORMATS).map(([extension, { header, line }]) => {
      const file = join(folder, `rows.${extension}`);
      const random = seeded(1);
      const place = () => random.integer(0, 1e6) / 100;
      const row = () => ({
        x: place(),
        y: place(),
        r: random.integer(1, 4),
        fill: `#${random.integer(0x100000, 0xffffff).toString(16)}`,
      });
      writeFileSync(file, header);
      for (let written = 0; written < ROWS; written += 100_000) {
        appendFileSync(file, Array.from({ length: 100_000 }, () => `${line(row())}\n`).join(""));
      }
      const start = performance.now();
      const args = ["render", file, "--fit", "--size", "1920x1080", "-o", join(folder, "out.png")];
      const { status, stdout } = spawnSync(
        process.execPath,
        ["--import", REPORT_PEAK, "dist/cli.js", ...args],
        { stdio: ["ignore", "pipe", "inherit"] },
      );
      if (status !== 0) throw new Error(`render failed on ${extension}`);
      return {
        Format: extension,
        "File MB": figure(statSync(file).size / 2 ** 20),
        Seconds: figure((performance.now() - start) / 1000),
        "Peak MB": figure(Number(stdout) / 1024),
      };
    });
    printMachine();
    printTable(`${ROWS.toLocaleString("en")} rows.`, rows);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
