// The shader's memory, which both backends lay out alike. Values stream through a chunk at address 0,
// and asconfig.json puts the constants of the module after all of it.
export const CHUNK_VALUES = 4096;
/** A range is cut into at most 2^BIN_BITS bins. */
export const BIN_BITS = 16;
/** A count or a colour for each bin. */
export const TABLE_ADDRESS = 4 * CHUNK_VALUES;
/** Two more bins take the values outside the range. */
export const TABLE_WORDS = (1 << BIN_BITS) + 3;
/** The last entry stands for the values that are not shown. */
export const HIDDEN_BIN = TABLE_WORDS - 1;
/** A chunk of rgba32f pixels, whose alphas are the values. */
export const SUMS_ADDRESS = (TABLE_ADDRESS + 4 * TABLE_WORDS + 63) & ~63;
export const SHADER_BYTES = SUMS_ADDRESS + 16 * CHUNK_VALUES;
