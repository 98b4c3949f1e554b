// Random scenes that use every option. They are plain data, so a browser can be sent them too.
import type {
  Box,
  EllipseColumns,
  Format,
  StyleColumns,
  Surface,
  SurfaceOptions,
} from "midpoint-ellipse";
import type { Random } from "./random";

export interface RandomScene {
  options: SurfaceOptions<Format>;
  background?: string | number;
  clip?: Box | null;
  calls: { ellipses: EllipseColumns; style: StyleColumns }[];
}

export const FORMATS = ["rgba8", "rgba8", "gray8", "rgba16", "float32", "rgba32f"] as const;
const BLENDS = ["over", "over", "copy", "add", "max", "erase"] as const;
const QUADRANTS = ["top-left", "top-right", "bottom-left", "bottom-right"] as const;

const randomLevel = (random: Random, format: Format): number =>
  format === "gray8" ? random.integer(0, 255) : random.pick([0, 1, random.between(-300, 300)]);

function randomCall(
  random: Random,
  { width, height, format }: SurfaceOptions<Format>,
  count: number,
  release: number,
): RandomScene["calls"][0] {
  const column = (make: () => number) => Array.from({ length: count }, make);
  const sometimes = <Value>(chance: number, make: () => Value) =>
    random() < chance ? make() : undefined;
  const isTextbook = random() < 0.08;
  const round = isTextbook || random() < 0.3 ? Math.round : (value: number) => value;
  const largest = random.pick([4, 9, 20, 60, Math.max(width, height)]);
  const radius = () => round(random() < 0.04 ? 0 : random() * largest);
  const isOpaque = random() < 0.4;
  const color = () =>
    format === "gray8" || format === "float32"
      ? randomLevel(random, format)
      : random.integer(0, 0xffffff) * 256 +
        (isOpaque ? 255 : random.pick([0, 1, 128, 254, 255, random.integer(0, 255)]));
  const angle = () =>
    random() < 0.3 ? (random.integer(-8, 8) * Math.PI) / 4 : random.between(-7, 7);
  const paints = random.pick(["fill", "fill", "stroke", "both"]);
  const antialias = !isTextbook && random() < 0.4;
  const isArc = random() < 0.25;
  const call: RandomScene["calls"][0] = {
    ellipses: {
      cx: column(() => round(random.between(-20, width + 20))),
      cy: column(() => round(random.between(-20, height + 20))),
      rx: column(radius),
      ry: sometimes(0.8, () => column(radius)),
      rotation: sometimes(isTextbook ? 0 : 0.3, () => column(angle)),
      startAngle: isArc ? column(angle) : undefined,
      endAngle: isArc ? column(angle) : undefined,
      quadrants: sometimes(0.15, () => QUADRANTS.filter(() => random() < 0.6)),
    },
    style: {
      fill: paints === "stroke" ? undefined : column(color),
      stroke: paints === "fill" ? undefined : column(color),
      strokeWidth: sometimes(isTextbook ? 0 : 0.5, () =>
        column(() => round(random.scale(0.05, 30))),
      ),
      opacity: sometimes(0.25, () => column(random)),
      blend: random.pick(release < 3 ? BLENDS.slice(0, 4) : BLENDS),
      antialias,
      arcFill: random.pick(["pie", "chord"]),
      algorithm: isTextbook ? "textbook" : "exact",
      ...(release > 1 &&
        count < 200 &&
        random() < 0.4 && {
          strokeCap: random.pick(["butt", "round", "square"]),
          arcStroke: random.pick(["open", "closed"]),
          strokeDash: random.pick([undefined, undefined, [7, 3], [0, 9, 30]]),
          strokeDashOffset: column(() => random.between(-9, 9)),
          ...(!isTextbook && { strokeAlign: random.pick(["center", "inside", "outside"]) }),
          ...(!isTextbook && !antialias && random() < 0.4 && { algorithm: "centers" }),
        }),
    },
  };
  if (release < 3 || paints !== "fill" || random() < 0.75) return call;
  const { cx, cy, rx, ry, rotation } = call.ellipses;
  const { fill, opacity, blend } = call.style;
  return {
    ellipses: { cx, cy, rx, ry, rotation },
    style: { fill, opacity, blend, antialias, falloff: "gaussian" },
  };
}

/** Small, whole ellipses, in every kind of column, with a few that are none of that. */
export function randomMarks(
  random: Random,
  options: SurfaceOptions<Format>,
  count: number,
): RandomScene["calls"][0] {
  const { width, height, format, origin = { x: 0, y: 0 } } = options;
  const column = (make: () => number, types: { from(list: number[]): ArrayLike<number> }[]) =>
    random.pick(types).from(Array.from({ length: count }, make));
  const floats = (make: () => number) => column(make, [Float32Array, Float64Array, Array]);
  const orConstant = (make: () => number) => (random() < 0.5 ? make() : floats(make));
  // Many values lie on a step of the rounding, or a hair beside one.
  const nearStep = (value: number): number =>
    random() < 0.5 ? value : Math.round(value * 128) / 128 + random.pick([0, 0, -1e-13, 1e-13]);
  const place = (start: number, side: number) => () =>
    random() < 0.02
      ? random.pick([-1e-20, 3e38, -5e9, 2 ** 25])
      : nearStep(start + random.between(-9, side + 9));
  const largest = random.pick([1, 4, 4, 9, 30]);
  const radius = (): number =>
    random() < 0.02
      ? random.pick([0, 1e-30, 16.25, 31.5, 32, 70])
      : Math.abs(nearStep(largest * random()));
  const color = (): number =>
    format === "gray8" || format === "float32"
      ? randomLevel(random, format)
      : random.integer(0, 0xffffff) * 256 + random.pick([0, 5, 128, 255, 255]);
  const paint = () =>
    random() < 0.5 ? color() : column(color, [Uint32Array, Float64Array, Array]);
  const paints = random.pick(["fill", "fill", "stroke", "both"]);
  const antialias = random() < 0.5;
  const angle = (): number =>
    random() < 0.2 ? random.pick([0, Math.PI / 2, Math.PI / 4, 1e-9, 1e12]) : random.between(-7, 7);
  return {
    ellipses: {
      cx: floats(place(origin.x, width)),
      cy:
        random() < 0.9
          ? floats(place(origin.y, height))
          : column(() => origin.y + height * random(), [Int16Array, Int32Array]),
      rx: orConstant(radius),
      ry: random() < 0.5 ? orConstant(radius) : undefined,
      rotation: random() < 0.3 ? orConstant(angle) : undefined,
    },
    style: {
      fill: paints === "stroke" ? undefined : paint(),
      stroke: paints === "fill" ? undefined : paint(),
      strokeWidth: antialias ? orConstant(() => random.pick([0, 1, 1, 6 * random()])) : 1,
      opacity: orConstant(() => random.pick([1, 1, 0.1, 0.3, 0.5, 0.7, random()])),
      blend: random.pick(BLENDS),
      antialias,
      algorithm: !antialias && random() < 0.3 ? "centers" : "exact",
    },
  };
}

/** `release` is the minor version whose formats and styles may be used. */
export function randomScene(
  random: Random,
  { maxSide = 90, maxCount = 30, release = 3 } = {},
): RandomScene {
  const format = random.pick(FORMATS.slice(0, 2 * release + 1));
  const options = { width: random.integer(1, maxSide), height: random.integer(1, maxSide), format };
  return {
    options,
    background: random.pick<string | number>(
      format === "float32" ? [0, 2.5] : ["transparent", "white", "#33669980"],
    ),
    calls: [0, 1, 2].map(() =>
      randomCall(random, options, Math.ceil(random.scale(1, maxCount)), release),
    ),
  };
}

/** Returns what each call returned, for surfaces that return promises. */
export function paintScene(
  surface: Surface<Format>,
  { background, clip, calls }: RandomScene,
): unknown[] {
  const cleared = surface.clear(background);
  if (clip) surface.clip = clip;
  return [cleared, ...calls.map(({ ellipses, style }) => surface.drawMany(ellipses, style))];
}

/** The values that columns hold for one ellipse. */
export function rowOf(columns: object, index: number): object {
  return Object.fromEntries(
    Object.entries(columns).map(([name, value]) => [
      name,
      typeof value === "object" && name !== "quadrants" && name !== "strokeDash"
        ? value[index]
        : value,
    ]),
  );
}
