// Looks for cliffs, over radii, backgrounds, formats and kinds of data.

import { seeded } from "../../test/support/random";
import { canvas2d, ours } from "../contenders";
import { importBuildOf, LAST_RELEASE } from "../earlier-build";
import { type Contender, medians } from "../measure";
import { createNodeCanvas } from "../node-canvas";
import { figure, printMachine, printTable, times } from "../report";
import { type Centres, FRAME, makeScene, RECIPES, type Recipe, type Scene } from "../scenes";

const QUICK = { rounds: 3, time: 40 };
const skia = (scene: Scene): Contender =>
  canvas2d(createNodeCanvas(scene.frame).getContext("2d") as CanvasRenderingContext2D, scene);

function onGray(scene: Scene): Contender {
  const style = {
    ...scene.style,
    fill: (scene.colors as Uint32Array).map((color) => color >>> 24),
    opacity: scene.alpha / 255,
  };
  return ours("wasm", { ...scene, style, format: "gray8" });
}

async function sweepRadii(): Promise<void> {
  const rows = [];
  for (let radius = 1; radius <= 1024; radius *= 2) {
    // Each scene covers the frame about four times, up to 100,000 ellipses.
    const count = Math.min(Math.max(Math.round(3e6 / radius ** 2), 12), 100_000);
    const scene = (recipe?: Partial<Recipe>): Scene =>
      makeScene({ count, radii: [Math.ceil(0.75 * radius), radius], ...recipe });
    const translucent = scene({ alpha: 128 });
    const smooth = scene({ alpha: 128, isSmooth: true, isFractional: true });
    const ms = await medians(
      {
        Opaque: ours("wasm", scene()),
        Outline: ours("wasm", scene({ strokeWidth: 1 })),
        Alpha: ours("wasm", translucent),
        "Alpha on transparent": ours("wasm", { ...translucent, background: "transparent" }),
        "Alpha on gray8": onGray(translucent),
        Smooth: ours("wasm", smooth),
        "Smooth, @napi-rs/canvas": skia(smooth),
      },
      QUICK,
    );
    rows.push({
      Radius: radius,
      ...Object.fromEntries(
        Object.entries(ms).map(([name, time]) => [name, figure((1e6 * time) / count)]),
      ),
    });
  }
  printTable(
    "Nanoseconds for each ellipse, with radii from three quarters of the size up to it.",
    rows,
  );
}

function clustered(count: number): Centres {
  const random = seeded(9);
  const spots = Array.from({ length: 6 }, () => [random() * FRAME.width, random() * FRAME.height]);
  const near = (axis: number): Float32Array =>
    Float32Array.from(
      { length: count },
      (_, index) => spots[index % 6][axis] + 90 * (random() + random() - 1),
    );
  return { cx: near(0), cy: near(1) };
}

/** Each kind of data beside the last release. */
async function sweepData(): Promise<void> {
  const { createSurface } = await importBuildOf(LAST_RELEASE);
  const rows = [];
  for (const name of ["scatter", "scatter-clear", "scatter-deep", "ringed", "markers"]) {
    const recipe = { ...RECIPES[name], count: 50_000 };
    const usual = makeScene(recipe);
    const { cx, cy } = usual.ellipses;
    const doubles = { cx: Float64Array.from(cx), cy: Float64Array.from(cy) } as unknown as Centres;
    const scenes = {
      Usual: usual,
      "Radius 1.5": makeScene({ ...recipe, radii: [1.5, 1.5], areCircles: true }),
      "Radius 8": makeScene({ ...recipe, radii: [8, 8], areCircles: true }),
      "Radii 2–6": makeScene({ ...recipe, radii: [2, 6] }),
      "Own colours": makeScene({ ...recipe, color: undefined }),
      Clustered: makeScene({ ...recipe, centres: clustered(recipe.count) }),
      Float64: makeScene({ ...recipe, centres: doubles }),
      "4K": makeScene({ ...recipe, frame: { width: 3840, height: 2160 } }),
    };
    const row: Record<string, string> = { Scene: name };
    for (const [label, scene] of Object.entries(scenes)) {
      const before = ours("wasm", scene, createSurface);
      const ms = await medians({ now: ours("wasm", scene), before }, QUICK);
      row[label] = times(ms.before / ms.now);
    }
    rows.push(row);
  }
  printTable("Times faster than the last release.", rows);
}

export async function run(): Promise<void> {
  printMachine(["@napi-rs/canvas"]);
  await sweepRadii();
  await sweepData();
}
