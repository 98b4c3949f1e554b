import { checkColor } from "../input/color";
import { NO_PAINT } from "../input/fields";
import { FORMATS } from "../input/formats";
import { checkSettings } from "../input/settings";
import { createSurface } from "../surface/surface";
import type { Surface } from "../surface/types";
import { InputError, tell } from "./errors";
import { Extent } from "./extent";
import type { SharedFlags, Size } from "./fields";
import { checkOutput, writePng } from "./output";
import { Progress } from "./progress";
import { type ReadFlags, readRows } from "./read/rows";
import { openText } from "./read/text";
import { CHUNK_ROWS, type Chunk, type Column, Spool } from "./spool";

interface RenderFlags extends SharedFlags, ReadFlags {
  output: string;
  size?: Size;
  fit?: boolean;
  skipInvalid?: boolean;
  encoding?: string;
}

const FIT_SIZE = { width: 800, height: 600 };

export async function runRender(file: string, flags: RenderFlags): Promise<void> {
  const { output, background, quadrants, fit } = flags;
  checkColor(background, "--background", FORMATS.rgba8);
  checkSettings({ cx: 0, cy: 0, rx: 0, quadrants }, { fill: 0 });
  checkOutput(output, file);
  const size = flags.size ?? (fit ? FIT_SIZE : undefined);
  const sized = size && createSurface(size);

  const name = file === "-" ? "standard input" : file;
  const describe = ({ place, message }: InputError): string =>
    `${name}${place ? `, ${place}` : ""}: ${message}`;
  const progress = new Progress();
  const spool = new Spool();
  const extent = new Extent();
  let skipped = 0;
  let firstSkipped: InputError | undefined;
  try {
    const text = await openText(file, flags.encoding);
    await readRows(text, flags, {
      onRow(row) {
        extent.add(row);
        spool.add(row);
        if (spool.count % 4096 === 0) progress.show("Read", spool.count, text.shareRead());
      },
      onInvalid(error) {
        if (!flags.skipInvalid) throw error;
        firstSkipped ??= error;
        skipped++;
      },
    });
    if (spool.count === 0) throw firstSkipped ?? new InputError("it has no rows");
    const surface = sized ?? surfaceToHold(extent);
    paint(surface, spool, extent, flags, progress);
    writePng(output, surface);
  } catch (error) {
    throw error instanceof InputError ? new Error(describe(error)) : error;
  } finally {
    progress.clear();
  }
  if (firstSkipped) {
    tell(
      `Skipped ${skipped} of ${skipped + spool.count} rows. The first: ${describe(firstSkipped)}`,
    );
  }
  if (!fit && !extent.touches(size ?? extent.size)) {
    tell("No ellipse is inside the picture. --fit scales them into it.");
  }
}

function surfaceToHold(extent: Extent): Surface {
  const { width, height } = extent.size;
  try {
    return createSurface({ width, height });
  } catch {
    throw new InputError(
      `a picture of ${width} × ${height} pixels would be too large; use --fit or --size`,
    );
  }
}

function paint(
  surface: Surface,
  spool: Spool,
  extent: Extent,
  flags: RenderFlags,
  progress: Progress,
): void {
  const { antialias, blend, arcFill, quadrants } = flags;
  let drawn = 0;
  surface.clear(flags.background);
  for (const chunk of spool.chunks()) {
    const placed = flags.fit ? { ...chunk, ...extent.fit(chunk, surface) } : chunk;
    for (const { fill, stroke, strokeWidth, opacity, ...ellipses } of runsOfSamePaints(placed)) {
      const paints = { fill: paintOf(fill), stroke: paintOf(stroke) };
      surface.drawMany(
        { ...ellipses, quadrants },
        { ...paints, strokeWidth, opacity, antialias, blend, arcFill },
      );
    }
    drawn += CHUNK_ROWS;
    progress.show("Drew", Math.min(drawn, spool.count));
  }
}

const valueAt = (column: Column, row: number): number =>
  typeof column === "number" ? column : column[row];
const paintOf = (column: Column): Column | undefined =>
  valueAt(column, 0) === NO_PAINT ? undefined : column;

/** In one batch, all ellipses have a fill or none has; likewise a stroke. */
function* runsOfSamePaints(chunk: Chunk): Generator<Chunk> {
  const { length } = chunk.cx as Float64Array;
  const paintsAt = (row: number): number =>
    Number(valueAt(chunk.fill, row) === NO_PAINT) +
    2 * Number(valueAt(chunk.stroke, row) === NO_PAINT);
  for (let first = 0, end = 1; first < length; first = end++) {
    while (end < length && paintsAt(end) === paintsAt(first)) end++;
    const cut = (column: Column): Column =>
      typeof column === "number" ? column : column.subarray(first, end);
    yield Object.fromEntries(
      Object.entries(chunk).map(([name, column]) => [name, cut(column)]),
    ) as Chunk;
  }
}
