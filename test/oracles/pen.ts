// A stroke as Canvas defines it, asked of one point at a time: by sampling the pen's normal densely,
// and by lengths from Simpson's rule. Nothing here is shared with the library.
import { pointAt, signedDistance } from "./area";

const SAMPLES = 400;

export const anyOf = (regions) => (x, y) => regions.some((isIn) => isIn(x, y));

function frameAt(ellipse, angle) {
  const { x, y } = pointAt(ellipse, angle);
  const ahead = pointAt(ellipse, angle + Math.PI / 2);
  const [dx, dy] = [ahead.x - ellipse.cx, ahead.y - ellipse.cy];
  const speed = Math.sqrt(dx * dx + dy * dy);
  return { x, y, tx: dx / speed, ty: dy / speed, speed };
}

const ahead = (frame, x, y) => (x - frame.x) * frame.tx + (y - frame.y) * frame.ty;
const outward = (frame, x, y) => (x - frame.x) * frame.ty - (y - frame.y) * frame.tx;

export function arcLength(ellipse, from, to, steps = 2000) {
  let sum = 0;
  for (let step = 0; step <= steps; step++) {
    const weight = step === 0 || step === steps ? 1 : 2 + 2 * (step % 2);
    sum += weight * frameAt(ellipse, from + ((to - from) * step) / steps).speed;
  }
  return (sum * (to - from)) / (3 * steps);
}

export function angleAfter(ellipse, from, length) {
  let [low, high] = [from, from + 2 * Math.PI];
  for (let step = 0; step < 34; step++) {
    const middle = (low + high) / 2;
    if (arcLength(ellipse, from, middle, 200) < length) low = middle;
    else high = middle;
  }
  return low;
}

/** Whether a normal between the two angles passes through a point, between two offsets. */
export function swept(ellipse, from, to, inner, outer) {
  const count = Math.ceil((SAMPLES * (to - from)) / (2 * Math.PI)) + 1;
  const angles = Array.from(
    { length: count + 1 },
    (_, step) => from + ((to - from) * step) / count,
  );
  const frames = angles.map((angle) => frameAt(ellipse, angle));
  const normals = new Float64Array(
    frames.flatMap((frame) => [frame.tx, frame.ty, ahead(frame, 0, 0)]),
  );
  const aheadOf = (step, x, y) =>
    x * normals[3 * step] + y * normals[3 * step + 1] + normals[3 * step + 2];
  const distance = signedDistance(ellipse);
  return (x, y) => {
    if (Math.abs(distance(x, y)) > Math.max(-inner, outer) + 0.01) return false;
    for (let step = 0, before = aheadOf(0, x, y); step < count; step++) {
      const after = aheadOf(step + 1, x, y);
      if (before >= 0 !== after >= 0) {
        const angle =
          angles[step] + ((angles[step + 1] - angles[step]) * before) / (before - after);
        const offset = outward(frameAt(ellipse, angle), x, y);
        if (offset >= inner && offset <= outer) return true;
      }
      before = after;
    }
    return false;
  };
}

/** `way` is 1 at the end of a stretch, and −1 at its start. */
export function cap(ellipse, angle, way, middle, radius, kind) {
  return capAt(frameAt(ellipse, angle), way, middle, radius, kind);
}

function capAt(frame, way, middle, radius, kind) {
  return (x, y) => {
    const [along, across] = [way * ahead(frame, x, y), outward(frame, x, y) - middle];
    const size = kind === "round" ? Math.hypot(along, across) : Math.max(along, Math.abs(across));
    return kind !== "butt" && along >= 0 && size <= radius;
  };
}

/** All within a radius of a line between two points. */
export function nearLine(from, to, radius) {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  return (x, y) => {
    const share = Math.min(
      Math.max(((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy), 0),
      1,
    );
    return Math.hypot(from.x + share * dx - x, from.y + share * dy - y) <= radius;
  };
}

/** The angles between which an arc's dashes run. */
export function dashAngles(ellipse, from, to, pattern, offset) {
  const total = arcLength(ellipse, from, to);
  const dashes = [];
  for (let index = 0, start = -offset; start < total; start += pattern[index++ % pattern.length]) {
    const end = start + pattern[index % pattern.length];
    if (index % 2 || end <= 0) continue;
    dashes.push(
      [Math.max(start, 0), Math.min(end, total)].map((length) => angleAfter(ellipse, from, length)),
    );
  }
  return dashes;
}

/** An arc and the sides that close it. Each leg gives its frame at a length, and its stroke between two. */
function legsOf(arc, arcFill, radius) {
  const { startAngle, endAngle } = arc;
  const angleAt = (length) => angleAfter(arc, startAngle, length);
  const curve = {
    length: arcLength(arc, startAngle, endAngle),
    at: (length) => frameAt(arc, angleAt(length)),
    between: (from, to) => swept(arc, angleAt(from), angleAt(to), -radius, radius),
  };
  const centre = arcFill === "pie" ? [{ x: arc.cx, y: arc.cy }] : [];
  const corners = [pointAt(arc, endAngle), ...centre, pointAt(arc, startAngle)];
  const sides = corners.slice(1).map((corner, index) => {
    const { x, y } = corners[index];
    const length = Math.hypot(corner.x - x, corner.y - y);
    const [tx, ty] = [(corner.x - x) / length, (corner.y - y) / length];
    const at = (along) => ({ x: x + along * tx, y: y + along * ty, tx, ty });
    const between = (from, to) => {
      const [first, last] = [at(from), at(to)];
      return (x, y) =>
        ahead(first, x, y) >= 0 &&
        ahead(last, x, y) <= 0 &&
        Math.abs(outward(first, x, y)) <= radius;
    };
    return { length, at, between };
  });
  return [curve, ...sides];
}

/** The dashes of a closed arc. One that turns a corner has a round join there, and no cap. */
export function dashedTrack(
  arc,
  { arcFill, strokeWidth, strokeCap, strokeDash, strokeDashOffset },
) {
  const radius = strokeWidth / 2;
  let place = -strokeDashOffset;
  const legs = legsOf(arc, arcFill, radius).map((leg) => {
    const pieces = [];
    for (let index = 0, from = place; from < leg.length; index++) {
      const to = from + strokeDash[index % strokeDash.length];
      if (index % 2 === 0 && to > 0) pieces.push([Math.max(from, 0), Math.min(to, leg.length)]);
      from = to;
    }
    place -= leg.length;
    return {
      ...leg,
      pieces,
      startsOn: pieces[0]?.[0] === 0,
      endsOn: pieces.at(-1)?.[1] === leg.length,
    };
  });
  const regions = legs.flatMap((leg, index) => {
    const [before, after] = [legs.at(index - 1), legs[(index + 1) % legs.length]];
    return leg.pieces.flatMap(([from, to]) => {
      const [first, last, next] = [leg.at(from), leg.at(to), after.at(0)];
      const halfDisc = capAt(last, 1, 0, radius, "round");
      const join = (x, y) => halfDisc(x, y) && ahead(next, x, y) <= 0;
      return [
        leg.between(from, to),
        ...(from === 0 && before.endsOn ? [] : [capAt(first, -1, 0, radius, strokeCap)]),
        to === leg.length && after.startsOn ? join : capAt(last, 1, 0, radius, strokeCap),
      ];
    });
  });
  return anyOf(regions);
}

/** The angle of the curve's point that is nearest to (x, y), by dense sampling and then halving. */
export function nearestAngles(ellipse) {
  const samples = Array.from({ length: 1571 }, (_, step) => pointAt(ellipse, step * 0.004));
  return (x, y) => {
    let [best, least] = [0, Infinity];
    const consider = (point, angle) => {
      const squared = (point.x - x) ** 2 + (point.y - y) ** 2;
      if (squared < least) [best, least] = [angle, squared];
    };
    for (let step = 0; step < samples.length; step++) consider(samples[step], step * 0.004);
    for (let step = 0.002; step > 1e-7; step /= 2)
      for (const angle of [best - step, best + step]) consider(pointAt(ellipse, angle), angle);
    return best;
  };
}
