import { MAX_DASH_LENGTHS } from "../../input/dashes";
import type { Settings } from "../../input/settings";
import { Spot } from "./curve";
import type { Track } from "./track";

const { floor, max, min } = Math;

/** A gap that changes the stroke's edge by less than this many pixels may be drawn as part of a dash. */
const HIDDEN_NOTCH = 1 / 256;
/** Dashes are taken in groups of this many, and are merged only within one. So no pixel depends on the ranges. */
const GROUP = 64;
/** Lengths that differ by this share of the track count as equal. It allows for a caller's 32-bit floats. */
const SLACK = 2 ** -21;
const NO_RANGES: readonly number[] = [];
const spot = new Spot();

/**
 * Steps through the dashes of a track. A solid stroke is one dash.
 * It has no # fields: V8 can turn an object with this many into a hash table, which halves the speed of dashes.
 */
export class Dashes {
  /** The current dash. It may start before the track, and end after it. */
  from = 0;
  to = 0;
  hasStartCap = false;
  hasEndCap = false;
  /** On a loop, a dash that runs through the start has no ends there. */
  private isJoined = false;
  private pattern: readonly number[] | undefined;
  /** Where each length of the pattern starts, and then the period. */
  private readonly starts = new Float64Array(2 * MAX_DASH_LENGTHS + 1);
  private perCycle = 0;
  private period = 0;
  /** How far into the pattern the track starts. */
  phase = 0;
  private cap: Settings["cap"] = "butt";
  private radius = 0;
  /** In a tighter bend, the caps of an aligned pen spread out, or pass the long axis, where the pen itself stops. */
  private alignedBend = 0;
  /** No longer gap is hidden. */
  private longestHidden = 0;
  private ranges = NO_RANGES;
  private nextRange = 0;
  /** The next dash, counted from the pattern's start, its place in the pattern, and the number at which its range ends. */
  private number = 0;
  private cycle = 0;
  private index = 0;
  private endNumber = 0;

  constructor(private readonly track: Track) {}

  /** With a pen `radius` of 0, no gap is hidden. */
  set({ dashes, cap, align }: Settings, offset: number, radius: number): void {
    const { isLoop, length } = this.track;
    this.pattern = dashes;
    this.isJoined = isLoop;
    if (!dashes) return;
    const starts = this.starts;
    for (let index = 0; index < dashes.length; index++)
      starts[index + 1] = starts[index] + dashes[index];
    const period = starts[dashes.length];
    this.perCycle = dashes.length >> 1;
    this.period = period;
    this.phase = offset === 0 ? 0 : ((offset % period) + period) % period;
    this.cap = cap;
    this.radius = radius;
    const { a, b } = this.track.curve;
    this.alignedBend =
      align < 0 ? (8 * radius * radius * radius * a * a) / (b * b * b * b) : 2 * radius * align;
    this.longestHidden =
      cap === "round" ? Math.sqrt(8 * HIDDEN_NOTCH * radius) : cap === "square" ? radius : 0;
    const slack = min(length * SLACK, HIDDEN_NOTCH);
    this.isJoined &&= this.covers(length - slack) && this.covers(slack);
  }

  get isSolid(): boolean {
    return this.pattern === undefined;
  }

  /** Starts on the dashes that touch some ranges, given as pairs of lengths, or else on all. */
  begin(ranges?: readonly number[]): void {
    this.ranges = ranges ?? NO_RANGES;
    this.nextRange = this.number = this.cycle = this.index = 0;
    this.endNumber = ranges ? 0 : Infinity;
  }

  /** Moves to the next dash. Returns false if there is none. */
  next(): boolean {
    const { length } = this.track;
    const slack = length * SLACK;
    if (!this.pattern) {
      this.from = 0;
      this.to = length;
      this.hasStartCap = this.hasEndCap = !this.isJoined;
      return this.number++ === 0;
    }
    // A dash that only touches an end of the track is not drawn, but a dot at the start is.
    do {
      if (this.number >= this.endNumber && !this.enterRange()) return false;
      this.from = this.place(0);
      if (this.from >= length - slack) return false;
      this.take();
    } while (this.to <= slack && this.from < -slack);
    while (this.place(0) - this.to <= this.longestHidden && this.isGapHidden()) this.take();
    this.hasStartCap = !(this.isJoined && this.from <= slack && this.to > 0);
    this.hasEndCap = !(this.isJoined && this.to >= length - min(slack, HIDDEN_NOTCH));
    return true;
  }

  /** The start of the next dash if `end` is 0, and its end if 1. */
  private place(end: number): number {
    return this.cycle * this.period - this.phase + this.starts[2 * this.index + end];
  }

  private take(): void {
    this.to = this.place(1);
    this.number++;
    if (++this.index < this.perCycle) return;
    this.index = 0;
    this.cycle++;
  }

  private enterRange(): boolean {
    const ranges = this.ranges;
    const perCycle = this.perCycle;
    while (this.number >= this.endNumber) {
      if (this.nextRange === ranges.length) return false;
      const first = floor((max(ranges[this.nextRange++], 0) + this.phase) / this.period) * perCycle;
      const end = floor((ranges[this.nextRange++] + this.phase) / this.period + 1) * perCycle;
      this.number = max(this.number, floor(first / GROUP) * GROUP);
      this.endNumber = Math.ceil(end / GROUP) * GROUP;
    }
    this.cycle = floor(this.number / perCycle);
    this.index = this.number - this.cycle * perCycle;
    return true;
  }

  private covers(length: number): boolean {
    const cycles = (length + this.phase) / this.period;
    const place = (cycles - floor(cycles)) * this.period;
    let index = 0;
    while (index < 2 * this.perCycle - 1 && this.starts[index + 1] <= place) index++;
    return (index & 1) === 0;
  }

  /** Whether the caps hide the gap before the next dash. Many overlapping caps would be slow to fill. */
  private isGapHidden(): boolean {
    const { track } = this;
    const radius = this.radius;
    const next = this.place(0);
    if (radius === 0 || this.number % GROUP === 0 || next >= track.length * (1 - SLACK))
      return false;
    if (this.cap === "butt") return true;
    const gap = next - this.to;
    // A square cap sticks out of a bend, and past a corner.
    const margin = this.cap === "square" ? radius : 0;
    const notch = this.cap === "square" ? 0 : (gap * gap) / (8 * radius);
    const leastBend = max(max(gap, 2 * margin) ** 2 / 8 / (HIDDEN_NOTCH - notch), this.alignedBend);
    const from = this.to - margin;
    const to = next + margin;
    let corner = track.arcLength;
    if (to > corner) {
      for (let side = 0; side < track.sideCount; corner += track.sides[side++].length)
        if (from >= corner && to <= corner + track.sides[side].length) return true;
      return false;
    }
    const { curve } = track;
    if (from < 0) return false;
    if (curve.b * curve.b >= leastBend * curve.a) return true;
    const [first, last] = [track.angleAt(from), track.angleAt(to)];
    const hasTip = floor(first / Math.PI) !== floor(last / Math.PI);
    const isGentleAt = (angle: number): boolean =>
      curve.bendRadiusAt(curve.at(angle, spot)) >= leastBend;
    return !hasTip && isGentleAt(first) && isGentleAt(last);
  }
}
