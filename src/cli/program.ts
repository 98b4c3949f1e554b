import { createRequire } from "node:module";
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { CHOICES } from "../input/settings";
import { runDraw } from "./draw";
import { tell } from "./errors";
import { FLAG_FIELDS, type Size } from "./fields";
import { runRender } from "./render";
import { runTrace } from "./trace";

const { version } = createRequire(import.meta.url)("midpoint-ellipse/package.json");

function number(text: string): number {
  if (text.trim() === "" || !Number.isFinite(Number(text)))
    throw new InvalidArgumentError("It must be a number.");
  return Number(text);
}

function size(text: string): Size {
  const match = /^(\d+)[x×](\d+)$/i.exec(text);
  if (!match) throw new InvalidArgumentError("It must be WIDTHxHEIGHT, such as 800x600.");
  return { width: Number(match[1]), height: Number(match[2]) };
}

function addSharedFlags(command: Command): Command {
  return command
    .option("--antialias", "smooth edges")
    .addOption(new Option("--blend <mode>", "how paint meets the picture").choices(CHOICES.blend))
    .addOption(
      new Option("--arc-fill <shape>", "how a filled arc is closed").choices(CHOICES.arcFill),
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
    .addOption(new Option("--algorithm <name>", "which pixels").choices(CHOICES.algorithm))
    .addHelpText("after", examples(...DRAW_EXAMPLES))
    .action(runDraw);
  for (const { flag, help, range, fallback } of FLAG_FIELDS) {
    if (fallback === undefined) continue;
    draw.addOption(
      range
        ? new Option(`--${flag} <number>`, help).argParser(number)
        : new Option(`--${flag} <colour>`, help),
    );
  }
  addSharedFlags(draw);

  const render = program
    .command("render")
    .description("draw a CSV, TSV, JSON or JSON Lines file of ellipses")
    .argument("<file>", "the file; - is standard input")
    .requiredOption("-o, --output <file>", "the PNG to write; - is standard output")
    .option(
      "--size <WxH>",
      "the picture's size (default: what holds all, or 800x600 with --fit)",
      size,
    )
    .option("--fit", "scale the centres into the picture, y upward")
    .option("--skip-invalid", "draw the good rows, and count the others")
    .option("--encoding <name>", "the file's encoding, if it is not detected")
    .addOption(
      new Option("--decimal <mark>", "the decimal mark, if it is not detected").choices([".", ","]),
    );
  for (const { flag, help } of FLAG_FIELDS) render.option(`--${flag} <value>`, help);
  addSharedFlags(render)
    .addHelpText(
      "after",
      "\nA <value> is a column's name or a constant. Columns named like these flags need no flag.",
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
    tell(`error: ${(error as Error).message}`);
    return 1;
  }
}
