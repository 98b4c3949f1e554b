// The share of each pixel that a stroke covers. The stroke is cut into thousands of small polygons,
// and their union is measured along 256 lines in each row. Nothing here is shared with the library.
import { pointAt } from "./area";

const LINES = 256;
const TURN = 2 * Math.PI;

/** A place on the track, and the normal that points out of the shape. */
function spotAt(ellipse, angle) {
  const ahead = pointAt({ ...ellipse, cx: 0, cy: 0 }, angle + Math.PI / 2);
  const speed = Math.hypot(ahead.x, ahead.y);
  return { ...pointAt(ellipse, angle), nx: ahead.y / speed, ny: -ahead.x / speed, speed, angle };
}

const moved = ({ x, y, nx, ny }, out, ahead = 0) => ({
  x: x + out * nx - ahead * ny,
  y: y + out * ny + ahead * nx,
});

/** Spots so near each other that a pen of that reach strays from their chords by a quarter of a level. */
function spotsBetween(ellipse, from, to, reach) {
  const spots = [spotAt(ellipse, from)];
  const divide = (last) => {
    const first = spots.at(-1);
    const turn = Math.hypot(last.nx - first.nx, last.ny - first.ny);
    const length = Math.hypot(last.x - first.x, last.y - first.y) + reach * turn;
    if (last.angle - first.angle > 0.1 || turn > 0.05 || turn * length > 1 / 128) {
      divide(spotAt(ellipse, (first.angle + last.angle) / 2));
      divide(last);
    } else spots.push(last);
  };
  divide(spotAt(ellipse, to));
  return spots;
}

/** From the direction of a normal, clockwise. */
function fan(centre, { nx, ny }, radius, angle) {
  const steps = Math.ceil(angle * Math.max(12 * Math.sqrt(radius), 4));
  const rim = Array.from({ length: steps + 1 }, (_, step) => {
    const turn = (angle * step) / (steps || 1);
    return moved({ ...centre, nx, ny }, radius * Math.cos(turn), radius * Math.sin(turn));
  });
  return [centre, ...rim];
}

/** The arc as a leg of the track: its length, its spot at a length, and its polygons between two. */
function arcLeg(ellipse, start, end, inner, outer, stopsAtAxis) {
  const { rx, ry } = ellipse;
  const steps = 20_000;
  const step = (end - start) / steps;
  const lengths = [0];
  for (let at = 0; at < steps; at++) {
    const angle = start + (at + 0.5) * step;
    lengths.push(
      lengths[at] + step * Math.sqrt((rx * Math.sin(angle)) ** 2 + (ry * Math.cos(angle)) ** 2),
    );
  }
  const angleAt = (length) => {
    let at = 0;
    for (let stride = 2 ** 14; stride >= 1; stride /= 2)
      if (at + stride < steps && lengths[at + stride] <= length) at += stride;
    return start + step * (at + (length - lengths[at]) / (lengths[at + 1] - lengths[at]));
  };
  const toAxis = ({ speed }) => (speed * Math.min(rx, ry)) / Math.max(rx, ry);
  const innerEnd = (spot) => moved(spot, stopsAtAxis ? Math.max(inner, -toAxis(spot)) : inner);
  return {
    length: lengths[steps],
    at: (length) => spotAt(ellipse, angleAt(length)),
    between(from, to) {
      const spots = spotsBetween(ellipse, angleAt(from), angleAt(to), outer - inner);
      return spots
        .slice(1)
        .map((spot, at) => [
          innerEnd(spots[at]),
          moved(spots[at], outer),
          moved(spot, outer),
          innerEnd(spot),
        ]);
    },
  };
}

function sideLeg(first, last, inner, outer) {
  const length = Math.hypot(last.x - first.x, last.y - first.y);
  const side = { ...first, nx: (last.y - first.y) / length, ny: (first.x - last.x) / length };
  const between = (from, to) => [
    [
      moved(side, inner, from),
      moved(side, outer, from),
      moved(side, outer, to),
      moved(side, inner, to),
    ],
  ];
  return { length, at: (along) => ({ ...side, ...moved(side, 0, along) }), between };
}

function dashesOf(total, { strokeDash, strokeDashOffset = 0 }) {
  if (!strokeDash) return [[0, total]];
  const dashes = [];
  for (let index = 0, from = -strokeDashOffset; from < total; index++) {
    const to = from + strokeDash[index % strokeDash.length];
    if (index % 2 === 0 && (to > 0 || from === 0))
      dashes.push([Math.max(from, 0), Math.min(to, total)]);
    from = to;
  }
  return dashes;
}

/** The polygons that the pen covers, and the fill that an aligned stroke keeps in or out of. */
function polygonsOf(given, style) {
  const { startAngle = 0, endAngle = TURN } = given;
  const ellipse = { ...given, ry: given.ry ?? given.rx };
  const { strokeWidth = 1, strokeCap = "butt" } = style;
  const isWhole = endAngle - startAngle >= TURN;
  const end = isWhole ? startAngle + TURN : endAngle;
  const radius = strokeWidth / 2;
  const middle = { inside: -radius, outside: radius }[style.strokeAlign] ?? 0;
  const [inner, outer] = [middle - radius, middle + radius];
  const isClosed = !isWhole && style.arcStroke === "closed";
  const centre = isClosed && style.arcFill !== "chord" ? [{ x: given.cx, y: given.cy }] : [];
  const corners = isClosed ? [pointAt(ellipse, end), ...centre, pointAt(ellipse, startAngle)] : [];
  const legs = [
    arcLeg(ellipse, startAngle, end, inner, outer, middle < 0),
    ...corners.slice(1).map((corner, at) => sideLeg(corners[at], corner, inner, outer)),
  ];
  const total = legs.reduce((sum, { length }) => sum + length, 0);
  const dashes = dashesOf(total, style);
  const isJoined =
    (isWhole || isClosed) && dashes[0]?.[0] === 0 && dashes[0][1] > 0 && dashes.at(-1)[1] === total;

  const cap = (spot, way) => {
    const from = { ...moved(spot, middle), nx: way * spot.nx, ny: way * spot.ny };
    if (strokeCap === "round") return [fan(from, from, radius, Math.PI)];
    const square = [
      moved(from, radius),
      moved(from, radius, radius),
      moved(from, -radius, radius),
      moved(from, -radius),
    ];
    return strokeCap === "square" ? [square] : [];
  };
  const join = (before, after) => {
    if (middle !== 0) return fan(after, before, strokeWidth, TURN).slice(1);
    const turn = Math.atan2(
      before.nx * after.ny - before.ny * after.nx,
      before.nx * after.nx + before.ny * after.ny,
    );
    return fan(
      after,
      turn >= 0 ? before : { nx: -after.nx, ny: -after.ny },
      radius,
      Math.abs(turn),
    );
  };
  const pen = dashes.flatMap(([from, to]) => {
    let passed = 0;
    return legs.flatMap((leg, index) => {
      const [first, last] = [from - passed, to - passed];
      passed += leg.length;
      if (last < 0 || first > leg.length) return [];
      const goesOn = to === total && index === legs.length - 1 ? isJoined : last > leg.length;
      const [low, high] = [Math.max(first, 0), Math.min(last, leg.length)];
      return [
        ...leg.between(low, high),
        ...(first < 0 || (from === 0 && isJoined) ? [] : cap(leg.at(low), -1)),
        ...(goesOn ? [] : cap(leg.at(high), 1)),
        ...(goesOn && isClosed ? [join(leg.at(high), legs[(index + 1) % legs.length].at(0))] : []),
      ];
    });
  });
  const rim = isClosed
    ? spotsBetween(ellipse, startAngle, end, 0)
    : spotsBetween(ellipse, 0, TURN, 0);
  return { pen, fill: [...rim, ...centre], side: Math.sign(middle) };
}

/** For each line of a window, the sorted ends of the union of some polygons. */
function scan(polygons, { y: top, height }) {
  const lines = Array.from({ length: height * LINES }, () => []);
  const crossings = lines.map(() => []);
  const lineAt = (y) =>
    Math.min(Math.max(Math.ceil((y + 0.5 - top) * LINES - 0.5), 0), lines.length);
  for (const corners of polygons) {
    let [least, most] = [Infinity, 0];
    for (const [at, from] of corners.entries()) {
      const to = corners[(at + 1) % corners.length];
      const [first, end] = [lineAt(Math.min(from.y, to.y)), lineAt(Math.max(from.y, to.y))];
      const slope = (to.x - from.x) / (to.y - from.y);
      for (let line = first; line < end; line++)
        crossings[line].push(from.x + slope * (top - 0.5 + (line + 0.5) / LINES - from.y));
      [least, most] = [Math.min(least, first), Math.max(most, end)];
    }
    for (let line = least; line < most; line++) {
      const xs = crossings[line];
      if (xs.length > 2) xs.sort((a, b) => a - b);
      while (xs.length > 0) addSpan(lines[line], xs.pop(), xs.pop());
    }
  }
  return lines.map((spans) => {
    const merged = [];
    for (const [left, right] of spans.sort((a, b) => a[0] - b[0])) addSpan(merged, left, right);
    return merged;
  });
}

function addSpan(spans, one, other) {
  const [left, right] = one < other ? [one, other] : [other, one];
  const last = spans[spans.length - 1];
  if (!last || left > last[1] + 1e-9 || right < last[0] - 1e-9) spans.push([left, right]);
  else [last[0], last[1]] = [Math.min(last[0], left), Math.max(last[1], right)];
}

const within = (spans, others) =>
  spans.flatMap(([left, right]) =>
    others.map(([low, high]) => [Math.max(left, low), Math.min(right, high)]),
  );
const gapsOf = (spans) =>
  [...spans, [Infinity]].map(([left], at) => [spans[at - 1]?.[1] ?? -Infinity, left]);

/** In levels of 255, row by row. The dash offset must not be negative. */
export function strokeCoverage(ellipse, style, window) {
  const { pen, fill, side } = polygonsOf(ellipse, style);
  const fills = side === 0 ? [] : scan([fill], window);
  const levels = new Float64Array(window.width * window.height);
  for (const [line, all] of scan(pen, window).entries()) {
    let spans = side === 0 ? all : within(all, side < 0 ? fills[line] : gapsOf(fills[line]));
    if (ellipse.quadrants) {
      const half = window.y - 0.5 + (line + 0.5) / LINES < ellipse.cy ? "top" : "bottom";
      const shows = (name) => ellipse.quadrants.includes(`${half}-${name}`);
      spans = within(spans, [
        [shows("left") ? -Infinity : ellipse.cx, shows("right") ? Infinity : ellipse.cx],
      ]);
    }
    for (const [left, right] of spans) {
      const [from, to] = [
        Math.max(left + 0.5 - window.x, 0),
        Math.min(right + 0.5 - window.x, window.width),
      ];
      for (let x = Math.floor(from); x < to && from < to; x++)
        levels[Math.floor(line / LINES) * window.width + x] +=
          (255 / LINES) * (Math.min(to, x + 1) - Math.max(from, x));
    }
  }
  return levels;
}
