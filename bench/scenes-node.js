// npm run bench [-- scene ...] [--chart FILE]: every scene, beside the peers and the JS backend.
import { parseArgs } from "node:util";
import { createSurface } from "midpoint-ellipse";
import { zipCodeCentres } from "../examples/zip-code-data.js";
import { ours } from "./contenders.js";
import { checkPictures, medians } from "./measure.js";
import { PEERS } from "./node-peers.js";
import { figure, printMachine, printTable, times } from "./report.js";
import { FRAME, makeScene, RECIPES, zipCodeScene } from "./scenes.js";

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { chart: { type: "string" } },
});
const FRAME_PIXELS = FRAME.width * FRAME.height;

/** Counts every paint of a pixel, a few ellipses at a time so that no count passes 255. */
function paintedPixels({ ellipses, style, strokeWidth, count }) {
  const surface = createSurface({ ...FRAME, format: "gray8" });
  const counting = { ...style, [strokeWidth ? "stroke" : "fill"]: 1, blend: "add" };
  let total = 0;
  for (let first = 0; first < count; first += 255) {
    const part = Object.entries(ellipses).map(([name, column]) => [
      name,
      column.subarray(first, first + 255),
    ]);
    surface.clear();
    surface.drawMany(Object.fromEntries(part), counting);
    const { pixels } = surface;
    for (let index = 0; index < pixels.length; index++) total += pixels[index];
  }
  return total;
}

async function run(name) {
  const scene =
    name === "zip-codes"
      ? zipCodeScene(zipCodeCentres(FRAME.width, FRAME.height))
      : makeScene(RECIPES[name]);
  const peers = Object.entries(PEERS)
    .map(([peer, prepare]) => [peer, prepare(scene)])
    .filter(([, ready]) => ready);
  const contenders = {
    wasm: ours("wasm", scene),
    js: ours("js", scene),
    wasmLoop: ours("wasm", scene, { isOneByOne: true }),
    jsLoop: ours("js", scene, { isOneByOne: true }),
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
for (const name of positionals.length > 0 ? positionals : [...Object.keys(RECIPES), "zip-codes"]) {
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
  const { writeChart } = await import("./chart.js");
  writeChart(values.chart, results);
}
