// Renders a picture as tiles. A job is plain data and needs no other job, so it can go to another
// process or machine; `origin` makes each tile exactly its crop of the whole.
//
//   npx tsx examples/tiles.ts [folder]
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  createSurface,
  type EllipseColumns,
  type Point,
  type StyleColumns,
  type Surface,
} from "midpoint-ellipse";
import { encodePng } from "midpoint-ellipse/png";

interface Drawing {
  background: string;
  ellipses: EllipseColumns;
  style: StyleColumns;
}

interface Picture extends Drawing {
  width: number;
  height: number;
}

interface Job extends Drawing {
  tile: { origin: Point; width: number; height: number };
}

export function tileJobs({ width, height, ...drawing }: Picture, side: number): Job[] {
  const jobs: Job[] = [];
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

export function renderTile({ tile, background, ellipses, style }: Job): Surface {
  const surface = createSurface(tile);
  surface.clear(background);
  surface.drawMany(ellipses, style);
  return surface;
}

export function rosette(width: number, height: number): Picture {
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
