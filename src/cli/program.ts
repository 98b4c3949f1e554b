import { createRequire } from "node:module";
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { CHOICES } from "../input/settings";
import { SCALES } from "../shade/scales";
import { runDraw } from "./draw";
import { tell } from "./errors";
import { ELLIPSE_FLAGS, FLAG_FIELDS, inFlagTerms, type Size } from "./fields";
import { runRender } from "./render";
import { runTrace } from "./trace";

const { version } = createRequire(import.meta.url)("midpoint-ellipse/package.json");

function number(text: string): number {
  if (text.trim() === "" || !Number.isFinite(Number(text)))
    throw new InvalidArgumentError("It must be a number.");
  return Number(text);
}

function positive(text: string): number {
  if (!(number(text) > 0)) throw new InvalidArgumentError("It must be greater than 0.");
  return Number(text);
}

function size(text: string): Size {
  const match = /^(\d+)[x×](\d+)$/i.exec(text);
  if (!match) throw new InvalidArgumentError("It must be WIDTHxHEIGHT, such as 800x600.");
  return { width: Number(match[1]), height: Number(match[2]) };
}

function axisRange(text: string): number[] {
  const ends = text.split(",").map(number);
  if (ends.length !== 2 || ends[0] === ends[1])
    throw new InvalidArgumentError("It must be two different numbers, such as 0,100.");
  return ends;
}

const choice = (flags: string, help: string, choices: readonly string[]): Option =>
  new Option(flags, help).choices(choices);

function addSharedFlags(command: Command): Command {
  return command
    .option("--antialias", "smooth edges")
    .addOption(choice("--blend <mode>", "how paint meets the picture", CHOICES.blend))
    .addOption(choice("--falloff <shape>", "gaussian makes a fill fade outward", CHOICES.falloff))
    .option("--degrees", "angles are in degrees")
    .addOption(choice("--algorithm <name>", "which pixels a hard edge has", CHOICES.algorithm))
    .addOption(choice("--arc-fill <shape>", "how a filled arc is closed", CHOICES.arcFill))
    .addOption(
      choice("--arc-stroke <shape>", "whether an arc's outline is closed too", CHOICES.arcStroke),
    )
    .addOption(choice("--stroke-cap <shape>", "the ends of arcs and dashes", CHOICES.strokeCap))
    .addOption(choice("--stroke-align <side>", "where the outline lies", CHOICES.strokeAlign))
    .option("--stroke-dash <list>", "lengths of dashes and gaps, such as 6,3", (list) =>
      list.split(",").map(number),
    )
    .option("--quadrants <list>", "keep only these, such as top-left,bottom-right", (list) =>
      list.split(","),
    )
    .option("--background <colour>", "the colour under the ellipses", "transparent");
}

const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  midpoint-ellipse ${line}`).join("\n")}`;
const TRACE_EXAMPLES = ["trace 8 6", "trace 8 6 --json"];
const DRAW_EXAMPLES = [
  "draw 8 6",
  "draw 200 120 --fill gold --stroke black --stroke-width 4 --antialias -o gold.png",
];
const RENDER_EXAMPLES = [
  "render ellipses.csv -o ellipses.png",
  "render zipcodes.csv --x longitude --y latitude --rx 1 --fit --size 800x400 --fill red -o zip.png",
  "render flights.json --x distance --y delay --rx 1 --fit --density -o flights.png",
  "render cells.csv.gz --rx 2 --fit --equal-aspect --color-by cluster -o clusters.png",
  "render faces.tsv --background-image photo.png --stroke lime -o faces.png",
];

function createProgram(): Command {
  const program = new Command("midpoint-ellipse")
    .exitOverride()
    .description("Exact ellipses, in the terminal and as PNG files.")
    .version(version)
    .addHelpText("after", examples(TRACE_EXAMPLES[0], ...DRAW_EXAMPLES, ...RENDER_EXAMPLES));

  program
    .command("trace")
    .description("print the textbook walk's decision table")
    .argument("<rx>", "the horizontal radius, an integer", number)
    .argument("<ry>", "the vertical radius, an integer", number)
    .option("--json", "print JSON")
    .addHelpText("after", examples(...TRACE_EXAMPLES))
    .action(runTrace);

  const draw = program
    .command("draw")
    .description("show one ellipse's pixels, or write them as a PNG")
    .argument("<rx>", "the horizontal radius", number)
    .argument("<ry>", "the vertical radius", number)
    .option("-o, --output <file>", "write a PNG; - is standard output")
    .addHelpText("after", examples(...DRAW_EXAMPLES))
    .action(runDraw);
  for (const { flag, help, range, fallback } of ELLIPSE_FLAGS) {
    if (fallback === undefined) continue;
    draw.addOption(
      range
        ? new Option(`--${flag} <number>`, help).argParser(number)
        : new Option(`--${flag} <colour>`, help),
    );
  }
  addSharedFlags(draw);

  const density = new Option("--density", "colour each pixel by how many ellipses cover it");
  const render = program
    .command("render")
    .description("draw a CSV, TSV, JSON or JSON Lines file of ellipses, which may be gzipped")
    .argument("<file>", "the file; - is standard input")
    .requiredOption("-o, --output <file>", "the PNG to write; - is standard output")
    .option(
      "--size <WxH>",
      "the picture's size (default: what holds all, or 800x600 with --fit)",
      size,
    )
    .option("--fit", "scale the centres into the picture, y upward")
    .option("--x-range <low,high>", "fit this range of x, from left to right", axisRange)
    .option("--y-range <low,high>", "fit this range of y, from bottom to top", axisRange)
    .option("--log-x", "when fitting, x has a log axis")
    .option("--log-y", "when fitting, y has a log axis")
    .option("--equal-aspect", "when fitting, give both axes one scale")
    .option("--y-down", "when fitting, y runs downward, as in an image")
    .addOption(
      choice("--radii <unit>", "when fitting, data scales the radii with the centres", [
        "pixels",
        "data",
      ]),
    )
    .addOption(
      new Option(
        "--background-image <file>",
        "a PNG to draw on, which also gives the size",
      ).conflicts("background"),
    )
    .option("--color-by <column>", "fill from a palette for categories, or from a ramp for numbers")
    .addOption(
      choice("--color-as <kind>", "what that column holds, if it could be either", [
        "categories",
        "numbers",
      ]),
    )
    .option("--color-stroke", "with --color-by, colour the outlines in place of the fills")
    .addOption(
      new Option("--mask", "write a 16-bit PNG of each ellipse's --label").conflicts([
        "antialias",
        "background",
        "backgroundImage",
        "colorBy",
        "density",
        "falloff",
        "fill",
        "opacity",
        "stroke",
      ]),
    )
    .option("--radius-scale <factor>", "multiply the radii, such as by 0.5 for diameters", positive)
    .option("--anticlockwise", "angles run anticlockwise on screen, as they do with --fit")
    .addOption(
      new Option(
        "--bearing",
        "the rotation is a compass bearing of the rx axis: clockwise from up",
      ).conflicts("anticlockwise"),
    )
    .option("--no-header", "the first row is data, and columns are named 1, 2, 3 and so on")
    .option("--skip-invalid", "draw the good rows, and count the others")
    .option("--encoding <name>", "the file's encoding, if it is not detected")
    .addOption(choice("--decimal <mark>", "the decimal mark, if it is not detected", [".", ","]))
    .addOption(density.conflicts(["fill", "stroke", "blend", "colorStroke"]))
    .addOption(
      choice("--aggregate <how>", "with --weight, how the weights on a pixel combine", [
        "sum",
        "mean",
        "max",
      ]),
    )
    .addOption(choice("--scale <name>", "with --density, how counts become colours", SCALES))
    .option("--colors <list>", "the ramp or the palette, such as navy,red,yellow", (list) =>
      // A comma inside rgb() is not a separator.
      list.split(/,(?![^(]*\))/).map((color) => color.trim()),
    )
    .option("--range <low,high>", "the counts or the numbers at the ramp's ends", (list) =>
      list.split(",").map(number),
    );
  for (const { flag, help } of FLAG_FIELDS)
    render.addOption(
      new Option(`--${flag} <value>`, help).conflicts(flag === "weight" ? "colorBy" : []),
    );
  addSharedFlags(render)
    .addHelpText(
      "after",
      "\nA <value> is a column's name, a dotted path into JSON, or a constant. Columns named like these flags need no flag.",
    )
    .addHelpText("after", examples(...RENDER_EXAMPLES))
    .action(runRender);
  return program;
}

/** Returns the exit code. */
export async function runProgram(args: string[]): Promise<number> {
  try {
    await createProgram().parseAsync(args, { from: "user" });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode;
    const { message } = error as Error;
    const isLibrarys = error instanceof TypeError || error instanceof RangeError;
    tell(`error: ${isLibrarys ? inFlagTerms(message) : message}`);
    return 1;
  }
}
