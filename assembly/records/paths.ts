// The paths that the checked build counts. Tests compile this file too.

export enum Path {
  Bins,
  /** A band that a worker painted. */
  WorkerBand,
  TallBands,
  ShortBands,
  OpaqueBand,
  BinsFull,
  HardMark,
  Clones,
  SmoothMark,
  SmoothStamp,
  Stencil,
  ClippedMask,
  Occlusion,
  HiddenMarks,
  Stamp,
  StampCacheFull,
  Crossings,
  MidpointLoop,
  MidpointLanes,
  ClosedForm,
  Distance,
  Polygon,
  Payload,
}

/** Each path has a 32-bit count from here on. */
export const PATH_COUNTS_ADDRESS = 64;
