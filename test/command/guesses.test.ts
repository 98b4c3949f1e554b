// Whenever the reader guesses, it says so. And the flags for log axes, means, areas and bearings.
import { writeFileSync } from "node:fs";
import { crc32, deflateSync } from "node:zlib";
import { decode, encode } from "fast-png";
import { describe, expect, test } from "vitest";
import { expectOneLine, imageOf, render } from "../support/command";
import { picture, sum } from "../support/harness";
import { useTemporaryFolder } from "../support/temporary-folder";

useTemporaryFolder();

const alphasOf = ({ data }) => data.filter((_, at) => at % 4 === 3);
const marksOf = (image) => picture(alphasOf(image).map(Math.sign), image.width);
const redsOf = ({ data }) => [...data.filter((_, at) => at % 4 === 0)];

async function drawn(content, flags) {
  const { status, stdout, stderr } = await render(content, flags);
  expect(status, stderr).toBe(0);
  return { image: decode(stdout), notes: stderr };
}

describe("a note", () => {
  test.each([
    ["plot,x,y\nNorth,1,4,70\nSouth,2,5,80\n", '"North"'],
    ["x y z when\n0.5 4 7 2030-01-02 08:00\n1.5 5 7 2030-01-02 09:00\n", '"0.5"'],
  ])("quotes the first cell that is taken for a row's name", async (content, cell) => {
    const { stderr } = await render(content, "--rx 1 --fit");
    expect(stderr).toContain(
      `one cell more than the header. The first, such as ${cell}, is taken as the row's name`,
    );
  });

  test("says that lines like data were skipped, but not that a title was", async () => {
    expect((await drawn("x;y;r\n1;2;3\n\nx;y;r;tag\n4;5;6;a\n", "--fit")).notes).toContain(
      'Row 4 is taken as the header, and all above it is skipped. But row 2 looks like data: "1;2;3"',
    );
    imageOf(await render("Survey of 2030\n# 1 2 3\nx,y,r\n4,5,6\n", "--fit"));
  });

  test("under the key names --encoding if the code page was guessed", async () => {
    const greek = Buffer.from("x,y,kind\n1,1,\xe3\xe1\xf4\xe1\n", "latin1");
    expect((await drawn(greek, "--rx 1 --color-by kind")).notes).toContain("--encoding");
    const { notes } = await drawn(greek, "--rx 1 --color-by kind --encoding windows-1253");
    expect(notes).toMatch(/γατα \(1\)\n$/);
  });
});

test("a name is one category in both of Unicode's forms", async () => {
  const { notes } = await drawn(
    "x,y,kind\n1,1,pin\u0303a\n2,2,pi\xf1a\n3,3,pin\u0303a\n",
    "--rx 1 --color-by kind",
  );
  expect(notes.split("\n").slice(1)).toEqual(["  #4e79a7  piña (3)", ""]);
});

test("a used cell that did not decode is refused, however late it comes", async () => {
  const late = Buffer.from(
    `x,y,kind\n${"1,1,plain\n".repeat(40_000)}2,2,s\xe5l\n3,3,s\xf8l\n`,
    "latin1",
  );
  const result = await render(late, "--rx 1 --color-by kind");
  expectOneLine(result, 'row 40002, column "kind"');
  expectOneLine(result, "--encoding");
  imageOf(await render(late, "--rx 1"));
});

test("rows of units are refused, with the flag that leaves them out", async () => {
  const content = "x,y\n(mm),(mm)\n1,2\n";
  expectOneLine(await render(content, "--rx 1"), "--skip-invalid");
  expect((await drawn(content, "--rx 1 --skip-invalid")).notes).toContain("Skipped 1 of 2 rows");
});

test("JSON with more objects than memory should hold is one line of error", async () => {
  expectOneLine(
    await render(`[${"{},".repeat(6_000_000)}{}]`, "", "in.json"),
    "use JSON Lines or CSV",
  );
});

test.each(["", "--y-down", "--equal-aspect", "--radii data"])(
  "a range has both of its ends %s",
  async (flag) => {
    const flags = `--rx 0 --x-range 8,2 --y-range 2,8 --size 3x3 ${flag}`;
    expect(marksOf(imageOf(await render("x,y\n2,2\n2,8\n5,5\n8,2\n8,8\n", flags)))).toEqual([
      "#.#",
      ".#.",
      "#.#",
    ]);
  },
);

describe("--density", () => {
  const READINGS = "x,y,v\n0,0,-50\n0,0,-10\n1,0,-30\n2,0,-20\n2,0,\n";
  const GRAYS = "--rx 0 --density --colors black,white --size 4x1";

  test("gives a pixel the key's colour for its mean number", async () => {
    const { image } = await drawn(
      READINGS,
      "--rx 0 --density --color-by v --color-as numbers --colors blue,lime,red",
    );
    expect([...image.data]).toEqual([0, 255, 0, 255, 0, 255, 0, 64, 128, 128, 0, 64]);
  });

  test.each([
    ["sum", [0, 128, 170]],
    ["mean", [128, 128, 170]],
    ["max", [213, 128, 170]],
  ])("takes the %s of the weights", async (how, levels) => {
    const flags = `${GRAYS} --weight v --aggregate ${how} --scale linear --range -60,0`;
    const image = imageOf(await render(READINGS.replace("2,0,\n", ""), flags));
    expect(redsOf(image).slice(0, 3)).toEqual(levels.map((level) => expect.closeTo(level, -0.4)));
    expect(marksOf(image)).toEqual(["###."]);
  });
});

test("a log axis spreads decades evenly, and counts the rows that it cannot show", async () => {
  const content = "x,y\n1,1\n10,1\n1000,1\n0,1\n-5,1\n";
  for (const view of ["--fit", "--x-range 1,1000"]) {
    const { image, notes } = await drawn(content, `--rx 0 --log-x --size 4x1 ${view}`);
    expect([marksOf(image), notes]).toEqual([
      ["##.#"],
      "Rows that are not above 0 on a log axis are left out (2).\n",
    ]);
  }
  expect(
    marksOf((await drawn(content, "--x y --y x --rx 0 --log-y --fit --size 1x4")).image).join(""),
  ).toBe("#.##");
});

test("with --area-by, areas follow the column", async () => {
  const image = imageOf(
    await render(
      "x,y,n\n30,30,200\n30,90,50\n",
      "--rx 20 --ry 10 --area-by n --antialias --size 60x120",
    ),
  );
  const alphas = alphasOf(image);
  const areas = [alphas.subarray(0, 3600), alphas.subarray(3600)].map(
    (half) => sum(half) / 255 / Math.PI,
  );
  expect(areas).toEqual([expect.closeTo(200, 0), expect.closeTo(50, 0)]);
});

test.each([
  "",
  "--fit",
  "--fit --y-down",
  "--x-range 100,0 --y-range 0,100 --radii data",
  "--x-range 0,100 --y-range 49,51",
])("a bearing is clockwise from up %s", async (view) => {
  const flags = `--rx 40 --ry 2 --rotation 30 --degrees --bearing --size 101x101 ${view}`;
  const marks = marksOf(imageOf(await render("x,y\n50,50\n", flags)));
  expect([marks[50 - 26][50 + 15], marks[50 - 26][50 - 15]]).toEqual(["#", "."]);
});

test.each([
  ["--log-x", "--log-x needs --fit or a range"],
  ["--log-y --y-range 0,9", "--y-range must be above 0"],
  ["--log-x --fit --radii data", "a log axis cannot have"],
  ["--log-x --fit --x n", "no row that is above 0"],
  ["--density --aggregate mean", "--aggregate needs --weight"],
  ["--area-by n", 'row 2, column "n": area-by must be'],
  ["--area-by gap", 'row 2, column "gap": it is empty'],
  ["--bearing --anticlockwise", "cannot be used with"],
])("%s is refused", async (flags, message) => {
  expectOneLine(await render("x,y,n,gap,z\n1,1,-1,,1\n", `--rx 1 ${flags}`), message);
});

describe("a background", () => {
  function chunk(type, data) {
    const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
    bytes.writeUInt32BE(data.length);
    bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
    return bytes;
  }

  /** Grey, 9 × 3. Interlaced, that is 34 bytes of data, and else 30. */
  function onPng({ bytes = 30, isInterlaced = false, before = [], after = "" }) {
    const signature = encode({ width: 1, height: 1, data: new Uint8Array(4) }).subarray(0, 8);
    const header = Buffer.of(0, 0, 0, 9, 0, 0, 0, 3, 8, 0, 0, 0, Number(isInterlaced));
    const chunks = [
      chunk("IHDR", header),
      ...before,
      chunk("IDAT", deflateSync(Buffer.alloc(bytes))),
      chunk("IEND", Buffer.alloc(0)),
    ];
    writeFileSync("back.png", Buffer.concat([signature, ...chunks, Buffer.from(after)]));
    return render("x,y\n1,1\n", "--rx 1 --background-image back.png");
  }

  test("is read if it is interlaced, or has bytes after its end", async () => {
    expect(imageOf(await onPng({ bytes: 34, isInterlaced: true })).width).toBe(9);
    expect(imageOf(await onPng({ after: "\n" })).width).toBe(9);
  });

  test.each([
    [{ bytes: 29 }, "it has 29 bytes of pixel data"],
    [{ bytes: 33, isInterlaced: true }, "it has 33 bytes of pixel data"],
    [{ bytes: 5e7, isInterlaced: true }, "far more pixel data"],
  ])("is refused as damaged with %o", async (file, message) => {
    expectOneLine(await onPng(file), message);
  });

  test("gets a note for what is not applied", async () => {
    const before = [chunk("gAMA", Buffer.of(0, 1, 134, 160)), chunk("eXIf", Buffer.alloc(8))];
    expect((await onPng({ before })).stderr).toContain("without its gamma and Exif orientation");
  });
});
