// The checked build counts each use of these techniques, so that a test can make sure that it ran
// the code that it is about. Tests compile this file too.

export enum Technique {
  Bins,
  /** A stripe that a worker drew. */
  Worker,
  OpaqueBand,
  BinsFull,
  HardMark,
  RowMark,
  Template,
  Clones,
  Pixels,
  SmoothMark,
  CachedMask,
  Stencil,
  ClippedMask,
  Occlusion,
  HiddenMarks,
  Stamp,
  StampCacheFull,
  Crossings,
  TextbookTurn,
  DirectOutline,
  Regions,
  Ruler,
  MidpointLoop,
  MidpointLanes,
  ClosedForm,
  RotatedForm,
  Distance,
  Walk,
  Ring,
  Ribbon,
  Gaussian,
  Payload,
}

/** Each technique has a 32-bit count from here on. */
export const USE_COUNTS_ADDRESS = 64;
