// Frames of several layers each, which differ in place, size and crowding. They run on any kind of canvas.
import { uprightFill } from "../oracles/exact";
import { seeded } from "./random";

/** The width is no multiple of what the kernel converts in one step, and a full layer has several strips. */
export const LAYERED_SIZE = { width: 1003, height: 700 };
const { width: WIDTH, height: HEIGHT } = LAYERED_SIZE;
const RADIUS = 5;
const FRAMES = 8;
const isInDisc = uprightFill({ cx: 0, cy: 0, rx: RADIUS });

function randomCentres(random) {
  const range = (side) => {
    const margin = random.pick([0, side / 20, side / 2]);
    return [
      random.integer(-RADIUS, Math.floor(margin)),
      side - random.integer(0, Math.floor(margin)),
    ];
  };
  const [across, down] = [range(WIDTH), range(HEIGHT)];
  return Array.from({ length: random.pick([3, 12, 400, 400, 9000]) }, () => [
    random.integer(...across),
    random.integer(...down),
  ]);
}

/** One path of all the discs becomes a mask, which is given its colour afterwards. */
function drawDiscs(context, centres, isOnePath) {
  context.beginPath();
  for (const [cx, cy] of centres) {
    context.moveTo(cx + 0.5 + RADIUS, cy + 0.5);
    context.arc(cx + 0.5, cy + 0.5, RADIUS, 0, 2 * Math.PI);
    if (isOnePath) continue;
    context.fill();
    context.beginPath();
  }
  if (isOnePath) context.fill();
  context.flush();
}

function expectDiscs(pixels, centres, color) {
  for (const [cx, cy] of centres)
    for (let y = Math.max(cy - RADIUS, 0); y <= Math.min(cy + RADIUS, HEIGHT - 1); y++)
      for (let x = Math.max(cx - RADIUS, 0); x <= Math.min(cx + RADIUS, WIDTH - 1); x++)
        if (isInDisc(x - cx, y - cy)) pixels[y * WIDTH + x] = color;
}

/** The context must have hard edges. Returns the number of wrong pixels in all frames, and of layers. */
export function checkLayers(context) {
  const random = seeded(1);
  let wrong = 0;
  for (let frame = 0; frame < FRAMES; frame++) {
    const expected = new Uint32Array(WIDTH * HEIGHT);
    context.clearRect(0, 0, WIDTH, HEIGHT);
    for (let layer = 0; layer < 3; layer++) {
      const levels = [0, 1, 2].map(() => random.integer(0, 255));
      const centres = randomCentres(random);
      context.fillStyle = `rgb(${levels})`;
      drawDiscs(context, centres, random.pick([false, false, true]));
      expectDiscs(expected, centres, new Uint32Array(Uint8Array.of(...levels, 255).buffer)[0]);
    }
    const { buffer, byteOffset } = context.getImageData(0, 0, WIDTH, HEIGHT).data;
    const actual = new Uint32Array(buffer, byteOffset, expected.length);
    for (let at = 0; at < actual.length; at++) if (actual[at] !== expected[at]) wrong++;
  }
  return { wrong, layers: context.stats.layers };
}

export const FAULTLESS_LAYERS = { wrong: 0, layers: 3 * FRAMES };
