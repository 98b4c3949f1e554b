import { instantiateSync } from "@assemblyscript/loader";
import type { BlendCode, FormatCode } from "../../assembly/records/layout";
import type { Target } from "../surface/target";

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
];

/** The exports of assembly/index.ts. */
export interface Kernel {
  scratchBytes(): number;
  setTarget(...aim: Aim): void;
  drawCommands(count: number): void;
  sortCommands(first: number, count: number): number;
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

export function aimAt(address: number, target: Target, blend: BlendCode): Aim {
  const { width, format, left, top, right, bottom } = target;
  return [address, width, format.code, format.pixelBytes, blend, left, top, right, bottom];
}
