// Writes the chunks of a PNG file. Each platform brings its own deflate.
import { checkPngOptions, type PngOptions, type PngSource, scanlinesOf } from "./image";

/** `Uint8Array<ArrayBuffer>`, written so that TypeScript before 5.7 can read it. */
export type PngBytes = ReturnType<typeof Uint8Array.of>;

/** Compresses bytes into a zlib stream. */
export type Deflate = (bytes: Uint8Array, level: number) => Uint8Array;

const SIGNATURE = Uint8Array.of(137, 80, 78, 71, 13, 10, 26, 10);
/** A chunk's length, type and checksum. */
const FRAMING_BYTES = 12;

export function pngFile(
  source: PngSource,
  options: PngOptions | undefined,
  deflate: Deflate,
): PngBytes {
  const checked = checkPngOptions(options);
  const { width, height, depth, colorType, rows } = scanlinesOf(source, checked.depth);
  return joinChunks({
    IHDR: Uint8Array.of(...wordOf(width), ...wordOf(height), depth, colorType, 0, 0, 0),
    IDAT: deflate(rows, checked.level),
    IEND: Uint8Array.of(),
  });
}

function joinChunks(chunks: Record<string, Uint8Array>): PngBytes {
  const size = Object.values(chunks).reduce((sum, { length }) => sum + length + FRAMING_BYTES, 0);
  const file = new Uint8Array(SIGNATURE.length + size);
  file.set(SIGNATURE);
  let at = SIGNATURE.length;
  for (const [type, content] of Object.entries(chunks)) {
    const end = at + 8 + content.length;
    file.set([...wordOf(content.length), ...Array.from(type, (name) => name.charCodeAt(0))], at);
    file.set(content, at + 8);
    file.set(wordOf(crc32(file.subarray(at + 4, end))), end);
    at = end + 4;
  }
  return file;
}

/** The table is that of the reflected polynomial 0xedb88320, as in the PNG standard. */
const CRC_TABLE = new Int32Array(256).map((_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc;
}

function wordOf(value: number): Uint8Array {
  return Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);
}
