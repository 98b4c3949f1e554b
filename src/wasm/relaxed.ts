// rgba16 blends by a saturating product, which takes five instructions on x86. The product of relaxed
// SIMD takes one. It differs only when both factors are −32768, and no difference of two channels is.

export const SATURATING_PRODUCT = [0xfd, 0x82, 0x01];
const RELAXED_PRODUCT = [0xfd, 0x91, 0x02];

/** A module with one function, which squares a vector by that product. */
const PROBE = [
  [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
  [1, 6, 1, 0x60, 1, 0x7b, 1, 0x7b],
  [3, 2, 1, 0],
  [10, 11, 1, 9, 0, 0x20, 0, 0x20, 0, ...RELAXED_PRODUCT, 0x0b],
];

/** Puts the relaxed product at these offsets of a module, if the engine has it. */
export function relaxProducts(bytes: Uint8Array, offsets: readonly number[]): void {
  if (!WebAssembly.validate(Uint8Array.from(PROBE.flat()))) return;
  for (const offset of offsets) bytes.set(RELAXED_PRODUCT, offset);
}
