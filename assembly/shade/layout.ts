// The shader's memory, which both backends lay out alike. Values stream through a chunk at address 0,
// and asconfig.json puts the constants of the module after the table.
export const CHUNK_VALUES = 4096;
/** A range is cut into at most 2^BIN_BITS bins. */
export const BIN_BITS = 16;
/** A count or a colour for each bin. */
export const TABLE_ADDRESS = 4 * CHUNK_VALUES;
/** Two more bins take the values outside the range. */
export const TABLE_WORDS = (1 << BIN_BITS) + 3;
/** The last entry stands for zero and NaN, which are not shown. */
export const HIDDEN_BIN = TABLE_WORDS - 1;
export const SHADER_BYTES = TABLE_ADDRESS + 4 * TABLE_WORDS;
