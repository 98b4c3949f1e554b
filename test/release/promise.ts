import { expect } from "vitest";
import pinned from "./digests.json";
import { digestsOf } from "./groups";

const [EU, ER] = ["exact, upright", "exact, rotated"];
const [CU, CR] = ["centers, upright", "centers, rotated"];
const TU = "textbook, upright";
const BOTH_RULES = [EU, ER, CU, CR];

/** The groups whose pixels have been corrected since the release. docs/upgrading.md says how. */
const CORRECTED = Object.entries({
  "thin dashes, butt caps": [...BOTH_RULES, TU],
  "thin arc, round caps": [EU, ER, TU],
  "thin dashes, round caps": [...BOTH_RULES, TU],
  "thin arc, square caps": [EU, ER, TU],
  "thin dashes, square caps": [...BOTH_RULES, TU],
  "thin dots": [...BOTH_RULES, TU],
  "thin closed pie": [...BOTH_RULES, TU],
  "wide arc, butt caps": [...BOTH_RULES],
  "wide dashes, butt caps": [...BOTH_RULES],
  "wide arc, round caps": [...BOTH_RULES],
  "wide dashes, round caps": [...BOTH_RULES],
  "wide arc, square caps": [...BOTH_RULES],
  "wide dashes, square caps": [...BOTH_RULES],
  "wide dots": [...BOTH_RULES],
  "wide closed pie": [...BOTH_RULES],
  "wide closed chord": [...BOTH_RULES],
  "wide inside stroke": [...BOTH_RULES],
  "inside arc": [...BOTH_RULES],
  "inside pie": [...BOTH_RULES],
  "thin outside stroke": [EU, ER],
  "wide outside stroke": [EU, ER],
  "outside arc": [...BOTH_RULES],
  "outside pie": [...BOTH_RULES],
  "points of a pie": [EU, CR],
  "thin arc, butt caps": [ER, CU, TU],
  "thin closed chord": [TU],
}).flatMap(([style, kinds]) => kinds.map((kind) => `${style}: ${kind}`));

export const WAYS = [
  { backend: "wasm", isBatch: true },
  { backend: "wasm", isBatch: false },
  { backend: "js", isBatch: true },
];

export function expectPinnedBytes(library, way) {
  const digests = digestsOf(library, way);
  expect(Object.keys(digests)).toEqual(Object.keys(pinned.digests));
  const moved = Object.keys(digests).filter((name) => digests[name] !== pinned.digests[name]);
  expect(moved.sort()).toEqual(CORRECTED.toSorted());
}
