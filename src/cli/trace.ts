import { trace } from "../geometry/trace";

export function runTrace(rx: number, ry: number, flags: { json?: boolean }): void {
  const rows = trace(rx, ry);
  if (flags.json) {
    process.stdout.write(`${JSON.stringify(rows)}\n`);
    return;
  }
  const cells = [
    ["region", "k", "p", "x", "y"],
    ...rows.map(({ region, k, p, x, y }) => [region, k, p, x, y].map(String)),
  ];
  const widths = cells[0].map((_, column) =>
    cells.reduce((most, row) => Math.max(most, row[column].length), 0),
  );
  const lines = cells.map((row) =>
    row.map((cell, column) => cell.padStart(widths[column])).join("  "),
  );
  process.stdout.write(`${lines.join("\n")}\n`);
}
