import * as library from "midpoint-ellipse";
import { test } from "vitest";
import { expectPinnedBytes, WAYS } from "./promise";

test.each(WAYS)("hard bytes are those of the release, drawn by %j", (way) => {
  expectPinnedBytes(library, way);
});
