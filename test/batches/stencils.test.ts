// Many like circles with a fill and a stroke, on rgba16.
import { createSurface } from "midpoint-ellipse";
import { expect, test } from "vitest";
import { assertSame, forRandom } from "../support/harness";
import { seeded } from "../support/random";
import { assertLikeReference, watchTechniques } from "../support/techniques";

const COUNT = 6000;
const column = (make) => Float64Array.from({ length: COUNT }, (_, row) => make(row));

function centres(random, { width, height }) {
  return {
    cx: column(() => random.between(-8, width + 8)),
    cy: column(() => random.between(-8, height + 8)),
  };
}

test("they give the reference's bytes, in any colours, clip and bands", () => {
  forRandom(10, (random) => {
    const [width, height] = random.pick([
      [400, 300],
      [4000, 50],
    ]);
    const options = { width, height, format: "rgba16" };
    const reach = random.pick([7, random.between(0, 7)]);
    const strokeWidth = 2 * random.between(0.001, reach);
    const ellipses = { ...centres(random, options), rx: reach - strokeWidth / 2 - 1e-4 };
    const paint = () => {
      const alpha = random.pick([255, random.integer(1, 255)]);
      const color = () => random.pick([0, 0xffffff, random.integer(0, 0xffffff)]) * 256 + alpha;
      return random.pick([color(), column(color)]);
    };
    const style = { fill: paint(), stroke: paint(), strokeWidth, antialias: true };
    const clip = random.pick([null, { x: 5, y: 3, width: width - 16, height: height - 8 }]);
    const background = random.pick([undefined, "#fff8"]);
    expect(assertLikeReference(options, { ellipses, style }, { clip, background })).toContain(
      "Stencil",
    );
  });
});

test("at every subpixel offset, they give the bytes of a fill and then a stroke", () => {
  const options = { width: 64 * 12, height: 64 * 12, format: "rgba16" };
  const places = Array.from({ length: 64 }, (_, offset) => 5 + 12 * offset + offset / 64);
  const cx = places.flatMap(() => places);
  const cy = places.flatMap((y) => places.map(() => y));
  const ellipses = { cx, cy, rx: 3.7 };
  const paints = [{ fill: "#4682b480" }, { stroke: "#1d3557" }];
  const [together, apart] = [createSurface(options), createSurface(options)];
  const techniques = watchTechniques();
  for (let round = 0; round < 3; round++) {
    together.drawMany(ellipses, { ...paints[0], ...paints[1], antialias: true });
    for (const paint of paints) apart.drawMany(ellipses, { ...paint, antialias: true });
  }
  expect(techniques()).toContain("Stencil");
  assertSame(together.pixels, apart.pixels, options);
});

test("a stencil serves only its own size, alphas and blend", () => {
  const options = { width: 200, height: 200, format: "rgba16" };
  const places = centres(seeded(1), options);
  const mostly = (usual, other) => column((row) => (row % 9 === 8 ? other : usual));
  const calls = [
    [{ rx: mostly(1, 2) }, {}, true],
    [{}, { fill: mostly(0xff000090, 0xff000040) }, true],
    [{}, { stroke: mostly(0x0000ffc0, 0x0000ff40) }, true],
    [{}, { strokeWidth: mostly(0.5, 0) }, true],
    [{ rx: 0 }, { strokeWidth: mostly(0, 1) }, true],
    [{}, { blend: "add" }, false],
    [{}, { fill: undefined }, false],
    [{ rx: 6.6 }, {}, false],
  ];
  for (const [size, paint, hasStencils] of calls) {
    const ellipses = { ...places, rx: 1, ...size };
    const style = { fill: 0xff000080, stroke: 0x0000ffff, antialias: true, ...paint };
    const techniques = assertLikeReference(options, { ellipses, style });
    expect(techniques.includes("Stencil")).toBe(hasStencils);
  }
});
