// The installed package beside the buffers of real image libraries.
import { createRequire } from "node:module";
import { join } from "node:path";
import { PNG } from "pngjs";
import sharp from "sharp";
import { expect, inject, test } from "vitest";

const load = createRequire(join(inject("installed").app, "index.cjs"));
const { createSurface } = load("midpoint-ellipse");
const { encodePng } = load("midpoint-ellipse/png");

const size = { width: 61, height: 37 };
const noise = Buffer.from(Array.from({ length: 3 * 61 * 37 }, (_, at) => (at * at) % 251));
const photo = await sharp(noise, { raw: { ...size, channels: 3 } })
  .png()
  .toBuffer();
const rgbaOf = async (file) => [
  ...(await sharp(file).toColourspace("srgb").ensureAlpha().raw().toBuffer()),
];

test.each([
  ["rgb", (image) => image],
  ["rgba", (image) => image.ensureAlpha(0.5)],
  ["gray", (image) => image.greyscale()],
])("sharp's %s pixels go in, are drawn on, and come back", async (layout, prepare) => {
  const { data, info } = await prepare(sharp(photo)).raw().toBuffer({ resolveWithObject: true });
  const image = { data, ...info, layout };
  const fileOf = () => sharp(data, { raw: info }).png().toBuffer();
  const expected = await rgbaOf(await fileOf());
  const surface = createSurface(size);
  surface.copyFrom(image);
  expect([...surface.pixels]).toEqual(expected);

  surface.draw({ cx: 60, cy: 36, rx: 0 }, { fill: "white" });
  surface.copyTo(image);
  expected.fill(255, -4);
  expect(await rgbaOf(await fileOf())).toEqual(expected);
  expect(await rgbaOf(encodePng(image))).toEqual(expected);
});

test("a pngjs bitmap is an image as it is", () => {
  const bitmap = PNG.sync.read(photo);
  const expected = [...bitmap.data].fill(255, 0, 4);
  const surface = createSurface({ ...size, format: "rgba16" });
  surface.copyFrom(bitmap);
  surface.draw({ cx: 0, cy: 0, rx: 0 }, { fill: "white" });
  surface.copyTo(bitmap);
  for (const file of [PNG.sync.write(bitmap), Buffer.from(encodePng(bitmap))])
    expect([...PNG.sync.read(file).data]).toEqual(expected);
});

test("sharp reads 16-bit labels", async () => {
  const labels = createSurface({ width: 3, height: 1, format: "float32" });
  labels.drawMany({ cx: [0, 2], cy: 0, rx: 0 }, { fill: [300, 65_535] });
  const data = await sharp(encodePng(labels, { depth: 16 }))
    .toColourspace("grey16")
    .raw({ depth: "ushort" })
    .toBuffer();
  expect([0, 2, 4].map((at) => data.readUInt16LE(at))).toEqual([300, 0, 65_535]);
});
