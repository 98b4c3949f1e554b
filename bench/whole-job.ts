// The scatter scene in a new process, from the import to the bytes of a PNG.
import type { Times } from "./measure";
import { timeInNewProcesses } from "./new-process";
import { makeScene, RECIPES } from "./scenes";

const PROGRAMS = {
  wasm: `
    const { createSurface } = await import("midpoint-ellipse");
    const { encodePng } = await import("midpoint-ellipse/png");
    const surface = createSurface({ width: 1920, height: 1080 });
    surface.clear("white");
    surface.drawMany({ cx, cy, rx: 3 }, { fill: "#4682b480", antialias: true });
    const png = encodePng(surface);`,
  "@napi-rs/canvas": `
    const canvas = (await import("@napi-rs/canvas")).createCanvas(1920, 1080);
    const context = canvas.getContext("2d");
    context.fillStyle = "white";
    context.fillRect(0, 0, 1920, 1080);
    context.fillStyle = "#4682b480";
    for (let index = 0; index < cx.length; index++) {
      context.beginPath();
      context.arc(cx[index] + 0.5, cy[index] + 0.5, 3, 0, 2 * Math.PI);
      context.fill();
    }
    const png = canvas.toBuffer("image/png");`,
};

export function timeWholeJob(): Times {
  const { cx, cy } = makeScene(RECIPES.scatter).ellipses;
  return timeInNewProcesses(PROGRAMS, {
    rounds: 3,
    before: `
      import fs from "node:fs";
      const centres = new Float32Array(new Uint8Array(fs.readFileSync(0)).buffer);
      const [cx, cy] = [centres.subarray(0, ${cx.length}), centres.subarray(${cx.length})];`,
    after: 'if (png.length < 1e6) throw new Error("the picture is too plain");',
    options: { input: Float32Array.from([...cx, ...cy]) },
  });
}
