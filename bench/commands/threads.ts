// The parallel surface beside the plain one.
import { availableParallelism } from "node:os";
import { createParallelSurface } from "midpoint-ellipse/parallel";
import { ours } from "../contenders";
import { medians } from "../measure";
import { figure, printMachine, printTable, times } from "../report";
import { FRAME, makeScene, RECIPES } from "../scenes";

export async function run(): Promise<void> {
  const threads = availableParallelism();
  const rows = [];
  for (const name of ["markers-smooth", "bubbles", "blobs-alpha", "scatter", "sparse"]) {
    const scene = makeScene(RECIPES[name]);
    const surface = await createParallelSurface({ ...FRAME, format: scene.format, threads });
    const one = ours("wasm", scene);
    const many = {
      isAsync: true,
      clear: () => surface.clear(scene.background),
      draw: () => surface.drawMany(scene.ellipses, scene.style),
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
    await surface.close();
  }
  printMachine();
  printTable("Median ms.", rows);
}
