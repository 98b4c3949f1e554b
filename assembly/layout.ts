// The records that the wrapper writes and both backends read. This file is compiled twice, as
// AssemblyScript and as TypeScript, so it holds nothing but constants.

// A command is one paint of one ellipse, in 32-bit words. Its box is inclusive, in surface pixels,
// and may reach past the clip. An upright, hard-edged ellipse touches all four sides of its box.
export const LEFT = 0;
export const TOP = 1;
export const RIGHT = 2;
export const BOTTOM = 3;
/** 0xRRGGBBAA with the opacity applied. On gray8 the three channels are equal. */
export const COLOR = 4;
/** The flags below, and above them the index of the command's first geometry number. */
export const SHAPE = 5;
export const COMMAND_WORDS = 6;

/** Paint the curve, not the inside. */
export const STROKE = 1;
export const TEXTBOOK = 2;
/** A hard-edged stroke wider than one pixel. */
export const WIDE = 4;
export const ROTATED = 8;
export const SMOOTH = 16;
/** A smooth, upright, uncut fill with both radii up to SMALL_RADIUS. */
export const SMALL = 32;
/** A smooth, uncut fill or thin stroke of moderate size, whose edges nowhere bend sharply. */
export const GENTLE = 64;
/** Keep the wedge between the start ray and the end ray. */
export const SWEEP = 128;
/** The wedge is more than a half turn. */
export const REFLEX = 256;
export const HIDE_TOP_LEFT = 512;
export const HIDE_TOP_RIGHT = 1024;
export const HIDE_BOTTOM_LEFT = 2048;
export const HIDE_BOTTOM_RIGHT = 4096;
export const FLAG_BITS = 13;

export const HIDE_ANY = HIDE_TOP_LEFT | HIDE_TOP_RIGHT | HIDE_BOTTOM_LEFT | HIDE_BOTTOM_RIGHT;
/** A command with none of these flags is described by its box alone. */
export const HAS_GEOMETRY = WIDE | ROTATED | SMOOTH | SWEEP;
export const SMALL_RADIUS = 16;
/** An edge farther than this from a pixel's centre cannot touch the pixel. */
export const HALF_DIAGONAL = 0.71;

// Geometry, in 64-bit floats. The centre is measured from the centre of the box's top left pixel,
// so that no rounding depends on the origin or the clip.
export const CX = 0;
export const CY = 1;
export const RX = 2;
export const RY = 3;
export const SMALL_NUMBERS = 4;
export const COS = 4;
export const SIN = 5;
export const HALF_WIDTH = 6;
export const WHOLE_NUMBERS = 7;
// With SWEEP: where the cuts meet, measured from the centre, and the directions of the two rays.
export const PIVOT_X = 7;
export const PIVOT_Y = 8;
export const START_X = 9;
export const START_Y = 10;
export const END_X = 11;
export const END_Y = 12;
export const SWEEP_NUMBERS = 13;

export const OVER = 0;
export const COPY = 1;
export const ADD = 2;

// The staging area that batches stream through.
export const MAX_COMMANDS = 1 << 17;
export const MAX_NUMBERS = 1 << 19;

// Shapes are made one band of rows at a time. A band of rgba8 pixels fills half of a 1 MB L2 cache.
export const BAND_PIXELS = 1 << 17;
export const MAX_BAND_ROWS = 256;
export const MAX_SIDE = 32768;
