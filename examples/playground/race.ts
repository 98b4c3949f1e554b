import { byId, html } from "./dom";
import { createRenderers } from "./renderers";
import { Swarm } from "./swarm";

const COUNTS = [100, 200, 500, 1000, 2000, 5000, 10_000, 20_000, 50_000, 100_000, 200_000];
const TURN_MS = 800;
const MAX_SAMPLES = 21;

export function startRace(): void {
  const canvas = byId<HTMLCanvasElement>("swarm");
  const count = byId<HTMLInputElement>("count");
  const smooth = byId<HTMLInputElement>("smooth");
  const choice = byId<HTMLSelectElement>("renderer");
  const pause = byId("pause");
  const lanes = createRenderers(canvas.getContext("2d") as CanvasRenderingContext2D).map(
    (renderer) => {
      const time = html("span", "time");
      const row = html("div", "result", renderer.name, time, html("div", "bar"));
      row.style.setProperty("--color", renderer.color);
      byId("results").append(row);
      choice.add(new Option(renderer.name));
      return { renderer, row, time, samples: [] as number[] };
    },
  );

  let swarm: Swarm;
  let isPaused = matchMedia("(prefers-reduced-motion: reduce)").matches;
  let isOnScreen = true;
  let seconds = 0;
  let lastFrame = 0;
  let turn = 0;
  let turnStart = 0;

  function restart(): void {
    swarm = new Swarm(COUNTS[count.valueAsNumber]);
    void swarm.cssColors; // made now, outside the clock
    count.ariaValueText = byId("count-value").textContent = swarm.count.toLocaleString("en");
    for (const lane of lanes) lane.samples = [];
  }

  function showTimes(running: (typeof lanes)[number]): void {
    const medians = lanes.map(
      ({ samples }) => [...samples].sort((a, b) => a - b)[samples.length >> 1],
    );
    const slowest = Math.max(...medians.map((median) => median ?? 0));
    for (const [index, lane] of lanes.entries()) {
      lane.time.textContent = lane.samples.length > 0 ? `${medians[index].toFixed(1)} ms` : "–";
      lane.row.style.setProperty("--share", `${(100 * medians[index]) / slowest || 0}%`);
      lane.row.classList.toggle("running", lane === running);
    }
  }

  function frame(now: number): void {
    requestAnimationFrame(frame);
    // Even when paused, a change of settings gets a first time for each renderer.
    const entered = lanes.filter(
      ({ renderer }) => choice.value === "" || choice.value === renderer.name,
    );
    const untimed = entered.find(({ samples }) => samples.length === 0);
    if (!untimed && (isPaused || !isOnScreen)) return;
    if (!isPaused) seconds += Math.min(now - lastFrame, 100) / 1000;
    lastFrame = now;
    if (now - turnStart > TURN_MS) [turn, turnStart] = [turn + 1, now];

    const lane = untimed ?? entered[turn % entered.length];
    swarm.moveTo(seconds, canvas.width, canvas.height);
    const start = performance.now();
    lane.renderer.draw(swarm, smooth.checked);
    lane.samples = [...lane.samples, performance.now() - start].slice(-MAX_SAMPLES);
    showTimes(lane);
  }

  function setPaused(value: boolean): void {
    isPaused = value;
    pause.textContent = isPaused ? "Play" : "Pause";
  }

  count.oninput = smooth.onchange = restart;
  pause.onclick = () => setPaused(!isPaused);
  new IntersectionObserver((entries) => {
    isOnScreen = entries[entries.length - 1].isIntersecting;
  }).observe(byId("race"));
  setPaused(isPaused);
  restart();
  requestAnimationFrame(frame);
}
