// Random scenes that use every option. They are plain data, so a browser can be sent them too.
import type { Box, EllipseColumns, StyleColumns, Surface, SurfaceOptions } from "midpoint-ellipse";
import type { Random } from "./random";

export interface RandomScene {
  options: SurfaceOptions;
  background?: string;
  clip?: Box | null;
  calls: { ellipses: EllipseColumns; style: StyleColumns }[];
}

const QUADRANTS = ["top-left", "top-right", "bottom-left", "bottom-right"] as const;

function randomCall(
  random: Random,
  { width, height, format }: SurfaceOptions,
  count: number,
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
    format === "gray8"
      ? random.integer(0, 255)
      : random.integer(0, 0xffffff) * 256 +
        (isOpaque ? 255 : random.pick([0, 1, 128, 254, 255, random.integer(0, 255)]));
  const angle = () =>
    random() < 0.3 ? (random.integer(-8, 8) * Math.PI) / 4 : random.between(-7, 7);
  const paints = random.pick(["fill", "fill", "stroke", "both"]);
  const isArc = random() < 0.25;
  return {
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
      blend: random.pick(["over", "over", "copy", "add"]),
      antialias: !isTextbook && random() < 0.4,
      arcFill: random.pick(["pie", "chord"]),
      algorithm: isTextbook ? "textbook" : "exact",
    },
  };
}

export function randomScene(random: Random, { maxSide = 90, maxCount = 30 } = {}): RandomScene {
  const format = random.pick(["rgba8", "rgba8", "gray8"] as const);
  const options = { width: random.integer(1, maxSide), height: random.integer(1, maxSide), format };
  return {
    options,
    background: random.pick(["transparent", "white", "#33669980"]),
    calls: [0, 1, 2].map(() => randomCall(random, options, Math.ceil(random.scale(1, maxCount)))),
  };
}

/** Returns what each call returned, for surfaces that return promises. */
export function paintScene(surface: Surface, { background, clip, calls }: RandomScene): unknown[] {
  const cleared = surface.clear(background);
  if (clip) surface.clip = clip;
  return [cleared, ...calls.map(({ ellipses, style }) => surface.drawMany(ellipses, style))];
}

/** The values that columns hold for one ellipse. */
export function rowOf(columns: object, index: number): object {
  return Object.fromEntries(
    Object.entries(columns).map(([name, value]) => [
      name,
      typeof value === "object" && name !== "quadrants" ? value[index] : value,
    ]),
  );
}
