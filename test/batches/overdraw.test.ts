// Small, opaque shapes that overdraw each other, of which the kernel skips the hidden ones. The reference paints all.
import { createSurface } from "midpoint-ellipse";
import { expect, test } from "vitest";
import { outlineOf, uprightFill } from "../oracles/exact";
import { assertSame, forRandom, levelsBy } from "../support/harness";
import { seeded } from "../support/random";
import { FORMATS } from "../support/scenes";
import { assertLikeReference, watchTechniques } from "../support/techniques";

/** About as deep as the kernel needs, so that early shapes still show through gaps. */
function randomBatch(random, { width, height, format, origin = { x: 0, y: 0 } }, [mostX, mostY]) {
  const count = Math.ceil((9 * (width + 2 * mostX) * (height + 2 * mostY)) / (mostX * mostY));
  const column = (make) => new Float64Array(count).map(make);
  const color = () =>
    format === "gray8" || format === "float32"
      ? random.integer(0, 255)
      : 256 * random.integer(0, 0xffffff) + 255;
  return {
    ellipses: {
      cx: column(() => origin.x + random.between(-mostX, width + mostX)),
      cy: column(() => origin.y + random.between(-mostY, height + mostY)),
      rx: column(() => mostX * random()),
      ry: column(() => mostY * random()),
    },
    style: { fill: column(color) },
  };
}

test("they give the reference's bytes, with outlines, translucent and large shapes among them", () => {
  const tally = { all: 0, thinned: 0 };
  forRandom(120, (random) => {
    const [width, height] = random.pick([
      [random.integer(1, 120), random.integer(1, 120)],
      [random.integer(1, 30), random.integer(250, 600)],
    ]);
    const options = { width, height, format: random.pick(FORMATS), origin: { x: -7, y: 300 } };
    const most = () => random.pick([3, 8.2, 8.7, 16.2]);
    const { ellipses, style } = randomBatch(random, options, [most(), most()]);
    if (random() < 0.3) style.stroke = style.fill.toReversed();
    if (random() < 0.4)
      style.opacity = style.fill.map(() => random.pick([1, 1, 1, 1, 0.9999, 0.5]));
    if (random() < 0.3) ellipses.rx[random.integer(0, ellipses.rx.length - 1)] = 40;
    if (random() < 0.15) style.blend = random.pick(["copy", "add"]);
    const clip = random.pick([null, { x: -4, y: 305, width: 61, height: 400 }]);
    const techniques = assertLikeReference(options, { ellipses, style }, { clip });
    tally.all++;
    tally.thinned += techniques.includes("HiddenMarks");
  });
  expect(tally.thinned / tally.all).toBeGreaterThan(0.5);
});

test("they are right on the widest surface", () => {
  const options = { width: 32768, height: 6, format: "gray8" };
  const techniques = assertLikeReference(options, randomBatch(seeded(1), options, [16.2, 16.2]));
  expect(techniques).toContain("HiddenMarks");
});

test("a shape of any size shows through a gap of one pixel at its edge", () => {
  const window = { x: 0, y: 0, width: 48, height: 36 };
  const random = seeded(2);
  const surface = createSurface({ width: 48, height: 36, format: "gray8" });
  for (let size = 0; size < 33 * 33; size++) {
    const [rx, ry] = [(size % 33) / 2, Math.floor(size / 33) / 2];
    const shape = { cx: rx + random.integer(0, 7), cy: ry + 1, rx, ry };
    const inside = levelsBy(uprightFill(shape), window);
    const isIn = (x, y) => x >= 0 && inside[y * window.width + x];
    const edge = levelsBy(outlineOf(isIn), window);
    const gap = random.pick([...edge.keys()].filter((at) => edge[at]));
    // The large circles under it give the batch enough overdraw.
    const lines = [...linesOver(window, gap)];
    const ellipses = [...Array(40).fill({ cx: 24, cy: 18, rx: 16, ry: 16 }), shape, ...lines];
    const columns = Object.fromEntries(
      Object.keys(shape).map((field) => [field, ellipses.map((ellipse) => ellipse[field])]),
    );
    const techniques = watchTechniques();
    surface.drawMany(columns, { fill: ellipses.map((ellipse) => (ellipse === shape ? 2 : 1)) });
    expect(techniques()).toContain("HiddenMarks");
    assertSame(surface.pixels, inside.fill(1).fill(2, gap, gap + 1), shape);
  }
});

/** Flat ellipses that cover every pixel of a window but one. */
function* linesOver({ width, height }, gap) {
  for (let y = 0; y < height; y++) {
    const x = y === Math.floor(gap / width) ? gap % width : undefined;
    const centres = x === undefined ? [16, 48] : [x - 50, x - 17, x + 17, x + 50];
    for (const cx of centres) yield { cx, cy: y, rx: 16, ry: 0 };
  }
}
