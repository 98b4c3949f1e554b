// The time and peak memory of `render` on ten million rows.
import { execFileSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { seeded } from "../../test/support/random";
import { buildOf, LAST_RELEASE } from "../earlier-build";
import { figure, printMachine, printTable, times } from "../report";

const ROWS = 10_000_000;
const REPORT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';
const FORMATS: Record<string, { header: string; line(row: object): string }> = {
  csv: { header: "x,y,r,fill\n", line: (row) => Object.values(row).join() },
  jsonl: { header: "", line: JSON.stringify },
};

function timeRender(
  dist: string,
  file: string,
  folder: string,
): { seconds: number; megabytes: number } {
  const start = performance.now();
  const args = ["render", file, "--fit", "--size", "1920x1080", "-o", join(folder, "out.png")];
  const stdout = execFileSync(process.execPath, [
    "--import",
    REPORT_PEAK,
    `${dist}/cli.js`,
    ...args,
  ]);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(stdout) / 1024 };
}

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
      const [now, before] = ["dist", buildOf(LAST_RELEASE)].map((dist) =>
        timeRender(dist, file, folder),
      );
      return {
        Format: extension,
        "File MB": figure(statSync(file).size / 2 ** 20),
        Seconds: figure(now.seconds),
        "Peak MB": figure(now.megabytes),
        "Gain over the last release": times(before.seconds / now.seconds),
      };
    });
    printMachine();
    printTable(`${ROWS.toLocaleString("en")} rows.`, rows);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
