// Renders a picture as tiles. A job is plain data and needs no other job, so it can go to another
// process or machine; `origin` makes each tile exactly its crop of the whole.
//
//   node examples/tiles.js [folder]
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createSurface } from "midpoint-ellipse";
import { encodePng } from "midpoint-ellipse/png";

export function tileJobs({ width, height, ...drawing }, side) {
  const jobs = [];
  for (let y = 0; y < height; y += side) {
    for (let x = 0; x < width; x += side) {
      const tile = {
        origin: { x, y },
        width: Math.min(side, width - x),
        height: Math.min(side, height - y),
      };
      jobs.push({ tile, ...drawing });
    }
  }
  return jobs;
}

export function renderTile({ tile, background, ellipses, style }) {
  const surface = createSurface(tile);
  surface.clear(background);
  surface.drawMany(ellipses, style);
  return surface;
}

export function rosette(width, height) {
  const rotation = Array.from({ length: 72 }, (_, index) => (index * Math.PI) / 72);
  const stroke = rotation.map((_, index) => `hsl(${index * 5} 80% 60%)`);
  return {
    width,
    height,
    background: "#0b1020",
    ellipses: { cx: width / 2, cy: height / 2, rx: 0.48 * height, ry: 0.15 * height, rotation },
    style: { stroke, strokeWidth: 2, opacity: 0.8, antialias: true },
  };
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  const folder = process.argv[2] ?? "build/tiles";
  const jobs = tileJobs(rosette(4096, 4096), 1024);
  mkdirSync(folder, { recursive: true });
  for (const job of jobs) {
    const { x, y } = job.tile.origin;
    writeFileSync(join(folder, `${x}-${y}.png`), encodePng(renderTile(job)));
  }
  console.log(`Wrote ${jobs.length} tiles to ${folder}`);
}
