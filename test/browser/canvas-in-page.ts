// Each case draws on a native context and on an accelerated one, and returns what it saw.
import { accelerate, accelerateAll } from "../../dist/canvas.js";
import { blockDifference, flatDifference } from "../support/canvas-calls";

const TURN = 2 * Math.PI;
const createCanvas = (owner = document) =>
  Object.assign(owner.createElement("canvas"), { width: 200, height: 200 });
const pixelAt = (context, x, y) => context.getImageData(x, y, 1, 1).data.join();
const errorOf = (call) => {
  try {
    call();
    return "none";
  } catch (error) {
    return error.name;
  }
};

function disc(context, x = 100, y = 100, radius = 9) {
  context.beginPath();
  context.arc(x, y, radius, 0, TURN);
  context.fill();
}

/** Overlapping circles, each of them twice. */
function addCircles(path, isMixed = false) {
  for (let index = 0; index < 800; index++) {
    const [x, y] = [20 + 8.3 * (index % 20), 20 + 16.1 * (Math.floor(index / 20) % 10)];
    path.moveTo(x + 6, y);
    if (isMixed && index % 2) path.arc(x, y, 6, TURN, 0, true);
    else path.ellipse(x, y, 6, 6, 0, 0, TURN);
  }
  return path;
}

const PATHS = {
  "a Path2D for each marker"(context) {
    for (let index = 0; index < 400; index++) {
      const path = new Path2D();
      path.moveTo(14 + 9 * (index % 20), 10 + 9 * Math.floor(index / 20));
      path.ellipse(10 + 9 * (index % 20), 10 + 9 * Math.floor(index / 20), 4, 4, 0, 0, TURN);
      context.fill(path);
      context.stroke(path);
    }
  },
  "one Path2D under a Path2D clip"(context) {
    const clip = new Path2D();
    clip.rect(30, 30, 120, 120);
    context.clip(clip);
    context.translate(2, 3);
    const path = addCircles(new Path2D());
    context.fill(path);
    context.stroke(path);
  },
  "one current path": (context) => addCircles(context).fill(),
  "even-odd": (context) => context.fill(addCircles(new Path2D()), "evenodd"),
  "opposite directions": (context) => addCircles(context, true).fill(),
  "addPath of something unknown"(context) {
    const path = addCircles(new Path2D());
    path.addPath(new Path2D("M0 0h200v9h-200z"));
    context.fill(path);
  },
  "a copy, and a path that grows after use"(context) {
    const path = new Path2D();
    path.arc(50, 50, 20, 0, TURN);
    context.fill(path);
    path.rect(100, 100, 40, 40);
    context.fill(path);
    context.fill(new Path2D(path));
  },
  "a Path2D amid a native current path"(context) {
    context.rect(100, 100, 40, 40);
    const path = new Path2D();
    path.arc(50, 50, 20, 0, TURN);
    context.fill(path);
    context.fill();
  },
  "helpers on the prototype"(context) {
    CanvasRenderingContext2D.prototype.dot = function (x, y) {
      this.fillStyle = x % 20 ? "red" : "blue";
      disc(this, x, y, 4);
    };
    for (let index = 0; index < 400; index++)
      context.dot(10 * (index % 20), 10 * Math.floor(index / 20));
  },
  "a progress ring"(context) {
    context.setLineDash([60, 1000]);
    context.arc(50, 50, 40, -TURN / 4, 0.75 * TURN);
    context.stroke();
  },
  "a closed progress ring"(context) {
    context.setLineDash([60, 1000]);
    context.arc(50, 50, 40, -TURN / 4, 0.75 * TURN);
    context.closePath();
    context.stroke();
  },
  "an empty last slice"(context) {
    context.moveTo(100, 100);
    context.arc(100, 100, 40, TURN + 1e-7, TURN);
    context.fill();
  },
  "a colour outside the gamut"(context) {
    context.fillStyle = "#888";
    context.fillRect(0, 0, 200, 200);
    context.fillStyle = "color(display-p3 1 0 0 / .5)";
    for (let index = 0; index < 400; index++)
      disc(context, 10 * (index % 20), 10 * Math.floor(index / 20), 4);
  },
  "bordered slices with round joins"(context) {
    context.lineJoin = "round";
    for (let index = 0; index < 400; index++) {
      const [x, y] = [10 + 20 * (index % 10), 10 + 20 * Math.floor((index % 100) / 10)];
      context.beginPath();
      if (index < 200) context.moveTo(x, y);
      context.arc(x, y, 7, index % 100, (index % 100) + 2);
      context.closePath();
      context.fill();
      context.stroke();
    }
  },
  "many tiny arcs"(context) {
    context.lineWidth = 1;
    for (let index = 0; index < 900; index++) {
      const rx = 1.3 + (index % 7) / 2;
      context.beginPath();
      context.ellipse(6.5 * (index % 30), 6.5 * Math.floor(index / 30), rx, 0.55 * rx, index, 0, 4);
      context.stroke();
    }
  },
  "square caps on an open circle"(context) {
    Object.assign(context, { lineCap: "square", lineWidth: 20 });
    context.arc(100, 100, 12, 0, TURN);
    context.stroke();
  },
};

export function comparePath(name) {
  const contexts = [createCanvas().getContext("2d"), accelerate(createCanvas())];
  for (const context of contexts) {
    Object.assign(context, { fillStyle: "#4682b480", strokeStyle: "navy", lineWidth: 2 });
    PATHS[name](context);
  }
  return {
    flat: flatDifference(...contexts),
    blocks: blockDifference(...contexts),
    ...contexts[1].stats,
  };
}

export function withoutBeginPath() {
  const context = accelerate(new OffscreenCanvas(64, 64), { antialias: false });
  context.arc(32.5, 32.5, 20, 0, TURN);
  context.stroke();
  return [...new Set(context.getImageData(0, 0, 64, 64).data)];
}

export function fromFrame() {
  const frame = document.body.appendChild(document.createElement("iframe")).contentDocument;
  const context = accelerate(createCanvas(frame), { antialias: false });
  return [frame, document].map((owner, index) => {
    context.fillStyle = index ? "blue" : "red";
    disc(context);
    const viewer = createCanvas(owner).getContext("2d");
    viewer.drawImage(context.canvas, 0, 0);
    return pixelAt(viewer, 100, 100);
  });
}

export function forAll() {
  const [oldPath, { getContext }] = [new Path2D(), HTMLCanvasElement.prototype];
  const given = accelerate(createCanvas(), { contextAttributes: { alpha: false } });
  const stop = accelerateAll({ antialias: false });
  const contexts = [createCanvas(), new OffscreenCanvas(200, 200)].map((canvas) =>
    canvas.getContext("2d", { alpha: false }),
  );
  const other = createCanvas().getContext("bitmaprenderer");
  for (const context of contexts) disc(context);
  stop();
  return {
    alphas: [given, contexts[0]].map((context) => context.getContextAttributes().alpha),
    drawn: contexts.map((context) => context.flush() ?? context.stats.kernel),
    untouched: ["stats" in other, "stats" in createCanvas().getContext("2d")],
    isRestored: HTMLCanvasElement.prototype.getContext === getContext,
    arePaths: [oldPath instanceof Path2D, new Path2D() instanceof oldPath.constructor],
  };
}

export function oddCalls() {
  return [createCanvas().getContext("2d"), accelerate(createCanvas())].map((context) => {
    const { canvas } = context;
    const calls = [
      () => context.scale(2),
      () => context.arc(1, 1, 1),
      () => context.moveTo(1),
      () => context.fill("odd"),
      () => context.fill(new Path2D(), "odd"),
      () => new Path2D().arc(1, 1, -1, 0, 1),
      () => Reflect.set(context, "canvas", null),
    ];
    const stylesAfter = [
      () => canvas.setAttributeNS(null, "width", "50"),
      () => canvas.removeAttributeNS(null, "height"),
      () => canvas.setAttribute("data-axis", "width"),
    ].map((change) => {
      context.fillStyle = "red";
      change();
      return context.fillStyle;
    });
    return { errors: calls.map(errorOf), stylesAfter, hasCanvas: context.canvas === canvas };
  });
}

export async function toBitmap() {
  const context = accelerate(createCanvas(), { antialias: false });
  disc(context);
  const viewer = createCanvas().getContext("2d");
  viewer.drawImage(await createImageBitmap(context.canvas), 0, 0);
  return pixelAt(viewer, 100, 100);
}
