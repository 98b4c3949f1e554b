// Looks for cliffs: the lead over Skia of the commonest strokes, and then of each style at radii from 1 to 200.
import { canvas2d, ours } from "../contenders";
import { medians } from "../measure";
import { createNodeCanvas } from "../node-canvas";
import { printMachine, printTable, times } from "../report";
import { FRAME, makeScene, RECIPES, type Recipe } from "../scenes";
import { SIZES, STROKES } from "../stroke-styles";

const RADII = [1, 3, 10, 30, 80, 200];
const ARC: Partial<Recipe> = { strokeWidth: 2, sweeps: [1, 5] };
const dashed = (strokeWidth: number, options: Recipe["options"]): Partial<Recipe> => ({
  strokeWidth,
  options,
});

/** Each is opaque and rotated, with ry from 0.3 to 1 times rx, unless it says otherwise. */
const STYLES: Record<string, Partial<Recipe>> = {
  upright: { isRotated: false },
  fill: {},
  translucent: { alpha: 128 },
  needle: { aspect: 0.05 },
  pie: { sweeps: [1, 5] },
  "stroke 1": { strokeWidth: 1 },
  "stroke 3": { strokeWidth: 3 },
  "stroke 12": { strokeWidth: 12 },
  "needle's stroke": { strokeWidth: 2, aspect: 0.05 },
  inside: { strokeWidth: 2, options: { strokeAlign: "inside" } },
  outside: { strokeWidth: 2, options: { strokeAlign: "outside" } },
  "thin arc": { ...ARC, strokeWidth: 1 },
  arc: ARC,
  "round caps": { ...ARC, options: { strokeCap: "round" } },
  "square caps": { ...ARC, options: { strokeCap: "square" } },
  "thin dashes": dashed(1, { strokeDash: [3, 2] }),
  dashes: dashed(2, { strokeDash: [6, 4] }),
  dots: dashed(2, { strokeDash: [0, 5], strokeCap: "round" }),
};

async function leadOf(context: CanvasRenderingContext2D, recipe: Recipe): Promise<string> {
  const scene = makeScene(recipe);
  const contenders = { ours: ours("wasm", scene), skia: canvas2d(context, scene) };
  const ms = await medians(contenders, { rounds: 5, time: 20 });
  return times(ms.skia / ms.ours);
}

async function printStrokes(context: CanvasRenderingContext2D): Promise<void> {
  const rows = [];
  for (const [name, recipe] of Object.entries(STROKES)) {
    const row: Record<string, string> = { Stroke: name };
    for (const [size, sized] of Object.entries(SIZES))
      row[size] = await leadOf(context, { ...recipe, ...sized });
    rows.push(row);
  }
  printTable("Times as fast as @napi-rs/canvas.", rows);
}

/** The name "strokes" is the first table alone. */
export async function run(names: string[]): Promise<void> {
  printMachine(["@napi-rs/canvas"]);
  const context = createNodeCanvas(FRAME).getContext("2d") as CanvasRenderingContext2D;
  if (names.length === 0 || names.includes("strokes")) await printStrokes(context);
  const styles =
    names.length > 0 ? names.filter((name) => name !== "strokes") : Object.keys(STYLES);
  for (const isSmooth of styles.length > 0 ? [true, false] : []) {
    const rows = [];
    for (const name of styles) {
      const row: Record<string, string> = { Style: name };
      for (const radius of RADII) {
        const radii: Recipe["radii"] = [0.75 * radius, radius];
        const count = Math.round(30_000 / (radius + 7));
        const sized = { ...RECIPES.cells, alpha: 255, count, radii, isSmooth };
        row[`Radius ${radius}`] = await leadOf(context, { ...sized, ...STYLES[name] });
      }
      rows.push(row);
    }
    printTable(
      `Times as fast as @napi-rs/canvas, with ${isSmooth ? "smooth" : "hard"} edges.`,
      rows,
    );
  }
}
