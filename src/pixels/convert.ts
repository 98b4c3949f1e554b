// Converts pixels from one encoding to another, by way of straight 8-bit RGBA.
import { Encoding } from "../../assembly/records/layout";
import { nearestInt32 } from "./floats";

/** Fills `result` from `source`, which has as many pixels. The encodings differ. */
export type Convert = (
  source: Uint8Array,
  from: Encoding,
  result: Uint8Array,
  to: Encoding,
) => void;

/** Each function converts one pixel, whose bytes start at `at`. In a word of RGBA, red is the low byte. */
interface Codec {
  readonly bytes: number;
  read(view: DataView, at: number): number;
  write(view: DataView, at: number, rgba: number): void;
}

const { fround, max, min } = Math;
const FULL_16 = 32767;

/** From 0 to 1. NaN becomes 0. */
const held = (value: number): number => (value > 0 ? min(value, 1) : 0);

const swapRedAndBlue = (word: number): number =>
  (word & 0xff00ff00) | ((word & 255) << 16) | ((word >> 16) & 255);

export const CODECS: Readonly<Record<Encoding, Codec>> = {
  [Encoding.Rgba]: {
    bytes: 4,
    read: (view, at) => view.getInt32(at, true),
    write: (view, at, rgba) => view.setInt32(at, rgba, true),
  },
  [Encoding.Bgra]: {
    bytes: 4,
    read: (view, at) => swapRedAndBlue(view.getInt32(at, true)),
    write: (view, at, rgba) => view.setInt32(at, swapRedAndBlue(rgba), true),
  },
  [Encoding.Rgb]: {
    bytes: 3,
    read: (view, at) => view.getUint16(at, true) | (view.getUint8(at + 2) << 16) | 0xff000000,
    write(view, at, rgba) {
      view.setUint16(at, rgba, true);
      view.setUint8(at + 2, rgba >> 16);
    },
  },
  [Encoding.Gray]: {
    bytes: 1,
    read: (view, at) => (view.getUint8(at) * 0x010101) | 0xff000000,
    write(view, at, rgba) {
      // The weights are those of Rec. 709.
      const sum = 2126 * (rgba & 255) + 7152 * ((rgba >> 8) & 255) + 722 * ((rgba >> 16) & 255);
      view.setUint8(at, (sum + 5000) / 10000);
    },
  },
  [Encoding.Rgba16]: {
    bytes: 8,
    read(view, at) {
      const alpha = view.getUint16(at + 6, true);
      const scale = fround(255 / max(alpha, 1));
      let rgba = min(nearestInt32(alpha * fround(255 / FULL_16)), 255) << 24;
      for (let channel = 0; channel < 3; channel++)
        rgba |=
          min(nearestInt32(view.getUint16(at + 2 * channel, true) * scale), 255) << (8 * channel);
      return rgba;
    },
    write(view, at, rgba) {
      const scale = fround((rgba >>> 24) * fround(FULL_16 / 65025));
      for (let channel = 0; channel < 4; channel++) {
        const level = ((rgba | 0xff000000) >>> (8 * channel)) & 255;
        view.setUint16(at + 2 * channel, nearestInt32(level * scale), true);
      }
    },
  },
  [Encoding.Rgba32f]: {
    bytes: 16,
    read(view, at) {
      const alpha = held(view.getFloat32(at + 12, true));
      let rgba = nearestInt32(255 * alpha) << 24;
      for (let channel = 0; channel < 3; channel++) {
        const straight = held(fround(held(view.getFloat32(at + 4 * channel, true)) / alpha));
        rgba |= nearestInt32(255 * straight) << (8 * channel);
      }
      return rgba;
    },
    write(view, at, rgba) {
      for (let channel = 0; channel < 4; channel++) {
        const level = ((rgba | 0xff000000) >>> (8 * channel)) & 255;
        view.setFloat32(at + 4 * channel, (level * (rgba >>> 24)) / 65025, true);
      }
    },
  },
};

const viewOf = ({ buffer, byteOffset, length }: Uint8Array): DataView =>
  new DataView(buffer, byteOffset, length);

export const convertPlainly: Convert = (source, from, result, to) => {
  const { bytes: sourceStep, read } = CODECS[from];
  const { bytes: resultStep, write } = CODECS[to];
  const [sourceView, resultView] = [viewOf(source), viewOf(result)];
  for (let pixel = 0; pixel * resultStep < result.length; pixel++)
    write(resultView, pixel * resultStep, read(sourceView, pixel * sourceStep));
};
