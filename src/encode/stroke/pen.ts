// Turns a stroke into a path: the edges of all that the pen covers, for either backend to fill.

import { HIDE_TOP_LEFT, Part, SECOND_WEIGHT } from "../../../assembly/records/layout";
import { QUARTER_TURN, TURN } from "../../core/angles";
import type { Settings } from "../../input/settings";
import { type Curve, moved, type Spot } from "./curve";
import type { Edges } from "./edges";
import {
  addBar,
  addCap,
  addJoin,
  addNearest,
  addOffsetCurve,
  addSweep,
  addThinLine,
  NUDGE,
} from "./regions";
import { forEachDash, type Side, sidesOf, visibleStretches } from "./track";

/** How far an edge may stray from its curve, in pixels. */
const TOLERANCE = 1 / 64;
/** A thin stroke's path only selects pixels of the outline, so it need not follow the curve closely. */
const THIN_TOLERANCE = 1 / 4;

/** Which ends of a stretch get a cap. */
type Caps = { start: boolean; end: boolean };

export class Pen {
  /** How the backends combine the path with the ellipse. */
  readonly part: Part;
  readonly tolerance: number;
  /** How far the stroke reaches from the curve, at most. */
  readonly reach: number;
  readonly #curve: Curve;
  readonly #settings: Settings;
  readonly #angles: [number, number];
  readonly #isWhole: boolean;
  readonly #sides: Side[];
  readonly #dashOffset: number;
  readonly #startLength: number;
  /** A solid stroke is not measured, and its length is infinite. */
  readonly #arcLength: number;
  /** The offsets of the pen's ends from the curve, and of its middle. */
  readonly #inner: number;
  readonly #outer: number;
  readonly #middle: number;
  readonly #radius: number;
  /** A hard fill by the exact rule reaches about half a pixel past the curve. */
  readonly #fillEdge: number;

  constructor(
    curve: Curve,
    start: number,
    sweep: number,
    width: number,
    dashOffset: number,
    settings: Settings,
  ) {
    const { isSmooth, align } = settings;
    const first = Math.atan2(Math.sin(start), Math.cos(start)) + curve.shift;
    this.#curve = curve;
    this.#settings = settings;
    this.#angles = [first, first + sweep];
    this.#isWhole = sweep === TURN;
    this.#sides =
      settings.isClosed && sweep < TURN
        ? sidesOf(curve, first, first + sweep, settings.isChord)
        : [];
    this.#dashOffset = dashOffset;
    this.#startLength = settings.dashes ? curve.lengthTo(first) : 0;
    this.#arcLength = settings.dashes
      ? curve.lengthTo(first + sweep) - this.#startLength
      : Infinity;

    const isThin =
      !isSmooth && width <= 1 && (align === 0 || (align < 0 && this.#sides.length === 0));
    this.#radius = (isSmooth ? width : Math.max(width, 1)) / 2;
    this.#fillEdge = isSmooth || settings.isCenters || align === 0 ? 0 : 0.5;
    this.#middle = this.#fillEdge + align * this.#radius - (isSmooth ? 0 : NUDGE);
    // The backends cut an aligned hard stroke at the fill's edge, so the pen can reach past it.
    this.#inner = this.#middle - this.#radius - (!isSmooth && align > 0 ? 1 : 0);
    this.#outer =
      this.#middle + this.#radius + (isSmooth || align === 0 ? 0 : align < 0 ? 1 : 3 * TOLERANCE);
    this.reach = isThin ? 2 : Math.max(this.#outer, -this.#inner);
    this.tolerance = isThin ? THIN_TOLERANCE : TOLERANCE;
    if (isSmooth) this.part = this.#isOverlapFree() ? Part.SimplePath : Part.Path;
    else if (isThin) this.part = Part.OutlineInPath;
    else this.part = [Part.PathInFill, Part.Path, Part.PathOutsideFill][align + 1];
  }

  /** Whether the straight sides bound the fill that the stroke keeps in or out of. */
  get isClosed(): boolean {
    return this.#sides.length > 0;
  }

  draw(edges: Edges): void {
    const { dashes, isSmooth } = this.#settings;
    const isOpen = !this.#isWhole && !this.isClosed;
    if (dashes) this.#drawDashes(edges, dashes);
    else this.#drawStretch(edges, 0, Infinity, { start: isOpen, end: isOpen });
    if (isSmooth) this.#drawHidden(edges);
  }

  /** Areas can simply be added where no two regions overlap, and nothing is hidden. */
  #isOverlapFree(): boolean {
    const { a, b } = this.#curve;
    const { cap, dashes, hidden, align } = this.#settings;
    if (hidden || this.isClosed || -this.#inner >= (b * b) / a) return false;
    if (cap === "butt" || (this.#isWhole && !dashes)) return true;
    const room = 4 * this.#radius;
    const [start, end] = this.#angles;
    const [from, to] = [this.#curve.at(start), this.#curve.at(end)];
    const areEndsApart = end - start < Math.PI || Math.hypot(to.x - from.x, to.y - from.y) >= room;
    const areDashesApart =
      dashes?.every((length, index) => index % 2 === 0 || length >= room) ?? true;
    return align >= 0 && (b * b) / a >= room && areEndsApart && areDashesApart;
  }

  #drawDashes(edges: Edges, dashes: readonly number[]): void {
    const curve = this.#curve;
    const total = this.#sides.reduce((sum, { length }) => sum + length, this.#arcLength);
    const cap = this.#settings.cap === "butt" && !this.isClosed ? 0 : this.reach;
    // On a closed track, a dash that runs through the start has no ends there.
    const isOn = (place: number): boolean => {
      let found = false;
      forEachDash(dashes, this.#dashOffset, [[place, place]], (from, to) => {
        found ||= from < to && (place === 0 ? to > 0 : from < place);
      });
      return found;
    };
    const isJoined = (this.#isWhole || this.isClosed) && isOn(0) && isOn(total);
    const stretches = visibleStretches(edges, curve, this.#angles, this.#sides, this.reach, cap);
    forEachDash(dashes, this.#dashOffset, stretches, (from, to) => {
      if (edges.isFull || from >= total || (to <= 0 && from < 0)) return;
      const caps = { start: !(isJoined && from <= 0), end: !(isJoined && to >= total) };
      this.#drawStretch(edges, Math.max(from, 0), Math.min(to, total), caps);
    });
  }

  /** Draws the track between two lengths. For all of it, `to` is infinite. */
  #drawStretch(edges: Edges, from: number, to: number, caps: Caps): void {
    const curve = this.#curve;
    const arcLength = this.#arcLength;
    const [start, end] = this.#angles;
    const angleAt = (length: number): number =>
      length <= 0 ? start : length >= arcLength ? end : curve.angleAt(this.#startLength + length);
    const isThin = this.part === Part.OutlineInPath;
    const { cap, isSmooth } = this.#settings;
    const ends: Spot[] = [];
    if (from <= arcLength) {
      const first = angleAt(from);
      const last = angleAt(to);
      if (isThin) this.#drawThinArc(edges, first, last, caps);
      else if (last > first)
        addSweep(edges, curve, this.#led(first), this.#led(last), this.#inner, this.#outer);
      if (cap === "butt" && !this.isClosed) return;
      ends.push(curve.at(first), curve.at(last));
    }

    let passed = to === Infinity ? 0 : arcLength;
    for (const [index, { from: corner, length }] of this.#sides.entries()) {
      const first = moved(corner, 0, Math.max(from - passed, 0));
      const last = moved(corner, 0, Math.min(to - passed, length));
      if (to > passed && from <= passed + length) {
        if (isThin) this.#drawThinLine(edges, first, last);
        else addBar(edges, first, last, this.#inner - this.#fillEdge, this.#outer - this.#fillEdge);
        if (!isThin && ends.length > 0) this.#drawJoin(edges, ends[1], corner, index === 1);
        if (!isThin && index === 0 && from <= passed) this.#drawOverhang(edges, first, end, -1);
        if (!isThin && index === this.#sides.length - 1 && to >= passed + length)
          this.#drawOverhang(edges, last, start, 1);
        ends[0] ??= first;
        ends[1] = last;
      }
      passed += length;
    }

    if (isThin || ends.length === 0) return;
    if (this.isClosed && !caps.end) this.#drawJoin(edges, ends[1], curve.at(start));
    if (cap === "butt") return;
    // A hard cap starts a little inside the stroke, so that no pixel falls between the two.
    const inset = isSmooth ? 0 : 2 * NUDGE;
    const radius = this.#radius - inset / 2;
    const capAt = (spot: Spot, way: number): void =>
      addCap(edges, moved(spot, this.#middle, -way * inset), radius, way, cap === "round");
    if (caps.start) capAt(ends[0], -1);
    if (caps.end) capAt(ends[1], 1);
  }

  /**
   * Turns an end back a little,
   * so that a hard stretch has the pixels on its first normal, and not its last.
   */
  #led(angle: number): number {
    return this.#settings.isSmooth
      ? angle
      : angle - Math.min(NUDGE / this.#curve.speedAt(angle), NUDGE / 2);
  }

  /** A cap on a thin stroke makes it half a pixel longer. */
  #drawThinArc(edges: Edges, first: number, last: number, caps: Caps): void {
    const curve = this.#curve;
    const longer = (angle: number, by: number): number =>
      this.#led(
        by === 0 || this.#settings.cap === "butt"
          ? angle
          : curve.angleAt(curve.lengthTo(angle) + by),
      );
    const start = longer(first, caps.start ? -0.5 : 0);
    const end = Math.min(longer(last, caps.end ? 0.5 : 0), start + 2 * TURN);
    if (end > start) addNearest(edges, curve, start, end);
  }

  #drawThinLine(edges: Edges, from: Spot, to: Spot): void {
    edges.weight = SECOND_WEIGHT;
    addThinLine(edges, from, to);
    edges.weight = 1;
  }

  /**
   * A hard fill reaches past the curve, so its straight side is longer than the true one.
   * This strokes the rest.
   */
  #drawOverhang(edges: Edges, corner: Spot, angle: number, way: number): void {
    if (this.#fillEdge === 0) return;
    const curve = this.#curve;
    const { nx, ny } = curve.at(angle);
    const sine = Math.abs(nx * corner.ny - ny * corner.nx);
    const length = Math.min(this.#fillEdge / sine, Math.sqrt(curve.bendRadiusAt(angle)) + 1);
    const tip = moved(corner, 0, way * length);
    const [from, to] = way > 0 ? [corner, tip] : [tip, corner];
    addBar(edges, from, to, this.#inner - this.#fillEdge, this.#outer - this.#fillEdge);
    this.#drawJoin(edges, tip, tip);
    if (nx * corner.nx + ny * corner.ny >= 0) return;
    // In a sharp corner, the fill's curved side goes on as well.
    const turned = Math.abs(curve.angleAt(curve.lengthTo(angle) - way * length) - angle);
    const beyond = angle - way * Math.min(turned, QUARTER_TURN);
    const [first, last] = way > 0 ? [beyond, angle] : [angle, beyond];
    addSweep(edges, curve, first, last, this.#inner, this.#outer);
  }

  /** Rounds a corner. A hard fill reaches half a pixel past the curve, but not past a pie's centre. */
  #drawJoin(edges: Edges, before: Spot, corner: Spot, isCentre = false): void {
    const middle = this.#middle - (isCentre ? this.#fillEdge : 0);
    const { isSmooth, align, dashes } = this.#settings;
    // An inside or outside stroke has the pixels that are exactly its width from a pie's centre.
    const margin = isSmooth ? 0 : isCentre && align !== 0 ? 2 * TOLERANCE : -2 * NUDGE;
    const radius = Math.abs(middle) + this.#radius + margin;
    // A whole disc would stick out past the end of a dash that stops near the corner.
    if (dashes && align === 0) addJoin(edges, before, corner, radius, isSmooth ? 0 : 2 * NUDGE);
    else for (const way of [1, -1]) addCap(edges, corner, radius, way, true);
  }

  /**
   * Cuts hidden quadrants and the wrong side of the curve out of a smooth stroke.
   * The backends cut a hard one.
   */
  #drawHidden(edges: Edges): void {
    if (this.part === Part.SimplePath) return;
    const { align, hidden } = this.#settings;
    const { left, top, right, bottom } = edges;
    const addBox = (x0: number, y0: number, x1: number, y1: number): void => {
      if (x0 < x1 && y0 < y1)
        edges.polygon([
          { x: x0, y: y0 },
          { x: x1, y: y0 },
          { x: x1, y: y1 },
          { x: x0, y: y1 },
        ]);
    };
    edges.weight = SECOND_WEIGHT;
    for (let quadrant = 0; quadrant < 4; quadrant++) {
      if (!(hidden & (HIDE_TOP_LEFT << quadrant))) continue;
      const [x0, x1] = quadrant & 1 ? [Math.max(left, 0), right] : [left, Math.min(right, 0)];
      const [y0, y1] = quadrant & 2 ? [Math.max(top, 0), bottom] : [top, Math.min(bottom, 0)];
      addBox(x0, y0, x1, y1);
    }
    if (align < 0) addBox(left, top, right, bottom);
    if (align < 0 || (align > 0 && this.isClosed)) {
      const [start, end] = this.isClosed ? this.#angles : [0, TURN];
      const [first, last] = addOffsetCurve(edges, this.#curve, start, end, 0, align);
      const corners = [last, ...this.#sides.slice(1).map(({ from }) => from), first];
      for (let index = 1; index < corners.length; index++)
        edges.line(corners[index - 1], corners[index], align);
    }
  }
}
