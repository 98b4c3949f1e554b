// The scatter scene in a new process, from the import to the bytes of a PNG.
import { execFileSync } from "node:child_process";
import { median, type Times } from "./measure";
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
  const input = Float32Array.from([...cx, ...cy]);
  const timeOnce = (program: string): number => {
    const timed = `
      const centres = new Float32Array(new Uint8Array(fs.readFileSync(0)).buffer);
      const [cx, cy] = [centres.subarray(0, ${cx.length}), centres.subarray(${cx.length})];
      const start = performance.now(); ${program}
      const ms = performance.now() - start;
      if (png.length < 1e6) throw new Error("the picture is too plain");
      process.stdout.write(String(ms));`;
    const args = ["--input-type=module", "-e", `import fs from "node:fs"; ${timed}`];
    return Number(execFileSync(process.execPath, args, { input }));
  };
  const rounds = Array.from({ length: 3 }, () => Object.values(PROGRAMS).map(timeOnce));
  return Object.fromEntries(
    Object.keys(PROGRAMS).map((name, index) => [name, median(rounds.map((ms) => ms[index]))]),
  );
}
