import { byId } from "./dom";
import { Lane } from "./lane";
import { createRenderers, RACE_ATTRIBUTES } from "./renderers";
import { SHAPES } from "./shapes";
import { Swarm } from "./swarm";

const COUNTS = [100, 200, 500, 1000, 2000, 5000, 10_000, 20_000, 50_000, 100_000, 200_000];
const TURN_MS = 800;
/** A smaller lead is within the noise. */
const LEAST_LEAD = 1.1;

export function startRace(): void {
  const canvas = byId<HTMLCanvasElement>("swarm");
  const context = canvas.getContext("2d", RACE_ATTRIBUTES) as CanvasRenderingContext2D;
  const count = byId<HTMLInputElement>("count");
  const smooth = byId<HTMLInputElement>("smooth");
  const shape = byId<HTMLSelectElement>("shape");
  const choice = byId<HTMLSelectElement>("renderer");
  const pause = byId("pause");
  const winner = byId("winner");
  const lanes = createRenderers(context).map((renderer) => new Lane(renderer));
  byId("results").append(...lanes.map(({ row }) => row));
  choice.append(...lanes.map(({ renderer }) => new Option(renderer.name)));
  shape.append(...Object.keys(SHAPES).map((name) => new Option(name)));

  let swarm: Swarm;
  let isPaused = matchMedia("(prefers-reduced-motion: reduce)").matches;
  let isOnScreen = false;
  let isStale = true;
  let seconds = 0;
  let lastFrame = 0;
  let turn = 0;
  let turnStart = 0;

  function resetTimes(): void {
    for (const lane of lanes) lane.reset();
    smooth.disabled = smooth.indeterminate = SHAPES[shape.value].isHard === true;
    isStale = true;
  }

  function makeSwarm(): void {
    swarm = new Swarm(COUNTS[count.valueAsNumber]);
    count.ariaValueText = byId("count-value").textContent = swarm.count.toLocaleString("en");
    resetTimes();
  }

  function time(lane: Lane): void {
    swarm.moveTo(seconds, canvas.width, canvas.height);
    const start = performance.now();
    const remark = lane.renderer.draw(
      SHAPES[shape.value],
      swarm,
      smooth.checked && !smooth.disabled,
    );
    // A canvas defers its work, and a GPU's too, until a pixel is read.
    context.getImageData(0, 0, 1, 1);
    lane.record(performance.now() - start, remark);
    const slowest = Math.max(...lanes.map(({ median }) => median ?? 0));
    for (const each of lanes) each.show(slowest, each === lane);
  }

  function frame(now: number): void {
    requestAnimationFrame(frame);
    const entered = lanes.filter(
      ({ renderer }) => choice.value === "" || choice.value === renderer.name,
    );
    const untimed = entered.find(({ median }) => median === undefined);
    const status = untimed ? progressOf(untimed, isPaused || !isOnScreen) : verdictOf(lanes);
    const isNews = status !== winner.textContent;
    winner.textContent = status;
    // A draw may stall the page, so the word that it is being timed is painted first.
    if (isNews && untimed) return;
    // While paused, a change of settings gets one draw, to be seen.
    if (!isOnScreen || (isPaused && !isStale)) return;
    if (!isPaused) seconds += Math.min(now - lastFrame, 100) / 1000;
    lastFrame = now;
    if (now - turnStart > TURN_MS) [turn, turnStart] = [turn + 1, now];
    isStale = false;
    time(untimed ?? entered[turn % entered.length]);
  }

  function setPaused(value: boolean): void {
    isPaused = value;
    pause.textContent = isPaused ? "Play" : "Pause";
  }

  count.oninput = makeSwarm;
  smooth.onchange = shape.onchange = resetTimes;
  choice.onchange = () => {
    isStale = true;
  };
  pause.onclick = () => setPaused(!isPaused);
  new IntersectionObserver((entries) => {
    isOnScreen = entries[entries.length - 1].isIntersecting;
  }).observe(byId("race"));
  setPaused(isPaused);
  makeSwarm();
  requestAnimationFrame(frame);
}

function progressOf({ renderer }: Lane, isStopped: boolean): string {
  return isStopped ? "The renderers are timed while the race plays." : `Timing ${renderer.name}…`;
}

/** Compares the winner with Canvas 2D, or with the runner-up if Canvas 2D has won. */
function verdictOf(lanes: Lane[]): string {
  const timed = lanes.flatMap(({ renderer, median }) =>
    median === undefined ? [] : [{ name: renderer.name, median }],
  );
  if (timed.length < lanes.length) return "Choose “Take turns” to compare the renderers.";
  const [winner, ...others] = timed.sort((a, b) => a.median - b.median);
  const rival = others.find(({ name }) => name === "Canvas 2D") ?? others[0];
  if (rival.median <= LEAST_LEAD * winner.median)
    return `${winner.name} and ${rival.name} are about level.`;
  if (winner.median === 0) return `${winner.name} is too quick for this browser's clock.`;
  return `${winner.name} is ${(rival.median / winner.median).toFixed(1)} times as fast as ${rival.name}.`;
}
