// What the public types must accept and refuse. The refused calls are compiled, but never run.
import { createSurface, type Format, type Surface, type SurfaceOptions } from "midpoint-ellipse";
import { accelerate } from "midpoint-ellipse/canvas";
import { createParallelSurface } from "midpoint-ellipse/parallel";
import { encodePng } from "midpoint-ellipse/png";
import { viridis } from "midpoint-ellipse/shade";

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const holds = <_Claim extends true>(): void => {};

const size = { width: 1, height: 1 };
const disc = { cx: 0, cy: 0, rx: 1 };
const surface = createSurface(size);
holds<Same<typeof surface.pixels, Uint8ClampedArray>>();
holds<Same<ReturnType<Surface["toImageData"]>, ImageData>>();
const deep = createSurface({ ...size, format: "rgba16" });
holds<Same<typeof deep.pixels, Uint16Array>>();
holds<Same<ReturnType<typeof createSurface>, Surface>>();
const gray = createSurface({ ...size, format: "gray8" });
holds<Same<typeof gray, Surface>>();
const anyOptions: SurfaceOptions<Format> = size;
const any: Surface<Format> = createSurface(anyOptions);
encodePng(any);
surface.drawMany({ ...disc, cx: new Float32Array(1), cy: [0] }, { fill: ["red"] });
const gappy: (number | null)[] = [null];
const byPalette = { fill: { values: gappy, palette: viridis } };
surface.drawMany({ ...disc, cy: gappy }, byPalette, { missing: "skip", rows: new Uint32Array(1) });
holds<Same<Surface<"rgba32f">["pixels"], Float32Array>>();
[surface].map(encodePng);

export async function refused(): Promise<void> {
  // @ts-expect-error: a palette needs drawMany
  surface.draw(disc, byPalette);
  surface.copyFrom(new ImageData(1, 1));
  // @ts-expect-error: a column needs drawMany
  surface.draw({ ...disc, cx: [1] }, { fill: "red" });
  // @ts-expect-error: a choice is one for the call
  surface.drawMany(disc, { fill: "red", blend: ["add"] });
  // @ts-expect-error: no such blend
  surface.draw(disc, { fill: "red", blend: "xor" });
  // @ts-expect-error: the radius is required
  surface.draw({ cx: 0, cy: 0 }, { fill: "red" });
  // @ts-expect-error: the size is fixed
  surface.width = 2;
  // @ts-expect-error: threads need the parallel entry
  createSurface({ ...size, threads: 2 });
  // @ts-expect-error: not a canvas
  accelerate(size);
  const parallel = await createParallelSurface(size);
  holds<Same<ReturnType<typeof parallel.draw>, Promise<void>>>();
  const context = accelerate(new OffscreenCanvas(1, 1));
  holds<Same<typeof context.canvas, OffscreenCanvas>>();
}
console.log("done");
