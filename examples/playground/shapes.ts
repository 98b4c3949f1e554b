// What the race draws, each in the library's way and in Canvas's quickest.
import { createSurface, type Surface } from "midpoint-ellipse";
import { PALETTE, type Swarm } from "./swarm";

export interface Shape {
  /** It has hard edges, whatever the page's checkbox says. */
  isHard?: boolean;
  draw(surface: Surface, swarm: Swarm, antialias: boolean): void;
  drawNatively(context: CanvasRenderingContext2D, swarm: Swarm): void;
}

const TURN = 2 * Math.PI;
const ARC_END = 4;
const SLICE = 1.6;
const BORDER = { color: "#070a16", width: 1.25 };
const DASHES = [3, 2];
const SPRITE_RADIUS = 16;

const paletteWith = (alpha: number): string[] =>
  PALETTE.map((color) => `#${(256 * color + alpha).toString(16)}`);
const [translucent, faint] = [paletteWith(150), paletteWith(90)];

const sprites = faint.map((fill) => {
  const size = { width: 2 * SPRITE_RADIUS, height: 2 * SPRITE_RADIUS };
  const surface = createSurface(size);
  surface.draw(
    { cx: SPRITE_RADIUS - 0.5, cy: SPRITE_RADIUS - 0.5, rx: SPRITE_RADIUS },
    { fill, falloff: "gaussian" },
  );
  const canvas = Object.assign(document.createElement("canvas"), size);
  canvas.getContext("2d")?.putImageData(surface.toImageData(), 0, 0);
  return canvas;
});

function strokeEach(context: CanvasRenderingContext2D, swarm: Swarm, endAngle: number): void {
  const { count, cx, cy, rx, ry, rotation, shades } = swarm;
  for (let row = 0; row < count; row++) {
    context.strokeStyle = translucent[shades[row]];
    context.beginPath();
    context.ellipse(cx[row] + 0.5, cy[row] + 0.5, rx[row], ry[row], rotation[row], 0, endAngle);
    context.stroke();
  }
}

const strokes = (endAngle: number, strokeDash: number[] = []): Shape => ({
  draw: (surface, { cx, cy, rx, ry, rotation, shades }, antialias) =>
    surface.drawMany(
      { cx, cy, rx, ry, rotation, endAngle },
      { stroke: { values: shades, palette: translucent }, strokeDash, antialias },
    ),
  drawNatively(context, swarm) {
    context.save();
    context.setLineDash(strokeDash);
    strokeEach(context, swarm, endAngle);
    context.restore();
  },
});

export const SHAPES: Record<string, Shape> = {
  Circles: {
    draw: (surface, { cx, cy, ry, shades }, antialias) =>
      surface.drawMany(
        { cx, cy, rx: ry },
        { fill: { values: shades, palette: translucent }, antialias },
      ),
    drawNatively(context, { count, cx, cy, ry, shades }) {
      for (let row = 0; row < count; row++) {
        context.fillStyle = translucent[shades[row]];
        context.beginPath();
        context.arc(cx[row] + 0.5, cy[row] + 0.5, ry[row], 0, TURN);
        context.fill();
      }
    },
  },
  "Outlined cells": strokes(TURN),
  Arcs: strokes(ARC_END),
  "Bordered slices": {
    draw: (surface, { cx, cy, rx, rotation, shades }, antialias) =>
      surface.drawMany(
        { cx, cy, rx, rotation, endAngle: SLICE },
        {
          fill: { values: shades, palette: translucent },
          stroke: BORDER.color,
          strokeWidth: BORDER.width,
          arcStroke: "closed",
          antialias,
        },
      ),
    drawNatively(context, { count, cx, cy, rx, rotation, shades }) {
      context.save();
      Object.assign(context, {
        strokeStyle: BORDER.color,
        lineWidth: BORDER.width,
        lineJoin: "round",
      });
      for (let row = 0; row < count; row++) {
        context.fillStyle = translucent[shades[row]];
        context.beginPath();
        context.moveTo(cx[row] + 0.5, cy[row] + 0.5);
        context.arc(cx[row] + 0.5, cy[row] + 0.5, rx[row], rotation[row], rotation[row] + SLICE);
        context.closePath();
        context.fill();
        context.stroke();
      }
      context.restore();
    },
  },
  "Hard dashes": { ...strokes(TURN, DASHES), isHard: true },
  "Soft streaks": {
    draw: (surface, { cx, cy, rx, rotation, shades }) =>
      surface.drawMany(
        { cx, cy, rx, ry: 2, rotation },
        { fill: { values: shades, palette: faint }, falloff: "gaussian", blend: "add" },
      ),
    drawNatively(context, { count, cx, cy, rx, rotation, shades }) {
      context.save();
      context.globalCompositeOperation = "lighter";
      for (let row = 0; row < count; row++) {
        const [cos, sin] = [Math.cos(rotation[row]), Math.sin(rotation[row])];
        context.setTransform(cos, sin, -sin, cos, cx[row] + 0.5, cy[row] + 0.5);
        context.drawImage(sprites[shades[row]], -rx[row], -2, 2 * rx[row], 4);
      }
      context.restore();
    },
  },
};
