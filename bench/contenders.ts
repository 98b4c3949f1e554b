// A contender prepares a scene outside the clock. These run in Node and in a browser.
import { createSurface, type Format, type Surface } from "midpoint-ellipse";
import type { Contender } from "./measure";
import { channelsOf, RING_COLOR, type Scene, type Shape, shapesOf } from "./scenes";

export function ours(
  backend: Surface["backend"],
  scene: Scene,
  create = createSurface,
): Contender & { surface: Surface<Format> } {
  const surface = create({ ...scene.frame, backend, format: scene.format });
  const paint = scene.strokeWidth ? "stroke" : "fill";
  const calls = !scene.isOneByOne
    ? []
    : shapesOf(scene).map(({ cx, cy, rx, ry, rotation, color }) => ({
        ellipse: scene.isRotated ? { cx, cy, rx, ry, rotation } : { cx, cy, rx, ry },
        style: { ...scene.style, [paint]: color } as object,
      }));
  return {
    surface,
    clear: () => surface.clear(scene.background),
    draw() {
      if (scene.isOneByOne) for (const { ellipse, style } of calls) surface.draw(ellipse, style);
      else surface.drawMany(scene.ellipses, scene.style);
    },
    pixels: () => surface.toImageData().data,
  };
}

/** Read back from JSON, a string is flat, as a literal would be. */
function cssOf([r, g, b, a]: Shape["rgba"]): string {
  return JSON.parse(
    a === 255 ? `"rgb(${r},${g},${b})"` : `"rgba(${r},${g},${b},${(a / 255).toFixed(3)})"`,
  );
}

export type Between = (context: CanvasRenderingContext2D, shape: Shape, index: number) => void;

export interface CanvasContender extends Contender {
  /** For each draw, the milliseconds from the last call until the pixels were ready. */
  waits?: number[];
}

/** Plain Canvas 2D calls. `between` is called after each ellipse. */
export function canvas2d(
  context: CanvasRenderingContext2D,
  scene: Scene,
  between?: Between,
): CanvasContender {
  const { width, height } = scene.frame;
  const shapes = shapesOf(scene);
  const fields = ["cx", "cy", "rx", "ry", "rotation", "startAngle", "endAngle"] as const;
  const [cx, cy, rx, ry, rotation, start, end] = fields.map((name) =>
    Float64Array.from(shapes, (shape) => shape[name]),
  );
  const areCircles = scene.ellipses.ry === undefined;
  const { blend, strokeCap = "butt", strokeDash, arcStroke } = scene.options ?? {};
  const isClosed = arcStroke === "closed";
  const arePies = scene.sweeps && (!scene.strokeWidth || isClosed);
  const hasOneColor = scene.color !== undefined;
  const styles = (hasOneColor ? shapes.slice(0, 1) : shapes).map(({ rgba }) => cssOf(rgba));
  const paint = scene.strokeWidth ? "strokeStyle" : "fillStyle";
  const waits: number[] = [];
  return {
    waits,
    clear() {
      context.reset();
      context.fillStyle = scene.background;
      if (scene.background !== "transparent") context.fillRect(0, 0, width, height);
      context.getImageData(0, 0, 1, 1);
    },
    draw() {
      context.lineWidth = scene.strokeWidth ?? scene.ringWidth ?? 1;
      context.lineCap = strokeCap;
      if (isClosed) context.lineJoin = "round";
      if (blend === "add") context.globalCompositeOperation = "lighter";
      context.strokeStyle = cssOf(channelsOf(RING_COLOR));
      if (strokeDash) context.setLineDash(strokeDash);
      context[paint] = styles[0];
      for (let index = 0; index < shapes.length; index++) {
        const x = cx[index] + 0.5;
        const y = cy[index] + 0.5;
        context.beginPath();
        if (arePies) context.moveTo(x, y);
        if (areCircles) context.arc(x, y, rx[index], start[index], end[index]);
        else context.ellipse(x, y, rx[index], ry[index], rotation[index], start[index], end[index]);
        if (isClosed) context.closePath();
        if (!hasOneColor && scene.strokeWidth) context.strokeStyle = styles[index];
        else if (!hasOneColor) context.fillStyle = styles[index];
        if (!scene.strokeWidth) context.fill();
        if (scene.strokeWidth || scene.ringWidth) context.stroke();
        between?.(context, shapes[index], index);
      }
      // A canvas defers its work until a pixel is read.
      const before = performance.now();
      context.getImageData(0, 0, 1, 1);
      waits.push(performance.now() - before);
    },
    pixels: () => context.getImageData(0, 0, width, height).data,
  };
}
