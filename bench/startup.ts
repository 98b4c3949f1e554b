// npm run bench:startup: from the import to the first pixel, in a new process each time.
import { execFileSync } from "node:child_process";
import { median } from "./measure";
import { figure, printMachine, printTable } from "./report";

const PROGRAMS = {
  "midpoint-ellipse": `
    const surface = (await import("../../dist/index.js")).createSurface({ width: 64, height: 64 });
    surface.draw({ cx: 0, cy: 0, rx: 9 }, { fill: "black" });
    const alpha = surface.pixels[3];`,
  "canvaskit-wasm": `
    const kit = await (await import("canvaskit-wasm")).default();
    const canvas = kit.MakeSurface(64, 64).getCanvas();
    canvas.drawOval(kit.LTRBRect(-9, -9, 9, 9), new kit.Paint());
    const alpha = canvas.readPixels(0, 0, { width: 1, height: 1, colorType: kit.ColorType.RGBA_8888, alphaType: kit.AlphaType.Unpremul, colorSpace: kit.ColorSpace.SRGB })[3];`,
};

function timeOnce(program: string): number {
  const timed = `const start = performance.now(); ${program}
    const ms = performance.now() - start;
    if (alpha !== 255) throw new Error("no pixel was drawn");
    process.stdout.write(String(ms));`;
  return Number(
    execFileSync(process.execPath, ["--input-type=module", "-e", timed], { cwd: "bench/peers" }),
  );
}

const rounds = Array.from({ length: 21 }, () => Object.values(PROGRAMS).map(timeOnce));
const ms = Object.keys(PROGRAMS).map((_, index) => median(rounds.map((round) => round[index])));
printMachine(["canvaskit-wasm"]);
printTable(
  "Median of 21.",
  Object.keys(PROGRAMS).map((name, index) => ({
    Package: name,
    ms: figure(ms[index]),
    "Share of CanvasKit's": figure(ms[index] / ms[1]),
  })),
);
