// npm run bench -- --help
import { Command, Option } from "commander";
import { install } from "../scripts/install";
import { LAST_RELEASE } from "./earlier-build";

const PEERS = "bench/peers";
const BROWSER = "test/browser";

const program = new Command("npm run bench --").description("Measures the build in dist/.");

/** A subcommand is the `run` of its file in commands/. `folders` have the packages that it needs. */
function add(usage: string, description: string, ...folders: string[]): Command {
  const [name] = usage.split(" ");
  return program
    .command(usage, { isDefault: name === "scenes" })
    .description(description)
    .action(async (...args) => {
      for (const folder of folders) await install(folder);
      await (await import(`./commands/${name}.ts`)).run(...args);
    });
}

add("scenes [names...]", "each scene beside its rivals (the default)", PEERS)
  .option("--runs <count>", "give the median of this many runs", Number, 1)
  .option("--chart <file>", "draw the leads as a PNG");
add("compare [names...]", "bytes and speed beside the build of a commit")
  .option("--ref <commit>", "the commit to build", LAST_RELEASE)
  .addOption(new Option("--backend <name>").choices(["wasm", "js"]).default("wasm"));
add("engines <node> [names...]", "each scene on this Node and on the one at a path");
add("sweep", "looks for sudden slowdowns over sizes, formats and kinds of data");
add("styles [names...]", 'the lead over Skia of each style and size; "strokes" is the first table');
add(
  "ladder [engines...]",
  "from the textbook's loop in JS to the kernel, in Node and in browsers",
  BROWSER,
);
add("geometry", "spans and points", PEERS);
add("threads [names...]", "the parallel surface beside the plain one");
add("data", "the data options and image copies, beside plain loops");
add(
  "columns [names...]",
  'millions of points, from typed arrays and Arrow; or only "flights"',
  PEERS,
);
add("soft", "soft ellipses, heat maps and categories, beside their rivals", PEERS, BROWSER);
add("density", "ten million points, counted and shaded");
add("canvas", "the Canvas entry on @napi-rs/canvas");
add("browser [names...]", 'scenes in Chromium; the name "canvas" is the Canvas entry', BROWSER);
add("frames [kinds...]", 'the Canvas entry by whole frames, on "software" and on "gpu"', BROWSER);
add("layer", "the cost of the Canvas entry's layer, beside the build of a commit", BROWSER).option(
  "--ref <commit>",
  "the commit to build",
  LAST_RELEASE,
);
add("libraries", "charting libraries in Chromium, with and without accelerateAll", BROWSER);
add("scale", "time and memory as a batch grows");
add("memory", "what stays in memory when surfaces are kept and dropped");
add("startup", "from the import to the first pixel", PEERS);
add("cli", "the command on ten million rows");
add("accuracy", "our pixels and the rivals' against the oracles", PEERS);

await program.parseAsync();
