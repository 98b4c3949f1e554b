// The seeded drawings whose hard bytes a release promises. Each group has one rule and one style, so
// that a correction moves only its own digests. A change to a group needs `npm run pin`.
import { createHash } from "node:crypto";
import type * as Library from "midpoint-ellipse";
import type { Ellipse, Format, Style, Surface } from "midpoint-ellipse";
import { type Random, seeded } from "../support/random";

type Rule = NonNullable<Style["algorithm"]>;
/** The ways in which a group can be drawn. All must give its one digest. */
export interface Way {
  backend: Surface["backend"];
  isBatch: boolean;
}
type Group = (library: typeof Library, way: Way) => ArrayBufferView[];

interface Look {
  style: Style;
  widths?: number[];
  isArc?: boolean;
  isCircle?: boolean;
  quadrants?: Ellipse["quadrants"];
}

const FRAME = { width: 240, height: 160 };
const FILL = { fill: 1 };
const STROKE = { stroke: 1 };
const WIDE = [1.5, 2, 3, 4.7, 9];
const CAPS = ["butt", "round", "square"] as const;

const WHOLE_LOOKS: Record<string, Look> = {
  fill: { style: FILL },
  "fill of quadrants": { style: FILL, quadrants: ["top-left", "bottom-right"] },
  pie: { style: FILL, isArc: true },
  chord: { style: { ...FILL, arcFill: "chord" }, isArc: true },
  outline: { style: STROKE },
  "outline of quadrants": { style: STROKE, quadrants: ["top-right", "bottom-right"] },
  "thin arc of a circle": { style: STROKE, isArc: true, isCircle: true },
};

function strokeLooks(name: string, widths: number[]): [string, Look][] {
  const look = (style: Style, isArc = false): Look => ({
    style: { ...STROKE, ...style },
    widths,
    isArc,
  });
  return [
    ...CAPS.flatMap((strokeCap): [string, Look][] => [
      [`${name} arc, ${strokeCap} caps`, look({ strokeCap }, true)],
      [`${name} dashes, ${strokeCap} caps`, look({ strokeCap, strokeDash: [7, 4, 1, 5] })],
    ]),
    [`${name} dots`, look({ strokeCap: "round", strokeDash: [0, 6] })],
    [`${name} closed pie`, look({ arcStroke: "closed" }, true)],
    [`${name} closed chord`, look({ arcStroke: "closed", arcFill: "chord" }, true)],
  ];
}

const WIDE_LOOKS: [string, Look][] = [
  ["wide stroke", { style: STROKE, widths: WIDE }],
  ["wide arc of a circle", { style: STROKE, widths: [1.5, 2], isArc: true, isCircle: true }],
  ...strokeLooks("wide", WIDE),
  ...(["inside", "outside"] as const).flatMap((strokeAlign): [string, Look][] => {
    const style = { ...STROKE, strokeAlign };
    return [
      [`thin ${strokeAlign} stroke`, { style }],
      [`wide ${strokeAlign} stroke`, { style, widths: WIDE }],
      [`${strokeAlign} arc`, { style, widths: WIDE, isArc: true }],
      [
        `${strokeAlign} pie`,
        { style: { ...style, arcStroke: "closed" }, widths: WIDE, isArc: true },
      ],
    ];
  }),
];

/** Small ellipses become marks and stamps in a batch, and large ones span several bands. */
function ellipsesOf(random: Random, rule: Rule, isRotated: boolean, look: Look): Ellipse[] {
  return [5, 14, 90].flatMap((largest) =>
    Array.from({ length: 40 }, () => {
      const step = rule === "textbook" ? 1 : random.pick([1, 2, 2 ** 20]);
      const between = (low: number, high: number): number =>
        Math.round(random.between(low, high) * step) / step;
      const rx = between(look.isCircle ? 1 : 0, largest);
      const startAngle = random.pick([random.between(-7, 7), (random.integer(0, 7) * Math.PI) / 4]);
      const sweep = random.pick([random.between(0.1, 6.2), (random.integer(1, 7) * Math.PI) / 4]);
      return {
        cx: between(0, FRAME.width),
        cy: between(0, FRAME.height),
        rx,
        ry: look.isCircle ? rx : between(0, largest),
        rotation: isRotated ? random.between(0, 7) : 0,
        startAngle: look.isArc ? startAngle : 0,
        endAngle: look.isArc ? startAngle + sweep : 2 * Math.PI,
      };
    }),
  );
}

function paint(
  surface: Surface<Format>,
  ellipses: Ellipse[],
  style: Style,
  look: Look,
  way: Way,
): void {
  const { quadrants, widths = [1] } = look;
  for (let first = 0; first < ellipses.length; first += 20) {
    const some = ellipses.slice(first, first + 20);
    const sized = { ...style, strokeWidth: widths[(first / 20) % widths.length] };
    const columns = Object.keys(some[0]).map((name) => [
      name,
      Float64Array.from(some, (ellipse) => ellipse[name as "cx"]),
    ]);
    if (way.isBatch) surface.drawMany({ ...Object.fromEntries(columns), quadrants }, sized);
    else for (const ellipse of some) surface.draw({ ...ellipse, quadrants }, sized);
  }
}

/** Each pixel counts the shapes that have it. */
function shapeGroup(algorithm: Rule, isRotated: boolean, look: Look): Group {
  return ({ createSurface }, way) => {
    const surface = createSurface({ ...FRAME, format: "gray8", backend: way.backend });
    const ellipses = ellipsesOf(seeded(1), algorithm, isRotated, look);
    paint(surface, ellipses, { ...look.style, algorithm, blend: "add" }, look, way);
    return [surface.pixels];
  };
}

function paintGroup(format: Format, blend: Style["blend"]): Group {
  return ({ createSurface }, way) => {
    const isLevel = format === "gray8" || format === "float32";
    const [fill, stroke] = isLevel ? [70, 200] : ["#4682b4", "#e6394690"];
    return (isLevel ? [0, 128] : ["transparent", "white", "#33669980"]).map((background) => {
      const surface = createSurface({ ...FRAME, format, backend: way.backend });
      surface.clear(background);
      for (const opacity of [1, 0.3]) {
        const look = { style: { fill, stroke, blend, opacity }, widths: [1, 1, 3] };
        const ellipses = ellipsesOf(seeded(10 * opacity), "exact", false, look).slice(0, 84);
        paint(surface, ellipses, look.style, look, way);
      }
      return surface.pixels;
    });
  };
}

function listGroup(
  list: "points" | "spans",
  algorithm: Rule,
  isRotated: boolean,
  look: Look,
): Group {
  return (library) =>
    ellipsesOf(seeded(2), algorithm, isRotated, look).map((ellipse) =>
      library[list]({ ...ellipse, quadrants: look.quadrants }, { algorithm: algorithm as "exact" }),
    );
}

export const GROUPS = new Map<string, Group>();
for (const rule of ["exact", "centers", "textbook"] as const) {
  const looks = [...Object.entries(WHOLE_LOOKS), ...strokeLooks("thin", [1])];
  for (const isRotated of rule === "textbook" ? [false] : [false, true]) {
    const kind = `${rule}, ${isRotated ? "rotated" : "upright"}`;
    for (const [name, look] of rule === "textbook" ? looks : [...looks, ...WIDE_LOOKS])
      GROUPS.set(`${name}: ${kind}`, shapeGroup(rule, isRotated, look));
    if (rule === "textbook") continue;
    for (const list of ["points", "spans"] as const)
      for (const name of ["fill", "fill of quadrants", "pie"])
        GROUPS.set(
          `${list} of a ${name}: ${kind}`,
          listGroup(list, rule, isRotated, WHOLE_LOOKS[name]),
        );
  }
}
for (const format of ["rgba8", "gray8", "rgba16", "float32", "rgba32f"] as const)
  for (const blend of ["over", "copy", "add", "max", "erase"] as const)
    GROUPS.set(`${blend}: ${format}`, paintGroup(format, blend));

export function digestsOf(library: typeof Library, way: Way): Record<string, string> {
  const digests = [...GROUPS].map(([name, group]) => {
    const hash = createHash("sha256");
    for (const { buffer, byteOffset, byteLength } of group(library, way))
      hash.update(`${byteLength}`).update(new Uint8Array(buffer, byteOffset, byteLength));
    return [name, hash.digest("hex").slice(0, 16)];
  });
  return Object.fromEntries(digests);
}
