// npm run bench [-- scene ...] [--chart FILE]: every scene, beside the peers and the JS backend.
import { parseArgs } from "node:util";
import { createSurface } from "midpoint-ellipse";
import { zipCodeCentres } from "../examples/zip-code-data";
import { ours } from "./contenders";
import { type Contender, checkPictures, fastestOf, medians } from "./measure";
import { PEERS } from "./peers/index";
import { figure, printMachine, printTable, type Result, times } from "./report";
import { FRAME, SCENE_NAMES, type Scene, sceneNamed } from "./scenes";

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { chart: { type: "string" } },
});
const FRAME_PIXELS = FRAME.width * FRAME.height;

/** Counts every paint of a pixel, a few ellipses at a time so that no count passes 255. */
function paintedPixels({ ellipses, style, strokeWidth, count }: Scene): number {
  const surface = createSurface({ ...FRAME, format: "gray8" });
  const counting = { ...style, [strokeWidth ? "stroke" : "fill"]: 1, blend: "add" as const };
  let total = 0;
  for (let first = 0; first < count; first += 255) {
    const part = Object.entries(ellipses).map(([name, column]) => [
      name,
      typeof column === "number" ? column : column.subarray(first, first + 255),
    ]);
    surface.clear();
    surface.drawMany(Object.fromEntries(part), counting);
    const { pixels } = surface;
    for (let index = 0; index < pixels.length; index++) total += pixels[index];
  }
  return total;
}

async function run(name: string): Promise<Result & { fastest: string; overdraw: number }> {
  const scene = sceneNamed(name, () => zipCodeCentres(FRAME.width, FRAME.height));
  const peers: [string, Contender][] = [];
  for (const [peer, waysFor] of Object.entries(PEERS)) {
    const best = await fastestOf(waysFor(scene));
    if (best) peers.push([peer, best]);
  }
  const contenders = {
    wasm: ours("wasm", scene),
    js: ours("js", scene),
    wasmLoop: ours("wasm", { ...scene, isOneByOne: true }),
    jsLoop: ours("js", { ...scene, isOneByOne: true }),
    ...Object.fromEntries(peers),
  };
  checkPictures(contenders, FRAME);
  const plain = new Int32Array(FRAME_PIXELS);
  const ms = await medians({
    ...contenders,
    fill: { clear: () => plain.fill(-1), draw: () => plain.fill(0x12345678) },
  });
  const [fastest] = peers.map(([peer]) => peer).sort((a, b) => ms[a] - ms[b]);
  return { name, ms, fastest, overdraw: paintedPixels(scene) / FRAME_PIXELS };
}

printMachine(Object.keys(PEERS));
const results = [];
for (const name of positionals.length > 0 ? positionals : SCENE_NAMES) {
  console.error(`${name}…`);
  results.push(await run(name));
}

printTable(
  "Median ms, one thread. @napi-rs/canvas can only draw smooth edges.",
  results.map(({ name, ms, fastest }) => ({
    Scene: name,
    Wasm: figure(ms.wasm),
    JS: figure(ms.js),
    ...Object.fromEntries(Object.keys(PEERS).map((peer) => [peer, figure(ms[peer])])),
    "Lead over fastest peer": times(ms[fastest] / ms.wasm),
  })),
);
printTable(
  `Where the speed comes from. A plain fill paints ${figure(FRAME_PIXELS / results[0].ms.fill / 1000)} Mpx/s.`,
  results.map(({ name, ms, overdraw }) => ({
    Scene: name,
    Overdraw: figure(overdraw),
    "Painted Mpx/s": figure((overdraw * FRAME_PIXELS) / ms.wasm / 1000),
    "Time ÷ plain fill": times(ms.wasm / (ms.fill * overdraw)),
    "Lead over JS": times(ms.js / ms.wasm),
    "From Wasm": times(ms.jsLoop / ms.wasmLoop),
    "From scheduling": times(ms.js / ms.wasm / (ms.jsLoop / ms.wasmLoop)),
  })),
);
if (values.chart) {
  const { writeChart } = await import("./chart");
  writeChart(values.chart, results);
}
