// This build beside that of any commit. With no scene named, it first compares their bytes.
import { createSurface, type Format } from "midpoint-ellipse";
import { zipCodeCentres } from "../../examples/zip-code-data";
import { seeded } from "../../test/support/random";
import { paintScene, type RandomScene, randomScene } from "../../test/support/scenes";
import { ours } from "../contenders";
import { importBuildOf } from "../earlier-build";
import { checkPictures, medians } from "../measure";
import { figure, printMachine, printTable } from "../report";
import { FRAME, orAll, sceneNamed } from "../scenes";

interface Options {
  ref: string;
  backend: "wasm" | "js";
}

/** The minor version of a build, which its newest format tells. */
function releaseOf(create: typeof createSurface): number {
  const takes = (format: Format): boolean => {
    try {
      return Boolean(create({ width: 1, height: 1, format }));
    } catch {
      return false;
    }
  };
  return 1 + Number(takes("rgba16")) + Number(takes("rgba32f"));
}

function kindOf({ ellipses, style }: RandomScene["calls"][0]): string {
  if (style.antialias || style.falloff) return "Smooth";
  if (!style.stroke) return ellipses.rotation ? "Hard rotated fills" : "Hard upright fills";
  if (style.strokeDash) return "Hard dashes";
  if ((style.strokeAlign ?? "center") !== "center") return "Hard aligned strokes";
  if (style.strokeWidth) return "Hard wide strokes";
  return ellipses.startAngle || ellipses.rotation
    ? "Hard arcs and rotated outlines"
    : "Hard outlines";
}

function compareBytes(createEarlier: typeof createSurface, { ref, backend }: Options): void {
  const rows: Record<string, { Kind: string; Calls: number; "Calls that differ": number }> = {};
  const limits = { release: releaseOf(createEarlier) };
  for (let seed = 0; seed < 3000; seed++) {
    const busy = seed % 30 === 0 && { maxSide: 900, maxCount: 700 };
    const scene = randomScene(seeded(seed), { ...limits, ...busy });
    for (const call of scene.calls) {
      const [now, before] = [createSurface, createEarlier].map((create) => {
        const surface = create({ ...scene.options, backend });
        paintScene(surface, { ...scene, calls: [call] });
        return new Uint8Array(surface.pixels.slice().buffer);
      });
      const Kind = kindOf(call);
      rows[Kind] ??= { Kind, Calls: 0, "Calls that differ": 0 };
      rows[Kind].Calls++;
      if (Buffer.compare(now, before) !== 0) rows[Kind]["Calls that differ"]++;
    }
  }
  const sorted = Object.keys(rows)
    .sort()
    .map((kind) => rows[kind]);
  printTable(`Bytes beside those of ${ref}, on random scenes.`, sorted);
}

export async function run(names: string[], options: Options): Promise<void> {
  const { ref, backend } = options;
  const createEarlier = (await importBuildOf(ref)).createSurface;
  printMachine();
  if (names.length === 0) compareBytes(createEarlier, options);
  const rows = [];
  for (const name of orAll(names)) {
    const scene = sceneNamed(name, () => zipCodeCentres(FRAME.width, FRAME.height));
    const isLimited = releaseOf(createEarlier) === 1;
    if (isLimited && Object.keys(scene.options ?? {}).some((field) => field !== "blend")) continue;
    const contenders = {
      now: ours(backend, scene),
      before: ours(backend, isLimited ? { ...scene, format: "rgba8" } : scene, createEarlier),
    };
    checkPictures(contenders, FRAME);
    const ms = await medians(contenders, { rounds: 15, time: 30 });
    rows.push({
      Scene: name,
      Now: figure(ms.now),
      [ref]: figure(ms.before),
      Gain: `${(ms.before / ms.now).toFixed(2)}×`,
    });
  }
  printTable("Median ms.", rows);
}
