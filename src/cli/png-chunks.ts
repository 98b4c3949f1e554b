// What pngjs does not tell of a file: where it ends, whether its pixel data has the right length, and what it leaves unread.

import { inflateSync } from "node:zlib";

const FIRST_CHUNK = 8;
/** By colour type. */
const CHANNELS = [1, 0, 3, 1, 2, 0, 4];
/** The first column and row of each pass of an interlaced picture, and the steps across and down. */
const PASSES = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];
const SRGB_GAMMA = 45_455;

export interface PngChunk {
  type: string;
  data: Buffer;
  end: number;
}

/** Up to the end chunk. Browsers ignore what follows that. */
export function chunksIn(file: Buffer): PngChunk[] {
  const chunks: PngChunk[] = [];
  for (let at = FIRST_CHUNK; at + 12 <= file.length && chunks.at(-1)?.type !== "IEND"; ) {
    const end = at + 12 + file.readUInt32BE(at);
    chunks.push({
      type: file.toString("latin1", at + 4, at + 8),
      data: file.subarray(at + 8, end - 4),
      end,
    });
    at = end;
  }
  return chunks;
}

/** Throws unless the data inflates to what the header promises. It never inflates far past that. */
export function checkPixelData(chunks: PngChunk[]): void {
  const header = chunks[0].data;
  const [width, height] = [header.readUInt32BE(0), header.readUInt32BE(4)];
  const bits = header[8] * CHANNELS[header[9]];
  let wanted = 0;
  for (const [x, y, across, down] of header[12] ? PASSES : [[0, 0, 1, 1]]) {
    const columns = Math.ceil((width - x) / across);
    if (columns > 0)
      wanted += Math.ceil((height - y) / down) * (1 + Math.ceil((columns * bits) / 8));
  }
  const data = Buffer.concat(chunks.filter(({ type }) => type === "IDAT").map(({ data }) => data));
  try {
    const { length } = inflateSync(data, { maxOutputLength: wanted + 2 ** 16 });
    if (length < wanted)
      throw new Error(`it has ${length} bytes of pixel data, but its size needs ${wanted}`);
  } catch (error) {
    const isTooLong = (error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE";
    throw isTooLong ? new Error("it has far more pixel data than its size needs") : error;
  }
}

/** What a viewer would apply to the pixels. */
export function unappliedIn(chunks: PngChunk[]): string[] {
  const find = (...types: string[]): PngChunk | undefined =>
    chunks.find(({ type }) => types.includes(type));
  const gamma = find("sRGB") ? undefined : find("gAMA")?.data;
  return [
    ...(gamma?.length === 4 && Math.abs(gamma.readUInt32BE(0) - SRGB_GAMMA) > 100 ? ["gamma"] : []),
    ...(find("iCCP", "cICP") ? ["colour profile"] : []),
    ...(find("eXIf") ? ["Exif orientation"] : []),
  ];
}
