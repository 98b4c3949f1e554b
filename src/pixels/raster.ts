// A rectangle of pixels in someone's bytes: an image, a framebuffer, or a part of either.
import type { Encoding } from "../../assembly/records/layout";
import { byteView, copierFor } from "../core/bytes";
import type { Box } from "../core/types";
import { CODECS, type Convert, convertPlainly } from "./convert";

export interface Raster {
  /** From the first pixel to the last. */
  readonly bytes: Uint8Array;
  readonly width: number;
  readonly height: number;
  /** Bytes from row to row. */
  readonly stride: number;
  readonly encoding: Encoding;
}

/** Without `data`, it has new bytes. */
export function packedRaster(
  width: number,
  height: number,
  encoding: Encoding,
  data?: ArrayBufferView,
): Raster {
  const stride = width * CODECS[encoding].bytes;
  return {
    bytes: data ? byteView(data) : new Uint8Array(stride * height),
    width,
    height,
    stride,
    encoding,
  };
}

/** The box must be within the raster, and not empty. */
export function crop({ bytes, stride, encoding }: Raster, { x, y, width, height }: Box): Raster {
  const pixelBytes = CODECS[encoding].bytes;
  const start = y * stride + x * pixelBytes;
  const end = start + (height - 1) * stride + width * pixelBytes;
  return { bytes: bytes.subarray(start, end), width, height, stride, encoding };
}

/** Both have the same size, and share no bytes. */
export function copyRaster(from: Raster, to: Raster, convert: Convert): void {
  const fromRow = from.width * CODECS[from.encoding].bytes;
  const toRow = to.width * CODECS[to.encoding].bytes;
  // With no padding, all the rows can be taken as one.
  const rows = from.stride === fromRow && to.stride === toRow ? from.height : 1;
  const copy = copierFor(from.bytes, to.bytes);
  for (let y = 0; y < from.height; y += rows) {
    const source = from.bytes.subarray(y * from.stride, y * from.stride + rows * fromRow);
    if (from.encoding === to.encoding) copy(to.bytes, y * to.stride, source);
    else
      convert(
        source,
        from.encoding,
        to.bytes.subarray(y * to.stride, y * to.stride + rows * toRow),
        to.encoding,
      );
  }
}

/** A copy with bytes of its own. */
export function snapshot(raster: Raster): Raster {
  const copy = packedRaster(raster.width, raster.height, raster.encoding);
  copyRaster(raster, copy, convertPlainly);
  return copy;
}
