// A heat map in a page, up to the pixels being on a canvas.
import SimpleHeat from "simpleheat";
import { medians, type Times } from "../measure";
import { FRAME } from "../scenes";
import { HEAT_RADIUS, heatMap, streaks } from "../soft-scenes";

export function measureHeatMaps(): Promise<Times> {
  const points = streaks();
  const [ourContext, theirContext] = [0, 1].map(
    () =>
      Object.assign(document.createElement("canvas"), FRAME).getContext("2d", {
        willReadFrequently: true,
      }) as CanvasRenderingContext2D,
  );
  const { picture, draw } = heatMap(points);
  // Its disc and its blur together reach as far as our radius.
  const rival = new SimpleHeat(theirContext.canvas)
    .radius(HEAT_RADIUS / 3, (2 * HEAT_RADIUS) / 3)
    .max(20)
    .data(Array.from(points.cx, (x, row) => [x, points.cy[row], 1]));
  const clear = (): void => {};
  const ours = (): void => {
    draw();
    ourContext.putImageData(picture.toImageData(), 0, 0);
  };
  return medians({ ours: { clear, draw: ours }, rival: { clear, draw: () => rival.draw() } });
}
