const ARMS = 3;
/** As 0xRRGGBB. */
export const PALETTE = [0xffe9b0, 0xffc857, 0xff9f5a, 0xff6b81, 0xb57bff, 0x5c8dff, 0x5cc8ff];

/** Ellipses on the arms of a spiral, as columns that every renderer reads. */
export class Swarm {
  readonly cx: Float32Array;
  readonly cy: Float32Array;
  readonly rx: Float32Array;
  readonly ry: Float32Array;
  /** Each lies along its orbit. */
  readonly rotation: Float32Array;
  /** Indexes into the palette. */
  readonly shades: Uint8Array;
  readonly #distance: Float32Array;
  readonly #angle: Float32Array;

  constructor(readonly count: number) {
    const column = (): Float32Array => new Float32Array(count);
    [this.cx, this.cy, this.rx, this.ry, this.rotation] = [
      column(),
      column(),
      column(),
      column(),
      column(),
    ];
    [this.#distance, this.#angle] = [column(), column()];
    this.shades = new Uint8Array(count);
    const scatter = (): number => Math.random() + Math.random() + Math.random() - 1.5;
    const size = Math.min(Math.max(500 / Math.sqrt(count), 2.5), 14);
    for (let row = 0; row < count; row++) {
      const distance = Math.random() ** 0.7;
      this.rx[row] = size * (0.5 + Math.random());
      this.ry[row] = this.rx[row] * (0.4 + 0.3 * Math.random());
      this.#distance[row] = distance;
      this.#angle[row] = (row * 2 * Math.PI) / ARMS + 4.5 * distance + 0.7 * scatter();
      this.shades[row] = Math.min(
        Math.max(distance * PALETTE.length + scatter(), 0),
        PALETTE.length - 1,
      );
    }
  }

  moveTo(seconds: number, width: number, height: number): void {
    for (let row = 0; row < this.count; row++) {
      const angle = this.#angle[row] - 0.25 * seconds;
      this.cx[row] = width * (0.5 + 0.48 * this.#distance[row] * Math.cos(angle));
      this.cy[row] = height * (0.5 + 0.47 * this.#distance[row] * Math.sin(angle));
      this.rotation[row] = (angle + Math.PI / 2) % (2 * Math.PI);
    }
  }
}
