// Runs all the steps of a shared call on one thread, and times each. That tells what more cores could gain.

import type { DrawOptions, EllipseData, Format, StyleData } from "../src/core/types";
import { checkBatch } from "../src/input/check-batch";
import { checkFrame, SURFACE_FIELDS } from "../src/input/frame";
import { Board } from "../src/parallel/board";
import { Feeder } from "../src/parallel/feeder";
import { Intake } from "../src/parallel/intake";
import { RING_BYTES } from "../src/parallel/job";
import { StripePainter } from "../src/parallel/painter";
import { workToShare } from "../src/parallel/work";
import { byteLength } from "../src/pixels/formats";
import { createTarget } from "../src/pixels/target";
import { Arena } from "../src/wasm/arena";
import { WasmBackend } from "../src/wasm/backend";
import { compileSharedKernel } from "../src/wasm/module";
import { median } from "./measure";
import type { Size } from "./scenes";

export interface Call {
  size: Size;
  format?: Format;
  background: string | number;
  ellipses: EllipseData;
  style: StyleData;
  options?: DrawOptions;
}

/** In milliseconds. */
export interface Profile {
  /** The check, the estimate of the work, the copy into shared memory, and the cutting into stripes. */
  serial: number;
  largestStripe: number;
  allStripes: number;
}

/** The steps of a short call run only once each, so an engine needs many calls to compile them. */
const WARM_UP_MS = 600;
const ROUNDS = 15;

export async function profile(call: Call, threads: number): Promise<() => Profile> {
  const frame = checkFrame({ ...call.size, format: call.format }, SURFACE_FIELDS);
  const arena = new Arena(await compileSharedKernel(), RING_BYTES + byteLength(frame), threads);
  const backend = new WasmBackend(arena.area, arena.allocate(byteLength(frame)), frame);
  const target = createTarget(frame, null);
  const board = Board.forHeight(frame.height);
  const ring = new Uint8Array(arena.area.buffer, arena.allocate(RING_BYTES), RING_BYTES);
  const intake = new Intake(backend, ring).destination(() => true);
  const painter = new StripePainter(backend, frame.format, board, ring);
  return () => {
    backend.pixels.fill(frame.format.name === "rgba8" ? 255 : 0);
    board.reset();
    const stripes: number[] = [];
    const start = performance.now();
    const batch = checkBatch(call.ellipses, call.style, call.options, target, intake);
    workToShare(batch, target);
    const feeder = new Feeder(batch, target, backend, board, ring, threads);
    for (let hasMore = true; hasMore; ) {
      hasMore = feeder.addWave();
      for (let before = performance.now(); painter.drawNext(feeder.job); before = performance.now())
        stripes.push(performance.now() - before);
    }
    const allStripes = stripes.reduce((sum, ms) => sum + ms, 0);
    return {
      serial: performance.now() - start - allStripes,
      largestStripe: Math.max(...stripes),
      allStripes,
    };
  };
}

/** The medians of several profiles, as shares of the plain call that is timed beside each. */
export function sharesOf(run: () => Profile, timePlain: () => number): Profile {
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end; ) run();
  const rounds = Array.from({ length: ROUNDS }, () => ({ plain: timePlain(), ...run() }));
  const share = (name: keyof Profile): number =>
    median(rounds.map((round) => round[name] / round.plain));
  return {
    serial: share("serial"),
    largestStripe: share("largestStripe"),
    allStripes: share("allStripes"),
  };
}
