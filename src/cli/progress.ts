const INTERVAL_MS = 200;

/** One line on standard error that rewrites itself. It shows only on a terminal, and only if slow. */
export class Progress {
  #lastShown = performance.now();
  #isShown = false;

  show(verb: string, rows: number, share?: number): void {
    if (!process.stderr.isTTY || performance.now() - this.#lastShown < INTERVAL_MS) return;
    this.#lastShown = performance.now();
    this.#isShown = true;
    const percent = share === undefined ? "" : ` (${Math.floor(100 * share)}%)`;
    process.stderr.write(`\r\x1b[K${verb} ${rows.toLocaleString("en")} rows${percent}`);
  }

  clear(): void {
    if (this.#isShown) process.stderr.write("\r\x1b[K");
  }
}
