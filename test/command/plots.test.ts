// The flags that choose a plot: colours by value, views, backgrounds and masks.
import { writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { decode, encode } from "fast-png";
import { describe, expect, test } from "vitest";
import { command, expectOneLine, imageOf, render } from "../support/command";
import { assertSame, picture } from "../support/harness";
import { useTemporaryFolder } from "../support/temporary-folder";

useTemporaryFolder();

const marksOf = ({ data, width }) =>
  picture(data.filter((_, at) => at % 4 === 3).map(Math.sign), width);
const hexesOf = ({ data }) =>
  Buffer.from(data)
    .toString("hex")
    .match(/.{8}/g)
    .map((hex) => `#${hex.replace(/ff$/, "")}`);
/** One pixel for each cell of the column "c", from left to right. */
const stripOf = (cells) => `x,y,r,c\n${cells.map((cell, x) => `${x},0,0,${cell}`).join("\n")}\n`;

async function colored(cells, flags = "") {
  const { status, stdout, stderr } = await render(stripOf(cells), `--color-by c ${flags}`);
  expect(status, stderr).toBe(0);
  const [title, ...key] = stderr.trimEnd().split("\n");
  return { colors: hexesOf(decode(stdout)), title, key: key.map((line) => line.trim()) };
}

describe("--color-by", () => {
  test("gives names a palette, in natural order, with a key", async () => {
    expect(await colored(["c10", "NA", "c9", "", "c10"], "--colors red,lime,blue")).toEqual({
      colors: ["#00ff00", "#0000ff", "#ff0000", "#bbbbbb", "#00ff00"],
      title: 'Key to "c", as categories',
      key: ["#ff0000  c9 (1)", "#00ff00  c10 (2)", "#0000ff  NA (1)", "#bbbbbb  (missing) (1)"],
    });
  });

  test("has a different colour for each of 256 categories, and refuses more", async () => {
    const names = Array.from({ length: 257 }, (_, index) => `n${index}`);
    expect(new Set((await colored(names.slice(1))).colors).size).toBe(256);
    expectOneLine(
      await render(stripOf(names), "--color-by c --skip-invalid"),
      'column "c": it has more than 256 categories',
    );
  });

  test("gives numbers a ramp, and leaves out those that are missing", async () => {
    const { colors, key } = await colored([0.5, 1.5, "NA", 5.5], "--colors black,white");
    expect(colors).toEqual(["#000000", "#333333", "#00000000", "#ffffff"]);
    expect([key[0], key[1], key.at(-2), key.at(-1)]).toEqual([
      "#000000  0.5",
      "#333333  1.5",
      "#ffffff  5.5",
      "Rows with no value are left out (1)",
    ]);
  });

  test.each([
    [[7, 2, "2.0"], "", "as categories; --color-as numbers", 2],
    [[7, 2, 3], "--color-as numbers", "as numbers", 3],
    [[7, 2, 9], "--range 0,5", "as numbers", 2],
    [[...Array(21).keys()], "", "as numbers; --color-as categories", 21],
    [[0.1, 0.2], "--color-as categories", "as categories", 2],
    [[...Array(999).keys()], "--colors black,white", "as numbers", 256],
  ])("tells what whole numbers are (%#)", async (cells, flags, kind, count) => {
    const { title, colors } = await colored(cells, flags);
    expect(title).toContain(kind);
    expect(new Set(colors).size).toBe(count);
  });

  test("reads JSON by a dotted path, and can colour the outlines", async () => {
    const rows = JSON.stringify([{ x: 1, y: 1, r: 1, of: { kind: true } }]);
    const { stdout } = await render(
      rows,
      "--color-by of.kind --color-stroke --colors red --size 3x3",
      "in.json",
    );
    expect(marksOf(decode(stdout))).toEqual([".#.", "#.#", ".#."]);
    expect(hexesOf(decode(stdout))[1]).toBe("#ff0000");
  });

  test("with --density, mixes the categories over the background", async () => {
    const file = "x,y,r,c\n0,0,0,a\n1,0,0,b\n1,0,0,a\n";
    const { stdout } = await render(
      file,
      "--density --color-by c --colors red,blue --background black --size 3x1",
    );
    expect(hexesOf(decode(stdout))).toEqual(["#400000", "#800080", "#000000"]);
  });
});

describe("the view", () => {
  const ELL = "x,y,r\n0.5,0.5,0\n0.5,1.5,0\n2.5,0.5,0\n";

  test.each([
    ["--x-range 0,4 --y-range 0,2 --size 4x2", ["#...", "#.#."]],
    ["--x-range 4,0 --y-range 0,2 --size 4x2", ["...#", ".#.#"]],
    ["--x-range 0,4 --y-range 2,0 --size 4x2", ["#.#.", "#..."]],
    ["--x-range 0,4 --y-range 0,2 --size 4x2 --y-down", ["#.#.", "#..."]],
    ["--x-range -1,1 --size 2x2", [".#", ".#"]],
    ["--fit --size 5x5 --equal-aspect", [".....", "#....", ".....", "#...#", "....."]],
  ])("%s", async (flags, marks) =>
    expect(marksOf(imageOf(await render(ELL, flags)))).toEqual(marks),
  );

  test.each([
    ["--y-range 0,40", "20,20,15,5,-0.5,-2,0"],
    ["--y-range 0,40 --y-down", "20,20,15,5,0.5,0,2"],
    ["--y-range 0,40 --y-down --anticlockwise", "20,20,15,5,-0.5,-2,0"],
    ["--y-range 0,40 --y-down --x-range 40,0", `20,20,15,5,${Math.PI - 0.5},-2,0`],
    ["--y-range 40,0 --y-down --x-range 40,0", `20,20,15,5,${Math.PI + 0.5},0,2`],
  ])("turns arcs with the data under %s, whatever the unit of the radii", async (flags, row) => {
    const header = "x,y,rx,ry,rotation,startAngle,endAngle\n";
    const style = "--size 40x40 --antialias";
    const expected = imageOf(await render(header + row.replace("20,20", "19.5,19.5"), style));
    for (const radii of ["pixels", "data"]) {
      const { data } = imageOf(
        await render(
          `${header}20,20,15,5,0.5,0,2`,
          `${style} --radii ${radii} --x-range 0,40 ${flags}`,
        ),
      );
      expect(data.filter((level, at) => Math.abs(level - expected.data[at]) > 1)).toHaveLength(0);
    }
  });

  test("--radii data keeps circles that touch touching, and wholly inside", async () => {
    const file = "x,y,r\n0,0,2e6\n4e6,0,2e6\n";
    const marks = marksOf(
      imageOf(
        await render(file, "--fit --equal-aspect --radii data --size 43x41 --algorithm centers"),
      ),
    );
    // There are 40 pixels between the margins, so each radius is 10.
    expect(marks[20]).toBe(`..${"#".repeat(19)}.${"#".repeat(19)}..`);
    expect(marks.filter((row) => row.includes("#"))).toHaveLength(19);
  });

  test("one point is in the middle, with any flags", async () => {
    for (const flags of ["--fit", "--fit --equal-aspect", "--fit --radii data"])
      expect(marksOf(imageOf(await render("x,y,r\n1e9,-3,0\n", `${flags} --size 3x3`)))).toEqual([
        "...",
        ".#.",
        "...",
      ]);
  });
});

test("--background-image gives the size, and lies under paint and under counts", async () => {
  writeFileSync(
    "under.png",
    encode({
      width: 3,
      height: 1,
      channels: 1,
      depth: 16,
      data: Uint16Array.of(0, 0x8080, 0xffff),
    }),
  );
  const drawn = async (flags) =>
    hexesOf(imageOf(await render("x,y,r\n0,0,0\n", `--background-image under.png ${flags}`)));
  expect(await drawn("--fill #ff000080")).toEqual(["#800000", "#808080", "#ffffff"]);
  expect(await drawn("--density --colors lime")).toEqual(["#00ff00", "#808080", "#ffffff"]);
  expect(await drawn("--blend erase")).toEqual(["#00000000", "#808080", "#ffffff"]);
  expectOneLine(
    await render("x,y,r\n0,0,0\n", "--background-image under.png --size 9x9"),
    "it is 3x1, but --size is 9x9",
  );
  writeFileSync(
    "cut.png",
    encode({ width: 9, height: 9, data: new Uint8Array(324) }).subarray(0, 45),
  );
  expectOneLine(
    await render("x,y,r\n0,0,0\n", "--background-image cut.png"),
    "cannot read cut.png: it is a damaged PNG file",
  );
});

test("--falloff fades a fill, and --blend max keeps the stronger of two", async () => {
  const { data } = imageOf(
    await render("x,y,r\n0,0,3\n0,0,3\n", "--falloff gaussian --blend max --size 4x1"),
  );
  // The formula gives 0.602 at a third of the radius, and 0.126 at two thirds.
  expect([3, 7, 11, 15].map((at) => data[at])).toEqual([255, 154, 32, 0]);
});

test("--mask writes 16-bit labels: the rows' numbers, or a column", async () => {
  const file = "x,y,r,id\n0,0,0,40000\n2,0,0,7\n";
  for (const [flags, labels] of [
    ["--mask", [1, 0, 2]],
    ["--mask --label id", [40_000, 0, 7]],
  ]) {
    const { depth, data } = imageOf(await render(file, flags));
    expect([depth, ...data]).toEqual([16, ...labels]);
  }
});

test("gzipped standard input is unzipped as it streams", async () => {
  const rows = Array.from({ length: 90_000 }, (_, at) => `${at % 300},${Math.floor(at / 300)},0`);
  const { data } = imageOf(await command("render - -o -", gzipSync(`x,y,r\n${rows.join("\n")}`)));
  assertSame(data, Buffer.alloc(4 * 90_000, Buffer.of(0, 0, 0, 255)));
});

test("draw takes degrees", async () => {
  const [degrees, radians] = [
    await command("draw 6 2 --rotation 90 --end-angle 180 --degrees"),
    await command(`draw 6 2 --rotation ${Math.PI / 2} --end-angle ${Math.PI}`),
  ];
  expect(degrees).toEqual(radians);
  expect(String(degrees.stdout).trim().split("\n")).toHaveLength(13);
});

test.each([
  ["--color-by kind", '--color-by "kind" is not a column. Its columns are "x"'],
  ["--color-by c --colors red", "it has 2 categories, but --colors has 1"],
  ["--color-by c --color-as numbers", 'row 2, column "c": "a" is not a number'],
  ["--color-by c --fill red", "--color-by gives the fill its colours"],
  ["--fill c", "--color-by gives colours to other values"],
  ["--color-as numbers", "--color-as needs --color-by"],
  ["--x-range 3,3", "two different numbers"],
  ["--x-range 0,1e-9 --radii data --rx 1", "its largest radius would be more than 500000 pixels"],
  ["--falloff gaussian --stroke red", 'falloff "gaussian" is for the fill'],
  ["--falloff gaussian --end-angle 3", "the arc from --start-angle"],
  ["--mask --antialias", "cannot be used with"],
  ["--mask --label 70000", "--label must be an integer from 0 to 65535"],
  ["--background-image in.csv", "it is not a PNG file"],
])("%s is refused", async (flags, message) =>
  expectOneLine(await render(stripOf(["a", "b"]), flags), message),
);
