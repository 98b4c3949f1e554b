// The packages that run in Node. Each gives all its ways to draw a scene, and the fastest counts.
import { canvas2d } from "../contenders";
import type { Contender } from "../measure";
import { createNodeCanvas } from "../node-canvas";
import type { Scene } from "../scenes";
import { canvasKit } from "./canvaskit";
import { openCv } from "./opencv";
import { zingl } from "./zingl";

export const PEERS: Record<string, (scene: Scene) => Contender[]> = {
  "@napi-rs/canvas": (scene) => [
    canvas2d(createNodeCanvas(scene.frame).getContext("2d") as CanvasRenderingContext2D, scene),
  ],
  "canvaskit-wasm": canvasKit,
  "@techstark/opencv-js": openCv,
  "bresenham-zingl": zingl,
};
