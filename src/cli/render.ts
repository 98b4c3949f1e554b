import type { Surface } from "../core/types";
import { checkFrame, SURFACE_FIELDS } from "../input/frame";
import { readBackground } from "./background";
import { ColorColumn, type Coloring } from "./color-by";
import { InputError, tell, withPicture } from "./errors";
import { Extent } from "./extent";
import { choicesOf, type Size } from "./fields";
import { notesOnPlacement } from "./notes";
import { checkOutput, writePng } from "./output";
import { createPicture } from "./pictures";
import { isFitted, isLog, placementOf } from "./placement";
import { Progress } from "./progress";
import { readRows } from "./read/rows";
import { openText } from "./read/text";
import { checkRenderFlags, type RenderFlags } from "./render-flags";
import { CHUNK_ROWS, type Chunk, type Column, Spool } from "./spool";

/** All that was read of a file. */
interface Rows {
  spool: Spool;
  extent: Extent;
  coloring: Coloring | undefined;
  notes: string[];
}

const FIT_SIZE = { width: 800, height: 600 };
/** A larger picture is probably caused by a stray row, so the user gets a note. */
const USUAL_MAX_PIXELS = 2 ** 24;

export async function runRender(file: string, flags: RenderFlags): Promise<void> {
  checkRenderFlags(flags);
  checkOutput(flags.output, file);
  const background =
    flags.backgroundImage === undefined
      ? undefined
      : readBackground(flags.backgroundImage, flags.size);
  const image = background?.surface;
  const givenSize = image
    ? { width: image.width, height: image.height }
    : (flags.size ?? (isFitted(flags) ? FIT_SIZE : undefined));
  const progress = new Progress();
  try {
    const rows = await read(file, flags, givenSize, progress);
    const { spool, extent, coloring, notes } = rows;
    const size = givenSize ?? sizeToHold(extent);
    withPicture(size, () => draw(rows, flags, size, image, progress));
    progress.clear();
    [
      ...(background?.notes ?? []),
      ...notes,
      ...notesOnPlacement(flags, extent, size, spool.count),
      ...(coloring?.key ?? []),
    ].forEach(tell);
  } catch (error) {
    progress.clear();
    throw error instanceof InputError ? new InputError(describe(file, error)) : error;
  }
}

function describe(file: string, { place, message }: InputError): string {
  return `${file === "-" ? "standard input" : file}${place ? `, ${place}` : ""}: ${message}`;
}

async function read(
  file: string,
  flags: RenderFlags,
  size: Size | undefined,
  progress: Progress,
): Promise<Rows> {
  const spool = new Spool();
  const extent = new Extent(choicesOf(flags), size);
  const colors = flags.colorBy === undefined ? undefined : new ColorColumn(flags);
  const notes: string[] = [];
  let skipped = 0;
  let firstSkipped: InputError | undefined;
  const text = await openText(file, flags.encoding);
  await readRows(text, flags, colors, {
    onRow(row, rowNumber) {
      extent.add(row, rowNumber);
      spool.add(row);
      if (spool.count % 4096 === 0) progress.show("Read", spool.count, text.shareRead());
    },
    onInvalid(error) {
      if (!flags.skipInvalid)
        throw new InputError(`${error.message}; --skip-invalid leaves such rows out`, error.place);
      firstSkipped ??= error;
      skipped++;
    },
    onNote: (note) => notes.push(note),
  });
  if (spool.count === 0)
    throw (
      firstSkipped ??
      new InputError(
        isLog(flags) && notes.length > 0
          ? "it has no row that is above 0 on the log axes"
          : "it has no rows",
      )
    );
  if (firstSkipped)
    notes.push(
      `Skipped ${skipped} of ${skipped + spool.count} rows. The first: ${describe(file, firstSkipped)}`,
    );
  progress.clear();
  const coloring = colors?.coloring();
  if (text.isEncodingGuessed)
    coloring?.key.push(
      "  The file was read as windows-1252. If a name looks wrong, give --encoding.",
    );
  return { spool, extent, coloring, notes };
}

function sizeToHold({ size, farthestRow }: Extent): Size {
  const pixels = `${size.width} × ${size.height} pixels`;
  try {
    checkFrame(size, SURFACE_FIELDS);
  } catch {
    throw new InputError(
      `a picture of ${pixels} would be too large; use --fit or --size`,
      `row ${farthestRow}`,
    );
  }
  if (size.width * size.height > USUAL_MAX_PIXELS)
    tell(`The picture is ${pixels}, to hold row ${farthestRow}. --fit or --size makes it smaller.`);
  return size;
}

function draw(
  { spool, extent, coloring }: Rows,
  flags: RenderFlags,
  size: Size,
  image: Surface | undefined,
  progress: Progress,
): void {
  const { options, quadrants, place } = placementOf(flags, extent, size);
  const picture = createPicture(flags, size, image, coloring);
  let drawn = 0;
  for (const chunk of spool.chunks()) {
    const { cx, cy, rx, ry, rotation, startAngle, endAngle } = place(
      flags.areaBy === undefined ? chunk : sizedByArea(chunk, extent.area),
    );
    // Only a value for a ramp can still be missing.
    const missing = coloring ? "skip" : "throw";
    picture.draw({ cx, cy, rx, ry, rotation, startAngle, endAngle, quadrants }, chunk, {
      ...options,
      missing,
    });
    drawn += CHUNK_ROWS;
    progress.show("Drew", Math.min(drawn, spool.count));
  }
  writePng(flags.output, picture.finish(), picture.png);
}

function sizedByArea(chunk: Chunk, most: number): Chunk {
  const at = (column: Column, row: number): number =>
    typeof column === "number" ? column : column[row];
  const sized = (radii: Column): Column =>
    (chunk.cx as Float64Array).map(
      (_, row) => at(radii, row) * Math.sqrt(at(chunk.areaBy, row) / most || 0),
    );
  return { ...chunk, rx: sized(chunk.rx), ry: sized(chunk.ry) };
}
