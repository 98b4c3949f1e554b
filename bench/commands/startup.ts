// From the import to the first pixel, in a new process each time.
import { timeInNewProcesses } from "../new-process";
import { figure, printMachine, printTable } from "../report";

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

export function run(): void {
  const ms = timeInNewProcesses(PROGRAMS, {
    rounds: 21,
    after: 'if (alpha !== 255) throw new Error("no pixel was drawn");',
    options: { cwd: "bench/peers" },
  });
  printMachine(["canvaskit-wasm"]);
  printTable(
    "Median of 21.",
    Object.entries(ms).map(([name, time]) => ({
      Package: name,
      ms: figure(time),
      "Share of CanvasKit's": figure(time / ms["canvaskit-wasm"]),
    })),
  );
}
