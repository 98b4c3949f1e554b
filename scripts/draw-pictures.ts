// npm run pictures: draws the manual's pictures with the library itself.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import {
  type Box,
  type Color,
  createSurface,
  foci,
  fromFoci,
  type Point,
  type Style,
  type Surface,
  trace,
} from "midpoint-ellipse";
import { encodePng } from "midpoint-ellipse/png";
import { shade } from "midpoint-ellipse/shade";
import { flightCentres } from "../examples/flight-data";
import { zipCodeCentres } from "../examples/zip-code-data";

const [NIGHT, TILE, WHITE, GRAY] = ["#0b1020", "#182039", "#e8ecf8", "#56628a"];
const [GOLD, BLUE, RED, GREEN, VIOLET] = ["#ffc857", "#5cc8ff", "#ff6b81", "#6ee7a8", "#b57bff"];
const TURN = 2 * Math.PI;
type Draw = (surface: Surface) => void;

const steps = (count: number, make: (index: number, share: number) => number): number[] =>
  Array.from({ length: count }, (_, index) => make(index, index / count));

function picture(name: string, width: number, height: number, draw: Draw): void {
  const surface = createSurface({ width, height });
  surface.clear(NIGHT);
  draw(surface);
  writeFileSync(`docs/images/${name}.png`, encodePng(surface));
}

function fillBox(surface: Surface, box: Box, color: Color): void {
  surface.clip = box;
  surface.clear(color);
  surface.clip = null;
}

/** Draws a window of the plane, and shows it at (x, y) with each pixel as a square. */
function magnify(
  surface: Surface,
  { x, y, zoom }: Point & { zoom: number },
  { width, height, ...origin }: Box,
  draw: Draw,
): void {
  const source = createSurface({ width, height, origin });
  source.clear(TILE);
  draw(source);
  const colors = new DataView(source.pixels.buffer, source.pixels.byteOffset);
  const side = zoom > 4 ? zoom - 1 : zoom;
  for (let index = 0; index < width * height; index++) {
    const square = {
      x: x + zoom * (index % width),
      y: y + zoom * Math.floor(index / width),
      width: side,
      height: side,
    };
    fillBox(surface, square, colors.getUint32(4 * index));
  }
}

picture("zip-codes", 900, 480, (surface) => {
  surface.drawMany(
    { ...zipCodeCentres(900, 480), rx: 1.3 },
    { fill: "#ffb340", opacity: 0.4, blend: "add", antialias: true },
  );
});

picture("flights", 906, 300, (surface) => {
  const [width, height] = [450, 300];
  const flights = { ...flightCentres(width, height), rx: 1.5 };
  surface.clip = { x: 0, y: 0, width, height };
  surface.drawMany(flights, { fill: GOLD, opacity: 0.5, antialias: true });
  surface.clip = null;
  const counts = createSurface({ width, height, format: "float32" });
  counts.drawMany(flights, { fill: 1, blend: "add", antialias: true });
  const { pixels } = shade(counts);
  for (let at = 0; at < width * height; at++) {
    const to = Math.floor(at / width) * surface.width + (at % width) + width + 6;
    if (counts.pixels[at] > 0) surface.pixels.set(pixels.subarray(4 * at, 4 * at + 4), 4 * to);
  }
});

// Each draws about the origin, and names a point on an edge to zoom in on.
type Exhibit = [[number, number], (on: Surface, antialias: boolean) => void];
const GALLERY: Exhibit[] = [
  [
    [46, 28],
    (on, antialias) =>
      on.draw({ cx: 0, cy: 0, rx: 62, ry: 42 }, { fill: VIOLET, stroke: WHITE, antialias }),
  ],
  [
    [52, 30],
    (on, antialias) =>
      on.drawMany(
        {
          cx: 0,
          cy: 0,
          rx: 64,
          ry: steps(6, (index) => (index % 2 ? 3 : 16)),
          rotation: steps(6, (_, share) => (share * TURN) / 2),
        },
        { stroke: BLUE, antialias },
      ),
  ],
  [
    [44, 0],
    (on, antialias) =>
      on.draw(
        { cx: 0, cy: 0, rx: 60, ry: 14, rotation: 0.15 },
        { stroke: GREEN, strokeWidth: 14, antialias },
      ),
  ],
  [
    [0, 0],
    (on, antialias) =>
      on.drawMany(
        {
          cx: 0,
          cy: 0,
          rx: 64,
          ry: 46,
          rotation: -0.4,
          startAngle: [0, 1.9, 3.3, 4.4],
          endAngle: [1.9, 3.3, 4.4, 5.6],
        },
        { fill: [GOLD, RED, BLUE, GREEN], antialias },
      ),
  ],
  [
    [46, 26],
    (on, antialias) =>
      on.draw(
        { cx: 0, cy: 0, rx: 58, ry: 46, startAngle: 0.6, endAngle: 4.6 },
        { fill: RED, stroke: WHITE, strokeWidth: 5, arcFill: "chord", antialias },
      ),
  ],
  [
    [10, -17],
    (on, antialias) =>
      on.drawMany(
        { cx: [-20, 20, 0], cy: [-14, -14, 20], rx: 38 },
        { fill: ["#e22", "#2c4", "#35f"], blend: "add", antialias },
      ),
  ],
];

const ARC = { cx: 0, cy: 0, rx: 56, ry: 34, rotation: -0.3, startAngle: 0.7, endAngle: 5.4 };
const stroked = (detail: [number, number], style: Style, ellipse = {}): Exhibit => [
  detail,
  (on, antialias) => on.draw({ ...ARC, ...ellipse }, { ...style, antialias }),
];
const WHOLE = { startAngle: 0, endAngle: TURN };
const STROKES: Exhibit[] = [
  stroked([44, 8], { stroke: GREEN, strokeWidth: 12 }),
  stroked([48, 4], { stroke: GOLD, strokeWidth: 12, strokeCap: "round" }),
  stroked([50, -14], { stroke: BLUE, strokeDash: [6, 4] }, WHOLE),
  stroked(
    [50, -14],
    { stroke: VIOLET, strokeWidth: 7, strokeDash: [0, 11, 12, 11], strokeCap: "round" },
    WHOLE,
  ),
  stroked([0, 0], { fill: RED, stroke: "#fffa", strokeWidth: 6, arcStroke: "closed" }),
  stroked([46, 10], {
    fill: BLUE,
    stroke: "#fffa",
    strokeWidth: 6,
    strokeAlign: "outside",
    arcStroke: "closed",
    arcFill: "chord",
  }),
];

for (const [name, exhibits] of Object.entries({ gallery: GALLERY, strokes: STROKES }))
  picture(name, 6 * 150 + 6, 4 * 150 + 6, (surface) => exhibit(surface, exhibits));

function exhibit(surface: Surface, exhibits: Exhibit[]): void {
  for (const [column, [[x, y], draw]] of exhibits.entries()) {
    for (const antialias of [false, true]) {
      const at = { x: 6 + 150 * column, y: antialias ? 306 : 6 };
      magnify(surface, { ...at, zoom: 1 }, { x: -72, y: -72, width: 144, height: 144 }, (on) =>
        draw(on, antialias),
      );
      magnify(
        surface,
        { ...at, y: at.y + 150, zoom: 6 },
        { x: x - 12, y: y - 12, width: 24, height: 24 },
        (on) => draw(on, antialias),
      );
    }
  }
}

function drawLine(surface: Surface, from: Point, to: Point, stroke: Color): void {
  const line = fromFoci(from, to, Math.hypot(to.x - from.x, to.y - from.y));
  surface.draw(line, { stroke, strokeWidth: 2, antialias: true });
}

picture("foci", 560, 280, (surface) => {
  const ellipse = fromFoci({ x: 90, y: 140 }, { x: 470, y: 140 }, 450);
  surface.draw(ellipse, { fill: TILE, stroke: WHITE, strokeWidth: 2, antialias: true });
  const dot = ({ x, y }: Point, fill: Color): void =>
    surface.draw({ cx: x, cy: y, rx: 6 }, { fill, antialias: true });
  for (const [angle, color] of [
    [-1.1, GOLD],
    [2.2, BLUE],
  ] as const) {
    const point = {
      x: ellipse.cx + ellipse.rx * Math.cos(angle),
      y: ellipse.cy + (ellipse.ry ?? ellipse.rx) * Math.sin(angle),
    };
    for (const focus of foci(ellipse)) drawLine(surface, focus, point, color);
    dot(point, color);
  }
  for (const focus of foci(ellipse)) dot(focus, WHITE);
});

/** Magnified pixels about the centre, under the true curve. Returns where a point is shown. */
function overCurve(
  surface: Surface,
  top: number,
  zoom: number,
  { rx, ry }: { rx: number; ry: number },
  draw: Draw,
): (x: number, y: number) => { cx: number; cy: number } {
  const window = { x: -rx - 1, y: -ry - 1, width: 2 * rx + 3, height: 2 * ry + 3 };
  const left = (surface.width - zoom * window.width) >> 1;
  magnify(surface, { x: left, y: top, zoom }, window, draw);
  const place = (x: number, y: number) => ({
    cx: left + zoom * (x - window.x + 0.5) - 1,
    cy: top + zoom * (y - window.y + 0.5) - 1,
  });
  surface.draw(
    { ...place(0, 0), rx: zoom * rx, ry: zoom * ry },
    { stroke: WHITE, strokeWidth: 1.5, antialias: true },
  );
  return place;
}

picture("regions", 560, 440, (surface) => {
  const ellipse = { cx: 0, cy: 0, rx: 8, ry: 6 };
  const walk = [{ region: 1, x: 0, y: 6 }, ...trace(8, 6)];
  const place = overCurve(surface, 10, 28, ellipse, (on) => {
    on.draw(ellipse, { stroke: GRAY });
    for (const { region, x, y } of walk)
      on.draw({ cx: x, cy: -y, rx: 0 }, { fill: region === 1 ? GOLD : BLUE });
  });
  for (const [index, { region }] of walk.slice(1).entries()) {
    const { x, y } = walk[index];
    const midpoint = region === 1 ? place(x + 1, 0.5 - y) : place(x + 0.5, 1 - y);
    surface.draw({ ...midpoint, rx: 4.5 }, { fill: RED, stroke: NIGHT, antialias: true });
  }
});

picture("tips", 790, 200, (surface) => {
  const ellipse = { cx: 0, cy: 0, rx: 22, ry: 1 };
  overCurve(surface, 14, 16, ellipse, (on) =>
    on.draw(ellipse, { stroke: RED, algorithm: "textbook" }),
  );
  overCurve(surface, 106, 16, ellipse, (on) => on.draw(ellipse, { stroke: GREEN }));
});

// These pictures are what their recipes write.
const recipes = [...readFileSync("docs/recipes.md", "utf8").matchAll(/^```js\n(.*?)^```/gms)];
mkdirSync("build", { recursive: true });
copyFileSync("node_modules/vega-datasets/data/zipcodes.csv", "build/zipcodes.csv");
for (const name of ["heat-map.png", "categories.png"]) {
  const input = recipes.find(([code]) => code.includes(`"${name}"`))?.[1];
  execFileSync(process.execPath, ["--input-type=module"], { cwd: "build", input });
  copyFileSync(`build/${name}`, `docs/images/${name}`);
}
