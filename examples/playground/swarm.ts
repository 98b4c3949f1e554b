const ARMS = 3;
const PALETTE = [0xffe9b0, 0xffc857, 0xff9f5a, 0xff6b81, 0xb57bff, 0x5c8dff, 0x5cc8ff];

/** Ellipses on the arms of a spiral, as columns that every renderer reads. */
export class Swarm {
  readonly cx: Float32Array;
  readonly cy: Float32Array;
  readonly rx: Float32Array;
  readonly ry: Float32Array;
  readonly colors: Uint32Array;
  #cssColors: string[] | undefined;
  readonly #distance: Float32Array;
  readonly #angle: Float32Array;

  constructor(readonly count: number) {
    const column = (make: (index: number) => number): Float32Array =>
      Float32Array.from({ length: count }, (_, index) => make(index));
    const scatter = (): number => Math.random() + Math.random() + Math.random() - 1.5;
    const size = Math.min(Math.max(300 / Math.sqrt(count), 1.5), 9);
    this.cx = new Float32Array(count);
    this.cy = new Float32Array(count);
    this.rx = column(() => size * (0.5 + Math.random()));
    this.ry = column((index) => this.rx[index] * (0.5 + Math.random() / 2));
    this.#distance = column(() => Math.random() ** 0.7);
    this.#angle = column(
      (index) => (index * 2 * Math.PI) / ARMS + 4.5 * this.#distance[index] + 0.7 * scatter(),
    );
    const shadeOf = (distance: number): number =>
      PALETTE[
        Math.min(Math.max(Math.floor(distance * PALETTE.length + scatter()), 0), PALETTE.length - 1)
      ];
    this.colors = Uint32Array.from(this.#distance, (distance) => shadeOf(distance) * 256 + 150);
  }

  get cssColors(): string[] {
    this.#cssColors ??= Array.from(
      this.colors,
      (color) => `#${color.toString(16).padStart(8, "0")}`,
    );
    return this.#cssColors;
  }

  moveTo(seconds: number, width: number, height: number): void {
    for (let index = 0; index < this.count; index++) {
      const angle = this.#angle[index] - 0.25 * seconds;
      this.cx[index] = width * (0.5 + 0.48 * this.#distance[index] * Math.cos(angle));
      this.cy[index] = height * (0.5 + 0.47 * this.#distance[index] * Math.sin(angle));
    }
  }
}
