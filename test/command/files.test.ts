// `render` on files as other programs write them. Each must give the picture of a clean file.
import { spawnSync } from "node:child_process";
import {
  chmodSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { decode } from "fast-png";
import { describe, expect, test, vi } from "vitest";
import { command, expectOneLine, imageOf, render } from "../support/command";
import { assertSame } from "../support/harness";
import { seeded } from "../support/random";
import { useTemporaryFolder } from "../support/temporary-folder";

const CLI = resolve("build/checked/cli-main.js");
const PROGRAM = resolve("build/checked/cli.js");
useTemporaryFolder();

const CLEAN = "x,y,r\n6,7,3\n15,9,4\n";
const TURNED = "x,y,rx,ry,rotation,startAngle,endAngle\n20,20,15,4";

async function assertDrawsAs(clean, content, flags = "", name = "in.csv") {
  const [actual, expected] = [
    imageOf(await render(content, flags, name)),
    imageOf(await render(clean)),
  ];
  expect([actual.width, actual.height]).toEqual([expected.width, expected.height]);
  assertSame(actual.data, expected.data);
}

describe("reads", () => {
  test.each([
    ["radius beside a red channel", "x,y,r,radius\n6,7,200,3\n15,9,0,4\n"],
    ["a header as a comment", "# x,y,r\n6e0,7e0,3e0\n1.5e1,9,4\n"],
    ["rows that end in a tab", "id\tx\ty\tr\n1\t6\t7\t3\t\n2\t15\t9\t4\t\n"],
    [
      "names that are listed by number",
      "#  1 FLUX_APER  in two apertures\n#  3 X_IMAGE\n#  4 Y_IMAGE  [pixel]\n#  5 A_IMAGE\n 9 9  6 7 3 0\n 9 9 15 9 4 0\n",
      "--x X_IMAGE --y Y_IMAGE --rx A_IMAGE",
    ],
    [
      "gzip, in two members",
      Buffer.concat([gzipSync(CLEAN.slice(0, 9)), gzipSync(CLEAN.slice(9))]),
    ],
    ["decimal commas in quotes", 'x,y,r\n"6,0",7,3\n15,"9,000",4\n'],
    ["names that start with #", "id,x,y,r\n#1,6,7,3\n# 2,15,9,4\n"],
    ["cells between spaces", "# x y r\n  6  7 3\n 15  9 4 \n"],
    ["quoted cells between spaces", '"name" "x" "y" "r"\n"a b" 6 7 3\n"c" 15 9 4\n'],
    ["ditto marks in TSV", 'n\tx\ty\tr\n"\t6\t7\t3\n"\t15\t9\t4\n'],
    ["a quoted word in TSV", 'n\tx\ty\tr\n"a" b\t6\t7\t3\nc\t15\t9\t4\n'],
    ["a quoted word in a title", `"Moons" of Mars\n${CLEAN}`],
    ["a space before a quoted cell", 'x, n, y, r\n6, "a, b", 7, 3\n15, c, 9, 4\n'],
    ["missing values", "x,y,r,ry,rotation,fill\n6,7,3,NA,NaN,null\n15,9,4,,N/A,NA\n"],
    ["no stroke", "x,y,r,stroke\n6,7,3,none\n15,9,4,None\n"],
    ["no paint at all", "x,y,r,fill\n6,7,3,\n15,9,4,\n9,9,2,none\n"],
    ["diameters", "x,y,d\n6,7,6\n15,9,8\n", "--rx d --radius-scale 0.5"],
    ["sizes past the limit", "x,y,p\n6,7,3e6\n15,9,4e6\n", "--rx p --radius-scale 1e-6"],
    ["columns by position", "3;6;7\n4;15;9\n", "--no-header --x 2 --y 3 --rx 1"],
  ])("%s", (_, content, flags) => assertDrawsAs(CLEAN, content, flags));

  test.each([
    ["keys that differ in case", '[{"x":6,"y":7,"R":9,"r":3},{"x":15,"y":9,"R":9,"r":4}]'],
    ["pandas columns", '{"x":{"0":6,"1":15},"y":{"0":7,"1":9},"r":{"0":3,"1":4}}'],
    ["pandas's split form", '{"columns":["r","x","y"],"index":[4,5],"data":[[3,6,7],[4,15,9]]}'],
    ["pandas's index form", '{"a":{"x":6,"y":7,"r":3},"b":{"x":15,"y":9,"r":4}}'],
    ["pandas columns with named rows", '{"x":{"a":6,"b":15},"y":{"a":7,"b":9},"r":{"a":3,"b":4}}'],
    ["gzip", gzipSync('[{"x":6,"y":7,"r":3},{"x":15,"y":9,"r":4}]')],
    ["Python's words", '[{"x":6,"y":7,"r":3,"a":NaN},{"x":15,"y":9,"r":4,"a":-Infinity}]'],
    ["arrays", "[[6,7,3],[15,9,4]]", "--no-header --x 1 --y 2 --rx 3"],
    [
      "dotted paths",
      '{"rows":[{"at":{"xy":[6,7]},"a.b":3},{"at":{"xy":[15,9]},"a.b":4}]}',
      "--x at.xy.0 --y at.xy.1 --rx a.b",
    ],
    [
      "nothing but dotted paths",
      '[{"p":{"x":6,"y":7,"r":3}},{"p":{"x":15,"y":9,"r":4}}]',
      "--x p.x --y p.y --rx p.r",
    ],
    [
      "a long first line",
      `{"t":"${"t".repeat(400_000)}","x":6,"y":7,"r":3}\n{"x":15,"y":9,"r":4}\n`,
    ],
  ])("JSON with %s", (_, content, flags) => assertDrawsAs(CLEAN, content, flags, "in.json"));

  test.each([
    ["R's row names", '"x" "y" "r"\n"1" 6 7 3\n"2" 15 9 4\n'],
    ["row names between commas", "x,y,r\nMazda,6,7,3\nValiant,15,9,4\n"],
    ["row names, and a last column that is empty", "x\ty\tr\tn\na\t6\t7\t3\t\nb\t15\t9\t4\t\n"],
  ])("%s, with a note", async (_, content) => {
    const { stdout, stderr } = await render(content);
    expect(stderr).toContain("is taken as the row's name");
    assertSame(decode(stdout).data, imageOf(await render(CLEAN)).data);
  });

  test("degrees, and angles that run anticlockwise", async () => {
    await assertDrawsAs(`${TURNED},${Math.PI / 6},0,${Math.PI}`, `${TURNED},30,0,180`, "--degrees");
    await assertDrawsAs(`${TURNED},-0.5,-2,-0.25`, `${TURNED},0.5,0.25,2`, "--anticlockwise");
  });

  test("rows with only a fill among rows with only a stroke", () =>
    assertDrawsAs(
      "x,y,r,fill,stroke\n6,7,3,red,#0000\n8,7,3,#0000,blue\n",
      "x,y,r,fill,stroke\n6,7,3,red,\n8,7,3,none,blue\n",
    ));
});

test("--fit turns ellipses with the data, so those along a line overlap in a line", async () => {
  const rows = [0, 1, 2].map((at) => `${at},${at},30,0,${Math.PI / 4}`).join("\n");
  const { data, width } = imageOf(
    await render(`x,y,rx,ry,rotation\n${rows}`, "--fit --size 261x161"),
  );
  // The centres run from (30, 130) to (230, 30).
  const offLine = [...data.keys()]
    .filter((at) => at % 4 === 3 && data[at])
    .map((at) => Math.abs(Math.floor(at / 4 / width) - (145 - ((at >> 2) % width) / 2)));
  expect(offLine.length).toBeGreaterThan(150);
  expect(Math.max(...offLine)).toBeLessThan(1);
});

test.each([
  ["x,y,r\n-9,4,2\n-9,5,2\n5,5,2\n", "", "2 of 3 ellipses fell outside the picture. --fit"],
  ["x,y,r,fill\n5,5,2,red\n9,5,2", "", "Row 3 has fewer cells than the header."],
  ["x,y,r,Angle,colour\n5,5,2,1,red\n", "", "add --rotation Angle --fill colour"],
  ["20,20,5\n9,9,9\n", "--x 1 --y 2 --rx 3", "No column is used"],
  ['x,y,r\n"1,5",2,1\n3.25,2.5,1\n4.5,1,1\n', "--skip-invalid", "Skipped 1 of 3 rows"],
  ["x,y,r\n1,1,1\n30000,600,1\n", "", "The picture is 30002 × 602 pixels, to hold row 3"],
  ["x,y,r\n6,7,3\n# a, b, c\n#later\n", "", "Row 3 is taken as a comment, and so are 1 more."],
  ["x\ty\tr\tn\n1\t6\t7\t3\t\n2\t15\t9\t4\t\n", "", 'such as "1", is taken as the row'],
  ["x,y,r\n1,7,3,\n2,9,4,\n", "", 'such as "1", is taken as "x"'],
  [
    "9 9 4\n",
    "--no-header --x 1 --y 2 --rx 3 --opacity 0.5 --stroke-width 3",
    "write it as --stroke-width 3.0",
  ],
  ["x,y,R,G,B\n9,9,3,0,0\n", "", 'beside "g" and "b" it may be red'],
  ["x,y,r\n0.1,0.9,4\n0.8,0.2,4\n", "--size 90x90", "top left corner. --fit"],
  ["x,y,r,fill\n9,9,4,0x00000003\n", "", "use --color-by fill"],
  [
    "x,y,r\n1,2,1\n3,9,1\n",
    "--x-range 50,60",
    "No centre is within --x-range. The data runs from 1 to 3.",
  ],
])("%j is drawn, with a note", async (content, flags, note) => {
  const { status, stdout, stderr } = await render(content, flags);
  expect(status).toBe(0);
  expect(stdout.subarray(1, 4).toString()).toBe("PNG");
  expect(stderr).toContain(note);
});

test.each([
  ['x,y,r\n1.125,2.250,1\n"3,5",2,1\n4.375,1.500,1\n', "in.csv", 'row 3, column "x": "3,5"'],
  ["20,20,5\n9,9,9\n", "in.csv", "If the file has no header, --no-header"],
  ["[[1,2,3]]", "in.json", "its rows are arrays, with no names; use --no-header"],
  ["[".repeat(5000) + "]".repeat(5000), "in.json", "nested more than 200 levels"],
  ['{"x":1,"y":2,"r":3}\n\x1b[31m\n', "in.jsonl", "row 2: it is not JSON"],
  ["x,y,r\n6,7,3\n#REF!,7,3\n", "in.csv", 'row 3, column "x": "#REF!" is not a number'],
  ["x y r\n6 7 3\n#N/A 7\n", "in.txt", 'row 3, column "x": "#N/A"'],
  ["x,y,r\n6,7,3\n#1,2,3\n", "in.csv", 'row 3, column "x": "#1"'],
  ['x,y,r\n"3,5",2,1\n"4,5",2,1\n7.250,2,1\n', "in.csv", 'row 2, column "x": "3,5"'],
  [`x,y,r\n${'"3,5",2,1\n'.repeat(40_000)}7.250,2,1\n`, "in.csv", 'row 40002, column "x": "7.250"'],
  ["x,y,r\n6,NaN,3\n", "in.csv", '"NaN" is a missing value; --skip-invalid'],
  ['"x;y;r"\n6;7;3\n', "in.csv", "its header is one quoted cell"],
  ["```csv\nid,x,y,r\na,6,7,3\n```\n", "in.md", "row 4: it has a Markdown code fence"],
  ['```json\n[{"x":6,"y":7,"r":3}]\n```\n', "in.md", "it has a Markdown code fence"],
  ["x".repeat(2 ** 21), "in.csv", "row 1: it is longer than 1048576 characters"],
  [gzipSync(CLEAN.repeat(99)).subarray(0, 30), "in.csv.gz", "its gzip data is damaged or cut off"],
  ["x,y,r\n6,\u202e7\u2066,3\n", "in.csv", "is not a number"],
  ["x,y,r\n1e999,7,3\n", "in.csv", 'column "x": x must be a finite number'],
])("refusal %# is one plain line", async (content, name, message) => {
  const result = await render(content, "", name);
  expectOneLine(result, message);
  expect(result.stderr.trim()).not.toMatch(/[\p{Cc}\p{Bidi_Control}]/u);
});

test("a column that would fail as its field is not offered", async () => {
  for (const column of ["color\n9,9,3,-65536", "alpha\n9,9,3,200"])
    expect((await render(`x,y,r,${column}`)).stderr).toBe("");
});

test("plain numbers are read as JavaScript reads them", async () => {
  const random = seeded(1);
  const cells = Array.from({ length: 40 }, () =>
    random.between(-9, 9).toFixed(random.integer(1, 17)),
  );
  for (const cell of cells)
    expect((await render(`x,y,r\n${cell},0,0\n`, "--x-range 50,60")).stderr).toContain(
      `from ${Number(cell)} to`,
    );
});

describe("the output", () => {
  test("is a PNG whatever its name, and says so", async () => {
    expect(await command("draw 2 1 -o a.svg")).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^a.svg is a PNG file/),
    });
  });

  test("names its size if there is no memory for it", async () => {
    const { Uint8Array: Bytes } = globalThis;
    const construct = (_, args) => {
      if (args[0] > 1e6) throw new RangeError("Array buffer allocation failed");
      return new Bytes(...args);
    };
    vi.stubGlobal("Uint8Array", new Proxy(Bytes, { construct }));
    const result = await render(CLEAN, "--size 900x700").finally(vi.unstubAllGlobals);
    expectOneLine(result, "not enough memory for a picture of 900 × 700 pixels");
  });

  const widthOf = (path) => decode(readFileSync(path)).width;
  const spawn = (args, stdio) => spawnSync(process.execPath, [CLI, ...args.split(" ")], { stdio });

  test("keeps an existing file's mode, follows a dangling link, and may have a long name", async () => {
    writeFileSync("open.png", "");
    chmodSync("open.png", 0o666);
    symlinkSync("later.png", "link.png");
    const long = `${"n".repeat(250)}.png`;
    for (const path of ["open.png", "link.png", long]) await command(`draw 2 1 -o ${path}`);
    expect(["open.png", "later.png", long].map(widthOf)).toEqual([5, 5, 5]);
    expect(statSync("open.png").mode & 0o777).toBe(0o666);
    expect(lstatSync("link.png").isSymbolicLink()).toBe(true);
  });

  test("may be a writable file in a folder that is not", () => {
    mkdirSync("locked");
    writeFileSync("locked/out.png", "");
    chmodSync("locked/out.png", 0o666);
    chmodSync("locked", 0o555);
    chmodSync(".", 0o755);
    // Root may write anywhere, so this part runs as a user with no rights. The program is loaded by then.
    const dropRoot =
      "if (process.getuid() === 0) { process.setgid(65534); process.setuid(65534); }";
    const program = `const { runProgram } = await import(${JSON.stringify(PROGRAM)}); ${dropRoot}
      process.exitCode = await runProgram(["draw", "2", "1", "-o", "locked/out.png"]);`;
    const { status } = spawnSync(process.execPath, ["--input-type=module", "-e", program]);
    chmodSync("locked", 0o755);
    expect([status, widthOf("locked/out.png")]).toEqual([0, 5]);
  });

  test("/dev/stdout appends when the shell does", () => {
    writeFileSync("log", "kept");
    spawn("draw 2 1 -o /dev/stdout", ["ignore", openSync("log", "a"), "pipe"]);
    expect(readFileSync("log", "latin1")).toMatch(/^kept.PNG/);
  });

  test("may not be the file that standard input reads", () => {
    writeFileSync("both.csv", CLEAN);
    const { stderr } = spawn("render - -o both.csv", [openSync("both.csv", "r"), "pipe", "pipe"]);
    expect(String(stderr)).toContain("it is the input");
    expect(readFileSync("both.csv", "utf8")).toBe(CLEAN);
  });
});
