// A contender prepares a scene outside the clock, and returns { clear, draw, pixels }, or nothing
// if it cannot draw that scene. These run in Node and in a browser.
import { createSurface } from "midpoint-ellipse";
import { shapesOf } from "./scenes.js";

export function ours(
  backend,
  scene,
  { isOneByOne = scene.isOneByOne, background = "white", format } = {},
) {
  const surface = createSurface({ ...scene.frame, backend, format });
  const paint = scene.strokeWidth ? "stroke" : "fill";
  const calls = !isOneByOne
    ? []
    : shapesOf(scene).map(({ cx, cy, rx, ry, rotation, color }) => ({
        ellipse: scene.isRotated ? { cx, cy, rx, ry, rotation } : { cx, cy, rx, ry },
        style: { ...scene.style, [paint]: color },
      }));
  return {
    clear: () => surface.clear(background),
    draw() {
      if (isOneByOne) for (const { ellipse, style } of calls) surface.draw(ellipse, style);
      else surface.drawMany(scene.ellipses, scene.style);
    },
    pixels: () => surface.pixels,
  };
}

/** Plain Canvas 2D calls. `between` is called after each ellipse. */
export function canvas2d(context, scene, between) {
  const { width, height } = scene.frame;
  const shapes = shapesOf(scene);
  for (const shape of shapes) {
    const [r, g, b, a] = shape.rgba;
    // Read back from JSON, a string is flat, as a literal would be.
    shape.css = JSON.parse(
      a === 255 ? `"rgb(${r},${g},${b})"` : `"rgba(${r},${g},${b},${(a / 255).toFixed(3)})"`,
    );
  }
  return {
    clear() {
      context.reset();
      context.fillStyle = "white";
      context.fillRect(0, 0, width, height);
      context.getImageData(0, 0, 1, 1);
    },
    draw() {
      context.lineWidth = scene.strokeWidth ?? 1;
      for (let index = 0; index < shapes.length; index++) {
        const { cx, cy, rx, ry, rotation, css } = shapes[index];
        context.beginPath();
        context.ellipse(cx + 0.5, cy + 0.5, rx, ry, rotation, 0, 2 * Math.PI);
        if (scene.strokeWidth) {
          context.strokeStyle = css;
          context.stroke();
        } else {
          context.fillStyle = css;
          context.fill();
        }
        between?.(context, shapes[index], index);
      }
      // A canvas defers its work until a pixel is read.
      context.getImageData(0, 0, 1, 1);
    },
    pixels: () => context.getImageData(0, 0, width, height).data,
  };
}
