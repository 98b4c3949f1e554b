// Workers that all get each message, and answer it once. Pool libraries hand a task to any one
// worker, and those for both Node and browsers need a worker file that bundlers must be told of.
import type { Job } from "./job";
import type { Setup } from "./worker";

interface Thread {
  post(message: Setup | Job): void;
  /** Whether the thread keeps the process alive. */
  hold(isHeld: boolean): void;
  stop(): Promise<unknown>;
}

export interface Platform {
  readonly cores: number;
  readonly canShareMemory: boolean;
  /** Whether the calling thread may wait on an atomic. A page's own may not. */
  readonly canSleep: boolean;
  spawn(onReply: () => void, onDeath: (cause: unknown) => void): Thread;
}

export class Pool {
  readonly #threads: Thread[] = [];
  /** Ends the wait for each thread's reply. */
  readonly #settlers: ((() => void) | undefined)[] = [];
  #failure: Error | undefined;
  #stopping: Promise<unknown> | undefined;

  /** `onDeath` must make the other threads reply. */
  constructor(platform: Platform, size: number, onDeath: () => void) {
    try {
      for (let index = 0; index < size; index++) {
        const settle = (): void => {
          this.#settlers[index]?.();
          this.#settlers[index] = undefined;
        };
        const die = (cause: unknown): void => {
          this.#failure ??= new Error(`a painting thread died: ${cause}`, { cause });
          onDeath();
          settle();
          if (!this.#settlers.some(Boolean)) void this.stop();
        };
        this.#threads.push(platform.spawn(settle, die));
      }
    } catch (error) {
      void this.stop();
      throw error;
    }
  }

  get isWorking(): boolean {
    return this.#failure === undefined && this.#stopping === undefined;
  }

  get size(): number {
    return this.#threads.length;
  }

  /** Even when it rejects, every thread has stopped writing by the time this settles. */
  async run(messageFor: (index: number) => Setup | Job): Promise<void> {
    const replies = this.#threads.map((thread, index) => {
      thread.hold(true);
      return new Promise<void>((resolve) => {
        thread.post(messageFor(index));
        this.#settlers[index] = resolve;
      });
    });
    try {
      await Promise.all(replies);
      if (this.#failure) throw this.#failure;
      for (const thread of this.#threads) thread.hold(false);
    } catch (error) {
      await this.stop();
      throw error;
    }
  }

  stop(): Promise<unknown> {
    this.#stopping ??= Promise.all(this.#threads.map((thread) => thread.stop()));
    return this.#stopping;
  }
}
