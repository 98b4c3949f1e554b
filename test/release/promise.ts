import { expect } from "vitest";
import pinned from "./digests.json";
import { digestsOf } from "./groups";

/** The groups whose pixels have been corrected since the release. docs/upgrading.md says how. */
const CORRECTED = [];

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
