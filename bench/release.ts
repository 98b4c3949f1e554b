// npm run bench:release [-- scene ...] [--ref COMMIT] [--backend js]: this build beside an earlier
// one. With no scene named, it first compares their bytes.
import { parseArgs } from "node:util";
import { createSurface } from "midpoint-ellipse";
import { zipCodeCentres } from "../examples/zip-code-data";
import { seeded } from "../test/support/random";
import { paintScene, type RandomScene, randomScene } from "../test/support/scenes";
import { ours } from "./contenders";
import { checkPictures, medians } from "./measure";
import { importBuildOf, LAST_RELEASE } from "./release-build";
import { figure, printMachine, printTable } from "./report";
import { FRAME, SCENE_NAMES, sceneNamed } from "./scenes";

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { ref: { type: "string", default: LAST_RELEASE }, backend: { type: "string" } },
});
const backend = values.backend === "js" ? "js" : "wasm";
const earlier = await importBuildOf(values.ref);

/** Stroked arcs, wide strokes and rotated shapes. docs/api.md lists what changed in them. */
function isCorrected({ ellipses, style }: RandomScene["calls"][0]): boolean {
  return Boolean(ellipses.rotation || (style.stroke && (ellipses.startAngle || style.strokeWidth)));
}

function compareBytes(): void {
  const rows = ["Hard", "Hard, with rules that were corrected", "Smooth"].map((Edges) => ({
    Edges,
    Calls: 0,
    "Calls that differ": 0,
  }));
  for (let seed = 0; seed < 3000; seed++) {
    const scene = randomScene(seeded(seed), {
      isFirstRelease: true,
      ...(seed % 30 === 0 && { maxSide: 900, maxCount: 700 }),
    });
    for (const call of scene.calls) {
      const [now, before] = [createSurface, earlier.createSurface].map((create) => {
        const surface = create({ ...scene.options, backend });
        paintScene(surface, { ...scene, calls: [call] });
        return new Uint8Array(surface.pixels);
      });
      const row = rows[call.style.antialias ? 2 : Number(isCorrected(call))];
      row.Calls++;
      if (Buffer.compare(now, before) !== 0) row["Calls that differ"]++;
    }
  }
  printTable(`Bytes beside those of ${values.ref}, on random scenes.`, rows);
}

printMachine();
if (positionals.length === 0) compareBytes();
const rows = [];
for (const name of positionals.length > 0 ? positionals : SCENE_NAMES) {
  const scene = sceneNamed(name, () => zipCodeCentres(FRAME.width, FRAME.height));
  // That release has neither dashes nor rgba16.
  const isRelease = values.ref === LAST_RELEASE;
  if (scene.strokeDash && isRelease) continue;
  const contenders = {
    now: ours(backend, scene),
    before: ours(backend, isRelease ? { ...scene, format: "rgba8" } : scene, earlier.createSurface),
  };
  checkPictures(contenders, FRAME);
  const ms = await medians(contenders, { rounds: 25, time: 30 });
  rows.push({
    Scene: name,
    Now: figure(ms.now),
    [values.ref]: figure(ms.before),
    Gain: `${(ms.before / ms.now).toFixed(2)}×`,
  });
}
printTable("Median ms.", rows);
