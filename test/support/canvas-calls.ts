// Random Canvas programs, and a measure of how far two pictures differ. Browsers run these too.

const TURN = 2 * Math.PI;

/** An ellipse as Bézier curves, whose handles are that share of the radii long. */
export function fourCurves(x, y, rx, ry, handle = 0.5523) {
  const [h, v] = [handle * rx, handle * ry];
  return [
    ["moveTo", x + rx, y],
    ["bezierCurveTo", x + rx, y + v, x + h, y + ry, x, y + ry],
    ["bezierCurveTo", x - h, y + ry, x - rx, y + v, x - rx, y],
    ["bezierCurveTo", x - rx, y - v, x - h, y - ry, x, y - ry],
    ["bezierCurveTo", x + h, y - ry, x + rx, y - v, x + rx, y],
    ["closePath"],
  ];
}

/** A list of [member, ...arguments]; a member that ends in "=" is assigned to. */
export function randomProgram(random, side) {
  const at = () => random.between(0, side);
  const radius = () => random.between(3, 14);
  const level = () => random.integer(0, 255);
  const color = () =>
    random.pick([
      `rgb(${level()}, ${level()}, ${level()})`,
      `rgba(${level()},${level()},${level()},0.5)`,
      `hsl(${level()}, 70%, 40%)`,
      "teal",
      "#e33",
      "no such colour",
    ]);
  const paint = () =>
    random.pick([[["fill"]], [["fill"]], [["stroke"]], [["fill", "evenodd"], ["stroke"]]]);
  const angles = () =>
    random.pick([
      [0, TURN],
      [0, TURN],
      [0, 7],
      [0, 6.28],
      [0, TURN, true],
      [1, 1 - TURN, true],
      [-TURN / 4, 0.75 * TURN],
      random.pick([
        [TURN + 1e-7, TURN],
        [2, 2 + 1e-7, true],
        [1, 1 + 1e-7],
        [3, 3],
        [900, 900 - 2e-5],
      ]),
      [random.between(-3, 3), random.between(-3, 3), random() < 0.5],
    ]);

  function ellipsePath() {
    const [x, y, r] = [at(), at(), radius()];
    const sweep = angles();
    const isCircle = random() < 0.6;
    const start = ["moveTo", x + r * Math.cos(sweep[0]), y + r * Math.sin(sweep[0])];
    return [
      ["beginPath"],
      ...random.pick([[], [], [start], [["moveTo", x, y]]]),
      isCircle
        ? ["arc", x, y, r, ...sweep]
        : ["ellipse", x, y, r, r * random.between(0.6, 1.5), random.between(0, 3), ...sweep],
      ...random.pick([[], [], [["closePath"]], [["lineTo", x, y], ["closePath"]]]),
    ];
  }
  // Long enough for a layer. They overlap, so most of the picture shows what came before them.
  function swarm() {
    const [x, y] = [at(), at()];
    const near = (centre) => centre + 9 * random.integer(-2, 2);
    const alpha = random.pick([0.03, 0.1]);
    return [
      ["save"],
      ["globalAlpha=", alpha],
      ["fillStyle=", color()],
      ...Array.from({ length: 200 }, () => [
        ["beginPath"],
        ["arc", near(x), near(y), 4, 0, TURN],
        ["fill"],
      ]).flat(),
      ["restore"],
    ];
  }
  // Skia's dashes drift from the true curve, so these have only one, whose start shows.
  function progressRing() {
    // From one start in twenty, Chromium draws no whole circle at all. It does from these.
    const start = random.pick([0, -TURN / 4, TURN / 4, TURN / 2, 1]);
    const ring = [
      ["beginPath"],
      ["arc", at(), at(), random.between(9, 14), start, start + TURN],
      ...random.pick([[], [["closePath"]]]),
      ["stroke"],
    ];
    const pen = [
      ["setLineDash", [random.between(5, 20), 1000]],
      ["lineDashOffset=", random.pick([0, 3, -6])],
    ];
    return [
      ["save"],
      ["lineWidth=", 4],
      ...pen,
      ...ring,
      ...random.pick([[], swarm()]),
      ["restore"],
    ];
  }
  const steps = [
    progressRing,
    () => [["lineJoin=", random.pick(["round", "round", "miter", "bevel"])]],
    ...Array(10).fill(() => [["fillStyle=", color()], ...ellipsePath(), ...paint()]),
    swarm,
    swarm,
    () => [
      ["beginPath"],
      ...fourCurves(at(), at(), radius(), radius(), random.pick([0.5523, 0.5523, 0.3])),
      ...paint(),
    ],
    () => [...ellipsePath(), ["translate", 3, 2], ["scale", 1.2, 1.2], ...paint()],
    () => [["save"], ["scale", 1.3, 0.8], ...ellipsePath(), ["restore"], ...paint()],
    () => [...ellipsePath(), ...ellipsePath().slice(1), ...paint()],
    () => [
      ["beginPath"],
      ...Array.from({ length: random.pick([2, 150]) }, (_, index) => [
        9 * (index % 13) + random(),
        12 * Math.floor(index / 13) + random(),
        5,
      ]).flatMap(([x, y, r]) => [
        ["moveTo", x + r, y],
        ["arc", x, y, r, 0, TURN],
      ]),
      random.pick([["fill"], ["fill"], ["fill", "evenodd"]]),
    ],
    () => paint(),
    () => [
      ["strokeStyle=", color()],
      ["lineWidth=", random.pick([1.5, 2, 4, 0, NaN])],
    ],
    () => [["globalAlpha=", random.pick([1, 0.6, 2, NaN])]],
    () => [["save"]],
    () => [["restore"]],
    () => [["restore"]],
    () => [["translate", random.between(-9, 9), random.between(-9, 9)]],
    () => [
      ["translate", side / 2, side / 2],
      random.pick([
        ["rotate", random()],
        ["scale", -1, 1],
        ["transform", 1, 0.2, 0, 1, 0, 0],
      ]),
      ["translate", -side / 2, -side / 2],
    ],
    () => [random.pick([["resetTransform"], ["setTransform", 1, 0, 0, 1, 2, 2]])],
    () => [
      ["save"],
      ["resetTransform"],
      ["beginPath"],
      ["rect", random.integer(0, 30), random.integer(0, 30), side - 30, side - 30],
      ["clip"],
    ],
    () => [[random.pick(["fillRect", "clearRect", "strokeRect"]), at(), at(), 30, 20]],
    () => [["beginPath"], ["moveTo", at(), at()], ["lineTo", at(), at()], ["stroke"]],
    () => [["setLineDash", random.pick([[], [], [4, 3]])]],
    () => [["lineCap=", random.pick(["butt", "round", "square"])]],
    () => [
      [
        "globalCompositeOperation=",
        random.pick(["source-over", "source-over", "lighter", "multiply", "destination-out"]),
      ],
    ],
    () => [
      ["shadowColor=", random.pick(["gray", "#00800080"])],
      ["miterLimit=", random.pick([1, 4, -1])],
      ["shadowOffsetX=", random.pick([0, 0, 5])],
    ],
    () => [["beginPath"], ["arc", at(), random.pick([NaN, Infinity]), 5, 0, TURN], ["fill"]],
    () => [["getImageData", 0, 0, 1, 1]],
  ];
  // Skia draws strokes up to one pixel wide as hairlines, by a rougher method.
  return [
    ["lineWidth=", 2],
    // Until a limit is set, WebKit uses 4, though it reports 10.
    ["miterLimit=", 9],
    ["lineJoin=", random.pick(["round", "miter"])],
    ...Array.from({ length: 50 }, () => random.pick(steps)()).flat(),
  ];
}

export function run(context, program) {
  for (const call of program) {
    const member = call[0];
    if (member.endsWith("=")) context[member.slice(0, -1)] = call[1];
    else context[member](...call.slice(1));
  }
}

function premultiplied(context) {
  const { data } = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  for (let alpha = 3; alpha < data.length; alpha += 4) {
    const share = data[alpha] / 255;
    if (share < 1) for (let at = alpha - 3; at < alpha; at++) data[at] *= share;
  }
  return data;
}

/** Calls `visit` for each channel of each pixel in which two contexts differ. */
function forEachDifference(a, b, visit) {
  const [first, second] = [a, b].map(premultiplied);
  const pictures = [first, second].map(({ buffer }) => new Int32Array(buffer));
  const [firstWords, secondWords] = pictures;
  for (let pixel = 0; pixel < firstWords.length; pixel++) {
    if (firstWords[pixel] === secondWords[pixel]) continue;
    for (let at = 4 * pixel; at < 4 * pixel + 4; at++)
      visit(first[at] - second[at], pixel, at & 3, pictures);
  }
}

/** Skia rounds each faint paint to 8 bits, so many on one spot drift by up to this many levels. */
export const MAX_OVERDRAW_DRIFT = 18;

/**
 * The largest difference at any one pixel away from edges: where both pictures are flat 3 × 3. Skia
 * closes pinholes between circles and drops slivers, so its picture alone does not show every edge.
 */
export function flatDifference(a, b) {
  const { width, height } = a.canvas;
  const around = [-width - 1, -width, -width + 1, -1, 1, width - 1, width, width + 1];
  const isFlat = (words, pixel) => around.every((step) => words[pixel + step] === words[pixel]);
  let worst = 0;
  forEachDifference(a, b, (difference, pixel, _channel, pictures) => {
    if (Math.abs(difference) <= worst) return;
    const x = pixel % width;
    const isInside = x > 0 && x < width - 1 && pixel > width && pixel < width * (height - 1);
    if (isInside && isFlat(pictures[0], pixel) && isFlat(pictures[1], pixel))
      worst = Math.abs(difference);
  });
  return worst;
}

/**
 * The largest mean difference over any 4 × 4 block, in premultiplied levels. Two smooth rasterizers
 * differ on edge pixels; a shape that is missing, misplaced or out of order differs over blocks.
 */
export function blockDifference(a, b) {
  const { width, height } = a.canvas;
  const columns = Math.ceil(width / 4);
  const sums = new Int32Array(4 * columns * Math.ceil(height / 4));
  forEachDifference(a, b, (difference, pixel, channel) => {
    sums[4 * (((pixel / width) >> 2) * columns + ((pixel % width) >> 2)) + channel] += difference;
  });
  return sums.reduce((worst, sum) => Math.max(worst, Math.abs(sum) / 16), 0);
}
