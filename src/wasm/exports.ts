import type { Target } from "../commands/target";

/** The exports of assembly/index.ts. Addresses are byte offsets into the memory. */
export interface Kernel {
  heapBase(): number;
  mapStaging(base: number): number;
  mapScratch(base: number): number;
  initScratch(): void;
  commandsAddress(): number;
  numbersAddress(): number;
  setTarget(
    pixels: number,
    width: number,
    pixelShift: number,
    blend: number,
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): void;
  drawCommands(count: number): void;
  sortIntoBands(first: number, count: number): number;
  bandCount(): number;
  drawBand(band: number): void;
}

/** Points the kernel at the framebuffer at `address`. */
export function aimKernel(kernel: Kernel, address: number, target: Target, blend: number): void {
  const { width, isGray, left, top, right, bottom } = target;
  kernel.setTarget(address, width, isGray ? 0 : 2, blend, left, top, right, bottom);
}
