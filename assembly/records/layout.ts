// The records that the wrapper writes and both backends read. This file is compiled twice, as
// AssemblyScript and as TypeScript, so it holds nothing but constants.

// A command is one paint of one ellipse, in 32-bit words. Its box is inclusive, in surface pixels,
// and may reach past the clip. An upright, hard-edged ellipse touches all four sides of its box.
export const LEFT = 0;
export const TOP = 1;
export const RIGHT = 2;
export const BOTTOM = 3;
/** 0xRRGGBBAA. Painters take the alpha from the next word instead. */
export const COLOR = 4;
/** A 32-bit float from 0 to 255: the colour's alpha times the opacity. */
export const ALPHA = 5;
/** The Method in the low byte, the Part in the next, and the cuts in the upper half. */
export const SHAPE = 6;
/** The index of the command's first geometry number, or NO_GEOMETRY if the box says it all. */
export const GEOMETRY = 7;
export const COMMAND_WORDS = 8;
export const NO_GEOMETRY = -1;

/** How a shape's pixels are found. The methods from ClosedForm on give smooth edges. */
export enum Method {
  Midpoint,
  Textbook,
  Rotated,
  ClosedForm,
  Distance,
  Polygon,
}

export enum Part {
  Fill,
  /** The edge pixels of a hard fill. */
  Outline,
  /** All that is within the half width of the curve. */
  Stroke,
}

// Cuts, as flags.
/** Keep the wedge between the start ray and the end ray. */
export const SWEEP = 1;
/** The wedge is more than a half turn. */
export const REFLEX = 2;
export const HIDE_TOP_LEFT = 4;
export const HIDE_TOP_RIGHT = 8;
export const HIDE_BOTTOM_LEFT = 16;
export const HIDE_BOTTOM_RIGHT = 32;
export const HIDE_ANY = HIDE_TOP_LEFT | HIDE_TOP_RIGHT | HIDE_BOTTOM_LEFT | HIDE_BOTTOM_RIGHT;

export const MAX_CLOSED_FORM_RADIUS = 16;
/** An edge farther than this from a pixel's centre cannot touch the pixel. */
export const HALF_DIAGONAL = 0.71;

// Geometry, in 64-bit floats. The centre is measured from the centre of the box's top left pixel,
// so that no rounding depends on the origin or the clip.
export const CENTRE_X = 0;
export const CENTRE_Y = 1;
export const RADIUS_X = 2;
export const RADIUS_Y = 3;
export const CLOSED_FORM_NUMBERS = 4;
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

export enum BlendCode {
  Over,
  Copy,
  Add,
}

export enum FormatCode {
  Rgba8,
  Gray8,
}

// Shapes are made one band of rows at a time. A band of rgba8 pixels fills half of a 1 MB L2 cache.
export const BAND_PIXELS = 1 << 17;
export const MAX_BAND_ROWS = 256;
export const MAX_SURFACE_SIDE = 32768;

// The staging area, which batches stream through and threads share. It starts on the second page,
// as the checked build keeps its messages on the first.
export const MAX_COMMANDS = 1 << 17;
export const MAX_NUMBERS = 1 << 19;
export const COMMANDS_ADDRESS = 1 << 16;
export const NUMBERS_ADDRESS = COMMANDS_ADDRESS + 4 * COMMAND_WORDS * MAX_COMMANDS;
export const BINS_ADDRESS = NUMBERS_ADDRESS + 8 * MAX_NUMBERS;
export const STAGING_END = BINS_ADDRESS + (8 << 20);
