// The records that the wrapper writes and both backends read. This file is compiled twice, as
// AssemblyScript and as TypeScript, so it holds nothing but constants.

// A command is one paint of one ellipse, in 32-bit words. Its box is inclusive, in surface pixels,
// and may reach past the clip. An upright, hard-edged ellipse touches all four sides of its box.
/** The Method in the low byte, the Part in the next, and the cuts in the upper half. */
export const SHAPE = 0;
/**
 * The size of the command with the geometry that follows it.
 * A plain hard ellipse needs no geometry.
 */
export const BYTES = 1;
export const LEFT = 2;
export const TOP = 3;
export const RIGHT = 4;
export const BOTTOM = 5;
/** 0xRRGGBBAA. Painters take the alpha from the next word instead. */
export const COLOR = 6;
/** A 32-bit float from 0 to 255: the colour's alpha times the opacity. */
export const ALPHA = 7;
export const BOX_BYTES = 32;
export const WHOLE_BYTES = 96;
export const SWEEP_BYTES = 144;

// A larger command has a payload. Its header follows the geometry, in words. The window is the part
// of the surface that it is for, with the right and bottom exclusive.
export const WINDOW_LEFT = 0;
export const WINDOW_TOP = 1;
export const WINDOW_RIGHT = 2;
export const WINDOW_BOTTOM = 3;
/** The size of the pieces: those of a walk, the regions of a hard stroke, or the edges of a path. */
export const PIECE_BYTES = 4;
/**
 * The bytes from the start of the command to its pieces. By the "centers" rule, pairs of words follow
 * those: the first and last pixel of each row from one above the window, from the box.
 */
export const DATA_OFFSET = 5;
export const PAYLOAD_BYTES = 176;

// A hard arc, dash or closed stroke is a union of convex regions. These are a region's words.
/** Its first and last row, from the top of the box. */
export const REGION_TOP = 0;
export const REGION_BOTTOM = 1;
export const REGION_KIND = 2;
/** A bit for each line, which is 1 if that is the region's left side and 0 if its right, and then a last 1. */
export const REGION_SIDES = 3;
/** Each line is x = offset + slope·y, from the ellipse's centre, as two 64-bit floats. */
export const REGION_LINES = 4;
/** The centre of a disc, and its radius squared, in place of the last two lines. */
export const REGION_DISC = 12;
export const REGION_BYTES = 80;
export const MAX_REGIONS = 4096;

export const enum RegionKind {
  /** It has up to two lines. */
  Disc,
  /** The pixels of the whole stroke that are within the lines. */
  Sector,
  Polygon,
}

// The thin dashes of a gentle curve are its whole ring, filtered by each pixel's place along the curve.
// Their payload is a ruler, in 32-bit floats. These are its words.
/** Four numbers that take (x, y) to (u, v), where the ellipse is the unit circle and u runs along the long axis. */
export const RULER_MAP = 0;
/** The longer and the shorter radius. */
export const RULER_A = 4;
export const RULER_B = 5;
/** The length from u = 1 to the stroke's start, the stroke's own length, and the perimeter. */
export const RULER_ORIGIN = 6;
export const RULER_LENGTH = 7;
export const RULER_PERIMETER = 8;
export const RULER_PERIOD = 9;
/** These two are integers. */
export const RULER_DASH_COUNT = 10;
export const RULER_PANEL_COUNT = 11;
/** For each dash of the pattern, its middle and half of its length. */
export const RULER_DASHES = 12;
export const MAX_RULER_DASHES = 4;
/** Beyond this, 32-bit floats are too coarse for a ruler, and for the distance method. */
export const MAX_DISTANCE_RADIUS = 1024;
/** Each panel is a cubic, lowest power first, for the length from u = 1. The panels are even steps of |v| / (|u| + |v|). */
export const RULER_PANELS = 20;
/** No pixel has an end that is farther than this from its centre. */
export const END_REACH = 0.75;
/** The parts of a normal are at least this large, so that no side of a pixel lies along it. */
export const LEAST_LEAN = 1.0 / 1024.0;

/** A path's edge is x0, y0, x1, y1 and a weight, in steps from the window's corner, with y0 < y1. */
export const EDGE_WORDS = 5;
/** Edges lie on whole steps, 1024 to a pixel, which keeps the largest box within 31 bits. */
export const EDGE_STEP_BITS = 10;
export const EDGE_STEPS = 1 << EDGE_STEP_BITS;
export const MAX_EDGES = 16384;
/** A polygon with this weight is cut out of its path. */
export const SECOND_WEIGHT = 1 << 16;
/** The union of a path's polygons is found to this many lines in each row. A steep edge takes several at a step. */
export const LINES_PER_ROW = 128;
export const MAX_STEP_LINES = 16;

// The payload of a walk is its outline, as pieces of curve. Each piece has a vertex at its start and
// after each of its steps. A straight line joins it to the piece before. These are its words.
/** The steps times 256, and the flags below. */
export const PIECE_HEAD = 0;
/** The first angle and that of one step, as 32-bit floats in half turns. */
export const PIECE_START = 1;
export const PIECE_STEP = 2;
/** A piece of the ellipse: how far out along the normal it lies. */
export const PIECE_OFFSET = 3;
export const ELLIPSE_PIECE_BYTES = 16;
/** A piece of a circle: its centre, from the ellipse's, and then its radius at the angle 0. All are x, y on the screen. */
export const PIECE_CIRCLE = 4;
export const CIRCLE_PIECE_BYTES = 32;
export const IS_CIRCLE = 1;
/** Half a turn is added to the angles. So they are small near both tips, where they must be precise. */
export const IS_OPPOSITE = 2;
/** A line goes from this piece back to the start of its contour. */
export const ENDS_CONTOUR = 4;
export const MAX_PIECE_STEPS = 2048;
/** Beyond this distance from the centre, 32-bit floats are too coarse for a walk. */
export const MAX_WALK_RADIUS = 2048;
/** A longer line is halved before it is cut into even steps. */
export const MAX_LINE_PIXELS = 32;

// A long, thin stroke of a gentle curve is a ribbon. Its payload is a list of sections, of which no two
// touch one pixel. These are a section's words.
export const SECTION_KIND = 0;
export const SECTION_BYTES = 1;
/** The left, top, right and bottom that the section is cut to, from the command's box. The last two are exclusive. */
export const SECTION_BOX = 2;
/** A patch has the pieces of a walk from here on. */
export const SECTION_PIECES = 6;
// Any other section crosses rows or columns at middle + shear·t + bulge·√(reach² − t²), where t is the
// line's number less the origin. Pixel n lies between n and n + 1. These are 32-bit floats.
export const SECTION_ORIGIN = 6;
export const SECTION_MIDDLE = 7;
export const SECTION_SHEAR = 8;
export const SECTION_BULGE = 9;
export const SECTION_REACH_SQUARED = 10;
/** The offsets of the stroke's two edges from that curve, the left or upper one first. */
export const SECTION_OFFSETS = 11;
/** The size of the bulge, negated if the section is left of the curve's top or bottom. */
export const SECTION_BRANCH = 13;
export const SECTION_WORDS = 14;
/** An edge moves by at least this much across a line, so that nothing is divided by zero. */
export const LEAST_RISE = 1.0 / 1024.0;

export const enum SectionKind {
  /** An end or a corner. */
  Patch,
  /** It crosses each row within a few pixels. */
  Steep,
  /** It crosses each column within a few pixels. */
  Flat,
}

/** How a shape's pixels are found. The methods from ClosedForm on give smooth edges. */
export const enum Method {
  Midpoint,
  Textbook,
  Rotated,
  Centers,
  ClosedForm,
  Distance,
  Walk,
  Gaussian,
}

export const enum Part {
  Fill,
  /** The edge pixels of a hard fill. */
  Outline,
  /** All that is within the half width of the curve. */
  Stroke,
  /** A hard fill's pixels that are within the half width of the curve, and those outside it that are. */
  InsideStroke,
  OutsideStroke,
  /** The pixels of an outline that a ruler puts on a dash. */
  RuledOutline,
  /** A small, whole, smooth stroke with no fold. It is walked, and needs no payload. */
  Ring,
  /** A smooth stroke that the wrapper has cut into sections. */
  Ribbon,
  /** A smooth shape that the wrapper has made into polygons. */
  Path,
  /** A path whose polygons do not overlap, so that their areas can be added. */
  SimplePath,
}

/** What a cut does with the pixels in an arc's wedge. */
export const enum Wedge {
  Kept,
  Dropped,
  Ignored,
}

// Cuts, as flags.
/** Keep the wedge between the start ray and the end ray. */
export const SWEEP = 1;
/** The wedge is more than a half turn. */
export const REFLEX = 2;
/** The next three bits hide the top right, the bottom left and the bottom right. */
export const HIDE_TOP_LEFT = 4;
export const HIDE_ANY = 15 * HIDE_TOP_LEFT;

/** Beyond any pixel. An empty row runs from FAR to −FAR. */
export const FAR = 1 << 29;
/** Small hard shapes, up to this many pixels a side, are kept as stamps. */
export const MAX_STAMP_SIDE = 33;
/** With half of the stroke's width. */
export const MAX_CLOSED_FORM_RADIUS = 32;
/** A larger rotation needs the engine's own trigonometry to find its direction. */
export const MAX_PLAIN_ROTATION = 1 << 24;
/** The closed form takes centres that are rounded to a subpixel. A pixel is this many across. */
export const SUBPIXELS = 64;
/** Shapes grow or shrink by this, so that rounding does not decide a pixel exactly on an edge. */
export const TIE_MARGIN = 1e-8;
/** An edge farther than this from a pixel's centre cannot touch the pixel. */
export const HALF_DIAGONAL = 0.71;
/** An upright edge's trapezoid gets ramps this long, so that nothing is divided by zero. */
export const LEAST_RAMP = 1.0 / 8388608.0;

// Geometry, in 64-bit floats. The centre is measured from the centre of the box's top left pixel,
// so that no rounding depends on the origin or the clip.
export const CENTRE_X = 0;
export const CENTRE_Y = 1;
export const RADIUS_X = 2;
export const RADIUS_Y = 3;
export const COS = 4;
export const SIN = 5;
export const HALF_WIDTH = 6;
/** For a Gaussian, in place of HALF_WIDTH: the coverage at its centre, from 0 to 1. */
export const PEAK = 6;
/** The closed form reads this, and not COS and SIN: 1 plus the rotation's fraction of a half turn. */
export const HALF_TURNS = 7;
/** A ring has two 32-bit floats here: its steps in half a turn, and the offset of its middle from the curve. */
export const RING = 7;
export const MAX_RING_STEPS = 128;
// With SWEEP: where the cuts meet, measured from the centre, and the directions of the two rays.
export const PIVOT_X = 7;
export const PIVOT_Y = 8;
export const START_X = 9;
export const START_Y = 10;
export const END_X = 11;
export const END_Y = 12;

export const enum BlendCode {
  Over,
  Copy,
  Add,
  Max,
  Erase,
}

/** The formats from Float32 on share their arithmetic. */
export const enum FormatCode {
  Rgba8,
  Gray8,
  Rgba16,
  Float32,
  Rgba32f,
}

// Shapes are made one band of rows at a time. A band of rgba8 pixels has 512 KB, which fits the L2
// cache. Bands of half or twice that were within a tenth of its speed on every kind of batch.
export const BAND_PIXELS = 1 << 17;
export const MAX_BAND_ROWS = 256;
export const MAX_SURFACE_SIDE = 32768;
/** How many pixels the kernel converts in one call. They and their results fit the L1 cache. */
export const CONVERTED_PIXELS = 2048;
/** How many pixels of a layer `drain` takes in one step. */
export const DRAINED_PIXELS = 16;

/** How a pixel's colour is stored, in an image or in a surface. */
export const enum Encoding {
  /** With straight alpha. Every conversion passes through it. */
  Rgba,
  Bgra,
  Rgb,
  Gray,
  Rgba16,
  Rgba32f,
}

/** The fields that the kernel can encode, in the order of their columns. */
export const enum ColumnIndex {
  Cx,
  Cy,
  Rx,
  Ry,
  Fill,
  Stroke,
  StrokeWidth,
  Opacity,
  Rotation,
}
export const COLUMN_COUNT = 9;

export const enum ColumnType {
  Float32,
  Float64,
  Uint32,
  /** Centres that `snapCentres` has made into pixels. */
  Uint16,
}

/** What each ellipse of the columns gets, as flags. */
export const HAS_FILL = 1;
export const HAS_STROKE = 2;

/** How the kernel encodes the columns. */
export const enum MarkStyle {
  Smooth,
  /** Hard fills of one pixel each. */
  Pixels,
  /** Hard, and all upright. */
  Upright,
  /** Hard fills, of which any may be rotated. */
  Rotated,
  Centers,
}

/** A hard fill that is rotated, or by the "centers" rule, is a mark up to this radius. */
export const MAX_ROW_MARK_RADIUS = 30;
/** The longer radius of such a mark is at most this many times the shorter. */
export const MAX_ROW_MARK_ASPECT = 1000;
/** The most that the command for the stroke of like hard marks may take. */
export const MAX_TEMPLATE_BYTES = 1 << 15;

// Each thread has a work area, which batches stream through. The first starts on the second page, as the checked
// build keeps its messages on the first. These are offsets in an area, which starts with the commands.
export const FIRST_AREA_ADDRESS = 1 << 16;
export const BLOCK_ROWS = 512;
/** A block of ellipses fits in this, even with a fill and a stroke each, if it has no payloads. */
export const BLOCK_BYTES = 2 * BLOCK_ROWS * SWEEP_BYTES;
/** A path's edges take no more room than regions do. */
export const COMMANDS_BYTES = BLOCK_BYTES + 8 * MAX_SURFACE_SIDE + REGION_BYTES * MAX_REGIONS + 256;
export const COLUMN_ROWS = 4096;
export const COLUMNS_OFFSET = COMMANDS_BYTES;
/** The padding keeps the columns out of each other's cache sets. */
export const COLUMN_BYTES = 8 * COLUMN_ROWS + 256;
/** Room for two columns that are being scanned, and then for a list of rows. */
export const SCANNED_OFFSET = COLUMNS_OFFSET + COLUMN_COUNT * COLUMN_BYTES;
export const SEEN_ROWS_OFFSET = SCANNED_OFFSET + 2 * COLUMN_BYTES;
/** The least and the greatest value of a scanned column, as 64-bit floats. */
export const EXTREMES_OFFSET = SEEN_ROWS_OFFSET + COLUMN_BYTES;
/** For pixels that come from outside the memory to be converted. */
export const UNCONVERTED_OFFSET = EXTREMES_OFFSET + 256;
/** The rest is the kernel's own. Most of it is for bins and caches, and is touched only as they fill. */
export const SCRATCH_OFFSET = UNCONVERTED_OFFSET + 16 * CONVERTED_PIXELS;
export const AREA_BYTES = SCRATCH_OFFSET + (32 << 20);

// What the scan of a column has found, as flags.
export const HAS_NON_FINITE = 1 << 16;
export const HAS_FRACTION = 1 << 17;
