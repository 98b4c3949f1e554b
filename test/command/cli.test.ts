import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { deflateSync } from "node:zlib";
import { decode } from "fast-png";
import { describe, expect, test } from "vitest";
import { CHUNK_ROWS, MAX_MEMORY_BYTES } from "../../src/cli/spool";
import { uprightFill } from "../oracles/exact";
import { command, expectOneLine, imageOf, render } from "../support/command";
import { assertSame, levelsBy, picture } from "../support/harness";
import { useTemporaryFolder } from "../support/temporary-folder";

const project = resolve(".");
const folder = useTemporaryFolder();

const marksOf = ({ data, width }) =>
  picture(data.filter((_, at) => at % 4 === 3).map(Math.sign), width);

describe("render --density", () => {
  const ROWS = "x,y,r,weight\n0,0,0,9\n1,0,0,1\n1,0,0,1\n2,0,0,-1\n2,0,0,4\n2,0,0,1\n2,0,0,0\n";
  const RAMP = "--density --size 4x1 --scale linear --colors black,rgb(255,0,0)";
  const redsOf = async (flags) =>
    [...imageOf(await render(ROWS, `${RAMP} ${flags}`.trim())).data].filter(
      (_, at) => at % 4 === 0,
    );

  test.each([
    ["", [0, 85, 255, 0]],
    ["--background #400", [0, 85, 255, 68]],
    ["--range 0,5", [51, 102, 204, 0]],
    ["--weight weight --range 0,10", [230, 51, 102, 0]],
  ])("with %j", async (flags, reds) => {
    expect(await redsOf(flags)).toEqual(reds);
  });

  test.each([
    ["--scale log", "--scale needs --density"],
    ["--density --colors red,reed", "colors[1] must be a CSS colour"],
    ["--density --range 3", "range must be an array of two numbers"],
    ["--density --fill red", "cannot be used with option '--fill"],
    ["--density --weight mass", '--weight "mass" is neither a column nor a number'],
  ])("refuses %s", async (flags, message) => {
    expectOneLine(await render(ROWS, flags), message);
  });

  test("a column named weight is not read unless it is asked for", async () => {
    expect(marksOf(imageOf(await render("x,y,r,weight\n0,0,0,heavy\n")))).toEqual(["#"]);
  });
});

test("--help has examples", async () => {
  for (const args of ["--help", "trace --help", "draw --help", "render --help"]) {
    expect(String((await command(args)).stdout)).toMatch(/Examples:\n {2}midpoint-ellipse /);
  }
});

test("as a process, it reads a pipe, writes one, and gives an exit code", () => {
  const run = (input) => {
    const args = [join(project, "build/checked/cli-main.js"), "render", "-", "-o", "-"];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { input });
    return { status, stdout, stderr: String(stderr) };
  };
  expect(marksOf(imageOf(run("x,y,r\n1,1,1\n")))).toEqual([".#.", "###", ".#."]);
  expectOneLine(run("x,y,r\n1,one,1\n"), '"one" is not a number');
});

test("trace prints the published table, or JSON", async () => {
  const lines = String((await command("trace 8 6")).stdout)
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/ +/).join());
  expect([lines.length, lines[0], lines[1], lines[8]]).toEqual([
    11,
    "region,k,p,x,y",
    "1,0,-332,1,6",
    "2,0,-23,8,2",
  ]);
  expect(JSON.parse((await command("trace 8 6 --json")).stdout).at(-1)).toEqual({
    region: 2,
    k: 2,
    p: 297,
    x: 8,
    y: 0,
  });
});

describe("draw", () => {
  test("shows the pixels", async () => {
    expect(String((await command("draw 1.5 1.5 --fill red --stroke blue")).stdout)).toBe(
      "··████··\n██░░░░██\n██░░░░██\n··████··\n",
    );
    expect(String((await command("draw 8 1 --algorithm textbook")).stdout).split("\n")[1]).toMatch(
      /^··██·+██··$/,
    );
  });

  test("takes the stroke's flags", async () => {
    const drawn = async (flags) =>
      String((await command(`draw 3 2 ${flags}`)).stdout).replace(/(.)\1/g, "$1");
    expect(await drawn("--end-angle 3.1415926536 --arc-stroke closed --arc-fill chord")).toBe(
      "·······\n·······\n███████\n██···██\n··███··\n",
    );
    expect(await drawn("--fill red --algorithm centers")).toBe(
      "·······\n·█████·\n·█████·\n·█████·\n·······\n",
    );
    const count = async (flags) => (await drawn(flags)).split("█").length - 1;
    expect(
      (await count("--stroke-dash 4,4 --stroke-cap butt")) +
        (await count("--stroke-dash 4 --stroke-dash-offset 4")),
    ).toBe(await count("--stroke-align inside"));
  });

  test("writes a PNG that just holds the ellipse", async () => {
    await command("draw 4.5 2.5 --fill gold -o gold.png");
    const image = decode(readFileSync(join(folder, "gold.png")));
    expect(marksOf(image)).toEqual([
      "..######..",
      ".########.",
      "##########",
      "##########",
      ".########.",
      "..######..",
    ]);
    expect([...image.data.subarray(8, 12)]).toEqual([255, 215, 0, 255]);
    expect(
      imageOf(await command("draw 10 5 --stroke-width 4 --rotation 1.5707963267948966 -o -")),
    ).toMatchObject({ width: 15, height: 25 });
  });

  test.each([
    ["draw 8 six", "It must be a number"],
    ["draw 8 6 --fill nope", "fill must be a CSS colour"],
    ["draw 8 6 --opacity 2", "opacity must be a number from 0 to 1"],
    ["draw 8000 6", "too many for a terminal"],
    ["draw 8 6 -o no/such.png", "cannot write no/such.png: no such file or directory"],
    ["trace 1.5 2", "rx must be an integer"],
    ["render absent.csv -o x.png", "cannot read absent.csv: no such file or directory"],
    ["render absent.csv -o x.png --size 99999x1", "width must be an integer from 1 to 32768"],
  ])("%s is refused", async (args, message) => expectOneLine(await command(args), message));
});

describe("render", () => {
  const ROWS = [
    { name: "Zürich", cx: 4.5, cy: 3, rx: 2.5, ry: 1, fill: "red" },
    { name: "Genève", cx: 1012, cy: 5.25, rx: 3, ry: 2, fill: "#00f" },
  ];
  const CSV = "name,cx,cy,rx,ry,fill\nZürich,4.5,3,2.5,1,red\nGenève,1012,5.25,3,2,#00f\n";
  const SEMICOLONS = CSV.replaceAll(",", ";").replaceAll(".", ",");
  const WINDOW = { x: 0, y: 0, width: 1016, height: 9 };
  const [isRed, isBlue] = ROWS.map(uprightFill);

  function expectRows(image) {
    expect(image).toMatchObject({ width: WINDOW.width, height: WINDOW.height });
    const channel = (offset) => image.data.filter((_, at) => at % 4 === offset);
    assertSame(
      channel(0),
      levelsBy((x, y) => 255 * isRed(x, y), WINDOW),
    );
    assertSame(
      channel(2),
      levelsBy((x, y) => 255 * isBlue(x, y), WINDOW),
    );
  }

  test.each([
    ["clean CSV", CSV],
    ["TSV", CSV.replaceAll(",", "\t")],
    ["a byte-order mark", `\ufeff${CSV.replaceAll(/^[^,]*,/gm, "")}`],
    ["UTF-16", Buffer.from(`\ufeff${CSV}`, "utf16le")],
    ["big-endian UTF-16 with no mark", Buffer.from(CSV, "utf16le").swap16()],
    ["a Windows code page", Buffer.from(CSV, "latin1")],
    ["a stray NUL", CSV.replace("Zü", "Z\0")],
    ["CRLF", CSV.replaceAll("\n", "\r\n")],
    ["mixed line ends, and none at the end", CSV.replace("\n", "\r").trim()],
    ["semicolons and decimal commas", SEMICOLONS],
    ["grouped thousands", SEMICOLONS.replace("1012", "1.012")],
    [
      "quoted cells",
      CSV.replaceAll(/[^,\n]+/g, '"$&"')
        .replace("1012", "1,012")
        .replace("Zü", "Z\n,ü"),
    ],
    ["other spellings of the header", CSV.replace("cx,cy,rx,ry,fill", " X ,C_Y,Radius,R Y,FILL")],
    ["empty rows", CSV.replaceAll("\n", "\n\n,,,,,\n")],
    ["a title", `Ellipses, by x; 2026\n\n${CSV}`],
    ["a separator hint", `sep=;\n${SEMICOLONS}`],
    ["JSON", JSON.stringify(ROWS, null, 2)],
    ["JSON in a wrapper", JSON.stringify({ title: "x", rows: ROWS })],
    [
      "JSON columns",
      JSON.stringify(
        Object.fromEntries(Object.keys(ROWS[0]).map((key) => [key, ROWS.map((row) => row[key])])),
      ),
    ],
    ["JSON Lines", ROWS.map((row) => JSON.stringify(row)).join("\r\n\r\n")],
  ])("reads %s from standard input", async (_, content) =>
    expectRows(imageOf(await command("render - -o -", content))),
  );

  test("flags take columns and constants, and --fit puts y upward", async () => {
    const file = Buffer.from("Länge;Breite\n-10;0\n0;0,5\n30;1\n", "latin1");
    const image = imageOf(
      await render(file, "--x länge --y breite --rx 0 --fill lime --fit --size 5x3"),
    );
    expect(marksOf(image)).toEqual(["....#", ".#...", "#...."]);
    expect([...image.data.subarray(16, 20)]).toEqual([0, 255, 0, 255]);
  });

  test("an empty cell takes the default, and a row has only the paints that it names", async () => {
    const file = "x,y,r,ry,fill,stroke\n1,1,1,,,red\n4,1,1,0,,\n";
    const image = imageOf(await render(file, "--blend copy --background #ff000001 --size 6x3"));
    const alphas = image.data
      .filter((_, at) => at % 4 === 3)
      .map((alpha) => ({ 1: 0, 255: 1 })[alpha] ?? 9);
    expect(picture(alphas, image.width)).toEqual([".#....", "#.####", ".#...."]);
  });

  test("draws the zip codes", async () => {
    const file = readFileSync(join(project, "node_modules/vega-datasets/data/zipcodes.csv"));
    const marks = marksOf(
      imageOf(
        await render(file, "--x longitude --y latitude --rx 1 --fit --size 800x400 --fill red"),
      ),
    );
    expect(
      [
        marks[0],
        marks[399],
        marks.map((row) => row[0]).join(""),
        marks.map((row) => row[799]).join(""),
      ].map((side) => side.includes("#")),
    ).toEqual([true, true, true, true]);
    // Kansas, and the middle of the Atlantic.
    expect([marks[162][183], marks[162][340]]).toEqual(["#", "."]);
  });

  test("keeps every row of a file too large to hold in memory", async () => {
    const line = Array.from({ length: 1500 }, (_, x) => `${x},Y,0.${x % 2},0.${x % 3}`).join("\n");
    // Four columns of doubles fill the memory, and then a few chunks of the file.
    const height = Math.ceil((MAX_MEMORY_BYTES / 32 + 2.5 * CHUNK_ROWS) / 1500);
    const rows = Array.from({ length: height }, (_, y) => line.split("Y").join(y));
    const { data } = imageOf(
      await render(`x,y,rx,ry\n${rows.join("\n")}`, `--size 1500x${height}`),
    );
    expect(Buffer.alloc(4 * 1500 * height, Buffer.of(0, 0, 0, 255)).equals(data)).toBe(true);
  });

  test.each([
    ["x,y,r\n1,2,3\n\n1,two,3\n", "", 'in.csv, row 4, column "y": "two" is not a number'],
    ["x,y,r\n1,2,-3\n", "", 'row 2, column "r": rx must be a number from 0 to 500000, but is -3'],
    ["x,y,r\n1,,3\n", "", 'row 2, column "y": it is empty'],
    ["x,y,r\n0x10,2,3\n", "", '"0x10" is not a number'],
    ["x,y,r,fill\n1,2,3,\x1b[31m\n", "", 'column "fill": "\\u001b[31m" is not a CSS colour'],
    ["x,y,r\n1,5,2,3\n", "", "row 2: it has 4 cells, but the header has 3"],
    ['x,y,r\n1,2,3\n"1,2,3\n1,2,3\n', "--skip-invalid", "row 3: a quoted cell is not closed"],
    ["x;y;r\n1.234;2;3\n", "", 'column "x": "1.234" could be a fraction or thousands'],
    ["x;y;r\n1,5;2.5;3\n", "", '"2.5" is not a number in a file whose decimal mark is ","'],
    ["x,y,r,r\n1,2,3,4\n", "", 'columns 3 and 4 are both named "r"'],
    ["x,y,r,red\n1,2,3,4\n", "--fill red", "--fill red is both a column and a constant"],
    [
      "a,b\n1,2\n",
      "",
      'no column "x"; name a column or a constant with --x. Its columns are "a", "b"',
    ],
    ["x,y\n1,2\n", "--rx size", '--rx "size" is neither a column nor a number'],
    ["x,y,r\n1e9,2,3\n", "", "use --fit or --size"],
    ["x,y,r\n", "", "it has no rows"],
    ["", "", "it is empty"],
  ])("refuses %j %s", async (content, flags, message) =>
    expectOneLine(await render(content, flags), message),
  );

  test.each([
    ["bad.jsonl", '{"x":1,"y":2,"r":3}\n{"x":1,\n', "bad.jsonl, row 2: it is not JSON"],
    ["bad.json", '[{"x":1,"y":2,"r":3}, 7]', "row 2: it must be an object, but is 7"],
    ["bad.json", '[{"x":1,"y":2,"r":true}]', 'row 1, column "r": rx must be a number'],
    [
      "bad.jsonl",
      `{"x":1,"y":2,"r":3}\n${"\n".repeat(400_000)}{"x":1,"X":2,"y":2,"r":3}`,
      "two keys have this name",
    ],
    [
      "bad.z",
      deflateSync(Array.from({ length: 999 }, (_, index) => index ** 3).join()),
      "it is not text",
    ],
    ["long.csv", `x,y,r\n"${"a".repeat(3e6)}`, "row 2: it is longer than 1048576 characters"],
    [
      "long.jsonl",
      `{"x":1,"y":2,"r":3}\n${"a".repeat(3e6)}`,
      "row 2: it is longer than 1048576 characters",
    ],
  ])("refuses %s (%#)", async (name, content, message) =>
    expectOneLine(await render(content, "", name), message),
  );

  test("refuses JSON past its limit by its size alone", async () => {
    writeFileSync(join(folder, "huge.json"), `[${" ".repeat(1e6)}`);
    truncateSync(join(folder, "huge.json"), 2 ** 33);
    expectOneLine(await command("render huge.json -o -"), "up to 64 MB");
  });

  test("--decimal, --encoding and column: settle what is ambiguous", async () => {
    expect(imageOf(await render("x;y;r\n1.234;0;0\n", "--decimal ,")).width).toBe(1235);
    expect(imageOf(await render("x;y;r\n1.234;0;0\n", "--decimal .")).width).toBe(3);
    expect(
      imageOf(
        await render(Buffer.from("\xe6,y,r\n4,0,0\n", "latin1"), "--x ж --encoding windows-1251"),
      ).width,
    ).toBe(5);
    expect([...imageOf(await render("x,y,r,red\n0,0,0,blue\n", "--fill column:red")).data]).toEqual(
      [0, 0, 255, 255],
    );
  });

  test("--skip-invalid draws the rest, and says how many it skipped", async () => {
    const { status, stdout, stderr } = await render(
      `${CSV}bad,x,1,1,1,red\nbad,1,1,1,1,nope\n`,
      "--skip-invalid",
    );
    expect(status).toBe(0);
    expect(stderr).toMatch(/^Skipped 2 of 4 rows\. The first: in.csv, row 4, column "cx"/);
    expectRows(decode(stdout));
  });

  test("says so when nothing is in the picture", async () => {
    expect((await render("x,y,r\n-70,40,1\n")).stderr).toContain("--fit");
  });

  test("a failed run leaves the output as it was", async () => {
    writeFileSync(join(folder, "kept.png"), "before");
    expect((await command("render - -o kept.png", `${CSV}bad,x,1,1,1,red\n`)).status).toBe(1);
    expectOneLine(await command("render kept.png -o kept.png"), "it is the input");
    expect(readFileSync(join(folder, "kept.png"), "utf8")).toBe("before");
    expect((await command("render - -o kept.png", CSV)).status).toBe(0);
    expectRows(decode(readFileSync(join(folder, "kept.png"))));
    expect(readdirSync(folder).filter((name) => name.startsWith("kept"))).toEqual(["kept.png"]);
  });
});
