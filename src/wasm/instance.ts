import { instantiateSync } from "@assemblyscript/loader";
import type {
  BandHeight,
  BlendCode,
  ColumnIndex,
  ColumnType,
  FormatCode,
} from "../../assembly/records/layout";

/** The arguments of `setTarget`. Addresses are byte offsets into the memory. */
export type Aim = [
  pixels: number,
  width: number,
  format: FormatCode,
  pixelBytes: number,
  blend: BlendCode,
  left: number,
  top: number,
  right: number,
  bottom: number,
  bandHeight: BandHeight,
];

/** The exports of assembly/index.ts. */
export interface Kernel {
  scratchBytes(): number;
  setTarget(...aim: Aim): void;
  drawCommands(endOffset: number): void;
  firstOutOfRange(
    type: ColumnType,
    count: number,
    min: number,
    max: number,
    areIntegers: boolean,
  ): number;
  describeColumn(
    index: ColumnIndex,
    place: ColumnIndex,
    type: ColumnType,
    isConstant: boolean,
  ): void;
  encodeMarks(
    count: number,
    isFirst: boolean,
    parts: number,
    isSmooth: boolean,
    roundsAlpha: boolean,
    impliedAlpha: number,
    originX: number,
    originY: number,
  ): void;
  emptyBins(): void;
  sortCommands(firstOffset: number, endOffset: number): number;
  sortMarks(firstRow: number, count: number): number;
  areBinsFull(): 0 | 1;
  binnedWork(): number;
  drawBins(): void;
  toRgba8(pixels: number, count: number): number;
  bandCount(): number;
  drawBand(band: number): void;
}

export function instantiate(
  module: WebAssembly.Module,
  memory: WebAssembly.Memory,
  scratchAddress: number,
): Kernel {
  const { instance } = instantiateSync(module, { env: { memory }, scratch: { scratchAddress } });
  // The loader wraps each export in a rest-arguments function, which is too slow for `draw`.
  return instance.exports as unknown as Kernel;
}
