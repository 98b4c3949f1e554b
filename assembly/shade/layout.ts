// The shader's memory, which both backends lay out alike. Values stream through a chunk at address 0,
// and asconfig.json puts the constants of the module after all of it.
export const CHUNK_VALUES = 4096;
/** A range is cut into at most 2^BIN_BITS bins. */
export const BIN_BITS = 16;
/** A count or a colour for each bin. */
export const TABLE_ADDRESS = 4 * CHUNK_VALUES;
/** Two more bins take the values outside the range. */
export const COARSE_BINS = (1 << BIN_BITS) + 2;
/** Crowded bins may be split, which makes fewer than this many more. */
export const EXTRA_BINS = 1 << 15;
export const TABLE_WORDS = COARSE_BINS + EXTRA_BINS + 1;
/** The last entry stands for the values that are not shown. */
export const HIDDEN_BIN = TABLE_WORDS - 1;
/** For each coarse bin, the number of its first part times EXTRA_BINS, plus its further parts. */
export const SPLITS_ADDRESS = TABLE_ADDRESS + 4 * TABLE_WORDS;
/** A chunk of rgba32f pixels, whose alphas are the values, or else a chunk of divisors. */
export const SUMS_ADDRESS = (SPLITS_ADDRESS + 4 * COARSE_BINS + 63) & ~63;
export const SHADER_BYTES = SUMS_ADDRESS + 16 * CHUNK_VALUES;
