import * as layout from "../../assembly/records/layout";
import { createBlock, FIELD } from "../input/fields";
import type { Settings } from "../input/settings";
import type { Viewport } from "../pixels/target";
import { Shape } from "./shape";
import { Track } from "./track/track";
import { Window } from "./track/window";

export function shapeWord(method: layout.Method, part: layout.Part, cuts: number): number {
  return method | (part << 8) | (cuts << 16);
}

/** Serves shape after shape. There are several, so that a list of pixels loads only the one that it needs. */
export interface Planner {
  /** Completes the staging area's shape, for a row of its block. */
  chooseMethod(row: number, sweep: number): layout.Method;
  /**
   * Writes the shape's pieces for the window, from a word of the staging area. The window may shrink to fit them.
   * Returns their bytes, or −1 if they do not fit.
   */
  writePieces(firstWord: number): number;
}

/** Commands on their way to a backend, and the encoder's work space. */
export class Staging {
  readonly block = createBlock();
  readonly shape = new Shape();
  readonly track = new Track();
  readonly window = new Window();
  /** The settings, the target and the planner of the call that filled the block. */
  settings!: Settings;
  target!: Viewport;
  planner!: Planner;
  hardPlanner: Planner | undefined;
  smoothPlanner: Planner | undefined;
  readonly words: Int32Array;
  readonly floats: Float32Array;
  readonly numbers: Float64Array;

  /** How much is staged. */
  bytes = 0;
  /** Stages what did not fit yet. */
  rest: Iterator<void> | undefined;

  constructor(buffer = new ArrayBuffer(layout.COMMANDS_BYTES), address = 0) {
    this.words = new Int32Array(buffer, address, layout.COMMANDS_BYTES / 4);
    this.floats = new Float32Array(buffer, address, layout.COMMANDS_BYTES / 4);
    this.numbers = new Float64Array(buffer, address, layout.COMMANDS_BYTES / 8);
  }

  /** Call before encoding a block. */
  begin(target: Viewport, settings: Settings): void {
    this.clear();
    this.target = target;
    this.settings = settings;
  }

  setTrack(row: number, sweep: number): void {
    const { block, shape, settings } = this;
    const start = block[FIELD.startAngle.at + row];
    this.track.set(shape, block[FIELD.rotation.at + row], start, sweep, settings.isSmooth);
  }

  /** Whether the next command might not fit, if it has a payload. */
  get isFull(): boolean {
    return this.bytes > layout.BLOCK_BYTES;
  }

  clear(): void {
    this.bytes = 0;
    this.rest = undefined;
  }

  /** Call after the staged commands are used. Stages more in their place, if there are any. */
  advance(): boolean {
    if (!this.rest) return false;
    this.bytes = 0;
    if (this.rest.next().done) this.rest = undefined;
    return true;
  }

  /** Where the geometry of the next command starts in `numbers`. */
  get nextGeometry(): number {
    return (this.bytes + layout.BOX_BYTES) >> 3;
  }

  add(
    left: number,
    top: number,
    right: number,
    bottom: number,
    color: number,
    alpha: number,
    shape: number,
    bytes: number,
  ): void {
    const { words } = this;
    const command = this.bytes >> 2;
    this.bytes += bytes;
    words[command + layout.LEFT] = left;
    words[command + layout.TOP] = top;
    words[command + layout.RIGHT] = right;
    words[command + layout.BOTTOM] = bottom;
    words[command + layout.COLOR] = color;
    this.floats[command + layout.ALPHA] = alpha;
    words[command + layout.SHAPE] = shape;
    words[command + layout.BYTES] = bytes;
  }
}
