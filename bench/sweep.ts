// npm run bench:sweep: looks for cliffs, over radii, backgrounds, formats and kinds of data.

import { seeded } from "../test/support/random";
import { canvas2d, ours } from "./contenders";
import { type Contender, medians } from "./measure";
import { createNodeCanvas } from "./node-canvas";
import { figure, printMachine, printTable, times } from "./report";
import { type Centres, FRAME, makeScene, RECIPES, type Recipe, type Scene } from "./scenes";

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
        "Alpha on transparent": ours("wasm", { ...translucent, isTransparent: true }),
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

async function sweepData(): Promise<void> {
  const rows = [];
  for (const name of ["markers", "markers-alpha", "outlines", "blobs", "blobs-alpha"]) {
    const recipe = RECIPES[name];
    const variant = (change?: Partial<Recipe>): Contender =>
      ours("wasm", makeScene({ ...recipe, ...change }));
    const { usual, ...others } = await medians(
      {
        usual: variant(),
        "Another seed": variant({ seed: 77 }),
        Clustered: variant({ centres: clustered(recipe.count) }),
        "641 × 480": variant({ frame: { width: 641, height: 480 } }),
        "2048 × 1024": variant({ frame: { width: 2048, height: 1024 } }),
        "3840 × 2160": variant({ frame: { width: 3840, height: 2160 } }),
      },
      { ...QUICK, rounds: 7 },
    );
    rows.push({
      Scene: name,
      ...Object.fromEntries(
        Object.entries(others).map(([label, time]) => [label, times(time / usual)]),
      ),
    });
  }
  printTable("Time relative to the usual scene.", rows);
}

printMachine(["@napi-rs/canvas"]);
await sweepRadii();
await sweepData();
