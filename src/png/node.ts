// The PNG entry for Node. Nearly all of the work is deflating, and Node's zlib does that about
// three times as fast as the one that the PNG libraries for browsers bring.
import { deflateSync, gzipSync } from "node:zlib";
import type { SurfacePixels } from "../input/image";
import { imageOf, type PngBytes } from "./image";

const SIGNATURE = Uint8Array.of(137, 80, 78, 71, 13, 10, 26, 10);
const GRAYSCALE = 0;
const RGBA = 6;

export function encodePng(surface: SurfacePixels): PngBytes {
  const { width, height, channels, data } = imageOf(surface);
  const colorType = channels === 1 ? GRAYSCALE : RGBA;
  const header = Buffer.of(...wordOf(width), ...wordOf(height), 8, colorType, 0, 0, 0);
  // Each row starts with a zero, which says that it is not filtered.
  const rowBytes = width * channels;
  const rows = new Uint8Array((rowBytes + 1) * height);
  for (let y = 0; y < height; y++) {
    rows.set(data.subarray(y * rowBytes, (y + 1) * rowBytes), y * (rowBytes + 1) + 1);
  }
  // Level 3 is no faster on a busy plot, and makes a flat picture up to twice as large.
  const deflated = deflateSync(rows, { level: 4, chunkSize: 2 ** 18 });
  const chunks = [chunk("IHDR", header), chunk("IDAT", deflated), chunk("IEND", Buffer.of())];
  return new Uint8Array(Buffer.concat([SIGNATURE, ...chunks.flat()]));
}

function chunk(type: string, content: Uint8Array): Uint8Array[] {
  const body = Buffer.concat([Buffer.from(type), content]);
  // A gzip file ends with the CRC that PNG uses, and a length. `crc32` needs Node 20.15.
  const crc = gzipSync(body, { level: 0, chunkSize: 2 ** 18 })
    .subarray(-8, -4)
    .reverse();
  return [wordOf(content.length), body, crc];
}

function wordOf(value: number): Uint8Array {
  return Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);
}
