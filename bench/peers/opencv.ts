import { createRequire } from "node:module";
import type { Contender } from "../measure";
import { type Scene, shapesOf } from "../scenes";

const cv = createRequire(import.meta.url)("@techstark/opencv-js");
await new Promise((resolve) => {
  cv.onRuntimeInitialized = resolve;
});

/** It cannot blend or dash. */
export function openCv(scene: Scene): Contender[] {
  if (scene.alpha < 255 || scene.options?.strokeDash) return [];
  const image = new cv.Mat(scene.frame.height, scene.frame.width, cv.CV_8UC4);
  const line = scene.isSmooth ? cv.LINE_AA : cv.LINE_8;
  const thickness = scene.strokeWidth ?? cv.FILLED;
  const shapes = shapesOf(scene).map(
    ({ cx, cy, rx, ry, rotation, startAngle, endAngle, rgba }) => ({
      centre: new cv.Point(cx, cy),
      radii: new cv.Size(rx, ry),
      degrees: (rotation * 180) / Math.PI,
      start: (startAngle * 180) / Math.PI,
      end: (endAngle * 180) / Math.PI,
      color: new cv.Scalar(...rgba),
    }),
  );
  const draw = (): void => {
    for (const { centre, radii, degrees, start, end, color } of shapes) {
      if (radii.width === radii.height && !scene.sweeps)
        cv.circle(image, centre, radii.width, color, thickness, line);
      else cv.ellipse(image, centre, radii, degrees, start, end, color, thickness, line);
    }
  };
  return [{ clear: () => image.data.fill(255), draw, pixels: () => image.data }];
}
