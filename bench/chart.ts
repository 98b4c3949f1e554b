// Draws each scene's lead over its fastest peer.
import { writeFileSync } from "node:fs";
import { createCanvas } from "@napi-rs/canvas";
import { times } from "./report";

const [WIDTH, ROW, LEFT, TOP] = [820, 30, 140, 52];

export function writeChart(
  file: string,
  results: { name: string; rival: string; lead: number }[],
): void {
  const canvas = createCanvas(WIDTH, TOP + ROW * results.length + 14);
  const context = canvas.getContext("2d");
  const write = (text: string, x: number, y: number, color: string, align: string): void => {
    Object.assign(context, {
      fillStyle: color,
      textAlign: align,
      textBaseline: "middle",
      font: "14px DejaVu Sans, sans-serif",
    });
    context.fillText(text, x, y);
  };
  context.fillStyle = "#0b1020";
  context.fillRect(0, 0, canvas.width, canvas.height);
  write(
    "Times faster than the best rival of each scene, on one thread",
    LEFT,
    26,
    "#e8ecf8",
    "left",
  );

  const leads = results.map(({ lead }) => lead);
  const scale = (WIDTH - LEFT - 230) / Math.max(...leads);
  for (const [index, { name, rival }] of results.entries()) {
    const y = TOP + ROW * (index + 0.5);
    const end = LEFT + scale * leads[index];
    context.fillStyle = "#ffc857";
    context.fillRect(LEFT, y - 9, end - LEFT, 18);
    write(name, LEFT - 10, y, "#e8ecf8", "right");
    write(times(leads[index]), end + 8, y, "#e8ecf8", "left");
    write(rival, end + 58, y, "#9aa6c8", "left");
  }
  writeFileSync(file, canvas.toBuffer("image/png"));
}
