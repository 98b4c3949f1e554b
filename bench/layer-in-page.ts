// Times frames that are mostly one layer, with the Canvas entry of any build.
import { seeded } from "../test/support/random";

const WIDTH = 2000;
const HEIGHT = 1200;
const RADIUS = 4;
const FRAMES = 12;

type Centres = [x: number, y: number][];

function grid(columns: number, rows: number): Centres {
  return Array.from({ length: columns * rows }, (_, index) => [
    (WIDTH * (index % columns)) / (columns - 1),
    (HEIGHT * Math.floor(index / columns)) / (rows - 1),
  ]);
}

function scatter(count: number, seed: number): Centres {
  const random = seeded(seed);
  return Array.from({ length: count }, () => [WIDTH * random(), HEIGHT * random()]);
}

/** The markers of each frame. Where they move, the layer's box changes too. */
export const LAYOUTS: Record<string, (frame: number) => Centres> = {
  "4 in the corners": () => grid(2, 2),
  "608 in a grid": () => grid(32, 19),
  "100 that move": (frame) => scatter(100, frame + 1),
  "1,000 that move": (frame) => scatter(1000, frame + 1),
  "5,000 that move": (frame) => scatter(5000, frame + 1),
};

let context: CanvasRenderingContext2D;

function createContext(): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement("canvas"), { width: WIDTH, height: HEIGHT });
  return canvas.getContext("2d") as CanvasRenderingContext2D;
}

/** Hard edges get a layer however few the markers are. */
export async function start(dist: string): Promise<void> {
  const { accelerate } = await import(`/${dist}/canvas.js`);
  context = accelerate(createContext(), { antialias: false });
}

/** The milliseconds of each frame. Reading a pixel makes the canvas do the work that it has recorded. */
async function timeFrames(on: CanvasRenderingContext2D, draws: (() => void)[]): Promise<number[]> {
  const times = [];
  for (const draw of draws) {
    await new Promise((next) => setTimeout(next));
    const before = performance.now();
    on.clearRect(0, 0, WIDTH, HEIGHT);
    draw();
    on.getImageData(0, 0, 1, 1);
    times.push(performance.now() - before);
  }
  return times;
}

export function timeLayout(name: string): Promise<number[]> {
  const frames = Array.from({ length: FRAMES }, (_, frame) => LAYOUTS[name](frame));
  return timeFrames(
    context,
    frames.map((centres) => () => {
      context.fillStyle = "#4682b480";
      for (const [x, y] of centres) {
        context.beginPath();
        context.arc(x, y, RADIUS, 0, 2 * Math.PI);
        context.fill();
      }
    }),
  );
}

/** What the canvas itself takes to put finished pixels on as an image. No full layer can cost less. */
export function timeBareCalls(): Promise<number[]> {
  const [canvas, carrier] = [createContext(), createContext()];
  const image = new ImageData(new Uint8ClampedArray(4 * WIDTH * HEIGHT).fill(0), WIDTH, HEIGHT);
  return timeFrames(
    canvas,
    Array(FRAMES).fill(() => {
      carrier.putImageData(image, 0, 0);
      canvas.drawImage(carrier.canvas, 0, 0);
    }),
  );
}
