// The words through which threads share out a call. A call's rows come in waves, and each wave is cut into
// stripes of the surface. A thread takes the next stripe once the wave before has left those rows.

/** This many waves may be under way. Each has a slot, here and in the ring. */
export const SLOTS = 3;
export const MAX_STRIPES = 256;

/** It changes whenever a waiting thread may have something to do. */
const SIGNAL = 0;
const STATE = 1;
const WAVES = 2;
/** The next stripe to be taken, as its wave × MAX_STRIPES plus its number. */
const NEXT = 3;
const CALLER_IS_AWAY = 4;
const HEADER_WORDS = 5;

// A slot's words.
const COUNT = 0;
const STRIPES = 1;
const UNFINISHED = 2;
/** The top of each stripe, and then the bottom of the last. */
const CUTS = 3;
const SLOT_WORDS = CUTS + MAX_STRIPES + 1;
/** For each row of the surface, how many waves have been drawn there. */
const PROGRESS = HEADER_WORDS + SLOTS * SLOT_WORDS;

export enum State {
  Feeding,
  /** No more waves will come. */
  Fed,
  Abandoned,
}

export interface Stripe {
  wave: number;
  /** The wave's ellipses. */
  count: number;
  top: number;
  bottom: number;
}

export class Board {
  constructor(readonly words: Int32Array) {}

  static forHeight(height: number): Board {
    return new Board(new Int32Array(new SharedArrayBuffer(4 * (PROGRESS + height))));
  }

  /** Starts a call. No other thread may be at work. */
  reset(): void {
    this.words.fill(0);
  }

  get state(): State {
    return Atomics.load(this.words, STATE);
  }

  set state(state: State) {
    Atomics.store(this.words, STATE, state);
    this.#wake();
  }

  /** Until then, the caller is one of the threads that draw. */
  get isCallerAway(): boolean {
    return Atomics.load(this.words, CALLER_IS_AWAY) === 1;
  }

  leave(): void {
    Atomics.store(this.words, CALLER_IS_AWAY, 1);
    this.#wake();
  }

  get waves(): number {
    return Atomics.load(this.words, WAVES);
  }

  /** Whether there is nothing left for a thread to take. */
  get isOver(): boolean {
    const { state } = this;
    return (
      state === State.Abandoned ||
      (state === State.Fed && Atomics.load(this.words, NEXT) >= this.waves * MAX_STRIPES)
    );
  }

  /** Whether the next wave's slot is free. */
  get hasRoom(): boolean {
    return Atomics.load(this.words, slotOf(this.waves) + UNFINISHED) === 0;
  }

  /** Read it before looking for work, and pass it to `wait`. */
  get signal(): number {
    return Atomics.load(this.words, SIGNAL);
  }

  /** Sleeps until the signal has changed, or less long. A page's own thread may not. */
  wait(signal: number, timeout?: number): void {
    Atomics.wait(this.words, SIGNAL, signal, timeout);
  }

  addWave(count: number, cuts: readonly number[]): void {
    const { words } = this;
    const slot = slotOf(this.waves);
    words[slot + COUNT] = count;
    words[slot + STRIPES] = words[slot + UNFINISHED] = cuts.length - 1;
    words.set(cuts, slot + CUTS);
    Atomics.add(words, WAVES, 1);
    this.#wake();
  }

  /** Returns nothing if the next stripe is not ready. Stripes are taken in order, so none waits for a later one. */
  take(): Stripe | undefined {
    const { words } = this;
    for (;;) {
      const next = Atomics.load(words, NEXT);
      const wave = Math.floor(next / MAX_STRIPES);
      if (wave >= this.waves) return undefined;
      const slot = slotOf(wave);
      const index = next % MAX_STRIPES;
      const [top, bottom] = [words[slot + CUTS + index], words[slot + CUTS + index + 1]];
      const stripe = { wave, count: words[slot + COUNT], top, bottom };
      const after = index + 1 < words[slot + STRIPES] ? next + 1 : (wave + 1) * MAX_STRIPES;
      // If another thread has taken the stripe meanwhile, all that was read here may be stale.
      const isReady = this.#isReady(stripe);
      if (Atomics.compareExchange(words, NEXT, next, isReady ? after : next) === next)
        return isReady ? stripe : undefined;
    }
  }

  finish({ wave, top, bottom }: Stripe): void {
    for (let y = top; y < bottom; y++) Atomics.store(this.words, PROGRESS + y, wave + 1);
    Atomics.sub(this.words, slotOf(wave) + UNFINISHED, 1);
    this.#wake();
  }

  #isReady({ wave, top, bottom }: Stripe): boolean {
    for (let y = top; y < bottom; y++)
      if (Atomics.load(this.words, PROGRESS + y) !== wave) return false;
    return true;
  }

  #wake(): void {
    Atomics.add(this.words, SIGNAL, 1);
    Atomics.notify(this.words, SIGNAL);
  }
}

function slotOf(wave: number): number {
  return HEADER_WORDS + (wave % SLOTS) * SLOT_WORDS;
}
