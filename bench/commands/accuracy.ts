// Ours and the peers' pixels, against the tests' independent oracles.
import { createCanvas } from "@napi-rs/canvas";
import { type Box, createSurface, type Ellipse, type Style } from "midpoint-ellipse";
import { coverageError, signedDistance, strokeRegion } from "../../test/oracles/area";
import { seeded } from "../../test/support/random";
import { zinglEllipse } from "../peers/zingl";
import { figure, printMachine, printTable } from "../report";

const MAX_RADIUS = 200;

type Whole = Required<Pick<Ellipse, "cx" | "cy" | "rx" | "ry" | "rotation">>;
type Rasterizer = (rx: number, ry: number, plot: (x: number, y: number) => void) => void;

function ourLevels(window: Box, ellipse: Whole, style: Style): Uint8ClampedArray {
  const surface = createSurface({
    width: window.width,
    height: window.height,
    origin: window,
    format: "gray8",
  });
  surface.draw(ellipse, style);
  return surface.pixels;
}

function skiaLevels(
  { x, y, width, height }: Box,
  { cx, cy, rx, ry, rotation }: Whole,
  { strokeWidth }: Style,
): Uint8ClampedArray {
  const context = createCanvas(width, height).getContext("2d");
  context.ellipse(cx - x + 0.5, cy - y + 0.5, rx, ry, rotation, 0, 2 * Math.PI);
  context.lineWidth = strokeWidth ?? 1;
  context[strokeWidth ? "stroke" : "fill"]();
  return context.getImageData(0, 0, width, height).data.filter((_, at) => at % 4 === 3);
}

function smoothRows(): object[] {
  const rows = [];
  for (const paint of ["Fills", "Strokes", "Circles"]) {
    const errors: Record<string, ReturnType<typeof coverageError>[]> = {
      "midpoint-ellipse": [],
      "Skia (@napi-rs/canvas)": [],
    };
    const random = seeded(1);
    for (let shape = 0; shape < 400; shape++) {
      const rotation = random.pick([0, random.between(0, 7)]);
      const ellipse = {
        cx: random(),
        cy: random(),
        rx: random.scale(0.5, 40),
        ry: random.scale(0.5, 40),
        rotation,
      };
      if (paint === "Circles") ellipse.ry = ellipse.rx;
      const isStroked = paint === "Strokes" || (paint === "Circles" && shape % 2 === 1);
      const strokeWidth = isStroked ? random.scale(1, 8) : undefined;
      const style = { [strokeWidth ? "stroke" : "fill"]: 255, strokeWidth, antialias: true };
      const region = strokeWidth ? strokeRegion(ellipse, strokeWidth) : signedDistance(ellipse);
      const reach = Math.ceil(Math.max(ellipse.rx, ellipse.ry)) + 6;
      const window = { x: -reach, y: -reach, width: 2 * reach + 1, height: 2 * reach + 1 };
      for (const [index, draw] of [ourLevels, skiaLevels].entries()) {
        Object.values(errors)[index].push(
          coverageError(draw(window, ellipse, style), window, region),
        );
      }
    }
    for (const [name, all] of Object.entries(errors)) {
      const total = (field: "sum" | "edgePixels"): number =>
        all.reduce((sum, error) => sum + error[field], 0);
      rows.push({
        Shapes: paint,
        Rasterizer: name,
        "Worst pixel": figure(Math.max(...all.map(({ worst }) => worst))),
        "Mean over edge pixels": figure(total("sum") / total("edgePixels")),
      });
    }
  }
  return rows;
}

const keyOf = (x: number, y: number): number => x * 1024 + y;

/** One quadrant of the pixels nearest to each crossing of the curve with a grid line. */
function nearestPixels(rx: number, ry: number): Set<number> {
  const crossing = (along: number, across: number, at: number): number =>
    Math.round(across * Math.sqrt(1 - (at / along) ** 2));
  const pixels = new Set<number>();
  for (let x = 0; x <= rx; x++) pixels.add(keyOf(x, crossing(rx, ry, x)));
  for (let y = 0; y <= ry; y++) pixels.add(keyOf(crossing(ry, rx, y), y));
  return pixels;
}

function hardRows(): object[] {
  const side = MAX_RADIUS + 2;
  const surface = createSurface({ width: side, height: side, format: "gray8" });
  const drawn =
    (algorithm: Style["algorithm"]): Rasterizer =>
    (rx, ry, plot) => {
      surface.clear();
      surface.draw({ cx: 0, cy: 0, rx, ry }, { stroke: 1, algorithm });
      for (let at = surface.pixels.indexOf(1); at >= 0; at = surface.pixels.indexOf(1, at + 1))
        plot(at % side, Math.floor(at / side));
    };
  const rasterizers: Record<string, Rasterizer> = {
    "midpoint-ellipse": drawn("exact"),
    "The textbook walk": drawn("textbook"),
    "bresenham-zingl": (rx, ry, plot) => zinglEllipse(0, 0, rx, ry, plot),
  };
  return Object.entries(rasterizers).map(([name, draw]) => {
    const quadrant = (rx: number, ry: number, toKey: typeof keyOf): Set<number> => {
      const pixels = new Set<number>();
      draw(rx, ry, (x, y) => x >= 0 && y >= 0 && pixels.add(toKey(x, y)));
      return pixels;
    };
    const isWithin = (some: Set<number>, all: Set<number>): boolean =>
      [...some].every((pixel) => all.has(pixel));
    const faults = {
      "Loses a tip": 0,
      "Has a stray pixel": 0,
      "Lacks a nearest pixel": 0,
      "Changes when transposed": 0,
    };
    for (let rx = 1; rx <= MAX_RADIUS; rx++) {
      for (let ry = 1; ry <= MAX_RADIUS; ry++) {
        const [pixels, nearest] = [quadrant(rx, ry, keyOf), nearestPixels(rx, ry)];
        const transposed = quadrant(ry, rx, (x, y) => keyOf(y, x));
        faults["Loses a tip"] += Number(!pixels.has(keyOf(rx, 0)) || !pixels.has(keyOf(0, ry)));
        faults["Has a stray pixel"] += Number(!isWithin(pixels, nearest));
        faults["Lacks a nearest pixel"] += Number(!isWithin(nearest, pixels));
        faults["Changes when transposed"] += Number(
          !isWithin(pixels, transposed) || !isWithin(transposed, pixels),
        );
      }
    }
    return { Rasterizer: name, ...faults };
  });
}

export function run(): void {
  printMachine(["@napi-rs/canvas", "bresenham-zingl"]);
  printTable(
    `Hard outlines: how many of the ${MAX_RADIUS ** 2} pairs of radii up to ${MAX_RADIUS} have each fault.`,
    hardRows(),
  );
  printTable("Smooth edges: the error against true coverage, in levels of 255.", smoothRows());
}
