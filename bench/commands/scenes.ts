// Every scene, beside its rivals and the JS backend.
import { zipCodeCentres } from "../../examples/zip-code-data";
import { writeChart } from "../chart";
import { ours } from "../contenders";
import { type Contender, checkPictures, fastestOf, median, medians, type Times } from "../measure";
import { PEERS } from "../peers/index";
import { rowLoop } from "../peers/row-loop";
import { spriteLoop } from "../peers/sprite-loop";
import { figure, printMachine, printTable, times } from "../report";
import { FRAME, SCENE_NAMES, sceneNamed } from "../scenes";
import { timeWholeJob } from "../whole-job";

const LOOP = "JS loop";

async function prepare(name: string): Promise<() => Promise<Times> | Times> {
  if (name === "whole-job") return timeWholeJob;
  const scene = sceneNamed(name, () => zipCodeCentres(FRAME.width, FRAME.height));
  const contenders: Record<string, Contender> = {
    wasm: ours("wasm", scene),
    js: ours("js", scene),
  };
  const loop = spriteLoop(scene) ?? rowLoop(scene);
  if (loop) contenders[LOOP] = loop;
  for (const [peer, waysFor] of Object.entries(PEERS)) {
    const best = fastestOf(waysFor(scene));
    if (best) contenders[peer] = best;
  }
  checkPictures(contenders, FRAME);
  return () => medians(contenders);
}

export async function run(
  names: string[],
  options: { runs: number; chart?: string },
): Promise<void> {
  printMachine(Object.keys(PEERS));
  const rows = [];
  const bars = [];
  for (const name of names.length > 0 ? names : [...SCENE_NAMES, "whole-job"]) {
    console.error(`${name}…`);
    const measure = await prepare(name);
    const runs: Times[] = [];
    while (runs.length < options.runs) runs.push(await measure());
    const ms = (who: string): number => median(runs.map((run) => run[who]));
    const leadOver = (who: string): number => median(runs.map((run) => run[who] / run.wasm));
    const [fastest] = Object.keys(PEERS)
      .filter((peer) => peer in runs[0])
      .sort((a, b) => ms(a) - ms(b));
    const hasLoop = LOOP in runs[0];
    rows.push({
      Scene: name,
      Wasm: figure(ms("wasm")),
      JS: figure(ms("js")),
      "JS loop": figure(ms(LOOP)),
      Lead: hasLoop ? times(leadOver(LOOP)) : "–",
      "Fastest package": fastest,
      "Its time": figure(ms(fastest)),
      "Lead over it": times(leadOver(fastest)),
    });
    const rival = hasLoop && ms(LOOP) < ms(fastest) ? LOOP : fastest;
    bars.push({ name, rival, lead: leadOver(rival) });
  }
  printTable("Median ms, one thread.", rows);
  if (options.chart) writeChart(options.chart, bars);
}
