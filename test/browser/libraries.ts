// Charting libraries, unmodified, each drawing the same circles. Tests and benchmarks use them.
import { Chart } from "chart.js/auto";
import { symbol, symbolCircle } from "d3-shape";
import * as echarts from "echarts";
import * as leaflet from "leaflet";
import p5 from "p5";
import paper from "paper/dist/paper-core";
import Two from "two.js";
import uPlot from "uplot";
import { seeded } from "../support/random";

export const [WIDTH, HEIGHT] = [1000, 600];
const FILL = "rgba(70,130,180,0.5)";
const STROKE = "#1d3557";

type Data = [x: number, y: number][];
type Context = CanvasRenderingContext2D & { stats?: { kernel: number } };
type Redraw = () => unknown;

export interface Library {
  /** A fill, or a fill and a stroke. */
  paintsPerCircle: number;
  start(box: HTMLElement, data: Data): Redraw | Promise<Redraw>;
}

function addCanvas(box: HTMLElement): HTMLCanvasElement {
  const canvas = box.appendChild(document.createElement("canvas"));
  return Object.assign(canvas, { width: WIDTH, height: HEIGHT });
}

function startEcharts(box: HTMLElement, data: Data, series: echarts.ScatterSeriesOption): Redraw {
  const chart = echarts.init(box);
  const options = { type: "scatter", data, progressive: 0, itemStyle: { color: FILL }, ...series };
  chart.setOption({ animation: false, xAxis: {}, yAxis: {}, series: [options] });
  return () => {
    chart.resize();
    chart.getZr().flush();
  };
}

export const LIBRARIES: Record<string, Library> = {
  Leaflet: {
    paintsPerCircle: 2,
    start(box, data) {
      const map = leaflet.map(box, { preferCanvas: true, crs: leaflet.CRS.Simple });
      map.setView([HEIGHT / 2, WIDTH / 2], 0);
      const style = { radius: 4, weight: 1, color: STROKE, fillColor: "steelblue" };
      for (const [x, y] of data) leaflet.circleMarker([y, x], style).addTo(map);
      return () => map.fire("moveend");
    },
  },
  p5: {
    paintsPerCircle: 2,
    start: (box, data) =>
      new Promise((resolve) => {
        new p5((sketch: p5) => {
          sketch.setup = () => {
            sketch.createCanvas(WIDTH, HEIGHT);
            sketch.noLoop();
          };
          sketch.draw = () => {
            sketch.background(255);
            sketch.fill(FILL);
            for (const [x, y] of data) sketch.circle(x, y, 8);
            resolve(() => sketch.redraw());
          };
        }, box);
      }),
  },
  uPlot: {
    paintsPerCircle: 2,
    start(box, data) {
      const sorted = data.toSorted((a, b) => a[0] - b[0]);
      const points = { show: true, size: 8, fill: FILL };
      const series = [{}, { stroke: STROKE, paths: () => null, points }];
      const options = { width: WIDTH, height: HEIGHT, scales: { x: { time: false } }, series };
      const plot = new uPlot(options, [sorted.map(([x]) => x), sorted.map(([, y]) => y)], box);
      return () => plot.batch(() => plot.redraw());
    },
  },
  "Chart.js": {
    paintsPerCircle: 2,
    start(box, data) {
      const points = data.map(([x, y]) => ({ x, y }));
      const datasets = [{ label: "", data: points, backgroundColor: FILL, borderColor: STROKE }];
      const options = { animation: false, responsive: false } as const;
      const chart = new Chart(addCanvas(box), { type: "scatter", data: { datasets }, options });
      return () => chart.draw();
    },
  },
  "ECharts, large": {
    paintsPerCircle: 1,
    start: (box, data) => startEcharts(box, data, { large: true, symbolSize: 8 }),
  },
  "ECharts, large, under 4 pixels": {
    paintsPerCircle: 1,
    start: (box, data) => startEcharts(box, data, { large: true, symbolSize: 3 }),
  },
  "paper.js": {
    paintsPerCircle: 2,
    start(box, data) {
      const scope = new paper.PaperScope();
      scope.setup(addCanvas(box));
      for (const center of data)
        new scope.Path.Circle({ center, radius: 4, fillColor: FILL, strokeColor: STROKE });
      const { activeLayer } = scope.project;
      return () => {
        // paper.js draws only what has changed.
        activeLayer.visible = false;
        activeLayer.visible = true;
        scope.view.update();
      };
    },
  },
  "two.js": {
    paintsPerCircle: 2,
    start(box, data) {
      const two = new Two({ type: Two.Types.canvas, width: WIDTH, height: HEIGHT }).appendTo(box);
      for (const [x, y] of data)
        Object.assign(two.makeCircle(x, y, 4), { fill: FILL, stroke: STROKE });
      return () => two.update();
    },
  },
  "d3, one path": {
    paintsPerCircle: 1,
    start(box, data) {
      const context = addCanvas(box).getContext("2d") as CanvasRenderingContext2D;
      return () => {
        context.clearRect(0, 0, WIDTH, HEIGHT);
        context.beginPath();
        for (const [x, y] of data) {
          context.moveTo(x + 4, y);
          context.arc(x, y, 4, 0, 2 * Math.PI);
        }
        context.fillStyle = FILL;
        context.fill();
      };
    },
  },
  "d3-shape symbols": {
    paintsPerCircle: 1,
    start(box, data) {
      const context = addCanvas(box).getContext("2d") as CanvasRenderingContext2D;
      const addCircle = symbol(symbolCircle, 50).context(context);
      return () => {
        context.clearRect(0, 0, WIDTH, HEIGHT);
        context.fillStyle = FILL;
        for (const [x, y] of data) {
          context.setTransform(1, 0, 0, 1, x, y);
          context.beginPath();
          addCircle();
          context.fill();
        }
        context.resetTransform();
      };
    },
  },
};

export interface Plot {
  context: CanvasRenderingContext2D;
  /** Draws all again, to the last pixel. Returns the share of the circles that the kernel drew. */
  redraw(): Promise<number>;
}

export async function startPlot(name: string, count: number): Promise<Plot> {
  const random = seeded(1);
  const data: Data = Array.from({ length: count }, () => [WIDTH * random(), HEIGHT * random()]);
  const box = document.body.appendChild(document.createElement("div"));
  box.style.cssText = `position: relative; width: ${WIDTH}px; height: ${HEIGHT}px`;
  const draw = await LIBRARIES[name].start(box, data);
  await new Promise((resolve) => setTimeout(resolve, 50));
  // A library may put its circles on the last of several canvases.
  const contexts = Array.from(
    box.querySelectorAll("canvas"),
    (canvas) => canvas.getContext("2d") as Context,
  );
  const drawnByKernel = (): number => {
    for (const context of contexts) context.getImageData(0, 0, 1, 1);
    return contexts.reduce((total, { stats }) => total + (stats?.kernel ?? 0), 0);
  };
  async function redraw(): Promise<number> {
    const before = drawnByKernel();
    await draw();
    return (drawnByKernel() - before) / (count * LIBRARIES[name].paintsPerCircle);
  }
  return { context: contexts[contexts.length - 1], redraw };
}
