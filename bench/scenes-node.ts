// npm run bench [-- scene ...] [--runs N] [--chart FILE]: every scene, beside its rivals and the JS
// backend. With several runs, each figure is the median of theirs.
import { parseArgs } from "node:util";
import { zipCodeCentres } from "../examples/zip-code-data";
import { writeChart } from "./chart";
import { ours } from "./contenders";
import { type Contender, checkPictures, fastestOf, median, medians, type Times } from "./measure";
import { PEERS } from "./peers/index";
import { figure, printMachine, printTable, times } from "./report";
import { FRAME, SCENE_NAMES, sceneNamed } from "./scenes";
import { spriteLoop } from "./sprite-loop";
import { timeWholeJob } from "./whole-job";

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { chart: { type: "string" }, runs: { type: "string", default: "1" } },
});
const SPRITES = "sprite loop";

async function prepare(name: string): Promise<() => Promise<Times> | Times> {
  if (name === "whole-job") return timeWholeJob;
  const scene = sceneNamed(name, () => zipCodeCentres(FRAME.width, FRAME.height));
  const contenders: Record<string, Contender> = {
    wasm: ours("wasm", scene),
    js: ours("js", scene),
  };
  const sprites = spriteLoop(scene);
  if (sprites) contenders[SPRITES] = sprites;
  for (const [peer, waysFor] of Object.entries(PEERS)) {
    const best = fastestOf(waysFor(scene));
    if (best) contenders[peer] = best;
  }
  checkPictures(contenders, FRAME);
  return () => medians(contenders);
}

printMachine(Object.keys(PEERS));
const rows = [];
const bars = [];
for (const name of positionals.length > 0 ? positionals : [...SCENE_NAMES, "whole-job"]) {
  console.error(`${name}…`);
  const measure = await prepare(name);
  const runs: Times[] = [];
  while (runs.length < Number(values.runs)) runs.push(await measure());
  const ms = (who: string): number => median(runs.map((run) => run[who]));
  const leadOver = (who: string): number => median(runs.map((run) => run[who] / run.wasm));
  const [fastest] = Object.keys(PEERS)
    .filter((peer) => peer in runs[0])
    .sort((a, b) => ms(a) - ms(b));
  const hasSprites = SPRITES in runs[0];
  rows.push({
    Scene: name,
    Wasm: figure(ms("wasm")),
    JS: figure(ms("js")),
    "Sprite loop": figure(ms(SPRITES)),
    Lead: hasSprites ? times(leadOver(SPRITES)) : "–",
    "Fastest package": fastest,
    "Its time": figure(ms(fastest)),
    "Lead over it": times(leadOver(fastest)),
  });
  const rival = hasSprites && ms(SPRITES) < ms(fastest) ? SPRITES : fastest;
  bars.push({ name, rival, lead: leadOver(rival) });
}
printTable("Median ms, one thread.", rows);
if (values.chart) writeChart(values.chart, bars);
