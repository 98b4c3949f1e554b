import { existsSync, readFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import type { Times } from "./measure";

export interface Result {
  name: string;
  ms: Times;
}

/** About three significant digits, or a dash for what was not measured. */
export function figure(value: number | undefined): string {
  if (value === undefined || Number.isNaN(value)) return "–";
  return value >= 100 ? Math.round(value).toLocaleString("en") : value.toFixed(value >= 10 ? 1 : 2);
}

export const times = (ratio: number): string =>
  `${ratio.toFixed(ratio >= 10 ? 0 : ratio >= 2 ? 1 : 2)}×`;

/** Prints objects as a Markdown table, with their keys as its header. */
export function printTable(title: string, rows: object[]): void {
  const cells = [Object.keys(rows[0]), ...rows.map((row) => Object.values(row).map(String))];
  const widths = cells[0].map((_, column) =>
    Math.max(3, ...cells.map((row) => row[column].length)),
  );
  const line = (row: string[]): string =>
    `| ${row.map((cell, column) => cell[column ? "padStart" : "padEnd"](widths[column])).join(" | ")} |`;
  const rule = widths.map((width, column) => "-".repeat(width - 1) + (column ? ":" : "-"));
  console.log(`\n${title}\n\n${[cells[0], rule, ...cells.slice(1)].map(line).join("\n")}`);
}

export function printMachine(packages: string[] = []): void {
  const versionOf = (name: string): string => {
    const top = `node_modules/${name}/package.json`;
    return JSON.parse(readFileSync(existsSync(top) ? top : `bench/peers/${top}`, "utf8")).version;
  };
  const parts = [
    cpus()[0].model,
    `${availableParallelism()} cores`,
    `Node ${process.versions.node}`,
  ];
  console.log([...parts, ...packages.map((name) => `${name} ${versionOf(name)}`)].join(", "));
}

export function printCanvasTable(results: Result[]): void {
  printTable(
    "Plain Canvas calls, median ms.",
    results.map(({ name, ms }) => ({
      Scene: name,
      Native: figure(ms.native),
      Accelerated: figure(ms.accelerated),
      Gain: times(ms.native / ms.accelerated),
      "After the last call": figure(ms.wait),
    })),
  );
}
