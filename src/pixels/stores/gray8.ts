import type { PixelStore, Pixels } from "../store";
import { divideBy255, mixLevel } from "./bytes";

export class Gray8 implements PixelStore {
  private source = 0;
  private sourceAlpha = 0;

  constructor(private readonly levels: Pixels) {}

  setPaint(color: number, _alpha: number, sourceAlpha: number): void {
    this.source = color >>> 24;
    this.sourceAlpha = sourceAlpha | 0;
  }

  fill(start: number, end: number): void {
    this.levels.fill(this.source, start, end);
  }

  mix(start: number, end: number, coverage: number): void {
    const { levels, source } = this;
    const weight = divideBy255(this.sourceAlpha * coverage);
    for (let at = start; at < end; at++) levels[at] = mixLevel(levels[at], source, weight);
  }

  add(start: number, end: number, coverage: number): void {
    const light = divideBy255(this.source * divideBy255(this.sourceAlpha * coverage));
    for (let at = start; at < end; at++) this.levels[at] += light;
  }

  max(start: number, end: number, coverage: number): void {
    const light = divideBy255(this.source * divideBy255(this.sourceAlpha * coverage));
    for (let at = start; at < end; at++) this.levels[at] = Math.max(this.levels[at], light);
  }
}
