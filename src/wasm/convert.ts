import { CONVERTED_PIXELS, UNCONVERTED_OFFSET } from "../../assembly/records/layout";
import { copierFor } from "../core/bytes";
import { CODECS, type Convert } from "../pixels/convert";
import type { Kernel } from "./instance";

export function wasmConvert(kernel: Kernel, buffer: ArrayBuffer, area: number): Convert {
  const memory = new Uint8Array(buffer);
  const copy = copierFor(memory);
  return (source, from, result, to) => {
    const sourceStep = CODECS[from].bytes;
    const resultStep = CODECS[to].bytes;
    const pixels = result.length / resultStep;
    const isInMemory = source.buffer === buffer;
    for (let first = 0; first < pixels; first += CONVERTED_PIXELS) {
      const count = Math.min(pixels - first, CONVERTED_PIXELS);
      const start = first * sourceStep;
      if (!isInMemory)
        copy(memory, area + UNCONVERTED_OFFSET, source.subarray(start, start + count * sourceStep));
      const address = isInMemory ? source.byteOffset + start : area + UNCONVERTED_OFFSET;
      const converted = kernel.convert(address, from, to, count);
      copy(result, first * resultStep, memory.subarray(converted, converted + count * resultStep));
    }
  };
}
