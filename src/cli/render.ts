import type { Format, Surface } from "../core/types";
import { checkColor } from "../input/color";
import { checkSettings } from "../input/settings";
import { FORMATS } from "../pixels/formats";
import { createSurface } from "../surface/surface";
import { checkDensityFlags, countChunk, type DensityFlags, shadeCounts } from "./density";
import { InputError, tell } from "./errors";
import { Extent } from "./extent";
import { choicesOf, type Size } from "./fields";
import { mirrorAngles, mirrorQuadrant } from "./mirror";
import { checkOutput, writePng } from "./output";
import { paintChunk } from "./paint";
import { Progress } from "./progress";
import { type ReadFlags, readRows } from "./read/rows";
import { openText } from "./read/text";
import { CHUNK_ROWS, Spool } from "./spool";

interface RenderFlags extends DensityFlags, ReadFlags {
  output: string;
  size?: Size;
  fit?: boolean;
  anticlockwise?: boolean;
  skipInvalid?: boolean;
  encoding?: string;
}

const FIT_SIZE = { width: 800, height: 600 };
/** A larger picture is probably caused by a stray row, so the user gets a note. */
const USUAL_MAX_PIXELS = 2 ** 24;

export async function runRender(file: string, flags: RenderFlags): Promise<void> {
  const { output, background, quadrants, fit } = flags;
  checkColor(background, "--background", FORMATS.rgba8);
  checkSettings({ cx: 0, cy: 0, rx: 0, quadrants }, { fill: 0, ...choicesOf(flags) });
  checkDensityFlags(flags);
  checkOutput(output, file);
  const size = flags.size ?? (fit ? FIT_SIZE : undefined);
  const format = flags.density ? "float32" : "rgba8";
  const sized = size && createSurface<Format>({ ...size, format });

  const name = file === "-" ? "standard input" : file;
  const describe = ({ place, message }: InputError): string =>
    `${name}${place ? `, ${place}` : ""}: ${message}`;
  const progress = new Progress();
  const spool = new Spool();
  const extent = new Extent(choicesOf(flags), fit ? undefined : size);
  const notes: string[] = [];
  let skipped = 0;
  let firstSkipped: InputError | undefined;
  try {
    const text = await openText(file, flags.encoding);
    await readRows(text, flags, {
      onRow(row, rowNumber) {
        extent.add(row, rowNumber);
        spool.add(row);
        if (spool.count % 4096 === 0) progress.show("Read", spool.count, text.shareRead());
      },
      onInvalid(error) {
        if (!flags.skipInvalid) throw error;
        firstSkipped ??= error;
        skipped++;
      },
      onNote: (note) => notes.push(note),
    });
    if (spool.count === 0) throw firstSkipped ?? new InputError("it has no rows");
    progress.clear();
    writePng(output, draw(sized ?? surfaceToHold(extent, format), spool, extent, flags, progress));
  } catch (error) {
    throw error instanceof InputError ? new Error(describe(error)) : error;
  } finally {
    progress.clear();
  }
  if (firstSkipped) {
    const total = skipped + spool.count;
    notes.push(`Skipped ${skipped} of ${total} rows. The first: ${describe(firstSkipped)}`);
  }
  if (!fit && extent.outside > 0) {
    const which =
      extent.outside === spool.count
        ? "No ellipse is inside"
        : `${extent.outside} of ${spool.count} ellipses fell outside`;
    notes.push(`${which} the picture. --fit scales them into it.`);
  }
  notes.forEach(tell);
}

function surfaceToHold({ size, farthestRow }: Extent, format: Format): Surface<Format> {
  const pixels = `${size.width} × ${size.height} pixels`;
  try {
    const surface = createSurface({ ...size, format });
    if (size.width * size.height > USUAL_MAX_PIXELS)
      tell(
        `The picture is ${pixels}, to hold row ${farthestRow}. --fit or --size makes it smaller.`,
      );
    return surface;
  } catch {
    const message = `a picture of ${pixels} would be too large; use --fit or --size`;
    throw new InputError(message, `row ${farthestRow}`);
  }
}

function draw(
  surface: Surface<Format>,
  spool: Spool,
  extent: Extent,
  flags: RenderFlags,
  progress: Progress,
): Surface {
  const { fit, density, quadrants } = flags;
  const style = { ...flags, quadrants: fit ? quadrants?.map(mirrorQuadrant) : quadrants };
  const counts = surface as Surface<"float32">;
  if (!density) surface.clear(flags.background);
  let drawn = 0;
  for (const chunk of spool.chunks()) {
    if (fit) Object.assign(chunk, extent.fit(chunk, surface));
    else if (flags.anticlockwise) Object.assign(chunk, mirrorAngles(chunk, 1));
    if (density) countChunk(counts, chunk, style);
    else paintChunk(surface, chunk, style);
    drawn += CHUNK_ROWS;
    progress.show("Drew", Math.min(drawn, spool.count));
  }
  return density ? shadeCounts(counts, flags) : (surface as Surface);
}
