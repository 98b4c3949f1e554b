// npm run bench:threads: the parallel surface beside the plain one.
import { availableParallelism } from "node:os";
import { createParallelSurface } from "midpoint-ellipse/parallel";
import { ours } from "./contenders";
import { medians } from "./measure";
import { figure, printMachine, printTable, times } from "./report";
import { FRAME, makeScene, RECIPES, shapesOf } from "./scenes";

const surface = await createParallelSurface({ ...FRAME, threads: availableParallelism() });
const rows = [];
for (const name of [
  "blobs-alpha",
  "markers-smooth",
  "rotated",
  "markers",
  "sparse",
  "one-by-one",
]) {
  const scene = makeScene(RECIPES[name]);
  const calls = shapesOf(scene).map(
    ({ cx, cy, rx, ry, color }) => [{ cx, cy, rx, ry }, { fill: color }] as const,
  );
  const drawEach = async () => {
    for (const [ellipse, style] of calls) await surface.draw(ellipse, style);
  };
  const one = ours("wasm", scene);
  const many = {
    isAsync: true,
    clear: () => surface.clear("white"),
    draw: scene.isOneByOne ? drawEach : () => surface.drawMany(scene.ellipses, scene.style),
  };
  const ms = await medians({ one, many }, { rounds: 40, time: 20 });
  if (!one.surface.pixels.every((byte, at) => byte === surface.pixels[at]))
    throw new Error(`${name} differs`);
  rows.push({
    Scene: name,
    "Plain surface": figure(ms.one),
    [`${surface.threads} threads`]: figure(ms.many),
    Gain: times(ms.one / ms.many),
  });
}
await surface.close();
printMachine();
printTable("Median ms.", rows);
