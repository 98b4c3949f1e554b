// Checks other people's images.
import type { Encoding } from "../../assembly/records/layout";
import { byteView } from "../core/bytes";
import { between, checkChoice, checkNumber, checkObject, INTEGER, mustBe } from "../core/check";
import type { PixelImage } from "../core/types";
import { CODECS } from "../pixels/convert";
import type { PixelFormat } from "../pixels/formats";
import type { Raster } from "../pixels/raster";

/** In the order of their Encodings. */
const LAYOUTS = ["rgba", "bgra", "rgb", "gray"];
const SIDE = between(1, INTEGER.max, true, "an integer above 0");

/** An image may have other fields, as those of ImageData and of image libraries do. */
export function checkImage(image: PixelImage): Raster {
  checkObject(image, "image");
  const { data, layout = "rgba", stride: givenStride } = image;
  // The tag also tells arrays from another realm.
  if (!ArrayBuffer.isView(data) || !/^Uint8(Clamped)?Array$/.test(data[Symbol.toStringTag]))
    throw new TypeError(mustBe("image.data", "a Uint8Array or a Uint8ClampedArray", data));
  const width = checkNumber(image.width, "image.width", SIDE);
  const height = checkNumber(image.height, "image.height", SIDE);
  const encoding: Encoding = checkChoice(layout, "image.layout", LAYOUTS);
  const rowBytes = width * CODECS[encoding].bytes;
  const strides = between(
    rowBytes,
    INTEGER.max,
    true,
    `an integer of at least ${rowBytes}, the bytes of a row`,
  );
  const stride =
    givenStride === undefined ? rowBytes : checkNumber(givenStride, "image.stride", strides);
  // The last row needs no padding.
  const length = (height - 1) * stride + rowBytes;
  if (data.length < length)
    throw new RangeError(
      `image.data must have ${length} bytes for ${width} × ${height} pixels with layout "${layout}" and stride ${stride}, but has ${data.length}`,
    );
  return { bytes: byteView(data).subarray(0, length), width, height, stride, encoding };
}

/** `use` says what the colours are wanted for. */
export function encodingOf({ name, encoding }: PixelFormat, use: string): Encoding {
  if (encoding !== undefined) return encoding;
  throw new TypeError(`a ${name} surface has no colours for ${use}; use "midpoint-ellipse/shade"`);
}
