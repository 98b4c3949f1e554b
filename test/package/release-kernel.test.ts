// The unit tests run the checked kernel. These run the one that is shipped.
import { test } from "vitest";
import * as library from "../../dist/index.js";
import { expectPinnedBytes, WAYS } from "../release/promise";
import { assertSame, BACKENDS, forRandom } from "../support/harness";
import { paintScene, randomMarks, randomScene } from "../support/scenes";

test.each(WAYS)("hard bytes are those of the release, drawn by %j", (way) => {
  expectPinnedBytes(library, way);
});

test.each([
  ["small", 600, {}],
  ["busy", 25, { maxSide: 900, maxCount: 700 }],
])("Wasm and JS give the same bytes on %s scenes", (_, runs, limits) => {
  forRandom(runs, (random) => {
    const scene = randomScene(random, limits);
    scene.calls.push(randomMarks(random, scene.options, 10 * (limits.maxCount ?? 10)));
    const [wasm, js] = BACKENDS.map((backend) => {
      const surface = library.createSurface({ ...scene.options, backend });
      paintScene(surface, scene);
      return surface.pixels;
    });
    assertSame(wasm, js, scene.options);
  });
});
